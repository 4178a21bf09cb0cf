// Package elaborate finds certificates for theory lemmas, from the bare lemmas. It is not trusted: a fault here can
// only have a good lemma rejected.
//
// See arithmetic.go for Farkas certificates, and equality.go for congruences.
package elaborate

import (
	"context"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// An Elaborator serves one goroutine. Its answers depend on the lemma alone, and are valid until its next call.
type Elaborator struct {
	meaning    *plain.Meaning
	arithmetic *arithmetic
	closure    *closure
	effort     effort
}

// effort counts the steps taken, and tells when the caller has lost interest.
type effort struct {
	ctx    context.Context
	steps  int64
	gaveUp bool
}

// New makes an elaborator for lemmas over the variables of a meaning. Once the context ends it gives up on hard ones.
func New(ctx context.Context, meaning *plain.Meaning) *Elaborator {
	return &Elaborator{meaning: meaning, effort: effort{ctx: ctx}}
}

// Steps measures all the work so far.
func (e *Elaborator) Steps() int64 { return e.effort.steps }

// GaveUp says whether the last call of Farkas stopped at a limit.
func (e *Elaborator) GaveUp() bool { return e.effort.gaveUp }

// Farkas gives a certificate that arithmetic makes the lemma true, or nil. It ignores the other literals.
func (e *Elaborator) Farkas(lemma []plain.Lit) *plain.Farkas {
	if len(e.meaning.Constraints) == 0 {
		return nil
	}
	if e.arithmetic == nil {
		e.arithmetic = newArithmetic(e.meaning, &e.effort)
	}
	e.effort.gaveUp = false
	return e.arithmetic.certify(lemma)
}

// Congruence gives a certificate that the laws of equality make the lemma true, or nil.
func (e *Elaborator) Congruence(lemma []plain.Lit) *plain.Congruence {
	if e.closure == nil {
		e.closure = newClosure(e.meaning, &e.effort)
	}
	return e.closure.certify(lemma)
}

// isFunctionCall says whether congruence may tell something about a term. An ite is left to a split on its condition.
func isFunctionCall(terms *term.Table, t term.ID) bool {
	op := terms.Op(t)
	return op == term.OpApply && len(terms.Args(t)) > 0 || op.IsArithmetic() && terms.Value(t) == nil
}
