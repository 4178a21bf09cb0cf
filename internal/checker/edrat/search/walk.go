package search

// Walking down from literals to the variables and terms that they depend on.

import (
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A walk remembers what its last run has reached.
type walk struct {
	meaning     *plain.Meaning
	definitions [][]plain.Clause
	steps       int64

	variables   []plain.Lit // none is negated
	terms       []term.ID
	hasVariable []bool
	hasTerm     []bool
}

func (s *Searcher) newWalk() *walk {
	return &walk{
		meaning: s.meaning, definitions: s.definitions,
		hasVariable: make([]bool, len(s.meaning.Variables)), hasTerm: make([]bool, len(s.meaning.Lits)),
	}
}

// run shows follow each defining clause that it meets, and goes on with the literals that follow gives.
func (w *walk) run(roots []plain.Lit, follow func(clause []plain.Lit) []plain.Lit) {
	for _, l := range w.variables {
		w.hasVariable[l.Variable()] = false
	}
	for _, t := range w.terms {
		w.hasTerm[t] = false
	}
	w.variables, w.terms = w.variables[:0], w.terms[:0]
	w.addLits(plain.True)
	w.addLits(roots...)
	for variables, terms := 0, 0; variables < len(w.variables) || terms < len(w.terms); w.steps++ {
		if variables < len(w.variables) {
			w.expandVariable(w.meaning.Variables[w.variables[variables].Variable()])
			variables++
			continue
		}
		w.expandTerm(w.terms[terms], follow)
		terms++
	}
}

func wholeClause(clause []plain.Lit) []plain.Lit { return clause }

func (w *walk) addLits(lits ...plain.Lit) {
	for _, l := range lits {
		if !w.hasVariable[l.Variable()] {
			w.hasVariable[l.Variable()] = true
			w.variables = append(w.variables, plain.Lit(2*l.Variable()))
		}
	}
}

func (w *walk) addTerm(t term.ID) {
	if !w.hasTerm[t] {
		w.hasTerm[t] = true
		w.terms = append(w.terms, t)
	}
}

func (w *walk) expandVariable(v plain.Variable) {
	switch m := w.meaning; {
	case v.Constraint != plain.NoConstraint:
		for _, monomial := range m.Forms[m.Constraints[v.Constraint].Form].Monomials {
			w.addTerm(m.Unknowns[monomial.Unknown])
		}
	case v.Left != term.None:
		w.addTerm(v.Left)
		w.addTerm(v.Right)
	case v.Term != term.None:
		w.addTerm(v.Term)
	}
}

func (w *walk) expandTerm(t term.ID, follow func(clause []plain.Lit) []plain.Lit) {
	m := w.meaning
	for _, c := range w.definitions[t] {
		w.steps += int64(c.End - c.Start)
		w.addLits(follow(m.ClauseLits[c.Start:c.End])...)
	}
	if op := m.Terms.Op(t); op != term.OpApply && !op.IsArithmetic() {
		return
	}
	for _, arg := range m.Terms.Args(t) {
		if m.Lits[arg] != plain.NoLit {
			w.addLits(m.Lits[arg])
		} else {
			w.addTerm(arg)
		}
	}
}
