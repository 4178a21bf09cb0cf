package simplex

// The search for values within all bounds: repair one violated row after another by a pivot.

import (
	"math"

	"github.com/monocert/monocert/solver"
)

// A check first repairs rows one by one, with pivots that keep the tableau sparse. That nearly always ends soon, and
// was twice as fast as a descent from the start. The descent takes over after sparsePivots more than there were rows
// to look at, and Bland's rule after pivotsPerVariable for each variable.
const (
	sparsePivots      = 40
	pivotsPerVariable = 20
)

// check pivots until no bound is violated, a row cannot be repaired, or the solver is stopped.
func (s *Simplex) check() []solver.Lit {
	s.queue.useBland(false)
	patience := sparsePivots + len(s.queue.heap)
	for pivots := 0; !s.core.Stopped(); pivots++ {
		// The other choices may go in circles, and Bland's rule cannot.
		s.queue.useBland(pivots > sparsePivots+pivotsPerVariable*len(s.vars))
		if pivots >= patience && !s.queue.bland {
			conflict, stepped := s.descend()
			if conflict != nil {
				return conflict
			}
			if stepped {
				continue
			}
		}
		r, violated := s.nextViolated()
		if r == nil {
			break
		}
		place := s.chooseEntering(r, s.bounds[violated].side.opposite())
		if place == 0 {
			s.queue.add(r) // it may be violated after the backtrack too
			return s.explainConflict(r, violated)
		}
		s.pivot(r, place, violated)
		if r.isWide {
			patience -= wideCost
		}
	}
	return nil
}

// nextViolated takes the first violated row off the queue, or gives nil.
func (s *Simplex) nextViolated() (*row, boundID) {
	for r := s.queue.take(); r != nil; r = s.queue.take() {
		if violated := s.violatedBound(r); violated != origin {
			return r, violated
		}
	}
	return nil, origin
}

func (s *Simplex) violatedBound(r *row) boundID {
	for _, id := range s.vars[r.basic()].bounds {
		if id != origin && r.violates(&s.bounds[id]) {
			return id
		}
	}
	return origin
}

// chooseEntering gives the place of a variable that can move the basic one towards a side, or 0. It prefers one
// without bounds, which the move cannot violate, and then one in few rows.
func (s *Simplex) chooseEntering(r *row, towards side) int {
	const boundedPenalty = 1 << 30 // more than any column's length
	best, bestKey := 0, uint64(math.MaxUint64)
	for place := 1; place < len(r.entries); place++ {
		e := r.entries[place]
		x := &s.vars[e.v]
		direction := towards.times(e.coef)
		if x.stuck[direction] {
			continue
		}
		cost := 0
		if !s.queue.bland {
			cost = len(s.columns[e.v])
			if !x.isFree() {
				cost += boundedPenalty
			}
		}
		if key := uint64(cost)<<32 | uint64(e.v); key < bestKey {
			best, bestKey = place, key
		}
	}
	s.work += len(r.entries)
	return best
}

// pivot puts a row's basic variable at the bound that it violates, and makes the variable at a place basic instead.
func (s *Simplex) pivot(r *row, place int, violated boundID) {
	leaving, entering := r.basic(), r.entries[place].v
	shift := r.sum
	shift.addScaled(r.coef(0), &s.bounds[violated].number)

	s.unlink(r.entries[place])
	r.entries[0], r.entries[place] = r.entries[place], r.entries[0]
	if r.isWide {
		r.wide[0], r.wide[place] = r.wide[place], r.wide[0]
	}
	s.link(r, place)
	if r.entries[0].coef > 0 {
		r.negate()
		shift = number{shift.real.Neg(), shift.delta.Neg()}
	}
	r.sum = shift
	r.sum.addScaled(r.divisor(), &s.bounds[s.vars[entering].at].number)
	s.vars[leaving].row, s.vars[entering].row = nil, r
	s.place(leaving, violated)
	if !s.vars[entering].isFree() {
		s.queue.add(r)
	}

	s.source.spread(r)
	s.source.shift = shift
	for len(s.columns[entering]) > 0 {
		c := s.columns[entering][len(s.columns[entering])-1]
		if s.vars[c.row.basic()].isFree() {
			s.sleep(c.row)
			continue
		}
		s.eliminate(c.row, int(c.place))
		s.queue.add(c.row)
	}
	s.source.gather()
}
