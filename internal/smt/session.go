// Package smt runs SMT-LIB scripts in the logics QF_UF, QF_LRA, QF_RDL and QF_IDL on the CDCL core.
//
// This file takes a script's commands in turn. check.go answers check-sat with the help of engine.go, queries.go
// answers the commands that ask about the last answer, options.go those about the solver, and verify.go checks answers.
package smt

import (
	"context"
	"errors"
	"fmt"
	"io"
	"time"

	"github.com/monocert/monocert/internal/smt/model"
	"github.com/monocert/monocert/internal/smt/syntax"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Options configure a session. Only Responses is required.
type Options struct {
	// Responses gets each response in one call of Write, as soon as it is known.
	Responses io.Writer
	// Diagnostics is what a script calls "stderr". It gets warnings, and a comment for each answer that was verified.
	Diagnostics io.Writer
	// Version gives the answer to (get-info :version).
	Version func() string
	Seed    uint64
	// KeepProof keeps what WriteProof needs.
	KeepProof bool
	// Verify checks each model and each refutation before the answer is given.
	Verify bool
	// Progress is called now and then during a search.
	Progress func(Stats)
	// Waiting is told when the session starts and stops waiting for its next command, once it has given an answer.
	Waiting func(bool)
}

// Stats count a session's work.
type Stats struct {
	solver.Stats
	Checks, Variables                      int
	Reading, Encoding, Searching, Checking time.Duration
}

// A Session is one run of one script.
type Session struct {
	options   Options
	script    *smtlib.Reader
	settings  settings
	engine    *engine // nil until it is needed
	answer    answer
	proof     *proof // of the last unsat
	dropped   *dropped
	stats     Stats // but for the present engine's
	began     time.Time
	responded bool
	writeErr  error
}

// An answer is that of the last check-sat.
type answer struct {
	status      solver.Status
	current     bool // the assertions have not changed since
	assumptions []term.ID
	texts       []string // of the assumptions
	whyUnknown  string
	model       *model.Model // once it was asked for
	hasCore     bool         // the engine can name the assertions that were needed
	hasFailed   bool         // and the assumptions
}

// NewSession makes a session on a script, which errors call by the given name.
func NewSession(name string, input io.Reader, options Options) *Session {
	if options.Diagnostics == nil {
		options.Diagnostics = io.Discard
	}
	if options.Version == nil {
		options.Version = func() string { return "unknown" }
	}
	return &Session{
		options:  options,
		script:   smtlib.NewReader(name, input),
		settings: defaultSettings(),
		dropped:  newDropped(),
	}
}

// Run answers commands until exit or the end of the input. Once the context has ended, each check-sat is unknown.
//
// A command that is malformed ends the run, since the answers after it would be about another formula. The error is
// then both returned and given as a response. A well-formed question that has no answer at present, such as get-model
// after unsat, gets an error as its response, and the run goes on.
func (s *Session) Run(ctx context.Context) error {
	s.began = time.Now()
	for s.writeErr == nil {
		command, err := s.next()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil {
			err = s.execute(ctx, command)
		}
		if err != nil {
			s.respondError(err)
			return err
		}
		if command.Kind == smtlib.Exit {
			break
		}
	}
	return s.writeErr
}

func (s *Session) next() (smtlib.Command, error) {
	if s.options.Waiting != nil && s.stats.Checks > 0 {
		s.options.Waiting(true)
		defer s.options.Waiting(false)
	}
	return s.script.Next()
}

func (s *Session) execute(ctx context.Context, c smtlib.Command) error {
	switch c.Kind {
	case smtlib.CheckSat:
		return s.checkSat(ctx, c)
	case smtlib.GetModel, smtlib.GetValue, smtlib.GetAssignment:
		s.askModel(c)
	case smtlib.GetUnsatCore, smtlib.GetUnsatAssumptions:
		return s.askRefutation(ctx, c)
	case smtlib.GetAssertions:
		s.getAssertions(c)
	case smtlib.GetProof:
		s.warn(c, errors.New("get-proof is not supported: --proof writes eDRAT to a file"))
		s.respond("unsupported")
	case smtlib.GetInfo:
		s.getInfo(c)
	case smtlib.GetOption:
		s.getOption(c)
	case smtlib.SetOption:
		return s.setOption(c)
	case smtlib.Echo:
		s.respond(c.Text)
	case smtlib.Reset:
		s.succeed() // a driver that asked for that waits for it
		s.discardEngine()
		s.settings, s.answer, s.dropped = defaultSettings(), answer{}, newDropped()
	case smtlib.Pop, smtlib.ResetAssertions:
		s.dropped.add(c, s.stats.Checks)
		if s.engine != nil {
			s.engine.keepOnly(len(s.script.Assertions()))
		}
		s.answer.current = false
		s.succeed()
	case smtlib.Assert:
		s.answer.current = false
		s.succeed()
	default:
		s.succeed()
	}
	return nil
}

func (s *Session) succeed() {
	if s.settings.printsSuccess {
		s.respond("success")
	}
}

func (s *Session) respond(response string) {
	s.responded = true
	channel := s.options.Responses
	switch s.settings.channel {
	case standardError:
		channel = s.options.Diagnostics
	case nowhere:
		return
	}
	if _, err := io.WriteString(channel, response+"\n"); err != nil && s.writeErr == nil {
		s.writeErr = fmt.Errorf("cannot write a response: %w", err)
	}
}

func (s *Session) respondError(err error) { s.respond("(error " + syntax.String(err.Error()) + ")") }

func (s *Session) errorAt(line int, cause error) error {
	return &smtlib.Error{File: s.script.File(), Line: line, Cause: cause}
}

func (s *Session) warn(c smtlib.Command, cause error) {
	fmt.Fprintln(s.options.Diagnostics, "monocert: warning:", s.errorAt(c.Line, cause))
}

// decline answers a question with an error that the session survives.
func (s *Session) decline(c smtlib.Command, why string) {
	s.warn(c, errors.New(why))
	s.respondError(s.errorAt(c.Line, errors.New(why)))
}

// HasResponded says whether any command had a response.
func (s *Session) HasResponded() bool { return s.responded }

// Stats gives the work so far.
func (s *Session) Stats() Stats {
	stats := s.stats
	if s.engine != nil {
		stats.add(s.engine.core)
	}
	stats.Reading = time.Since(s.began) - stats.Encoding - stats.Searching - stats.Checking
	return stats
}

func (s *Stats) add(core *solver.Solver) {
	s.Variables += core.Vars()
	s.Conflicts += core.Stats.Conflicts
	s.Decisions += core.Stats.Decisions
	s.Propagations += core.Stats.Propagations
	s.Restarts += core.Stats.Restarts
	s.Lemmas += core.Stats.Lemmas
	s.Eliminated += core.Stats.Eliminated
}

// Close frees the temporary files of proofs.
func (s *Session) Close() {
	s.discardEngine()
	s.keepProof(nil)
}
