package clausify

// The top level of an assertion becomes clauses directly, so a formula in CNF gets no variable but its own. Going
// further, and distributing short disjunctions over their parts, gained nothing on the library's benchmarks.

import (
	"slices"

	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Assert adds clauses by which a guard implies a formula. The guard is a selector, or True.
func (h *Host) Assert(formula term.ID, guard solver.Lit) {
	h.grow()
	if guard != h.guard {
		h.guard = guard
		h.guards++
	}
	h.conjuncts = append(h.conjuncts[:0], positive(formula))
	for len(h.conjuncts) > 0 {
		conjunct := h.conjuncts[len(h.conjuncts)-1]
		h.conjuncts = h.conjuncts[:len(h.conjuncts)-1]
		h.assertConjunct(conjunct)
		h.writeRequired()
	}
}

// assertConjunct writes a formula's clauses, or pushes its own conjuncts.
func (h *Host) assertConjunct(formula signed) {
	formula, private := h.strip(formula)
	kind, negated := h.shapeOf(formula)
	switch {
	case kind == conjunction && !negated:
		if private || !h.wasSplit(formula) {
			first := len(h.conjuncts)
			h.conjuncts = h.appendParts(h.conjuncts, formula.term(), kind)
			slices.Reverse(h.conjuncts[first:])
		}
	case kind == atom || !private:
		h.write(h.guard, h.truth, h.literal(formula))
	case kind == equivalence:
		var space [2]signed
		sides := h.appendParts(space[:0], formula.term(), kind)
		h.assertEquivalence(sides[0], sides[1].notIf(negated))
	default:
		h.assertGate(h.truth, formula)
	}
}

// wasSplit says whether a shared conjunction has been split under this guard, and notes that it now is.
func (h *Host) wasSplit(formula signed) bool {
	state := &h.states[formula.term()]
	was := state.splitUnder == h.guards
	state.splitUnder = h.guards
	return was
}

// assertEquivalence lets one side serve as the output of the other's gate, as in the definitions of a circuit.
func (h *Host) assertEquivalence(left, right signed) {
	if _, isGate := h.privateGate(right); !isGate {
		left, right = right, left
	}
	output := h.literal(left)
	if gate, isGate := h.privateGate(right); isGate {
		h.assertGate(output, gate)
	} else {
		h.equate(output, h.literal(right))
	}
}

func (h *Host) privateGate(s signed) (stripped signed, isGate bool) {
	stripped, private := h.strip(s)
	kind, _ := h.shapeOf(stripped)
	return stripped, private && kind != atom
}

func (h *Host) equate(a, b solver.Lit) {
	h.write(h.guard, a, b)
	h.write(h.guard, a.Not(), b.Not())
}

// assertGate makes a literal equal to a connective, which gets no variable.
func (h *Host) assertGate(output solver.Lit, formula signed) {
	kind, negated := h.shapeOf(formula)
	output = output.Is(!negated)
	first := len(h.parts)
	h.pushParts(formula.term(), kind)
	for i := first; i < len(h.parts); i++ {
		h.literal(h.parts[i])
	}
	g, folded := h.newGate(kind, h.parts[first:])
	h.parts = h.parts[:first]
	if folded != solver.NoLit {
		h.equate(output, folded)
		return
	}
	h.writeGate(h.guard, output, g, true)
	h.writeGate(h.guard, output.Not(), g, false)
	h.inputs = h.inputs[:g.first]
}
