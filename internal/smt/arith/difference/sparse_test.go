package difference

// Package arith has the tests against an oracle.

import (
	"testing"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// Putting x far below y and then y far below x, over and over, moves both the same way for ever.
func TestPotentialsDoNotDriftPastWords(t *testing.T) {
	one, far := rational.Int(1), rational.Int(maxLongPath/4)
	system := &linear.System{
		Vars: 2, Integral: true, Sums: []linear.Sum{{{Var: 0, Coef: one}, {Var: 1, Coef: one.Neg()}}},
		Atoms: []linear.Atom{{Lit: solver.Var(0).Lit(), Limit: far.Neg()}, {Lit: solver.Var(1).Lit(), Limit: far}},
	}
	core := solver.New(0, nil)
	core.Grow(2)
	s := New(system, core, 0, system.Vars).(*sparse)
	if !s.Extend() {
		t.Fatal("the weights do not fit")
	}
	for round := range 400 {
		fact := []linear.Fact{linear.Holds(0), linear.Holds(1).Not()}[round%2]
		s.credit = -creditPerEdge // no solver is there to take implied literals
		s.Assert([]linear.Fact{fact})
		if !s.Satisfies(fact) || max(s.potentials[1], -s.potentials[1]) > maxPotential {
			t.Fatalf("round %d: potentials %v", round, s.potentials)
		}
		s.Backtrack(-1)
	}
}
