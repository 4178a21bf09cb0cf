package elaborate

// Congruence closure on the terms of one lemma (Downey, Sethi and Tarjan), with a record of its merges.

import (
	"math/bits"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A node is a term of the lemma. Nodes and uses are numbered from 1, so that 0 is none.
type node struct {
	term     term.ID
	root     int32
	next     int32 // in its class, which is a ring
	size     int32 // of the class, at its root
	firstUse int32
	slot     int32 // of a call: where it was last entered in the signatures, plus one; 0 once that is outdated
}

// A use is a function call that has a node as an argument.
type use struct{ call, next int32 }

type closure struct {
	meaning *plain.Meaning
	effort  *effort
	assumed []bool  // by literal
	places  []int32 // by term: its node

	nodes       []node
	uses        []use
	pending     []int32 // calls to look up under their present signature
	signatures  []int32 // calls, by open addressing; an entry may be under a signature that it no longer has
	entries     int
	certificate plain.Congruence
}

func newClosure(meaning *plain.Meaning, effort *effort) *closure {
	return &closure{
		meaning: meaning, effort: effort,
		assumed: make([]bool, 2*len(meaning.Variables)), places: make([]int32, len(meaning.Lits)),
	}
}

func (c *closure) certify(lemma []plain.Lit) *plain.Congruence {
	c.nodes, c.uses = append(c.nodes[:0], node{}), append(c.uses[:0], use{})
	c.pending, c.certificate.Merges = c.pending[:0], c.certificate.Merges[:0]
	for _, l := range lemma {
		if v := &c.meaning.Variables[l.Variable()]; v.Left != term.None {
			a, b := c.node(v.Left), c.node(v.Right)
			if l.Negated() {
				c.merge(a, b, plain.Merge{Rule: plain.Given, Lit: l.Not()})
			}
		}
	}
	// Many lemmas need transitivity alone, and no look inside their terms.
	refuted := c.findViolation(lemma)
	if !refuted {
		c.addSubterms(lemma)
		c.close()
		refuted = c.findViolation(lemma)
	}
	for _, n := range c.nodes[1:] {
		c.places[n.term] = 0
	}
	c.effort.steps += int64(len(lemma) + len(c.nodes) + len(c.uses))
	if !refuted {
		return nil
	}
	return &c.certificate
}

func (c *closure) node(t term.ID) int32 {
	if c.places[t] == 0 {
		place := int32(len(c.nodes))
		c.places[t] = place
		c.nodes = append(c.nodes, node{term: t, root: place, next: place, size: 1})
	}
	return c.places[t]
}

func (c *closure) root(t term.ID) int32 { return c.nodes[c.places[t]].root }

func (c *closure) findViolation(lemma []plain.Lit) bool {
	for _, l := range lemma {
		v := &c.meaning.Variables[l.Variable()]
		if !l.Negated() && v.Left != term.None && c.root(v.Left) == c.root(v.Right) {
			c.certificate.Violated = l.Not()
			return true
		}
	}
	c.certificate.Violated = plain.True
	return c.places[term.True] != 0 && c.root(term.True) == c.root(term.False)
}

// addSubterms adds the lemma's predicates and all arguments, and gives the Boolean ones their assumed values.
func (c *closure) addSubterms(lemma []plain.Lit) {
	terms := c.meaning.Terms
	c.assumed[plain.True] = true
	for _, l := range lemma {
		c.assumed[l.Not()] = true
		if t := c.meaning.Variables[l.Variable()].Term; t != term.None && terms.Op(t) == term.OpApply {
			c.node(t)
		}
	}
	yes, no := c.node(term.True), c.node(term.False)
	for place := int32(1); int(place) < len(c.nodes); place++ {
		t := c.nodes[place].term
		if l := c.meaning.Lits[t]; l != plain.NoLit && c.assumed[l] {
			c.merge(place, yes, plain.Merge{Rule: plain.Valued, A: t})
		} else if l != plain.NoLit && c.assumed[l.Not()] {
			c.merge(place, no, plain.Merge{Rule: plain.Valued, A: t})
		}
		if !isFunctionCall(terms, t) {
			continue
		}
		c.pending = append(c.pending, place)
		for _, arg := range terms.Args(t) {
			argument := c.node(arg)
			c.uses = append(c.uses, use{call: place, next: c.nodes[argument].firstUse})
			c.nodes[argument].firstUse = int32(len(c.uses) - 1)
		}
	}
	for _, l := range lemma {
		c.assumed[l.Not()] = false
	}
}

func (c *closure) merge(a, b int32, reason plain.Merge) {
	a, b = c.nodes[a].root, c.nodes[b].root
	if a == b {
		return
	}
	c.certificate.Merges = append(c.certificate.Merges, reason)
	if c.nodes[a].size > c.nodes[b].size {
		a, b = b, a
	}
	for member := a; c.nodes[member].root == a; member = c.nodes[member].next {
		c.nodes[member].root = b
		for u := c.nodes[member].firstUse; u != 0; u = c.uses[u].next {
			c.pending = append(c.pending, c.uses[u].call)
			c.nodes[c.uses[u].call].slot = 0
		}
	}
	c.nodes[b].size += c.nodes[a].size
	c.nodes[a].next, c.nodes[b].next = c.nodes[b].next, c.nodes[a].next
}

// close merges congruent calls until there are none.
func (c *closure) close() {
	c.clearSignatures()
	for len(c.pending) > 0 {
		call := c.pending[len(c.pending)-1]
		c.pending = c.pending[:len(c.pending)-1]
		if twin := c.enter(call); twin != call {
			c.merge(call, twin, plain.Merge{Rule: plain.Congruent, A: c.nodes[call].term, B: c.nodes[twin].term})
		}
		if 2*c.entries > len(c.signatures) { // mostly with outdated ones
			c.pending = c.pending[:0]
			for place := 1; place < len(c.nodes); place++ {
				if isFunctionCall(c.meaning.Terms, c.nodes[place].term) {
					c.pending = append(c.pending, int32(place))
				}
			}
			c.clearSignatures()
		}
	}
}

// clearSignatures leaves room for each pending call under several signatures.
func (c *closure) clearSignatures() {
	size := 8 << bits.Len(uint(len(c.pending)))
	c.signatures, c.entries = slices.Grow(c.signatures[:0], size)[:size], 0
	clear(c.signatures)
}

// enter gives a congruent call from the table, or puts the call there and gives itself.
func (c *closure) enter(call int32) int32 {
	const spread = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	t := c.nodes[call].term
	hash := uint64(c.function(t)) * spread
	for _, arg := range c.meaning.Terms.Args(t) {
		hash = (hash ^ hash>>32 + uint64(c.root(arg))) * spread
	}
	mask := len(c.signatures) - 1
	slot := int(hash>>33) & mask
	for ; c.signatures[slot] != 0; slot = (slot + 1) & mask {
		other := c.signatures[slot]
		if c.nodes[other].slot == int32(slot+1) && c.congruent(t, c.nodes[other].term) {
			return other
		}
	}
	c.signatures[slot], c.nodes[call].slot = call, int32(slot+1)
	c.entries++
	return call
}

// function numbers built-in operators and declared symbols alike.
func (c *closure) function(t term.ID) int {
	if op := c.meaning.Terms.Op(t); op != term.OpApply {
		return int(op)
	}
	return int(term.NumOps) + int(c.meaning.Terms.Symbol(t))
}

func (c *closure) congruent(a, b term.ID) bool {
	left, right := c.meaning.Terms.Args(a), c.meaning.Terms.Args(b)
	if c.function(a) != c.function(b) || len(left) != len(right) {
		return false
	}
	for i := range left {
		if c.root(left[i]) != c.root(right[i]) {
			return false
		}
	}
	return true
}
