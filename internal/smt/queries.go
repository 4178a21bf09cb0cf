package smt

// The commands that ask about the last answer. None of them needs its option to have been set.

import (
	"context"
	"strings"

	"github.com/monocert/monocert/internal/smt/model"
	"github.com/monocert/monocert/internal/smt/syntax"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// hasAnswer says whether the last answer is the wanted one and still holds, and declines the command if not.
func (s *Session) hasAnswer(c smtlib.Command, wanted solver.Status, what string) bool {
	switch {
	case s.answer.current && s.answer.status == wanted:
		return true
	case s.stats.Checks == 0:
		s.decline(c, "there is no "+what+" before check-sat")
	case !s.answer.current:
		s.decline(c, "there is no "+what+": the assertions have changed since the last check-sat")
	default:
		s.decline(c, "there is no "+what+": the last answer was "+answerText(s.answer.status))
	}
	return false
}

func answerText(status solver.Status) string {
	return [...]string{solver.Unknown: "unknown", solver.Sat: "sat", solver.Unsat: "unsat"}[status]
}

func (s *Session) model() *model.Model {
	if s.answer.model == nil {
		s.answer.model = s.engine.model()
	}
	return s.answer.model
}

func (s *Session) askModel(c smtlib.Command) {
	if !s.hasAnswer(c, solver.Sat, "model") {
		return
	}
	m, terms := s.model(), s.script.Table()
	var items []string
	switch c.Kind {
	case smtlib.GetModel:
		for _, symbol := range s.script.Symbols() {
			items = append(items, "\n  "+m.Definition(symbol))
		}
		s.respond("(" + strings.Join(items, "") + "\n)")
		return
	case smtlib.GetValue:
		for i, id := range c.Terms {
			items = append(items, "("+c.Texts[i]+" "+m.Text(m.Evaluate(id), s.sortOf(id))+")")
		}
	case smtlib.GetAssignment:
		for _, named := range s.script.NamedTerms() {
			if terms.Sort(named.Term) == term.Bool {
				items = append(items, "("+syntax.Symbol(named.Name)+" "+m.Text(m.Evaluate(named.Term), term.Bool)+")")
			}
		}
	}
	s.respondList(items)
}

// sortOf gives the sort that a term has in the script's logic.
func (s *Session) sortOf(id term.ID) term.Sort {
	sort := s.script.Table().Sort(id)
	if sort == term.Numeral && s.script.Fragment() == smtlib.Reals {
		return term.Real
	}
	return sort
}

// respondList keeps to one line, since some drivers read just one.
func (s *Session) respondList(items []string) { s.respond("(" + strings.Join(items, " ") + ")") }

func (s *Session) askRefutation(ctx context.Context, c smtlib.Command) error {
	if !s.hasAnswer(c, solver.Unsat, "unsat core") {
		return nil
	}
	wantsNames := c.Kind == smtlib.GetUnsatCore
	if wantsNames && !s.answer.hasCore || !s.answer.hasFailed {
		// The script did not say that it would ask, so the search is done again with selectors.
		s.discardEngine()
		status, err := s.search(ctx, c, style{cores: wantsNames})
		if err != nil {
			return err
		}
		if status != solver.Unsat {
			s.answer.hasCore, s.answer.hasFailed = false, false
			s.decline(c, "there is no unsat core: the search for it was cut short")
			return nil
		}
	}
	failed := s.engine.failed()
	var items []string
	if wantsNames {
		for i, a := range s.engine.loaded {
			if a.own && failed[a.guard] {
				items = append(items, syntax.Symbol(s.script.Assertions()[i].Name))
			}
		}
	} else {
		for i, l := range s.engine.assumed {
			if failed[l] {
				items = append(items, s.answer.texts[i])
				delete(failed, l) // another assumption may have the same literal
			}
		}
	}
	s.respondList(items)
	return nil
}

func (s *Session) getAssertions(c smtlib.Command) {
	var items []string
	for _, a := range s.script.Assertions() {
		if a.Text == "" {
			s.decline(c, "get-assertions needs (set-option :produce-assertions true) before the assertions")
			return
		}
		items = append(items, a.Text)
	}
	s.respondList(items)
}
