package clausify

// Each connective is a conjunction, an equivalence or a choice, perhaps negated.

import (
	"fmt"
	"slices"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// A signed term is twice a term, plus one if it is negated.
type signed uint32

func positive(id term.ID) signed { return signed(id) << 1 }
func (s signed) term() term.ID   { return term.ID(s >> 1) }
func (s signed) negated() bool   { return s&1 != 0 }
func (s signed) not() signed     { return s ^ 1 }

func (s signed) notIf(negate bool) signed {
	if negate {
		return s.not()
	}
	return s
}

type shape uint8

const (
	atom        shape = iota // also a Boolean constant, and any term that is not Boolean
	conjunction              // of any number of parts
	equivalence              // of two parts
	choice                   // a condition and two branches
)

const (
	// maxExpandedDistinct is the most terms of a declared sort whose distinct becomes a disequality for each pair.
	maxExpandedDistinct = 100
	// maxPairs bounds the disequalities that all other uses of distinct stand for. Each takes about a kilobyte.
	maxPairs = 1 << 22
)

// strip takes the negations off a term, as far as nothing else uses them. It also says whether what is left is private:
// nothing else uses it, and it has no literal.
func (h *Host) strip(s signed) (stripped signed, private bool) {
	for {
		state := h.states[s.term()]
		private = state.uses < shared && !state.done
		if !private || h.terms.Op(s.term()) != term.OpNot {
			return s, private
		}
		s = positive(h.terms.Args(s.term())[0]).notIf(!s.negated())
	}
}

// shapeOf says what a term is, and whether it is the negation of that. To it a negation is a conjunction of one part.
func (h *Host) shapeOf(s signed) (kind shape, negated bool) {
	id := s.term()
	switch op, args := h.terms.Op(id), h.terms.Args(id); {
	case op == term.OpAnd, op == term.OpNot:
		return conjunction, s.negated()
	case op == term.OpOr, op == term.OpImplies:
		return conjunction, !s.negated()
	case op == term.OpXor:
		return equivalence, !s.negated()
	case op == term.OpIte && h.terms.Sort(id) == term.Bool:
		return choice, s.negated()
	case op == term.OpDistinct && (len(args) <= maxExpandedDistinct || !h.terms.Sort(args[0]).IsDeclared()):
		return conjunction, s.negated()
	case (op == term.OpEqual || op.IsComparison()) && len(args) > 2:
		return conjunction, s.negated()
	case op == term.OpEqual && h.terms.Sort(args[0]) == term.Bool:
		return equivalence, s.negated()
	}
	return atom, s.negated()
}

// appendParts appends the parts of a term's shape. Those of an atom are its arguments.
func (h *Host) appendParts(parts []signed, id term.ID, kind shape) []signed {
	op, args := h.terms.Op(id), h.terms.Args(id)
	last := len(args) - 1
	switch {
	case op == term.OpXor:
		odd := args[0]
		for _, arg := range args[1:last] {
			odd = h.make(term.OpXor, odd, arg)
		}
		return append(parts, positive(odd), positive(args[last]))
	case kind == conjunction && op == term.OpDistinct:
		return h.appendDisequalities(parts, args)
	case kind == conjunction && (op == term.OpEqual || op.IsComparison()):
		for i := range last {
			parts = append(parts, positive(h.make(op, args[i], args[i+1])))
		}
		return parts
	}
	for i, arg := range args {
		negate := op == term.OpOr || op == term.OpNot || op == term.OpImplies && i == last
		parts = append(parts, positive(arg).notIf(negate))
	}
	return parts
}

func (h *Host) appendDisequalities(parts []signed, args []term.ID) []signed {
	h.pairs += len(args) * (len(args) - 1) / 2
	if h.pairs > maxPairs {
		h.err = fmt.Errorf("distinct compares more than the limit of %d pairs of terms", maxPairs)
		return parts
	}
	for i, left := range args {
		for _, right := range args[i+1:] {
			parts = append(parts, positive(h.make(term.OpEqual, left, right)).not())
		}
	}
	return parts
}

func (h *Host) make(op term.Op, left, right term.ID) term.ID {
	id := h.terms.Make(op, left, right)
	h.grow()
	return id
}

// pushParts pushes the parts of a term's shape. A conjunction's include those of the conjunctions in it that nothing
// else uses.
func (h *Host) pushParts(id term.ID, kind shape) {
	if kind != conjunction {
		h.parts = h.appendParts(h.parts, id, kind)
		return
	}
	pending := h.appendParts(h.unfolded[:0], id, kind)
	slices.Reverse(pending) // so that the parts come out in the script's order
	for len(pending) > 0 {
		part, private := h.strip(pending[len(pending)-1])
		pending = pending[:len(pending)-1]
		if inner, negated := h.shapeOf(part); private && inner == conjunction && !negated {
			start := len(pending)
			pending = h.appendParts(pending, part.term(), conjunction)
			slices.Reverse(pending[start:])
		} else {
			h.parts = append(h.parts, part)
		}
	}
	h.unfolded = pending
}
