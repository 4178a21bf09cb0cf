// Package congruence is the theory of equality with uninterpreted functions.
//
// This file turns terms into nodes and atoms. merge.go keeps their classes closed under congruence, undo.go takes
// that back, explain.go says why two nodes are equal, and summary.go keeps that short at the root. branches.go and
// bridges.go make up equalities that the input lacks, distinct.go keeps many terms apart without naming each pair, and
// model.go reads off a model.
package congruence

import (
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

type (
	nodeID int32
	atomID int32
)

// The nodes of the two truth values are always the roots of their classes.
const (
	noNode    nodeID = -1
	trueNode  nodeID = 0
	falseNode nodeID = 1

	noAtom atomID = -1
)

// A node is a term, or a pair that stands for the first arguments of an application with more than two. So each
// signature has a fixed size: f(a) is (f, a, a), and f(a, b, c) is (f, (pair, a, b), c).
type node struct {
	signature            // over the nodes themselves, not their roots; leafLabel if there are no arguments
	next      nodeID     // in the ring of its class
	size      int32      // of its class, if it is the root
	lit       solver.Lit // that says it is true, or NoLit unless it is Boolean
	term      term.ID    // None for a pair
	shadowed  bool       // a congruent node stands for it in the table of signatures
}

// An atom is an equality. Atoms between the same two classes that have no value yet form a ring, since they will
// all get the same.
type atom struct {
	left, right nodeID
	lit         solver.Lit
	next        atomID // in its ring
	cause       atomID // the atom between the same classes that was asserted false, or noAtom
	crossed     bool   // left is in the class of the cause's right
	shadowed    bool   // another atom stands for it in the table of signatures, or its sides are equal
}

// Theory decides conjunctions of equalities, disequalities and predicates.
type Theory struct {
	host  theory.Host
	terms *term.Table
	core  *solver.Solver
	id    solver.TheoryID
	feed  solver.FeedID
	inbox *solver.Inbox

	nodeOf []nodeID // by term
	nodes  []node
	atoms  []atom
	named  table // the atoms, the pairs and the Ackermann lemmas, by their own nodes
	fresh  []use // not yet in the closure, which they join at the root

	closure
	history
	explainer
	summary
	bridges
	distincts []*distinct
	offers    map[solver.Var]solver.Lit // the atoms that would make a distinct false, each with its literal
	facts     map[signedTerm][]equality
	model     []nodeID // the roots at the last model
}

// New adds the theory to the host's core.
func New(host theory.Host) *Theory {
	t := &Theory{host: host, terms: host.Terms(), core: host.Core()}
	t.facts, t.offers = map[signedTerm][]equality{}, map[solver.Var]solver.Lit{}
	t.id = t.core.AddQuietTheory(t)
	t.feed = t.core.NewFeed()
	t.inbox = t.core.Listen(t.id, t.feed)
	t.named.init()
	t.signatures.init()
	t.crossings.init()
	t.roundEnd = shortestRound
	t.addNode(term.True, signature{label: leafLabel})
	t.addNode(term.False, signature{label: leafLabel})
	return t
}

// Atom gives the literal of an equality, a distinct or a predicate.
func (t *Theory) Atom(id term.ID) solver.Lit {
	args := t.terms.Args(id)
	switch t.terms.Op(id) {
	case term.OpEqual:
		return t.equality(t.internalize(args[0]), t.internalize(args[1]), id)
	case term.OpDistinct:
		return t.addDistinct(id)
	}
	n := t.internalize(id)
	return t.nodes[n].lit
}

// Decide has no suggestion.
func (t *Theory) Decide() solver.Lit { return solver.NoLit }

func (t *Theory) hasNode(id term.ID) bool { return int(id) < len(t.nodeOf) && t.nodeOf[id] != noNode }

// internalize gives a term's node, after making those of the terms within it.
func (t *Theory) internalize(root term.ID) nodeID {
	// Boolean arguments get their nodes from the application above them, and conditions need none.
	done := func(id term.ID) bool { return t.hasNode(id) || id != root && t.terms.Sort(id) == term.Bool }
	t.terms.Walk(root, done, t.addTerm)
	return t.nodeOf[root]
}

func (t *Theory) addTerm(id term.ID) {
	args := t.terms.Args(id)
	if t.terms.Op(id) == term.OpIte {
		ite := t.addNode(id, signature{label: leafLabel})
		isThen, isElse := t.equality(ite, t.nodeOf[args[1]], term.None), t.equality(ite, t.nodeOf[args[2]], term.None)
		theory.DefineIte(t.host, t.host.Literal(args[0]), isThen, isElse)
		return
	}
	if len(args) == 0 {
		t.addNode(id, signature{label: leafLabel})
		return
	}
	left := t.argument(args[0])
	for i := 1; i < len(args)-1; i++ {
		left = t.pair(left, t.argument(args[i]))
	}
	n := t.addNode(id, signature{label(t.terms.Symbol(id)), left, t.argument(args[len(args)-1])})
	if t.terms.Sort(id) == term.Bool {
		t.giveLiteral(n)
	}
}

// argument gives the node of an application's argument. A Boolean one gets a variable of its own, since a lemma
// must name the very term, and the host may have given it the literal of a simpler one.
func (t *Theory) argument(id term.ID) nodeID {
	if t.hasNode(id) {
		return t.nodeOf[id]
	}
	outer := t.host.Literal(id)
	if t.hasNode(id) {
		return t.nodeOf[id] // a predicate that the host had not asked for yet
	}
	n := t.addNode(id, signature{label: leafLabel})
	own := t.giveLiteral(n)
	t.host.Define(own.Not(), outer)
	t.host.Define(own, outer.Not())
	return n
}

func (t *Theory) pair(left, right nodeID) nodeID {
	key := signature{pairLabel, left, right}
	if known, found := t.named.find(key); found {
		return nodeID(known)
	}
	n := t.addNode(term.None, key)
	t.named.findOrAdd(key, int32(n))
	return n
}

func (t *Theory) addNode(id term.ID, key signature) nodeID {
	n := nodeID(len(t.nodes))
	t.nodes = append(t.nodes, node{signature: key, next: n, size: 1, lit: solver.NoLit, term: id})
	t.root, t.edges, t.uses.lists = append(t.root, n), append(t.edges, edge{to: noNode}), append(t.uses.lists, span{})
	if id != term.None {
		for len(t.nodeOf) <= int(id) {
			t.nodeOf = append(t.nodeOf, noNode)
		}
		t.nodeOf[id] = n
	}
	if key.label != leafLabel {
		t.fresh = append(t.fresh, use(n))
		t.core.Wake(t.id)
	}
	return n
}

func (t *Theory) giveLiteral(n nodeID) solver.Lit {
	l := t.host.NewAtom(t.nodes[n].term)
	t.nodes[n].lit = l
	t.core.Observe(t.feed, l, tag(nodeTrue, int32(n)))
	t.core.Observe(t.feed, l.Not(), tag(nodeFalse, int32(n)))
	return l
}

// equality gives the literal that equates two nodes. If it is new, the proof names it by the given term, if any.
func (t *Theory) equality(left, right nodeID, written term.ID) solver.Lit {
	if left == right {
		return t.host.True()
	}
	id := atomID(len(t.atoms))
	if known, found := t.named.findOrAdd(equalitySignature(left, right), int32(id)); found {
		return t.atoms[known].lit
	}
	if written == term.None {
		written = t.terms.Make(term.OpEqual, t.nodes[left].term, t.nodes[right].term)
	}
	l := t.host.NewAtom(written)
	t.atoms = append(t.atoms, atom{left: left, right: right, lit: l, next: id, cause: noAtom})
	t.core.Observe(t.feed, l, tag(atomTrue, int32(id)))
	t.core.Observe(t.feed, l.Not(), tag(atomFalse, int32(id)))
	t.fresh = append(t.fresh, atomUse(id))
	t.core.Wake(t.id)
	return l
}

// An event is what a literal says of an atom or a Boolean node. With that one's index it makes a tag, both for the
// feed and for an implication.
type event int32

const (
	atomTrue event = iota
	atomFalse
	nodeTrue
	nodeFalse

	eventBits = 2
)

func tag(e event, index int32) int32 { return index<<eventBits | int32(e) }

func untag(tag int32) (e event, index int32) {
	return event(tag & (1<<eventBits - 1)), tag >> eventBits
}
