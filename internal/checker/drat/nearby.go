// This file is a short cut for the proofs of SMT solvers. One literal, such as the condition of many ites, may imply
// thousands of others and be in thousands of lemmas, each of which follows from the steps just before it. Propagating
// that literal for each of them would be quadratic.

package drat

import "slices"

const (
	crowdedWatches = 2048 // a literal with more is not propagated until the short cut has failed
	longestCase    = 4    // in literals
	nearbySteps    = 4    // how many steps before the lemma the short cut reads
	nearbyLiterals = 64   // how many literals it propagates
)

func (e *engine) isCrowded(l lit) bool {
	return e.core.lists[l].len+e.rest.lists[l].len > crowdedWatches
}

// hasCrowded looks only at short clauses: they are the cases of a split, and looking costs little.
func (e *engine) hasCrowded(c ref) bool {
	lits := e.lits(c)
	return len(lits) <= longestCase && slices.ContainsFunc(lits, e.isCrowded)
}

// refuteNegation gives a false clause or 0, once the negation of the lemma c is on the trail.
func (e *engine) refuteNegation(c ref) ref {
	if e.hasAxioms {
		if conflict := e.propagateNearby(c); conflict != 0 {
			return conflict
		}
	}
	return e.propagate(e.root)
}

// propagateNearby draws some consequences: those of the steps just before c, and of the literals that are not crowded.
func (e *engine) propagateNearby(c ref) ref {
	id := e.id(c)
	steps := e.refs[id-min(nearbySteps, id-e.inputs-1) : id]
	if !e.hasCrowded(c) && !slices.ContainsFunc(steps, e.hasCrowded) {
		return 0 // the ordinary way keeps the core smaller
	}
	for _, step := range slices.Backward(steps) {
		if e.propagateClause(step) {
			return step
		}
	}
	for head := e.root; head < min(len(e.trail), e.root+nearbyLiterals); head++ {
		l := e.trail[head].not()
		if e.isCrowded(l) {
			continue
		}
		for _, t := range [...]*tier{&e.core, &e.rest} {
			for resume := uint32(0); resume < t.lists[l].len; {
				var conflict ref
				conflict, resume = e.visit(t, l, resume)
				if conflict != 0 {
					return conflict
				}
			}
		}
	}
	return 0
}

// propagateClause assigns the literal that a clause in force implies, if there is one, and says whether it is false.
func (e *engine) propagateClause(c ref) (isConflict bool) {
	if e.has(c, flagIdle|flagDead) {
		return false
	}
	var unit lit
	for _, l := range e.lits(c) {
		if e.values[l] == isFalse {
			continue
		}
		if e.values[l] == isTrue || unit != 0 {
			return false
		}
		unit = l
	}
	if unit != 0 {
		e.assign(unit, c)
	}
	return unit == 0
}
