package smt

// Answering check-sat.

import (
	"context"
	"errors"
	"slices"
	"time"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

func (s *Session) checkSat(ctx context.Context, c smtlib.Command) error {
	s.stats.Checks++
	s.answer = answer{current: true, assumptions: slices.Clone(c.Terms), texts: c.Texts}
	wanted := style{cores: s.settings.wantsCores}
	wanted.once = s.stats.Checks == 1 && !s.settings.wantsCores && !s.settings.wantsFailed && !s.settings.incremental
	status, err := s.search(ctx, c, wanted)
	if err != nil {
		return err
	}
	if status == solver.Unsat && s.engine.log != nil {
		s.keepProof(s.newProof())
	}
	if s.options.Verify && status != solver.Unknown {
		status, err = s.verify(ctx, c, status)
		if err != nil {
			return err
		}
	}
	s.answer.status = status
	if status == solver.Unknown {
		s.answer.whyUnknown = s.whyUnknown(ctx)
	}
	s.respond(answerText(status))
	return nil
}

// whyUnknown gives the answer to (get-info :reason-unknown).
func (s *Session) whyUnknown(ctx context.Context) string {
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		return "timeout"
	case ctx.Err() != nil:
		return "interrupted"
	case s.settings.conflictLimit > 0:
		return "resourceout"
	}
	return "memout"
}

// search brings the engine up to date, or makes a new one, and solves under the answer's assumptions.
func (s *Session) search(ctx context.Context, c smtlib.Command, wanted style) (solver.Status, error) {
	if ctx.Err() != nil {
		return solver.Unknown, nil //nolint:nilerr // unknown is the answer
	}
	began := time.Now()
	if e := s.engine; e != nil &&
		(e.stale || e.isWorn() || e.fragment != s.script.Fragment() || wanted.cores && !e.style.cores) {
		s.discardEngine()
	}
	if s.engine == nil {
		s.engine = newEngine(s.script, s.options.Seed+s.settings.seed, s.options.KeepProof || s.options.Verify, wanted)
		if s.options.Progress != nil {
			s.engine.core.Report = func() { s.options.Progress(s.Stats()) }
		}
	}
	e := s.engine
	s.answer.hasCore, s.answer.hasFailed = e.style.cores, !e.style.once
	e.load(s.script.Assertions(), s.answer.assumptions)
	if err := e.host.Err(); err != nil {
		return solver.Unknown, s.errorAt(c.Line, err)
	}
	if e.arithmetic != nil {
		if refusal := e.arithmetic.Refused(); refusal != nil {
			return solver.Unknown, s.errorAt(s.lineOf(refusal.Atom, c), refusal.Cause)
		}
	}
	e.core.Limit.Conflicts = 0
	if s.settings.conflictLimit > 0 {
		e.core.Limit.Conflicts = e.core.Stats.Conflicts + s.settings.conflictLimit
	}
	loaded := time.Now()
	status := e.solve(ctx)
	s.stats.Encoding += loaded.Sub(began)
	s.stats.Searching += time.Since(loaded)
	return status, nil
}

// lineOf finds the first assertion that has an atom, or a chain or a distinct of which it is a pair.
func (s *Session) lineOf(atom term.ID, check smtlib.Command) int {
	terms := s.script.Table()
	sides, seen, found := terms.Args(atom), make([]bool, terms.Len()), false
	for _, a := range s.script.Assertions() {
		terms.Walk(a.Term, func(id term.ID) bool { return seen[id] }, func(id term.ID) {
			seen[id] = true
			lacksSide := slices.ContainsFunc(sides, func(side term.ID) bool {
				return !slices.Contains(terms.Args(id), side)
			})
			found = found || terms.Sort(id) == term.Bool && !lacksSide
		})
		if found {
			return a.Line
		}
	}
	return check.Line
}

func (s *Session) discardEngine() {
	if s.engine == nil {
		return
	}
	s.stats.add(s.engine.core)
	if log := s.engine.log; log != nil && (s.proof == nil || s.proof.Log() != log) {
		log.Close()
	}
	s.engine = nil
}
