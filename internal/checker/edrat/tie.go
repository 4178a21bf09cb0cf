package edrat

// The tie between a proof and a script: each input clause follows from the assertions and the meaning of the terms.

import (
	"context"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/checker/edrat/search"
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
