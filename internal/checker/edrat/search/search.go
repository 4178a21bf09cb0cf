// Package search derives the clauses that unit propagation and a single certificate do not: lemmas that need cases,
// and the input clauses of solvers that rewrite a formula before they clausify it. It is not trusted, and its work is
// bounded.
//
// It looks at one assertion at a time, so that it confirms rewriting, and does not solve the script anew: any clause
// at all follows from an unsatisfiable script. See premises.go for which assertions, cdcl.go for the search, and
// theories.go for its lemmas.
package search

import (
	"context"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/elaborate"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// maxSteps bounds the work on one clause, in visits to clauses and entries of rows: a few seconds.
const maxSteps = 100_000_000

// An Outcome is how a search ended.
type Outcome uint8

// The outcomes.
const (
	GaveUp Outcome = iota
	Derived
	Countermodel // as far as the theories can tell, the clause may be false
)

// A Step is a theory lemma, or follows by unit propagation.
type Step struct {
	Clause  []plain.Lit
	IsLemma bool
}

// A Searcher derives clauses from assertions and the defining clauses.
type Searcher struct {
	ctx        context.Context
	meaning    *plain.Meaning
	assertions []term.ID
	fixed      func(plain.Lit) bool

	// The first call of Derive makes the rest.
	elaborator  *elaborate.Elaborator
	definitions [][]plain.Clause // by term
	premises    *premises
	cone        *walk
	relevant    *walk
	solver      *solver
	limit       int64
}

// New makes a searcher. Fixed says whether a literal is known to be true.
func New(ctx context.Context, meaning *plain.Meaning, assertions []term.ID, fixed func(plain.Lit) bool) *Searcher {
	return &Searcher{ctx: ctx, meaning: meaning, assertions: assertions, fixed: fixed}
}

func (s *Searcher) prepare() {
	m := s.meaning
	s.elaborator, s.solver = elaborate.New(s.ctx, m), newSolver(len(m.Variables))
	s.definitions = make([][]plain.Clause, len(m.Lits))
	for i, c := range m.Clauses { // a term's clauses are together
		s.definitions[c.Owner] = m.Clauses[i-len(s.definitions[c.Owner]) : i+1]
	}
	s.cone, s.relevant = s.newWalk(), s.newWalk()
	s.premises = s.findPremises()
}

func (s *Searcher) steps() int64 {
	return s.solver.steps + s.elaborator.Steps() + s.cone.steps + s.relevant.steps
}

// Derive gives steps after which the clause follows by unit propagation.
func (s *Searcher) Derive(clause []plain.Lit) ([]Step, Outcome) {
	if s.solver == nil {
		s.prepare()
	}
	s.limit = s.steps() + maxSteps
	var denial []plain.Lit
	for _, l := range clause {
		denial = append(denial, l.Not())
	}
	for premises := range s.choosePremises(denial) {
		switch s.refute(slices.Concat(denial, premises)) {
		case GaveUp:
			return nil, GaveUp
		case Derived:
			steps := s.solver.proof
			for i := range steps {
				if !steps[i].IsLemma { // it was learned with the clause taken as false
					steps[i].Clause = slices.Concat(steps[i].Clause, clause)
				}
			}
			return steps, Derived
		}
	}
	return nil, Countermodel
}

// refute searches for a model of some literals, among the variables that their terms contain.
func (s *Searcher) refute(facts []plain.Lit) Outcome {
	var clauses [][]plain.Lit
	s.cone.run(facts, func(clause []plain.Lit) []plain.Lit {
		clauses = append(clauses, clause)
		return clause
	})
	solver := s.solver
	solver.reset(s.cone.variables)
	for _, l := range facts {
		solver.add([]plain.Lit{l})
	}
	for _, l := range s.cone.variables {
		for _, l := range [...]plain.Lit{l, l.Not()} {
			if s.fixed(l) {
				solver.add([]plain.Lit{l})
			}
		}
	}
	for _, clause := range clauses {
		solver.add(clause)
	}
	for !solver.refuted {
		if s.steps() > s.limit || s.ctx.Err() != nil {
			return GaveUp
		}
		if solver.advance() {
			lemma := s.violatedLemma(facts)
			if lemma == nil && s.elaborator.GaveUp() {
				return GaveUp
			}
			if lemma == nil {
				return Countermodel
			}
			solver.learnLemma(lemma)
		}
	}
	return Derived
}
