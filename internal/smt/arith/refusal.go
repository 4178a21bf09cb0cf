package arith

// Atoms that the theory cannot take.

import (
	"errors"
	"fmt"

	"github.com/monocert/monocert/internal/smtlib/term"
)

var (
	errNoDifference = errors.New(
		"an integer atom here is not a difference such as (<= (- x y) 3), and only QF_IDL is supported for integers")
	errTooManyCases = errors.New(
		"an integer atom here is not a difference, and splitting its ites into differences is past the limit of cases")
	errTooManyBits = fmt.Errorf("a coefficient is past the limit of %d bits", maxBits)
)

// A Refusal is an atom of the host's, and why it has no meaning.
type Refusal struct {
	Atom  term.ID
	Cause error
}

// Refused gives the first refusal, or nil. Ask after Prepare: no search may follow a refusal.
func (t *Theory) Refused() *Refusal { return t.refusal }

// refuse blames the atom that is being worked on.
func (t *Theory) refuse(cause error) {
	if t.refusal == nil {
		t.refusal = &Refusal{t.origin, cause}
	}
}
