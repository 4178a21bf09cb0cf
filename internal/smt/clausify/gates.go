package clausify

// The clauses that define a gate. Each direction is written when a clause first needs it (Plaisted and Greenbaum).

import (
	"slices"

	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/solver"
)

// A gate's output is to equal its shape on its inputs.
type gate struct {
	output     solver.Lit
	first, end int32   // in gates.inputs
	kind       shape   // atom if the variable is no gate
	written    [2]bool // by the sign of the output's literal: the clauses that say what it implies
}

type gates struct {
	byVariable []gate
	inputs     []solver.Lit
	required   []solver.Lit
	defining   solver.Lit // the required literal whose clauses are being written, or NoLit
	clause     []solver.Lit
}

// newGate makes a gate without an output. If constants leave it equal to one literal, it gives that, and else NoLit.
func (h *Host) newGate(kind shape, parts []signed) (g gate, folded solver.Lit) {
	first := len(h.inputs)
	h.inputs = roomy.Reserve(h.inputs, len(parts))
	for _, part := range parts {
		if l := h.known(part); l != h.truth || kind != conjunction {
			h.inputs = append(h.inputs, l)
		}
	}
	folded = h.fold(kind, h.inputs[first:])
	if folded != solver.NoLit {
		h.inputs = h.inputs[:first]
	}
	return gate{first: int32(first), end: int32(len(h.inputs)), kind: kind}, folded
}

func (h *Host) fold(kind shape, inputs []solver.Lit) solver.Lit {
	isConstant := func(l solver.Lit) bool { return l.Var() == h.truth.Var() }
	switch {
	case len(inputs) == 0:
		return h.truth
	case len(inputs) == 1:
		return inputs[0]
	case kind == conjunction && slices.Contains(inputs, h.truth.Not()):
		return h.truth.Not()
	case kind == equivalence && isConstant(inputs[0]):
		return inputs[1].Is(inputs[0] == h.truth)
	case kind == equivalence && isConstant(inputs[1]):
		return inputs[0].Is(inputs[1] == h.truth)
	case kind == choice && inputs[0] == h.truth:
		return inputs[1]
	case kind == choice && isConstant(inputs[0]):
		return inputs[2]
	case kind == choice && isConstant(inputs[1]) && inputs[2] == inputs[1].Not():
		return inputs[0].Is(inputs[1] == h.truth)
	}
	return solver.NoLit
}

func (h *Host) keepGate(g gate) {
	v := int(g.output.Var())
	h.byVariable = roomy.Extend(h.byVariable, v+1)
	h.byVariable[v] = g
}

// require writes the clauses by which a literal implies its formula, and those that they need in turn.
func (h *Host) require(l solver.Lit) {
	h.need(l)
	h.writeRequired()
}

func (h *Host) need(l solver.Lit) {
	if int(l.Var()) >= len(h.byVariable) {
		return
	}
	if g := &h.byVariable[l.Var()]; g.kind != atom && !g.written[l&1] {
		g.written[l&1] = true
		h.required = roomy.Append(h.required, l)
	}
}

func (h *Host) writeRequired() {
	for next := 0; next < len(h.required); next++ {
		l := h.required[next]
		g := h.byVariable[l.Var()]
		h.defining = l
		h.writeGate(h.truth, l, g, l == g.output)
	}
	h.required, h.defining = h.required[:0], solver.NoLit
}

// writeGate writes clauses that say: if the guard and the premise hold, the gate's shape has this value.
func (h *Host) writeGate(guard, premise solver.Lit, g gate, value bool) {
	inputs := h.inputs[g.first:g.end]
	switch {
	case g.kind == equivalence:
		h.write(guard, premise, inputs[0].Not(), inputs[1].Is(value))
		h.write(guard, premise, inputs[0], inputs[1].Is(!value))
	case g.kind == choice:
		h.write(guard, premise, inputs[0].Not(), inputs[1].Is(value))
		h.write(guard, premise, inputs[0], inputs[2].Is(value))
	case value:
		for _, input := range inputs {
			h.write(guard, premise, input)
		}
	default:
		negateAll(inputs)
		h.write(guard, premise, inputs...)
		negateAll(inputs)
	}
}

func negateAll(lits []solver.Lit) {
	for i, l := range lits {
		lits[i] = l.Not()
	}
}

// write adds the clause by which a guard and a premise imply one of some literals, and notes what that requires.
func (h *Host) write(guard, premise solver.Lit, lits ...solver.Lit) {
	h.clause = append(append(h.clause[:0], premise.Not()), lits...)
	h.clause = append(h.clause, guard.Not())
	if slices.Contains(h.clause, h.truth) {
		return
	}
	kept := h.clause[:0]
	for i, l := range h.clause {
		if l != h.truth.Not() {
			kept = append(kept, l)
		}
		if i > 0 || premise != h.defining {
			h.need(l)
		}
	}
	h.Define(kept...)
}
