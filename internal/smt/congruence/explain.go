package congruence

// Explanations, from a forest with an edge for each merge (Nieuwenhuis and Oliveras, RTA 2005). The path between two
// nodes never changes while they are equal, so an implication can be explained long after it was made.
//
// Where an atom that was already true joins two nodes of a path, it replaces the edges between them. That is shorter,
// and what is learnt from it holds however the two come to be equal.

import (
	"slices"

	"github.com/monocert/monocert/solver"
)

// An edge leads from a node towards the root of its tree, which need not be the root of its class.
type edge struct {
	to          nodeID
	reason      solver.Lit
	visitedAt   uint64 // the last search for a path that came by the node
	explainedAt uint64 // the last lemma that has the edge's reason
}

type equality struct{ a, b nodeID }

type explainer struct {
	edges    []edge // by node
	searches uint64
	lemmas   uint64
	before   int // only the trail up to here may serve
	goals    []equality
	path     []nodeID
	lemma    solver.Lemma
}

// link turns the tree of m.a round so that m.a is its root, and hangs it below m.b.
func (t *Theory) link(m merger) {
	t.record(linked, int32(m.a), int32(m.b))
	t.noteRootMerge(m)
	for n, to, reason := m.a, m.b, m.reason; n != noNode; {
		e := &t.edges[n]
		n, to, reason, e.to, e.reason = e.to, n, e.reason, to, reason
	}
}

// unlink cuts an edge, which later merges may have turned round.
func (t *Theory) unlink(a, b nodeID) {
	if t.edges[a].to == b {
		t.edges[a].to = noNode
	} else {
		t.edges[b].to = noNode
	}
}

// Explain gives the lemma behind an implied literal.
func (t *Theory) Explain(implied solver.Lit, tag int32) *solver.Lemma {
	t.usesSummary = t.core.AtRoot() // only the proof asks there
	if t.usesSummary {
		t.summarise(t.core.Position(implied))
	}
	t.begin(t.core.Position(implied), implied)
	switch e, index := untag(tag); e {
	case atomTrue:
		t.require(t.atoms[index].left, t.atoms[index].right)
	case atomFalse:
		a := t.atoms[index]
		cause := &t.atoms[a.cause]
		if a.crossed {
			a.left, a.right = a.right, a.left
		}
		t.lemma.Lits = append(t.lemma.Lits, cause.lit)
		t.require(a.left, cause.left)
		t.require(a.right, cause.right)
	case nodeTrue:
		t.require(nodeID(index), trueNode)
	case nodeFalse:
		t.require(nodeID(index), falseNode)
	}
	return t.finish()
}

// conflict gives the lemma that two nodes are equal, although the false literal denies it. The two truth values
// need no such literal.
func (t *Theory) conflict(a, b nodeID, denial solver.Lit) *solver.Lemma {
	t.usesSummary = false
	t.begin(t.core.Assigned(), denial)
	t.require(a, b)
	return t.finish()
}

func (t *Theory) begin(before int, conclusion solver.Lit) {
	t.lemmas++
	t.before, t.lemma.Lits = before, t.lemma.Lits[:0]
	if conclusion != solver.NoLit {
		t.lemma.Lits = append(t.lemma.Lits, conclusion)
	}
}

func (t *Theory) require(a, b nodeID) {
	if a != b {
		t.goals = append(t.goals, equality{a, b})
	}
}

func (t *Theory) finish() *solver.Lemma {
	for len(t.goals) > 0 {
		goal := t.goals[len(t.goals)-1]
		t.goals = t.goals[:len(t.goals)-1]
		if !t.useKnown(goal.a, goal.b) && !t.useSummary(goal.a, goal.b) {
			t.explainPath(t.findPath(goal.a, goal.b))
		}
	}
	return &t.lemma
}

// useKnown adds the literal that equates two nodes to the lemma, if there is one and it was true in time.
func (t *Theory) useKnown(a, b nodeID) bool {
	var l solver.Lit
	if low, high := min(a, b), max(a, b); low <= falseNode && high > falseNode {
		l = t.nodes[high].lit.Is(low == trueNode)
	} else if id, found := t.named.find(equalitySignature(a, b)); found {
		l = t.atoms[id].lit
	} else {
		return false
	}
	if t.core.Value(l) != solver.True || t.core.Position(l) >= t.before {
		return false
	}
	t.lemma.Lits = append(t.lemma.Lits, l.Not())
	return true
}

// findPath gives the nodes from a to b. It climbs from both in turn, so its time follows the path's length and not
// the tree's depth.
func (t *Theory) findPath(a, b nodeID) []nodeID {
	t.searches++
	meeting := a
	for other := b; meeting == noNode || t.edges[meeting].visitedAt != t.searches; meeting, other = other, meeting {
		if meeting != noNode {
			t.edges[meeting].visitedAt = t.searches
			meeting = t.edges[meeting].to
		}
	}
	path := t.path[:0]
	for n := a; n != meeting; n = t.edges[n].to {
		path = append(path, n)
	}
	path = append(path, meeting)
	descent := len(path)
	for n := b; n != meeting; n = t.edges[n].to {
		path = append(path, n)
	}
	slices.Reverse(path[descent:])
	t.path = path
	return path
}

// maxLeap is the most edges that one atom is sought to replace, other than a whole path.
const maxLeap = 4

func (t *Theory) explainPath(path []nodeID) {
	if t.usesSummary {
		t.rootSteps += len(path)
	}
	previous := noNode // where the last step began
	for len(path) > 1 {
		leap := min(maxLeap, len(path)-1)
		for leap > 1 && !t.useKnown(path[0], path[leap]) {
			leap--
		}
		congruent := leap == 1 && t.explainEdge(path[0], path[1])
		t.noteStep(previous, path[0], path[leap], congruent)
		previous, path = path[0], path[leap:]
		if congruent {
			previous = noNode
		}
	}
}

// explainEdge reports whether it rests on congruence.
func (t *Theory) explainEdge(a, b nodeID) (congruent bool) {
	e := &t.edges[a]
	if e.to != b {
		e = &t.edges[b]
	}
	switch {
	case e.explainedAt == t.lemmas:
	case e.reason != byCongruence:
		t.lemma.Lits = append(t.lemma.Lits, e.reason.Not())
	case t.useKnown(a, b):
		return false
	default:
		x, y := &t.nodes[a], &t.nodes[b]
		t.require(x.left, y.left)
		if x.right != x.left || y.right != y.left {
			t.require(x.right, y.right)
		}
	}
	e.explainedAt = t.lemmas
	return e.reason == byCongruence
}
