// Package theory is the contract between the clausifier, which hosts a theory, and the theory.
//
// The host owns the terms, the core and the proof. A theory registers with the core itself, and its conflicts and
// explanations reach the proof through the core's observer. All else that it adds goes through the Host, so that
// the proof knows what each variable means and why each clause holds.
package theory

import (
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Host is what a theory gets. Only Literal is barred during a search. The others that change something may be
// called wherever solver.NewVar may. The host is done with a clause when the call returns.
type Host interface {
	// Terms gives the table of terms, to which a theory may add.
	Terms() *term.Table
	// Core gives the solver, which is at the root between searches.
	Core() *solver.Solver
	// True gives a literal that is true at the root, and that the proof defines as true.
	True() solver.Lit
	// Literal gives a literal that is equivalent to a Boolean term, in both directions. Within Theory.Atom it
	// is only a look-up for the terms below the atom, so nothing recurses.
	Literal(t term.ID) solver.Lit
	// NewAtom gives the positive literal of a fresh, frozen variable, which the proof defines as an atom.
	NewAtom(atom term.ID) solver.Lit
	// ProofAtom is NewAtom for a variable that the core never has, and may be called at any time if a proof is kept.
	// It may stand only in clauses that are ProofOnly, and in explanations at the root.
	ProofAtom(atom term.ID) solver.Lit

	// Define adds a defining clause of an ite or a distinct, which the proof has as an input clause.
	Define(clause ...solver.Lit)
	// Lemma adds a clause that is valid in the theory.
	Lemma(life Life, clause ...solver.Lit)
	// Derive adds a clause that follows by unit propagation from the clauses so far.
	Derive(life Life, clause ...solver.Lit)
}

// Life says how long the core keeps a clause.
type Life uint8

// The lives.
const (
	Lasting     Life = iota
	Forgettable      // while it is of use, like a learnt clause
	ProofOnly        // not at all: it is only a step towards a derived clause
)

// Theory is what the host gets. A script's logic has one theory.
type Theory interface {
	// Atom gives the literal of an atom: a comparison or an equality of two terms that are not Boolean, a distinct
	// of such terms, or a predicate with arguments. The host has split chains into pairs, and has a literal for
	// each Boolean term below the atom. It asks only between searches, and remembers the answer.
	//
	// The literal may be negated, constant, or that of an earlier atom with the same normal form. The theory
	// defines the ites below the atom, by Host.Define.
	Atom(atom term.ID) solver.Lit
	// Prepare comes before each search, with the formulas that were asserted or assumed since the last one. They
	// are hints at what is worth learning: they need not hold in this search, or in any later one.
	Prepare(formulas []term.ID)
}

// DefineIte adds the two clauses of an ite that is not Boolean, given the literals that equate it with each branch.
func DefineIte(host Host, condition, isThen, isElse solver.Lit) {
	host.Define(condition.Not(), isThen)
	host.Define(condition, isElse)
}
