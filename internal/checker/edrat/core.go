package edrat

// The propositional part of a proof. An untrusted search finds its core, and the hints of that search are replayed.

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"sync"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/checker/edrat/rup"
	"github.com/monocert/monocert/internal/checker/edrat/trim"
)

var errReplay = errors.New("the core that was found does not replay, which is a fault of the checker")

// checkSteps confirms that the input clauses are unsatisfiable in their theories. The lemmas wait until the terms are
// understood, or the context is cancelled because they were not.
func (c *check) checkSteps(ctx context.Context, understood *sync.WaitGroup) error {
	core, err := trim.Find(ctx, c.proof, drat.Options{Forward: c.options.Forward, Progress: c.options.Progress})
	if err != nil {
		err = c.rejectCore(err)
	}
	var lemmas []int
	if err == nil {
		lemmas, err = c.replay(core)
	}
	// Going forward, the lemmas of a proof that refutes nothing are checked all the same.
	if c.options.Forward && (err == nil || errors.Is(err, drat.ErrNoConflict)) {
		lemmas = c.stepsOfKind(prooftext.Lemma)
	} else if err != nil {
		return err
	}
	understood.Wait()
	if ctx.Err() != nil {
		return ctx.Err()
	}
	return cmp.Or(c.checkLemmas(ctx, lemmas), err)
}

// replay confirms that the empty clause follows from input clauses and from the lemmas that it gives, in order.
func (c *check) replay(core *trim.Core) (lemmas []int, err error) {
	replay := rup.NewReplay(c.proof.Variables(), core.Clauses())
	for number, step := range core.Steps() {
		switch c.proof.Steps[step].Kind {
		case prooftext.Input:
			replay.Give(number, c.proof.Lits(step))
			c.report.Inputs.Used++
		case prooftext.Lemma:
			replay.Give(number, c.proof.Lits(step))
			lemmas = append(lemmas, step)
			c.report.Lemmas.Used++
		default:
			c.report.Derived.Used++
		}
	}
	for d := range core.Derivations() {
		if !replay.Derive(int32(d.ID), d.Lits, d.Hints) {
			break
		}
	}
	if !replay.Refuted() {
		return nil, c.placed(errReplay)
	}
	slices.Sort(lemmas)
	return lemmas, nil
}

func (c *check) stepsOfKind(kind prooftext.Kind) (steps []int) {
	for i, step := range c.proof.Steps {
		if step.Kind == kind {
			steps = append(steps, i)
		}
	}
	return steps
}
