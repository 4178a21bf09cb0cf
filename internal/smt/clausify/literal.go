package clausify

// Giving a formula its literal, from the leaves up, on a stack of our own.

import (
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A task is a term that waits for its parts, which end the stack of parts while it is the latest task.
type task struct {
	id          term.ID
	kind        shape
	first, next int32 // in Host.parts: its first part, and the first that may not be done
}

// Literal gives a literal that is equivalent to a formula.
func (h *Host) Literal(formula term.ID) solver.Lit {
	h.grow()
	l := h.literal(positive(formula))
	h.require(l)
	h.require(l.Not())
	return l
}

// literal gives a literal whose defining clauses are still to be required.
func (h *Host) literal(s signed) solver.Lit {
	if !h.states[s.term()].done {
		h.encode(s.term())
	}
	return h.known(s)
}

func (h *Host) known(s signed) solver.Lit { return h.states[s.term()].lit.Is(!s.negated()) }

func (h *Host) setLiteral(id term.ID, l solver.Lit) { h.states[id].lit, h.states[id].done = l, true }

func (h *Host) encode(root term.ID) {
	base := len(h.tasks)
	h.start(root)
	for len(h.tasks) > base {
		top := &h.tasks[len(h.tasks)-1]
		if int(top.next) < len(h.parts) {
			part := h.parts[top.next].term()
			top.next++
			if !h.states[part].done {
				h.start(part)
			}
			continue
		}
		finished := *top
		h.tasks = h.tasks[:len(h.tasks)-1]
		l := h.finish(finished.id, finished.kind, h.parts[finished.first:])
		h.setLiteral(finished.id, l)
		h.parts = h.parts[:finished.first]
	}
}

func (h *Host) start(id term.ID) {
	kind, _ := h.shapeOf(positive(id))
	first := int32(len(h.parts))
	h.tasks = roomy.Append(h.tasks, task{id: id, kind: kind, first: first, next: first})
	h.pushParts(id, kind)
}

// finish gives the literal of a term whose parts are done.
func (h *Host) finish(id term.ID, kind shape, parts []signed) solver.Lit {
	switch {
	case h.terms.Sort(id) != term.Bool:
		return solver.NoLit
	case kind == atom && len(parts) == 0:
		return h.NewVariable(id)
	case h.err != nil:
		return h.truth
	case kind == atom:
		return h.Theory.Atom(id)
	}
	_, negated := h.shapeOf(positive(id))
	g, folded := h.newGate(kind, parts)
	if folded != solver.NoLit {
		return folded.Is(!negated)
	}
	l := h.NewVariable(id)
	g.output = l.Is(!negated)
	h.keepGate(g)
	return l
}
