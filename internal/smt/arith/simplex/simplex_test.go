package simplex

// Programs too large for an oracle, which take the descent and wide rows. Package arith has the tests with one.

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

const programVars, programRows = 25, 60

func valueOf(sum linear.Sum, values []rational.Rat) (total rational.Rat) {
	for _, m := range sum {
		total = total.AddMul(m.Coef, values[m.Var])
	}
	return total
}

// program bounds random sums near their values at a random point. A negative margin cuts that point off.
func program(seed uint64, margin int64) (*linear.System, []linear.Fact) {
	random := rand.New(rand.NewPCG(seed, 0))
	system := &linear.System{Vars: programVars}
	var point []rational.Rat
	for range programVars {
		point = append(point, rational.Int(random.Int64N(50)))
	}
	var facts []linear.Fact
	for i := range programRows {
		var sum linear.Sum
		for _, v := range random.Perm(programVars)[:5] {
			sum = append(sum, linear.Monomial{Var: linear.Var(v), Coef: rational.Int(2*random.Int64N(40) - 39)})
		}
		fact, room := linear.Holds(i), margin
		if i%2 == 0 {
			fact, room = fact.Not(), -margin
		}
		system.Sums, facts = append(system.Sums, sum), append(facts, fact)
		system.Atoms = append(system.Atoms,
			linear.Atom{Lit: solver.Var(i).Lit(), Sum: int32(i), Limit: valueOf(sum, point).Add(rational.Int(room))})
	}
	return system, facts
}

func start(system *linear.System) *Simplex {
	core := solver.New(0, nil)
	core.Grow(len(system.Atoms))
	s := New(system, core, 0)
	s.Extend()
	return s
}

func checkSolution(t *testing.T, s *Simplex, facts []linear.Fact) {
	t.Helper()
	for _, x := range s.vars {
		if x.row == nil {
			continue
		}
		var common rational.Rat
		for place := range x.row.entries {
			common = rational.GCD(common, x.row.coef(place))
		}
		if !common.Equal(rational.Int(1)) {
			t.Fatalf("a row has the common divisor %v", common)
		}
	}
	solution := s.Solution()
	for _, fact := range facts {
		atom := s.system.Atoms[fact.Atom()]
		if isBelow := valueOf(s.system.Sums[atom.Sum], solution).Cmp(atom.Limit) <= 0; isBelow != fact.IsUpper() {
			t.Fatalf("the solution violates fact %d", fact)
		}
	}
}

func TestAFeasibleProgramIsSolvedAfterAStop(t *testing.T) {
	for seed := range uint64(5) {
		system, facts := program(seed, 3)
		s := start(system)
		s.core.SetStopped(true)
		if conflict, finished := s.Assert(facts); conflict != nil || finished {
			t.Fatal("a stopped engine went on")
		}
		s.core.SetStopped(false)
		if conflict, finished := s.Assert(facts); conflict != nil || !finished {
			t.Fatalf("seed %d: conflict %v", seed, conflict)
		}
		checkSolution(t, s, facts)
	}
}

// Bland's rule alone gives a second opinion on the conflicts of the descent.
func TestTheDescentGivesTrueConflicts(t *testing.T) {
	refuted := 0
	for seed := range uint64(8) {
		system, facts := program(seed, -3)
		s := start(system)
		for _, fact := range facts {
			s.tighten(boundOf(fact))
		}
		s.enforce(s.asserted)
		conflict, stepped := s.descend()
		for stepped {
			conflict, stepped = s.descend()
		}
		if conflict == nil {
			checkSolution(t, s, facts)
			continue
		}
		refuted++
		plain := start(system)
		for _, fact := range facts {
			if slices.Contains(conflict, system.Lit(fact.Not())) {
				plain.tighten(boundOf(fact))
			}
		}
		plain.enforce(plain.asserted)
		plain.queue.useBland(true)
		for {
			r, violated := plain.nextViolated()
			if r == nil {
				t.Fatalf("seed %d: the facts of conflict %v can hold together", seed, conflict)
			}
			place := plain.chooseEntering(r, plain.bounds[violated].side.opposite())
			if place == 0 {
				break
			}
			plain.pivot(r, place, violated)
		}
	}
	if refuted < 3 {
		t.Errorf("only %d programs were refuted", refuted)
	}
}
