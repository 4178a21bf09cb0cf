package monocert

// Answering a query.

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/solver"
)

// Solve looks for a model in which the assumptions are true, and the best one if objectives were
// set since the last call. When the context ends first, the status is Unknown, or Sat with the best
// model so far: neither is an error.
//
// What it learns serves later calls. If a graph that has predicates has grown in between, it keeps
// only what it can prove again.
func (s *Solver) Solve(ctx context.Context, assumptions ...Lit) (*Result, error) {
	query, err := s.query(assumptions)
	if err != nil {
		return nil, err
	}
	s.objectives, s.solving = nil, true
	defer func() { s.solving = false }()
	result := &Result{solver: s, revision: s.revision, query: query, maxVar: s.problem.MaxVar, vectors: len(s.problem.Vectors)}
	if ctx.Err() == nil {
		err = s.answer(ctx, result)
		err = errors.Join(err, s.engine.theories.Fault())
	}
	if err = errors.Join(err, s.err); err != nil {
		s.failf("%w", err)
		return nil, err
	}
	result.Stats = s.stats()
	return result, nil
}

// query gives the next query. A wrong assumption spoils only that query, and not the Solver.
func (s *Solver) query(assumptions []Lit) (problem.Query, error) {
	if s.solving {
		s.failf("the solver was used during Solve")
	}
	if s.err != nil {
		return problem.Query{}, s.err
	}
	if i := slices.IndexFunc(assumptions, func(l Lit) bool { return !s.known(l) }); i >= 0 {
		return problem.Query{}, fmt.Errorf("the assumption %d is not a literal of this solver", assumptions[i])
	}
	return problem.Query{Assumptions: s.appendLits(nil, assumptions), Objectives: s.objectives}, nil
}

func (s *Solver) answer(ctx context.Context, result *Result) error {
	if err := s.prepareEngine(); err != nil {
		return err
	}
	e := s.engine
	defer stopWith(ctx, e.Solver)()
	e.Report = func() {
		if s.options.Progress != nil {
			s.options.Progress(s.stats())
		}
		// Looking here too makes a stop that Progress asks for land at a repeatable point.
		if ctx.Err() != nil || s.log != nil && s.log.Err() != nil {
			e.SetStopped(true)
		}
	}
	assumptions := e.lits(nil, result.query.Assumptions)
	switch e.Solve(assumptions) {
	case solver.Unsat:
		result.Status = Unsat
		failed := map[solver.Lit]bool{}
		for _, l := range e.Failed() {
			failed[l] = true
		}
		for _, l := range assumptions {
			if failed[l] {
				failed[l], result.Failed = false, append(result.Failed, Lit(e.outer(l)))
			}
		}
	case solver.Sat:
		result.Status, result.assignment = Sat, e.assignment()
		if err := s.optimize(result, assumptions); err != nil {
			return err
		}
	}
	if s.log == nil {
		return nil
	}
	if result.Status == Unsat || result.Optimal {
		err := s.log.Conclude(result.Objectives)
		result.certificate = s.log.kept.Bytes()
		return err
	}
	return s.log.Err()
}

// stopWith stops a search when the context ends, until the function it gives is called.
func stopWith(ctx context.Context, sat *solver.Solver) (release func()) {
	sat.SetStopped(ctx.Err() != nil)
	fired := make(chan struct{})
	cancel := context.AfterFunc(ctx, func() {
		sat.SetStopped(true)
		close(fired)
	})
	return func() {
		if !cancel() {
			<-fired // or it could stop a later search
		}
	}
}

func (s *Solver) prepareEngine() error {
	old := s.engine
	switch {
	case old == nil:
		s.log = newProofLog(s.options)
	case !old.outdated():
		return old.catchUp()
	case s.log != nil:
		s.log.Restart()
	}
	s.retired = s.stats()
	e := newEngine(&s.problem, s.options.Seed, s.log)
	if s.engine = e; old != nil {
		e.inherit(old)
	}
	return e.catchUp()
}

func (s *Solver) stats() Stats {
	if s.engine == nil {
		return Stats{}
	}
	before, now := s.retired, s.engine.Stats
	return Stats{before.Conflicts + now.Conflicts, before.Decisions + now.Decisions, before.Propagations + now.Propagations,
		before.Restarts + now.Restarts, before.TheoryLemmas + now.Lemmas, before.Eliminated + now.Eliminated}
}
