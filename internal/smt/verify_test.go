package smt

import (
	"io"
	"math/big"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/smt/model"
	"github.com/monocert/monocert/internal/smtlib/term"
)

func ranSession(t *testing.T, script string) *Session {
	s := NewSession("in", strings.NewReader(script), Options{Responses: io.Discard, Verify: true})
	t.Cleanup(s.Close)
	if err := s.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	return s
}

func TestAWrongModelFailsItsCheck(t *testing.T) {
	s := ranSession(t, "(declare-const n Int)\n(assert (< 0 n 9))\n(check-sat-assuming ((distinct 1 2 n 3)))")
	for value, want := range map[*big.Rat]string{
		big.NewRat(9, 2): `the value of "n" is not whole`,
		big.NewRat(9, 1): "breaks the assertion on line 2",
		big.NewRat(3, 1): `breaks the assumption "(distinct 1 2 n 3)"`,
	} {
		s.answer.model = model.New(s.script.Table(), func(term.Symbol) model.Function {
			return model.Function{Otherwise: model.Value{Number: value}}
		})
		if err := s.verifyModel(); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("n = %v gives %v, want %s", value, err, want)
		}
	}
}

func TestAProofFailsItsCheckOnceItsAssertionIsGone(t *testing.T) {
	s := ranSession(t, "(declare-const x Real)(assert (< x 0))(push 1)(assert (> x 1))(check-sat)(pop 1)")
	if err := s.verifyProof(t.Context()); err == nil {
		t.Error("a satisfiable script was refuted")
	}
}
