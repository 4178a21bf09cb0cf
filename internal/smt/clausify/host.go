// Package clausify turns formulas into clauses of the core, and hosts the theory of their atoms.
//
// The proof checker confirms each of these clauses by unit propagation on its own, plain clausification. So a term may
// only get a literal that propagation keeps equal to it in both directions: nested conjunctions may be flattened and
// constants folded, but (and a b) and (and b a) may not share a variable.
//
// This file is what a theory sees. shape.go takes formulas apart, literal.go gives them literals, gates.go writes the
// clauses that define those, and assert.go writes a formula's top level without variables of its own.
package clausify

import (
	"github.com/monocert/monocert/internal/smt/prooflog"
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A Host has a core, and the literals of the terms that were given to it.
type Host struct {
	// Theory must be set before the first formula with an atom.
	Theory theory.Theory

	terms *term.Table
	core  *solver.Solver
	log   *prooflog.Log // nil if no proof is wanted
	truth solver.Lit

	states []termState // by term
	pairs  int         // that distinct has stood for
	err    error

	gates
	tasks     []task
	parts     []signed // a stack of the tasks' parts
	unfolded  []signed
	conjuncts []signed // that are still to be asserted
	guards    int32    // how often the guard has changed
	guard     solver.Lit
}

type termState struct {
	lit        solver.Lit
	splitUnder int32 // the guard, counted, under which it was last split at the top level
	uses       uint8 // by terms and assertions, up to shared
	done       bool  // it has its literal or, if it is not Boolean, the formulas within it have theirs
}

const shared = 2

// New makes a host with an empty core. The log may be nil.
func New(terms *term.Table, seed uint64, log *prooflog.Log) *Host {
	var observer solver.Observer
	if log != nil {
		observer = log
	}
	h := &Host{terms: terms, core: solver.New(seed, observer), log: log, guards: 1}
	h.core.Bias = solver.Terms
	h.truth = h.NewAtom(term.True)
	h.guard, h.defining = h.truth, solver.NoLit
	h.Define(h.truth)
	h.grow()
	h.setLiteral(term.True, h.truth)
	h.setLiteral(term.False, h.truth.Not())
	return h
}

// Err says why a formula could not be clausified. The host is of no use after that.
func (h *Host) Err() error { return h.err }

// Terms gives the table.
func (h *Host) Terms() *term.Table { return h.terms }

// Core gives the solver.
func (h *Host) Core() *solver.Solver { return h.core }

// True gives a literal that holds at the root.
func (h *Host) True() solver.Lit { return h.truth }

// NewAtom gives a frozen variable that stands for a term.
func (h *Host) NewAtom(atom term.ID) solver.Lit {
	l := h.NewVariable(atom)
	h.core.Freeze(l)
	return l
}

// ProofAtom gives a variable of the proof alone, which must be kept.
func (h *Host) ProofAtom(atom term.ID) solver.Lit { return h.log.NewVariable(atom).Lit() }

// NewSelector gives a literal to guard assertions with.
func (h *Host) NewSelector() solver.Lit { return h.NewAtom(term.None) }

// NewVariable is NewAtom for a variable that is idle until a clause has it, and that the core may eliminate.
func (h *Host) NewVariable(meaning term.ID) solver.Lit {
	v := h.core.NewVar()
	if h.log != nil {
		h.log.Define(v, meaning)
	}
	return v.Lit()
}

// Define adds a clause that the proof has as an input.
func (h *Host) Define(clause ...solver.Lit) {
	if h.log != nil {
		h.log.Input(clause)
	}
	h.core.Post(clause, false)
}

// Lemma adds a clause that is valid in the theory.
func (h *Host) Lemma(life theory.Life, clause ...solver.Lit) {
	if h.log != nil {
		h.log.Lemma(clause, len(clause), nil)
	}
	h.post(life, clause)
}

// Derive adds a clause that follows by unit propagation.
func (h *Host) Derive(life theory.Life, clause ...solver.Lit) {
	if h.log != nil {
		h.log.Learn(clause)
	}
	h.post(life, clause)
}

func (h *Host) post(life theory.Life, clause []solver.Lit) {
	if life != theory.ProofOnly {
		h.core.Post(clause, life == theory.Forgettable)
	}
}

// Holds gives a Boolean constant's value in the core's model. One that no clause has is false.
func (h *Host) Holds(constant term.ID) bool {
	if int(constant) >= len(h.states) || !h.states[constant].done {
		return false
	}
	v, model := h.states[constant].lit.Var(), h.core.Model()
	return int(v) < len(model) && model[v] == solver.True
}

// grow makes room for the terms that the table has gained.
func (h *Host) grow() { h.states = roomy.Extend(h.states, h.terms.Len()) }

// Count notes how often the terms in a formula are used. Formulas that are counted before any of them is asserted
// get a variable for each part that they share.
func (h *Host) Count(formula term.ID) {
	h.grow()
	pending := append(h.unfolded[:0], positive(formula))
	for len(pending) > 0 {
		id := pending[len(pending)-1].term()
		pending = pending[:len(pending)-1]
		state := &h.states[id]
		state.uses = min(state.uses+1, shared)
		if state.uses == 1 {
			for _, arg := range h.terms.Args(id) {
				pending = append(pending, positive(arg))
			}
		}
	}
	h.unfolded = pending
}
