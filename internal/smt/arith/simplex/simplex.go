// Package simplex decides bounds on linear sums exactly (Dutertre and de Moura, "A fast linear-arithmetic solver for
// DPLL(T)", CAV 2006).
//
// It departs from the paper in its numbers. Rows are integral (row.go). A variable that is not basic always stands at
// a bound that it has or once had, or at 0, and a basic one has no value but its row's undivided sum. So a backtrack
// only restores bounds, and a problem in integers meets no fraction.
//
// This file has variables and bounds. check.go and descent.go pivot, explain.go gives conflicts, propagate.go implies
// atoms, sleep.go spares the rows that do not matter, and solution.go gives values.
package simplex

import (
	"math/big"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// A variableID is one of the system's variables, or the slack variable of one of its sums.
type variableID int32

// A boundID is a fact, counted from 1.
type boundID int32

// origin is the absence of a bound, and the value 0 for a variable that has never had to move.
const origin boundID = 0

func boundOf(fact linear.Fact) boundID { return boundID(fact + 1) }

// A side indexes a variable's two bounds.
type side uint8

const (
	lower side = iota
	upper
)

func (d side) opposite() side { return d ^ 1 }

// sign gives 1 for the direction of upper bounds, and -1 for that of lower ones.
func (d side) sign() int { return 2*int(d) - 1 }

// times gives the side of a variable at which a multiple of it is at this side.
func (d side) times(coef int64) side { return d ^ side(uint64(coef)>>63) }

type bound struct {
	number
	lit      solver.Lit
	v        variableID
	replaced boundID // while it is asserted: the weaker bound before it
	position int32   // while it is asserted: on the solver's trail, or -1 at the root
	side     side
	isZero   bool
}

type variable struct {
	row    *row // nil unless it is basic
	bounds [2]boundID
	at     boundID // unless it is basic, its value
	// stuck says for each side that it is not basic and stands at that bound.
	stuck [2]bool
}

func (x *variable) isFree() bool { return x.bounds[lower]|x.bounds[upper] == origin }

// A Simplex is a linear.Engine for any system.
type Simplex struct {
	system *linear.System
	core   *solver.Solver
	theory solver.TheoryID

	vars     []variable
	columns  [][]cell
	ofVar    []variableID // by variable of the system
	ofSum    []variableID
	bounds   []bound
	asserted []boundID

	queue   queue
	source  source
	scratch wideScratch
	doubles []double
	visits  []visit
	clause  []solver.Lit
	work    int // not yet reported to the solver

	propagation
	descent
}

// New makes an engine that has not yet read the system.
func New(system *linear.System, core *solver.Solver, theory solver.TheoryID) *Simplex {
	return &Simplex{system: system, core: core, theory: theory, bounds: []bound{origin: {isZero: true}}}
}

// Extend implements linear.Engine, and never fails.
func (s *Simplex) Extend() bool {
	for len(s.ofVar) < s.system.Vars {
		s.ofVar = append(s.ofVar, s.newVariable())
	}
	for _, sum := range s.system.Sums[len(s.ofSum):] {
		s.ofSum = append(s.ofSum, s.variableFor(sum))
	}
	known := len(s.bounds) / 2
	for _, atom := range s.system.Atoms[known:] {
		below, above := number{real: atom.Limit}, number{real: atom.Limit}
		switch {
		case s.system.Integral:
			// Differences are totally unimodular, so with whole bounds every value is whole.
			above.real = atom.Limit.Add(rational.Int(1))
		case atom.Strict:
			below.delta = rational.Int(-1)
		default:
			above.delta = rational.Int(1)
		}
		v := s.ofSum[atom.Sum]
		s.bounds = append(s.bounds,
			bound{number: below, lit: atom.Lit, v: v, side: upper, isZero: below.sign() == 0},
			bound{number: above, lit: atom.Lit.Not(), v: v, side: lower, isZero: above.sign() == 0})
	}
	s.indexAtoms(known)
	return true
}

func (s *Simplex) newVariable() variableID {
	s.vars, s.columns = append(s.vars, variable{}), append(s.columns, nil)
	s.source.places = append(s.source.places, 0)
	return variableID(len(s.vars) - 1)
}

// variableFor gives the variable that equals a sum. A new one's row starts asleep.
func (s *Simplex) variableFor(sum linear.Sum) variableID {
	if len(sum) == 1 {
		return s.ofVar[sum[0].Var]
	}
	slack := s.newVariable()
	r := &row{entries: append(make([]entry, 0, len(sum)+1), entry{v: slack, coef: -1}), mask: 1}
	allFit := true
	for _, m := range sum {
		coef, fits := m.Coef.Int64()
		allFit = allFit && fits
		r.entries = append(r.entries, entry{v: s.ofVar[m.Var], coef: coef})
		r.mask |= max(coef, -coef)
	}
	if !allFit {
		r.wide = make([]big.Int, len(r.entries))
		r.wide[0].SetInt64(-1)
		for i, m := range sum {
			m.Coef.BigNum(&r.wide[i+1])
		}
		r.settle()
	}
	s.vars[slack].row = r
	return slack
}

// Assert implements linear.Engine.
func (s *Simplex) Assert(facts []linear.Fact) (conflict []solver.Lit, finished bool) {
	conflict = s.assertAll(facts)
	s.core.Spend(s.work)
	s.work = 0
	return conflict, conflict != nil || len(s.queue.heap) == 0
}

func (s *Simplex) assertAll(facts []linear.Fact) []solver.Lit {
	s.work += len(facts)
	older := len(s.asserted)
	for _, fact := range facts {
		if conflict := s.tighten(boundOf(fact)); conflict != nil {
			s.enforce(s.asserted[older:])
			return conflict
		}
	}
	s.enforce(s.asserted[older:])
	if conflict := s.check(); conflict != nil {
		return conflict
	}
	s.propagate(s.asserted[older:])
	return nil
}

// tighten records a bound, unless there is one as tight.
func (s *Simplex) tighten(id boundID) []solver.Lit {
	b := &s.bounds[id]
	x := &s.vars[b.v]
	old := x.bounds[b.side]
	if old != origin && b.cmp(&s.bounds[old].number) != -b.side.sign() {
		return nil
	}
	if facing := x.bounds[b.side.opposite()]; facing != origin && b.cmp(&s.bounds[facing].number) == -b.side.sign() {
		s.clause = append(s.clause[:0], b.lit.Not(), s.bounds[facing].lit.Not())
		return s.clause
	}
	b.replaced, b.position, x.bounds[b.side] = old, -1, id
	if !s.core.AtRoot() {
		b.position = int32(s.core.Position(b.lit))
	}
	s.asserted = append(s.asserted, id)
	return nil
}

// enforce moves the variables that are not basic into their new bounds, and has the basic ones checked.
func (s *Simplex) enforce(fresh []boundID) {
	for _, id := range fresh {
		b := &s.bounds[id]
		x := &s.vars[b.v]
		switch {
		case x.bounds[b.side] != id:
		case x.row != nil:
			s.wake(x.row)
			s.queue.add(x.row)
		default:
			order := s.bounds[x.at].cmp(&b.number)
			x.stuck[b.side] = order == 0
			if order == b.side.sign() {
				s.move(b.v, id)
			}
		}
	}
}

// move puts a variable that is not basic at one of its bounds.
func (s *Simplex) move(v variableID, to boundID) {
	step := s.bounds[to].minus(&s.bounds[s.vars[v].at].number)
	s.place(v, to)
	for _, c := range s.columns[v] {
		c.row.sum.addScaled(c.row.coef(int(c.place)), &step)
		if !s.vars[c.row.basic()].isFree() {
			s.queue.add(c.row)
		}
	}
	s.work += len(s.columns[v])
}

// place notes that a variable that is not basic stands at one of its bounds.
func (s *Simplex) place(v variableID, at boundID) {
	x, b := &s.vars[v], &s.bounds[at]
	facing := x.bounds[b.side.opposite()]
	x.at, x.stuck[b.side] = at, true
	x.stuck[b.side.opposite()] = facing != origin && b.cmp(&s.bounds[facing].number) == 0
}

// Backtrack implements linear.Engine.
func (s *Simplex) Backtrack(assigned int) {
	for len(s.asserted) > 0 {
		b := &s.bounds[s.asserted[len(s.asserted)-1]]
		if int(b.position) < assigned {
			break
		}
		x := &s.vars[b.v]
		x.bounds[b.side], x.stuck[b.side] = b.replaced, false
		s.asserted = s.asserted[:len(s.asserted)-1]
	}
	s.reasons.Backtrack(assigned)
}

// Favours implements linear.Engine.
func (s *Simplex) Favours(fact linear.Fact) bool {
	b := &s.bounds[boundOf(fact)]
	x := &s.vars[b.v]
	if x.row == nil {
		return s.bounds[x.at].cmp(&b.number) != b.side.sign()
	}
	s.wake(x.row)
	return !x.row.violates(b)
}

// violates reports whether the basic variable of a row that is awake lies beyond a bound.
func (r *row) violates(b *bound) bool {
	if b.isZero {
		return r.sum.sign() == b.side.sign()
	}
	if !r.isWide && r.entries[0].coef == -1 {
		return r.sum.cmp(&b.number) == b.side.sign()
	}
	return r.sum.cmpScaled(r.divisor(), &b.number) == b.side.sign()
}
