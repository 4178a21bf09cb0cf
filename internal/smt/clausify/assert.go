package clausify

// The top level of an assertion becomes clauses directly, so a formula in CNF gets no variable but its own.

import (
	"slices"

	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// maxEscapes is the most literals that are copied into each clause of a part, to spare that part a variable.
const maxEscapes = 3

// A claim says that a formula holds, unless one of a few literals does.
type claim struct {
	formula signed
	escapes [maxEscapes]solver.Lit
	count   int32
}

func (c *claim) unless() []solver.Lit { return c.escapes[:c.count] }

// Assert adds clauses by which a guard implies a formula. The guard is a selector, or True.
func (h *Host) Assert(formula term.ID, guard solver.Lit) {
	h.grow()
	if guard != h.guard {
		h.guard = guard
		h.guards++
	}
	whole := claim{formula: positive(formula)}
	if guard != h.truth {
		whole.escapes[0], whole.count = guard.Not(), 1
	}
	h.claims = append(h.claims[:0], whole)
	for len(h.claims) > 0 {
		c := h.claims[len(h.claims)-1]
		h.claims = h.claims[:len(h.claims)-1]
		h.assertClaim(c, c.count == whole.count)
		h.writeRequired()
	}
}

// assertClaim writes a claim's clauses, or pushes smaller claims. An outright claim has no escape but the guard.
func (h *Host) assertClaim(c claim, outright bool) {
	formula, private := h.strip(c.formula)
	kind, negated := h.shapeOf(formula)
	first := len(h.parts)
	switch {
	case kind == conjunction && !negated && (private || outright):
		if !private && h.wasSplit(formula) {
			return
		}
		h.parts = h.appendParts(h.parts, formula.term(), kind)
		for _, part := range slices.Backward(h.parts[first:]) {
			c.formula = part
			h.claims = append(h.claims, c)
		}
	case kind == atom || !private:
		h.write(c.unless(), h.literal(formula))
	case kind == conjunction:
		h.pushParts(formula.term(), kind)
		h.assertDisjunction(c, first)
	case kind == equivalence:
		h.pushParts(formula.term(), kind)
		h.assertEquivalence(c, h.parts[first], h.parts[first+1].notIf(negated))
	default:
		h.pushParts(formula.term(), kind)
		condition := h.literal(h.parts[first])
		h.assertUnless(c, condition.Not(), h.parts[first+1].notIf(negated))
		h.assertUnless(c, condition, h.parts[first+2].notIf(negated))
	}
	h.parts = h.parts[:first]
}

// wasSplit says whether a shared conjunction has been split under this guard, and notes that it now is.
func (h *Host) wasSplit(formula signed) bool {
	state, stamp := &h.states[formula.term()], h.guards<<1|int32(formula&1)
	was := state.asserted == stamp
	state.asserted = stamp
	return was
}

// assertUnless claims a formula, with one more escape.
func (h *Host) assertUnless(c claim, escape solver.Lit, formula signed) {
	if c.count == maxEscapes || escape.Var() == h.truth.Var() {
		h.write(c.unless(), escape, h.literal(formula))
		return
	}
	h.need(escape)
	c.formula, c.escapes[c.count] = formula, escape
	c.count++
	h.claims = append(h.claims, c)
}

// assertDisjunction claims that one of the parts from first on is false.
func (h *Host) assertDisjunction(c claim, first int) {
	parts := h.parts[first:]
	if len(parts) == 2 {
		if h.isPrivateGate(parts[0]) && !h.isPrivateGate(parts[1]) {
			parts[0], parts[1] = parts[1], parts[0]
		}
		last := parts[1]
		h.assertUnless(c, h.literal(parts[0].not()), last.not())
		return
	}
	h.assertShape(conjunction, first, func(g gate) { h.writeGate(g, false, c.unless()) },
		func(folded solver.Lit) { h.write(c.unless(), folded.Not()) })
}

func (h *Host) isPrivateGate(s signed) bool {
	s, private := h.strip(s)
	kind, _ := h.shapeOf(s)
	return private && kind != atom
}

// assertEquivalence lets one side serve as the output of the other's gate, as in the definitions of a circuit.
func (h *Host) assertEquivalence(c claim, left, right signed) {
	if !h.isPrivateGate(right) {
		left, right = right, left
	}
	output := h.literal(left)
	equate := func(l solver.Lit) {
		h.write(c.unless(), output.Not(), l)
		h.write(c.unless(), output, l.Not())
	}
	if !h.isPrivateGate(right) || output.Var() == h.truth.Var() {
		equate(h.literal(right))
		return
	}
	right, _ = h.strip(right)
	kind, negated := h.shapeOf(right)
	output = output.Is(!negated)
	first := len(h.parts)
	h.pushParts(right.term(), kind)
	h.assertShape(kind, first, func(g gate) {
		h.need(output)
		h.need(output.Not())
		h.writeGate(g, true, append(c.unless(), output.Not()))
		h.writeGate(g, false, append(c.unless(), output))
	}, equate)
}

// assertShape makes a passing gate of the parts from first on, and hands on either that or the literal it folds to.
func (h *Host) assertShape(kind shape, first int, withGate func(gate), withLiteral func(solver.Lit)) {
	for i := first; i < len(h.parts); i++ {
		h.literal(h.parts[i])
	}
	g, folded := h.newGate(kind, h.parts[first:])
	if folded != solver.NoLit {
		withLiteral(folded)
		return
	}
	withGate(g)
	h.inputs = h.inputs[:g.first]
}
