// Package rup confirms that clauses follow from others by unit propagation. It is trusted.
//
// This file replays hints, which say which clauses propagate. See propagator.go for clauses that come without hints.
package rup

import "slices"

// A Replay holds clauses that follow from those it was given. Literals are DIMACS numbers. Whatever the hints are, it
// derives nothing that does not follow.
type Replay struct {
	clauses []span // by the number that hints use
	lits    []int32
	values  []int8 // by variable: 1, -1, or 0 while open
	trail   []int32
	refuted bool
}

// A span is a part of Replay.lits.
type span struct {
	start int
	size  int32
	known bool
}

// NewReplay takes the greatest number of a variable, and of a clause. The number of literals is a hint.
func NewReplay(variables, clauses, literals int) *Replay {
	return &Replay{
		clauses: make([]span, clauses+1), lits: make([]int32, 0, literals), values: make([]int8, variables+1),
	}
}

// Refuted says whether the empty clause has been derived.
func (r *Replay) Refuted() bool { return r.refuted }

// Give adds a clause without a check.
func (r *Replay) Give(number int32, lits []int32) {
	r.clauses[number] = span{start: len(r.lits), size: int32(len(lits)), known: true}
	r.lits = append(r.lits, lits...)
}

// Derive adds a clause if, with its literals false, the hints in turn lead to a conflict. Units hold from then on.
func (r *Replay) Derive(number int32, lits, hints []int32) bool {
	follows := !slices.Contains(lits, 0) && r.conflicts(lits, hints)
	for _, l := range r.trail {
		r.values[max(l, -l)] = 0
	}
	r.trail = r.trail[:0]
	if !follows {
		return false
	}
	r.Give(number, lits)
	if len(lits) == 0 || len(lits) == 1 && r.value(lits[0]) < 0 {
		r.refuted = true
	} else if len(lits) == 1 {
		r.set(lits[0])
	}
	return true
}

func (r *Replay) conflicts(lits, hints []int32) bool {
	for _, l := range lits {
		if r.value(l) > 0 {
			return true
		}
		if r.value(l) == 0 {
			r.assume(-l)
		}
	}
nextHint:
	for _, hint := range hints {
		clause := r.clauses[hint]
		if !clause.known {
			return false
		}
		var unit int32
		for _, l := range r.lits[clause.start:][:clause.size] {
			if r.value(l) < 0 || l == unit {
				continue
			}
			if unit != 0 || r.value(l) > 0 {
				continue nextHint
			}
			unit = l
		}
		if unit == 0 {
			return true
		}
		r.assume(unit)
	}
	return r.refuted
}

// sign gives 1 or -1, without a branch.
func sign(l int32) int8 { return int8(l>>31 | 1) }

func (r *Replay) value(l int32) int8 { return r.values[max(l, -l)] * sign(l) }
func (r *Replay) set(l int32)        { r.values[max(l, -l)] = sign(l) }

func (r *Replay) assume(l int32) {
	r.set(l)
	r.trail = append(r.trail, l)
}
