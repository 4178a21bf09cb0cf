package edrat

// Theory lemmas. Each gets a certificate from the untrusted elaborator, which a validator checks.

import (
	"context"
	"runtime"
	"slices"
	"sync"
	"sync/atomic"

	"github.com/monocert/monocert/internal/checker/edrat/congruence"
	"github.com/monocert/monocert/internal/checker/edrat/elaborate"
	"github.com/monocert/monocert/internal/checker/edrat/farkas"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/search"
)

// lemmaBatch is how many lemmas a worker takes at a time. Most take about a microsecond.
const lemmaBatch = 64

// checkLemmas rejects the first of the steps that it cannot show to be true in every model.
func (c *check) checkLemmas(ctx context.Context, steps []int) error {
	certified := make([]bool, len(steps))
	var taken atomic.Int64
	work := func() {
		var lemma []plain.Lit
		judge := newJudge(ctx, c.meaning)
		for ctx.Err() == nil {
			end := int(taken.Add(lemmaBatch))
			if end-lemmaBatch >= len(steps) {
				return
			}
			for i := end - lemmaBatch; i < min(end, len(steps)); i++ {
				lemma = c.clause(lemma, steps[i])
				certified[i] = judge.certifies(lemma)
			}
		}
	}
	var workers sync.WaitGroup
	for range min(runtime.GOMAXPROCS(0)-1, len(steps)/lemmaBatch) {
		workers.Go(work)
	}
	work()
	workers.Wait()

	// The rest are false, or need cases. They take turns, since each may lean on those before.
	var valid *deduction
	for i, step := range steps {
		if certified[i] || ctx.Err() != nil {
			continue
		}
		if valid == nil {
			valid = newDeduction(ctx, c.meaning, nil)
		}
		if outcome := valid.confirm(c.clause(nil, step)); outcome != search.Derived && ctx.Err() == nil {
			return c.rejectLemma(step, outcome)
		}
	}
	return ctx.Err()
}

// A judge serves one goroutine.
type judge struct {
	meaning    *plain.Meaning
	elaborator *elaborate.Elaborator
	farkas     *farkas.Validator
	congruence *congruence.Validator
}

func newJudge(ctx context.Context, meaning *plain.Meaning) *judge {
	return &judge{meaning: meaning, elaborator: elaborate.New(ctx, meaning)}
}

// certifies says whether a validator accepts a certificate for the lemma, or the lemma is a tautology.
func (j *judge) certifies(lemma []plain.Lit) bool {
	if slices.Contains(lemma, plain.True) || len(lemma) == 2 && lemma[0] == lemma[1].Not() {
		return true
	}
	if certificate := j.elaborator.Farkas(lemma); certificate != nil {
		if j.farkas == nil {
			j.farkas = farkas.New(j.meaning)
		}
		return j.farkas.Valid(lemma, certificate)
	}
	if certificate := j.elaborator.Congruence(lemma); certificate != nil {
		if j.congruence == nil {
			j.congruence = congruence.New(j.meaning)
		}
		return j.congruence.Valid(lemma, certificate)
	}
	return false
}
