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
	var given []trim.Clause
	var lemmas []int
	if err == nil {
		given, lemmas = c.givenClauses(core)
	} else {
		err = c.rejectCore(err)
	}
	// Going forward, the lemmas of a proof that refutes nothing are checked all the same.
	if c.options.Forward && (err == nil || errors.Is(err, drat.ErrNoConflict)) {
		lemmas = c.stepsOfKind(prooftext.Lemma)
	} else if err != nil {
		return err
	}
	var replaying sync.WaitGroup
	if err == nil {
		replaying.Go(func() { err = c.replay(core, given) })
	}
	understood.Wait()
	lemmasErr := ctx.Err()
	if lemmasErr == nil {
		lemmasErr = c.checkLemmas(ctx, lemmas)
	}
	replaying.Wait()
	return cmp.Or(lemmasErr, err)
}

// givenClauses picks the input clauses and lemmas of the core, and gives the steps of those lemmas in order.
func (c *check) givenClauses(core *trim.Core) (given []trim.Clause, lemmas []int) {
	for clause := range core.Clauses() {
		switch c.proof.Steps[clause.Step].Kind {
		case prooftext.Input:
			given = append(given, clause)
			c.report.Inputs.Used++
		case prooftext.Lemma:
			given, lemmas = append(given, clause), append(lemmas, int(clause.Step))
			c.report.Lemmas.Used++
		default:
			c.report.Derived.Used++
		}
	}
	slices.Sort(lemmas)
	return given, lemmas
}

// replay confirms that the empty clause follows from the given clauses.
func (c *check) replay(core *trim.Core, given []trim.Clause) error {
	replay := rup.NewReplay(c.proof.Variables(), core.LastNumber(), c.proof.Literals())
	for _, clause := range given {
		replay.Give(clause.Number, c.proof.Lits(int(clause.Step)))
	}
	for d := range core.Derivations() {
		if !replay.Derive(int32(d.ID), d.Lits, d.Hints) {
			break
		}
	}
	if !replay.Refuted() {
		return c.placed(errReplay)
	}
	return nil
}

func (c *check) stepsOfKind(kind prooftext.Kind) (steps []int) {
	for i, step := range c.proof.Steps {
		if step.Kind == kind {
			steps = append(steps, i)
		}
	}
	return steps
}
