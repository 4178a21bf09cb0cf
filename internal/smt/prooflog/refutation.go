package prooflog

// A refutation is a log up to some point, together with what was asked there.

import (
	"io"
	"slices"
	"strconv"

	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A Scope says how the script stood at a check-sat. The checker ties symbols to the script's by their names, so those
// that a pop has dropped need others.
type Scope struct {
	FreePrefix    string // starts no name of the script
	SymbolDropped func(term.Symbol) bool
	SortDropped   func(term.Sort) bool
}

// A Refutation stays valid while its log grows.
type Refutation struct {
	log       *Log
	length    int64
	variables int
	assumed   []int64
	scope     Scope
}

// Refutation is to be called after a search that has refuted the assumptions, among which are the selectors in force.
func (l *Log) Refutation(assumptions []solver.Lit, scope Scope) *Refutation {
	r := &Refutation{log: l, length: l.length(), scope: scope}
	for _, lit := range assumptions {
		r.assumed = append(r.assumed, l.number(lit))
	}
	r.variables = len(l.used)
	return r
}

// Log gives the log that it is a part of.
func (r *Refutation) Log() *Log { return r.log }

// Write writes the proof. A selector is defined as true if it is assumed, and otherwise as false: either way each
// clause that has it follows from the assertions in force.
func (r *Refutation) Write(w io.Writer) error {
	isAssumed := make(map[int64]bool, len(r.assumed))
	var ending []byte
	for _, number := range r.assumed {
		isAssumed[number] = true
		ending = append(strconv.AppendInt(append(ending, "a "...), number, 10), " 0\n"...)
	}
	meanings := slices.Clone(r.log.used[:r.variables])
	for i := range meanings {
		if meanings[i] == term.None {
			meanings[i] = term.False
			if isAssumed[int64(i+1)] {
				meanings[i] = term.True
			}
		}
	}
	if err := writeDefinitions(w, r.log.terms, r.scope, meanings); err != nil {
		return err
	}
	if err := r.log.copyTo(w, r.length); err != nil {
		return err
	}
	_, err := w.Write(append(ending, "0\n"...))
	return err
}
