package main

import (
	"errors"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

func inputOf(text string) *checkInput { return newCheckInput("file", strings.NewReader(text)) }

func TestAProofsKindIsKnownByItsStart(t *testing.T) {
	for text, want := range map[string]proofKind{
		"":                              clausalProof,
		"1 -2 0\n0\n":                   clausalProof,
		"c (a comment)\nd 1 0\n":        clausalProof,
		"a 0\n\x00a\x00":                clausalProof, // binary: the literals 16, 24 and 5
		"a 1 -2 0\n0\n":                 edratProof,
		"; check-sat 2\r\nt 1 0\r\n":    edratProof,
		"\ufeff(declare-fun x () Real)": edratProof,
		"(set-logic QF_UF)":             edratProof,
		"(declare var type)":            lfscProof,
		"; old Mac\r( check\r":          lfscProof,
		"unsat\n(\n(declare a type)":    lfscProof,
		"\xff\xfe(\x00c\x00h\x00":       lfscProof,
	} {
		if got := inputOf(text).kindAsProof(); got != want {
			t.Errorf("%q is taken for %s, not %s", text, got, want)
		}
	}
}

func TestTheNameDecidesAfterEndlessComments(t *testing.T) {
	text := strings.Repeat("; a licence\n", headSize) + "(check a)"
	if got := newCheckInput("proof.plf", strings.NewReader(text)).kindAsProof(); got != lfscProof {
		t.Errorf("it is taken for %s", got)
	}
}

func TestALoneFileIsAProofUnlessItIsAnInput(t *testing.T) {
	for text, want := range map[string]bool{
		"c a formula\np cnf 1 1\n1 0\n":                        false,
		"(declare-fun p () Bool)\n(assert p)\n":                false,
		"(declare-fun p () Bool)\n(define-literal 1 p)\na 1 0": true,
		"(declare var type)":                                   true,
	} {
		if got := (checkJob{}).isLoneProof(inputOf(text)); got != want {
			t.Errorf("%q as a lone proof: %t", text, got)
		}
	}
}

func TestLookingAtAFileKeepsItsTextAndItsError(t *testing.T) {
	in := newCheckInput("file", iotest.TimeoutReader(strings.NewReader("1 0\n")))
	text, err := io.ReadAll(in)
	if string(text) != "1 0\n" || !errors.Is(err, iotest.ErrTimeout) {
		t.Errorf("read %q, and then %v", text, err)
	}
}
