package edrat

// Deriving clauses from the meaning of terms, for the tie and for the lemmas that need cases.

import (
	"context"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/rup"
	"github.com/monocert/monocert/internal/checker/edrat/search"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A deduction holds clauses that are true in every model of some assertions.
type deduction struct {
	clauses  *rup.Propagator
	judge    *judge
	searcher *search.Searcher
	searched int
}

func newDeduction(ctx context.Context, meaning *plain.Meaning, assertions []term.ID) *deduction {
	clauses := rup.NewPropagator(len(meaning.Variables), len(meaning.Clauses))
	for _, assertion := range assertions {
		clauses.Add([]plain.Lit{meaning.Lits[assertion]})
	}
	// From the top down, most clauses of an asserted conjunction are units or true, and need no storing.
	for i := len(meaning.Clauses) - 1; i >= 0; i-- {
		clauses.Add(meaning.ClauseLits[meaning.Clauses[i].Start:meaning.Clauses[i].End])
	}
	return &deduction{
		clauses: clauses, judge: newJudge(ctx, meaning),
		searcher: search.New(ctx, meaning, assertions, clauses.Fixed),
	}
}

// confirm gives search.Derived only if the clause follows. Where unit propagation does not show that, an untrusted
// search proposes steps, each of which must be a certified lemma or follow by unit propagation.
func (d *deduction) confirm(clause []plain.Lit) search.Outcome {
	if d.clauses.Implies(clause) {
		return search.Derived
	}
	d.searched++
	steps, outcome := d.searcher.Derive(clause)
	if outcome != search.Derived {
		return outcome
	}
	for _, step := range append(steps, search.Step{Clause: clause}) {
		follows := step.IsLemma && d.judge.certifies(step.Clause) || d.clauses.Implies(step.Clause)
		if !follows {
			return search.GaveUp
		}
		d.clauses.Add(step.Clause)
	}
	return search.Derived
}
