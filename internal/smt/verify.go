package smt

// Checking an answer against the script's own terms before it is given.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"time"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// verify gives the answer back, or Unknown if the context ends first.
func (s *Session) verify(ctx context.Context, c smtlib.Command, status solver.Status) (solver.Status, error) {
	began := time.Now()
	var err error
	if status == solver.Sat {
		err = s.verifyModel()
	} else {
		err = s.verifyProof(ctx)
	}
	s.stats.Checking += time.Since(began)
	switch {
	case ctx.Err() != nil && errors.Is(err, ctx.Err()):
		return solver.Unknown, nil
	case err != nil:
		return status, s.errorAt(c.Line, fmt.Errorf("the answer %s failed its own check: %w", answerText(status), err))
	}
	fmt.Fprintf(s.options.Diagnostics, "; verified: %s on line %d\n", answerText(status), c.Line)
	return status, nil
}

func (s *Session) verifyModel() error {
	m, terms := s.model(), s.script.Table()
	for _, symbol := range s.script.Symbols() {
		info := terms.SymbolInfo(symbol)
		if info.Result == term.Int && !m.Evaluate(terms.Apply(symbol)).Number.IsInt() {
			return fmt.Errorf("the value of %s is not whole", smtlib.Shown(info.Name))
		}
	}
	for _, a := range s.script.Assertions() {
		if !m.Evaluate(a.Term).Holds() {
			return fmt.Errorf("the model breaks the assertion on line %d", a.Line)
		}
	}
	for i, assumption := range s.answer.assumptions {
		if !m.Evaluate(assumption).Holds() {
			return fmt.Errorf("the model breaks the assumption %s", smtlib.Shown(s.answer.texts[i]))
		}
	}
	return nil
}

// verifyProof has the checker read the very text that a file would get, and tie it to the assertions in force.
func (s *Session) verifyProof(ctx context.Context) error {
	var text bytes.Buffer
	if err := s.proof.Write(&text); err != nil {
		return err
	}
	terms := s.script.Table()
	defer terms.RollBack(terms.Mark()) // or each check would slow all later ones
	claim := &edrat.Claim{Script: s.script, Assumptions: s.answer.assumptions}
	_, err := edrat.Check(ctx, &text, edrat.Options{ProofName: "its proof", Claim: claim})
	return err
}
