package drat_test

import (
	"errors"
	"testing"

	"github.com/monocert/monocert/internal/checker/drat"
)

// chainOfCases is how a solver refutes nested ites on one condition: each link follows by a case for either value.
// Before the last link's cases it calls tamper with the axiom of the first case.
func chainOfCases(links int32, tamper func(p *drat.Proof, axiom []int32)) *drat.Proof {
	const condition = 1
	link := func(i int32) int32 { return 2 + 3*i }
	p := drat.NewProof()
	for i := range links {
		p.AddInput([]int32{-condition, link(i) + 1})
		p.AddInput([]int32{condition, link(i) + 2})
	}
	for i := range links {
		from, then, otherwise, to := link(i), link(i)+1, link(i)+2, link(i+1)
		p.AddAxiom([]int32{-then, -from, to})
		if i == links-1 {
			tamper(p, []int32{-then, -from, to})
		}
		p.AddLemma([]int32{-condition, -from, to})
		p.AddAxiom([]int32{-otherwise, -from, to})
		p.AddLemma([]int32{-from, to})
	}
	p.AddAxiom([]int32{link(0)})
	p.AddAxiom([]int32{-link(links)})
	return p
}

// This would take many minutes if each case propagated the condition.
func TestOneConditionInEveryLemma(t *testing.T) {
	p := chainOfCases(200_000, func(*drat.Proof, []int32) {})
	if _, err := p.Refute(t.Context(), drat.Options{Hints: true}); err != nil {
		t.Error(err)
	}
}

func TestANearbyStepThatIsDeletedIsNotUsed(t *testing.T) {
	for _, forward := range []bool{false, true} {
		p := chainOfCases(5000, func(p *drat.Proof, axiom []int32) { p.Delete(axiom) })
		_, err := p.Refute(t.Context(), drat.Options{Forward: forward})
		if rejection, rejected := errors.AsType[*drat.Rejection](err); !rejected || len(rejection.Lits) != 3 {
			t.Errorf("forward %v: %v", forward, err)
		}
	}
}
