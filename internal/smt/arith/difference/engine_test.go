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
	one, far := rational.Int(1), rational.Int(maxPath/4)
	system := &linear.System{
		Vars: 2, Integral: true, Sums: []linear.Sum{{{Var: 0, Coef: one}, {Var: 1, Coef: one.Neg()}}},
		Atoms: []linear.Atom{{Lit: solver.Var(0).Lit(), Limit: far.Neg()}, {Lit: solver.Var(1).Lit(), Limit: far}},
	}
	core := solver.New(0, nil)
	core.Grow(2)
	g := New(system, core, 0, system.Vars).(*engine)
	if !g.Extend() {
		t.Fatal("the weights do not fit")
	}
	for round := range 400 {
		fact := []linear.Fact{linear.Holds(0), linear.Holds(1).Not()}[round%2]
		g.credit, g.hubCredit = -creditPerEdge, -hubCreditPerEdge // no solver is there to take implied literals
		g.Assert([]linear.Fact{fact})
		if !g.Favours(fact) || max(g.potentials[1], -g.potentials[1]) > maxPotential {
			t.Fatalf("round %d: potentials %v", round, g.potentials)
		}
		g.Backtrack(-1)
	}
}
