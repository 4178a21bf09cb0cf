// This file checks one lemma, by RUP or else by RAT, and marks the clauses that the check used.

package drat

import (
	"cmp"
	"slices"
)

// checkLemma leaves the trail as it found it. No literal of the lemma is true at the root.
func (e *engine) checkLemma(c ref) error {
	defer e.backtrack(e.root)
	lits := e.lits(c)
	for _, l := range lits {
		if e.values[l] == isOpen {
			e.assign(l.not(), 0)
		}
	}
	assumed := len(e.trail)
	if conflict := e.refuteNegation(c); conflict != 0 {
		if e.result != nil {
			e.analyze(conflict, 0)
			// A stronger clause could break a RAT step further on in the proof.
			if !e.result.usesRAT {
				e.shorten(c)
			}
			e.forget(assumed)
		}
		return nil
	}
	reason := errNotRUP
	if !e.options.RUPOnly && len(lits) > 0 {
		if e.checkRAT(c) {
			return nil
		}
		reason = errNotRAT
	}
	// Watching may have moved the literal that the lemma began with.
	rejection := &Rejection{ID: e.id(c), Step: int(e.id(c) - e.inputs), Reason: reason}
	if len(lits) > 0 {
		e.moveToFront(c, e.pivot(c))
		rejection.Lits = e.dimacs(nil, lits)
	}
	return rejection
}

// shorten drops the literals whose negation the conflict did not need as an assumption.
func (e *engine) shorten(c ref) {
	kept := slices.DeleteFunc(e.lits(c), func(l lit) bool { return !e.seen[l.variable()] || e.atRoot(l) })
	e.truncate(c, len(kept))
}

func (e *engine) atRoot(l lit) bool { return int(e.origin(l).position) < e.root }

// analyze uses a clause whose literals are false, but for implied if that is not 0, and then the
// reasons that made them so. It leaves the assumptions that it reached seen.
func (e *engine) analyze(c ref, implied lit) {
	pending := e.use(c, implied)
	for i := len(e.trail) - 1; pending > 0; i-- {
		l := e.trail[i]
		if !e.seen[l.variable()] {
			continue
		}
		pending--
		if reason := e.origin(l).reason; reason != 0 {
			pending += e.use(reason, l)
			e.seen[l.variable()] = false
		}
	}
}

// forget clears what analyze left seen above the root and below position end.
func (e *engine) forget(end int) {
	for _, l := range e.trail[e.root:end] {
		e.seen[l.variable()] = false
	}
}

// use puts a clause in the core and sees its variables. It counts the new ones above the root.
func (e *engine) use(c ref, implied lit) (pending int) {
	r := e.result
	if !e.has(c, flagCore) {
		e.set(c, flagCore)
		r.lastUses = append(r.lastUses, c)
	}
	if e.has(c, flagAxiom) {
		e.firstUse[e.id(c)-e.inputs-1] = int32(len(r.derivations))
	}
	e.hint(c)
	for _, l := range e.lits(c) {
		if v := l.variable(); !e.seen[v] && l != implied {
			e.seen[v] = true
			if !e.atRoot(l) {
				pending++
			}
		}
	}
	return pending
}

func (e *engine) hint(c ref) {
	if r := e.result; r.hasHints {
		r.hints = append(reserve(r.hints, 1), c)
	}
}

// conclude ends the record of one derivation.
func (e *engine) conclude(lemma ref, unit lit) {
	r := e.result
	r.derivations = append(r.derivations, derivation{
		lemma: lemma, unit: unit, hintsEnd: len(r.hints), lastUsesEnd: len(r.lastUses),
	})
}

// scheduleAxioms orders the core's axioms by their first use.
func (e *engine) scheduleAxioms() {
	r := e.result
	for i, derivation := range e.firstUse {
		if c := e.refs[int(e.inputs)+1+i]; e.has(c, flagAxiom) && e.has(c, flagCore) {
			r.axioms = append(r.axioms, scheduledAxiom{c, derivation})
		}
	}
	slices.SortFunc(r.axioms, func(a, b scheduledAxiom) int {
		return cmp.Or(cmp.Compare(b.derivation, a.derivation), cmp.Compare(a.clause, b.clause))
	})
}

func (e *engine) pivot(c ref) lit { return e.pivots[e.id(c)-e.inputs-1] }

func (e *engine) moveToFront(c ref, l lit) {
	lits := e.lits(c)
	i := slices.Index(lits, l)
	copy(lits[1:], lits[:i])
	lits[0] = l
}

// checkRAT looks for a pivot, the lemma's first literal before the others. The lemma's negation
// is on the trail, and propagated.
func (e *engine) checkRAT(c ref) bool {
	if e.occurs == nil {
		e.listOccurrences(c)
	}
	e.moveToFront(c, e.pivot(c))
	for _, pivot := range e.lits(c) {
		// A pivot that is false at the root fails against the clause that made it so.
		if e.atRoot(pivot) {
			continue
		}
		candidates := slices.DeleteFunc(e.occurs[pivot.not()], func(d ref) bool { return d >= c || e.has(d, flagDead) })
		e.occurs[pivot.not()] = candidates
		// A trial comes first, so that a pivot that fails adds nothing to the core.
		if slices.ContainsFunc(candidates, func(d ref) bool { return !e.resolves(d, pivot, false) }) {
			continue
		}
		e.moveToFront(c, pivot)
		if e.result == nil {
			return true
		}
		e.result.usesRAT = true
		for _, d := range candidates {
			if !e.resolves(d, pivot, true) {
				return false
			}
			e.promote() // or the next candidate would miss the clauses that this one took
			e.hint(d)
			e.hint(0)
		}
		e.hint(0)
		return true
	}
	return false
}

// resolves says whether the resolvent of the lemma and the candidate is RUP.
func (e *engine) resolves(candidate ref, pivot lit, record bool) bool {
	if e.cancelled() {
		return false
	}
	size := len(e.trail)
	defer e.backtrack(size)
	var satisfied lit // the earliest true literal, which needs the least explaining
	for _, l := range e.lits(candidate) {
		switch {
		case l == pivot.not():
		case e.values[l] == isOpen:
			e.assign(l.not(), 0)
		case e.values[l] == isTrue && (satisfied == 0 || e.origin(l).position < e.origin(satisfied).position):
			satisfied = l
		}
	}
	assumed := len(e.trail)
	var conflict ref
	if satisfied == 0 {
		conflict = e.propagate(size)
		if conflict == 0 {
			return false
		}
	}
	switch {
	case !record:
		return true
	case satisfied == 0:
		e.analyze(conflict, 0)
	case e.atRoot(satisfied):
		e.seen[satisfied.variable()] = true
	case e.origin(satisfied).reason != 0:
		e.analyze(e.origin(satisfied).reason, satisfied)
	}
	e.forget(assumed)
	return true
}

// listOccurrences lists the clauses before c that RAT must consider. Going backwards those are
// the core's: the rest of the proof would stand if all others were deleted here.
func (e *engine) listOccurrences(c ref) {
	e.occurs = make([][]ref, len(e.values))
	for i, d := range e.refs[1:e.id(c)] {
		if i%pollInterval == 0 && e.cancelled() {
			return
		}
		if !e.has(d, flagIdle|flagDead) && (e.result == nil || e.has(d, flagCore)) {
			e.noteOccurrences(d)
		}
	}
}

func (e *engine) noteOccurrences(c ref) {
	if e.occurs != nil {
		for _, l := range e.lits(c) {
			e.occurs[l] = append(e.occurs[l], c)
		}
	}
}
