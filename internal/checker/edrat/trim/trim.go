// Package trim finds the core of a proof by checking it backwards, by unit propagation alone, with its input clauses
// and lemmas taken as given. It is not trusted: it leaves hints, which are replayed.
package trim

import (
	"context"
	"errors"
	"iter"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
)

// A Core is the part of a proof that leads to the empty clause. Its clauses have numbers of their own, from 1.
type Core struct {
	steps      []int32 // by clause
	refutation *drat.Refutation
}

// A Failure says why a proof has no core.
type Failure struct {
	Step   int // that does not follow, or -1
	Reason error
}

func (f *Failure) Error() string { return f.Reason.Error() }

// Find gives the core, or a *Failure. With options.Forward it checks the unused steps too.
func Find(ctx context.Context, proof *prooftext.Proof, options drat.Options) (*Core, error) {
	options.RUPOnly, options.Hints = true, true
	// A step may lean on a lemma that is written after it. Few solvers need that, and it makes propagation slower.
	core, err := find(ctx, proof, options, false)
	if failure, failed := errors.AsType[*Failure](err); failed && failure.Step >= 0 {
		return find(ctx, proof, options, true)
	}
	return core, err
}

func find(ctx context.Context, proof *prooftext.Proof, options drat.Options, lemmasFirst bool) (*Core, error) {
	core, clauses := &Core{steps: make([]int32, 1, 1+len(proof.Steps))}, drat.NewProof()
	clauses.Grow(len(proof.Steps), proof.Literals())
	comesFirst := func(kind prooftext.Kind) bool {
		return kind == prooftext.Input || kind == prooftext.Lemma && lemmasFirst
	}
	for i, step := range proof.Steps {
		if comesFirst(step.Kind) {
			clauses.AddInput(proof.Lits(i))
			core.steps = append(core.steps, int32(i))
		}
	}
	for i, step := range proof.Steps {
		switch {
		case comesFirst(step.Kind):
		case step.Kind == prooftext.Deletion:
			clauses.Delete(proof.Lits(i))
		case step.Kind == prooftext.Lemma:
			clauses.AddAxiom(proof.Lits(i))
			core.steps = append(core.steps, int32(i))
		default:
			clauses.AddLemma(proof.Lits(i))
			core.steps = append(core.steps, int32(i))
		}
	}
	var err error
	core.refutation, err = clauses.Refute(ctx, options)
	if rejection, rejected := errors.AsType[*drat.Rejection](err); rejected {
		failure := &Failure{Step: -1, Reason: rejection.Reason}
		if rejection.ID != 0 {
			failure.Step = int(core.steps[rejection.ID])
		}
		return nil, failure
	}
	return core, err
}

// LastNumber gives the greatest number of a clause.
func (c *Core) LastNumber() int { return len(c.steps) - 1 }

// A Clause is a step of the proof, under the number that hints use.
type Clause struct{ Number, Step int32 }

// Clauses gives those in the core.
func (c *Core) Clauses() iter.Seq[Clause] {
	return func(yield func(Clause) bool) {
		for number, step := range c.steps {
			if c.refutation.Uses(drat.ID(number)) && !yield(Clause{Number: int32(number), Step: step}) {
				return
			}
		}
	}
}

// Derivations gives the derived clauses in order, with their hints.
func (c *Core) Derivations() iter.Seq[drat.Derivation] { return c.refutation.Derivations() }
