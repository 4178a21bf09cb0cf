package modular

// What an unsatisfiable answer gives: its two proofs, and its interpolant.

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/solver"
)

// Refutation shows that two formulas have no common model.
type Refutation struct {
	instance *Instance
	plain    *drat.Refutation
	modular  *modularProof
}

// Refute trims the search's log, and divides it between the modules. It can be called once. Progress may be nil.
func (r *Result) Refute(ctx context.Context, progress drat.Progress) (*Refutation, error) {
	if r.Status != solver.Unsat || r.log == nil {
		return nil, errors.New("the search has kept no refutation")
	}
	plain, err := r.log.Refute(ctx, drat.Options{RUPOnly: true, Hints: true, Progress: progress})
	if err != nil {
		return nil, fmt.Errorf("trimming the proof: %w", err)
	}
	modular, err := r.instance.divide(ctx, plain)
	if err != nil {
		return nil, fmt.Errorf("dividing the proof: %w", err)
	}
	return &Refutation{instance: r.instance, plain: plain, modular: modular}, nil
}

// WriteDRAT writes the trimmed proof of the conjunction.
func (r *Refutation) WriteDRAT(w io.Writer) error { return r.plain.WriteDRAT(w, false) }

// WriteModular writes the trimmed modular proof.
func (r *Refutation) WriteModular(w io.Writer) error { return r.modular.write(w) }

// ProofSize counts the modular proof's steps.
type ProofSize struct {
	Lemmas int
	Copies [2]int // by the module that gets them
}

// Size gives the modular proof's size.
func (r *Refutation) Size() (size ProofSize) {
	for _, s := range r.modular.kept {
		switch s.kind {
		case derivation:
			size.Lemmas++
		case copying:
			size.Copies[s.module]++
		}
	}
	return size
}
