// This file hands out a refutation's hints as they were recorded, for a caller that replays them itself.

package drat

import (
	"iter"
	"slices"
)

// A Derivation is a clause, and those that propagate to a conflict once it is false.
type Derivation struct {
	ID    ID // of the lemma, which may have lost literals; 0 for a root literal, and for the empty clause
	Lits  []int32
	Hints []int32 // IDs, in order. They take the units before them for granted, and a few may be needless.
}

// Derivations gives the steps of a proof that was checked with Hints and RUPOnly, up to the empty clause. The slices
// are valid until the next step.
func (r *Refutation) Derivations() iter.Seq[Derivation] {
	return func(yield func(Derivation) bool) {
		p := r.proof
		var out Derivation
		for i, d := range slices.Backward(r.derivations) {
			out = Derivation{Lits: out.Lits[:0], Hints: out.Hints[:0]}
			if d.lemma != 0 {
				out.ID, out.Lits = p.id(d.lemma), p.dimacs(out.Lits, p.lits(d.lemma))
			} else if d.unit != 0 {
				out.Lits = append(out.Lits, p.name(d.unit))
			}
			hints, _ := r.parts(i)
			for _, c := range slices.Backward(hints) {
				out.Hints = append(out.Hints, int32(p.id(c)))
			}
			if !yield(out) {
				return
			}
		}
	}
}
