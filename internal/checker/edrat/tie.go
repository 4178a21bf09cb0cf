package edrat

// The tie between a proof and a script: each input clause follows from the assertions and the meaning of the terms.

import (
	"context"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/checker/edrat/rup"
	"github.com/monocert/monocert/internal/checker/edrat/search"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// tie rejects the first input clause that it cannot derive.
func (c *check) tie(ctx context.Context) error {
	script := newDeduction(ctx, c.meaning, c.assertions)
	var clause []plain.Lit
	for i, step := range c.proof.Steps {
		if step.Kind != prooftext.Input {
			continue
		}
		clause = c.clause(clause, i)
		outcome := script.confirm(clause)
		if ctx.Err() != nil {
			return ctx.Err()
		}
		if outcome != search.Derived {
			return c.rejectInput(i, outcome)
		}
	}
	c.report.Searched = script.searched
	return nil
}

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
