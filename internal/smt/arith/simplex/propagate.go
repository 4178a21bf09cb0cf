package simplex

// Bounds that rows imply. If all of a row's variables but one have the bounds that limit it on one side, that one is
// limited too, and some of its atoms may follow.

import (
	"slices"
	"sort"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// maxPropagatingRow is the most entries of a row that propagates. Longer ones seldom do, and explain poorly.
const maxPropagatingRow = 8

type propagation struct {
	ladders [][]boundID // by variable: the upper bounds of its atoms, in ascending order
	touched []*row
	reasons linear.Reasons
}

// indexAtoms puts the atoms from the first new one on into their variables' ladders.
func (s *Simplex) indexAtoms(first int) {
	s.ladders = append(s.ladders, make([][]boundID, len(s.vars)-len(s.ladders))...)
	var grown []variableID
	for atom := first; atom < len(s.system.Atoms); atom++ {
		id := boundOf(linear.Holds(atom))
		v := s.bounds[id].v
		s.ladders[v] = append(s.ladders[v], id)
		grown = append(grown, v)
	}
	slices.Sort(grown)
	for _, v := range slices.Compact(grown) {
		slices.SortFunc(s.ladders[v], func(a, b boundID) int { return s.bounds[a].cmp(&s.bounds[b].number) })
	}
}

// propagate looks at the rows of the variables that have new bounds.
func (s *Simplex) propagate(fresh []boundID) {
	for _, id := range fresh {
		v := s.bounds[id].v
		if r := s.vars[v].row; r != nil {
			s.touch(r)
		}
		for _, c := range s.columns[v] {
			s.touch(c.row)
		}
		s.work += len(s.columns[v])
	}
	for _, r := range s.touched {
		r.touched = false
		s.propagateRow(r, lower)
		s.propagateRow(r, upper)
	}
	s.touched = s.touched[:0]
}

func (s *Simplex) touch(r *row) {
	if !r.touched && len(r.entries) <= maxPropagatingRow && !r.isWide {
		r.touched = true
		s.touched = append(s.touched, r)
	}
}

// propagateRow takes each entry at its extreme on one side.
func (s *Simplex) propagateRow(r *row, extreme side) {
	unbounded := -1
	for place, e := range r.entries {
		if s.vars[e.v].bounds[extreme.times(e.coef)] != origin {
			continue
		}
		if unbounded >= 0 || len(s.ladders[e.v]) == 0 {
			return
		}
		unbounded = place
	}
	s.work += len(r.entries)
	var total number
	summed := false
	for place, e := range r.entries {
		limited := extreme.times(e.coef).opposite()
		if unbounded >= 0 && place != unbounded || !s.hasOpenAtom(e.v) {
			continue
		}
		if !summed {
			total, summed = s.extremeOf(r, extreme), true
		}
		limit := total
		coef := r.coef(place)
		limit.addScaled(coef.Neg(), &s.bounds[s.vars[e.v].bounds[limited.opposite()]].number)
		limit.scale(coef.Neg().Inv())
		if implied := s.tightestImplied(e.v, limited, &limit); implied != origin {
			s.imply(s.bounds[implied].lit, r, place, extreme)
		}
	}
}

// extremeOf adds up the entries that have a bound on one side.
func (s *Simplex) extremeOf(r *row, extreme side) (total number) {
	for place, e := range r.entries {
		if b := &s.bounds[s.vars[e.v].bounds[extreme.times(e.coef)]]; !b.isZero {
			total.addScaled(r.coef(place), &b.number)
		}
	}
	return total
}

// hasOpenAtom reports whether a variable may have an atom that is unassigned.
func (s *Simplex) hasOpenAtom(v variableID) bool {
	const worthScanning = 8
	isOpen := func(id boundID) bool { return s.core.Value(s.bounds[id].lit) == solver.Unassigned }
	return len(s.ladders[v]) > worthScanning || slices.ContainsFunc(s.ladders[v], isOpen)
}

// tightestImplied gives the tightest bound that follows from a limit, if it is unassigned. Clauses imply the others.
func (s *Simplex) tightestImplied(v variableID, limited side, limit *number) boundID {
	// Only the sign of the infinitesimal part has a meaning in the reals.
	limit.delta = rational.Int(int64(limit.delta.Sign()))
	ladder := s.ladders[v]
	var implied boundID
	if limited == upper {
		rung := sort.Search(len(ladder), func(i int) bool { return s.bounds[ladder[i]].cmp(limit) >= 0 })
		if rung < len(ladder) {
			implied = ladder[rung]
		}
	} else {
		rung := sort.Search(len(ladder), func(i int) bool { return s.bounds[ladder[i]+1].cmp(limit) > 0 })
		if rung > 0 {
			implied = ladder[rung-1] + 1
		}
	}
	if implied == origin || s.core.Value(s.bounds[implied].lit) != solver.Unassigned {
		return origin
	}
	return implied
}

func (s *Simplex) imply(l solver.Lit, r *row, implied int, extreme side) {
	s.clause = s.clause[:0]
	for place, e := range r.entries {
		if place != implied {
			s.clause = append(s.clause, s.bounds[s.vars[e.v].bounds[extreme.times(e.coef)]].lit.Not())
		}
	}
	s.core.Imply(l, s.theory, s.reasons.Add(s.clause, s.core.Assigned()))
}

// Explain implements linear.Engine.
func (s *Simplex) Explain(implied solver.Lit, tag int32) []solver.Lit {
	s.clause = append(append(s.clause[:0], implied), s.reasons.Of(tag)...)
	return s.clause
}
