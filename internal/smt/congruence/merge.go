package congruence

// Congruence closure (Downey, Sethi and Tarjan, JACM 1980). Each node knows its root, and a merge renames the lighter
// class and looks its uses up again by their new signatures. An old signature stays in the table: it names a node that
// is no root, so nothing finds it until the merge is undone.
//
// Equalities have signatures too. So an atom is false as soon as any atom between the same classes is, at the cost
// of one look-up.

import "github.com/monocert/monocert/solver"

// byCongruence is the reason of a merge that no literal asserts.
const byCongruence = solver.NoLit

type merger struct {
	a, b   nodeID
	reason solver.Lit
}

type closure struct {
	root       []nodeID
	uses       useLists // by root: the applications and atoms that have an argument in its class
	signatures table
	pending    []merger
	steps      int // work that the core has not been told of
}

// Propagate merges what the new literals equate, and implies the atoms and predicates that follow.
func (t *Theory) Propagate() *solver.Lemma {
	tags := t.inbox.Take()
	if len(tags) == 0 && len(t.fresh) == 0 {
		return nil
	}
	t.mark()
	conflict := t.admitFresh()
	for i := 0; conflict == nil && i < len(tags); i++ {
		conflict = t.assert(untag(tags[i]))
	}
	t.core.Spend(t.steps)
	t.steps = 0
	if conflict != nil {
		t.pending = t.pending[:0]
	}
	t.considerBridges()
	return conflict
}

// admitFresh brings new applications and atoms into the closure. The search is at the root, so they are never undone.
func (t *Theory) admitFresh() *solver.Lemma {
	if len(t.fresh) == 0 {
		return nil
	}
	for _, u := range t.fresh {
		var left, right nodeID
		var stands bool
		if u.isAtom() {
			left, right = t.atoms[u.atom()].left, t.atoms[u.atom()].right
			stands, _ = t.placeAtom(u.atom()) // it has no cause yet, so there is no conflict
		} else {
			left, right = t.nodes[u].left, t.nodes[u].right
			stands = t.placeApplication(nodeID(u))
		}
		if stands {
			t.uses.push(t.root[left], u)
		}
		if stands && t.root[right] != t.root[left] {
			t.uses.push(t.root[right], u)
		}
	}
	t.fresh = t.fresh[:0]
	return t.close()
}

func (t *Theory) assert(e event, index int32) *solver.Lemma {
	var m merger
	switch e {
	case atomFalse:
		return t.separate(atomID(index))
	case atomTrue:
		a := &t.atoms[index]
		m = merger{a.left, a.right, a.lit}
	case nodeTrue:
		m = merger{nodeID(index), trueNode, t.nodes[index].lit}
	case nodeFalse:
		m = merger{nodeID(index), falseNode, t.nodes[index].lit.Not()}
	}
	if t.root[m.a] == t.root[m.b] {
		return nil
	}
	t.pending = append(t.pending, m)
	return t.close()
}

// close works off the pending merges in order, which keeps explanations shallow.
func (t *Theory) close() *solver.Lemma {
	for i := 0; i < len(t.pending); i++ {
		if conflict := t.merge(t.pending[i]); conflict != nil {
			return conflict
		}
	}
	t.pending = t.pending[:0]
	return nil
}

func (t *Theory) weight(root nodeID) int32 { return t.nodes[root].size + t.uses.lists[root].size }

func (t *Theory) merge(m merger) *solver.Lemma {
	light, heavy := t.root[m.a], t.root[m.b]
	if light == heavy {
		return nil
	}
	if light <= falseNode || heavy > falseNode && t.weight(light) > t.weight(heavy) {
		light, heavy, m.a, m.b = heavy, light, m.b, m.a
	}
	t.link(m)
	if light <= falseNode {
		return t.conflict(trueNode, falseNode, solver.NoLit)
	}
	t.steps += stepsPerUse * int(t.weight(light))
	t.record(merged, int32(light), t.uses.lists[heavy].size)
	if heavy <= falseNode {
		t.implyTruthValue(light, heavy)
	}
	t.rename(light, heavy)
	t.nodes[light].next, t.nodes[heavy].next = t.nodes[heavy].next, t.nodes[light].next
	t.nodes[heavy].size += t.nodes[light].size

	for _, u := range t.uses.of(light) {
		var stands bool
		if !u.isAtom() {
			stands = !t.nodes[u].shadowed && t.placeApplication(nodeID(u))
		} else if !t.atoms[u.atom()].shadowed {
			var conflict *solver.Lemma
			stands, conflict = t.placeAtom(u.atom())
			if conflict != nil {
				return conflict
			}
		}
		if stands {
			t.uses.push(heavy, u)
		}
	}
	return nil
}

// stepsPerUse makes a look-up count as much as the visit of a clause.
const stepsPerUse = 4

// rename gives a root to all nodes of a ring.
func (t *Theory) rename(ring, root nodeID) {
	t.root[ring] = root
	for n := t.nodes[ring].next; n != ring; n = t.nodes[n].next {
		t.root[n] = root
	}
}

func (t *Theory) implyTruthValue(ring, value nodeID) {
	e := nodeTrue
	if value == falseNode {
		e = nodeFalse
	}
	for n := ring; ; {
		t.imply(t.nodes[n].lit.Is(value == trueNode), e, int32(n))
		n = t.nodes[n].next
		if n == ring {
			return
		}
	}
}

// imply passes over a literal that is false. Its negation is still to be asserted, and that finds the conflict.
func (t *Theory) imply(l solver.Lit, e event, index int32) {
	if t.core.Value(l) == solver.Unassigned {
		t.core.Imply(l, t.id, tag(e, index))
	}
}

// placeApplication looks a node up by its signature, and reports whether it has newly come to stand for that.
func (t *Theory) placeApplication(id nodeID) (stands bool) {
	n := &t.nodes[id]
	known, found := t.signatures.findOrAdd(signature{n.label, t.root[n.left], t.root[n.right]}, int32(id))
	if other := nodeID(known); other != id {
		n.shadowed = true
		t.record(shadowedNode, int32(id), 0)
		if t.root[other] != t.root[id] {
			t.pending = append(t.pending, merger{id, other, byCongruence})
		}
	}
	return !found
}

// placeAtom is placeApplication for an atom.
func (t *Theory) placeAtom(id atomID) (stands bool, conflict *solver.Lemma) {
	a := &t.atoms[id]
	left, right := t.root[a.left], t.root[a.right]
	if left == right {
		if a.cause != noAtom {
			return false, t.violated(a.cause)
		}
		a.shadowed = true
		t.record(shadowedAtom, int32(id), 0)
		t.implyRingTrue(id)
		return false, nil
	}
	known, found := t.signatures.findOrAdd(equalitySignature(left, right), int32(id))
	if atomID(known) == id {
		return !found, nil
	}
	a.shadowed = true
	switch other := &t.atoms[known]; {
	case a.cause == noAtom && other.cause == noAtom:
		a.next, other.next = other.next, a.next
		t.record(joinedRings, int32(id), known)
		return false, nil
	case a.cause == noAtom:
		t.implyRingFalse(id, other.cause)
	case other.cause == noAtom:
		t.implyRingFalse(atomID(known), a.cause)
	}
	t.record(shadowedAtom, int32(id), 0)
	return false, nil
}

func (t *Theory) separate(id atomID) *solver.Lemma {
	a := &t.atoms[id]
	switch {
	case a.cause != noAtom:
	case t.root[a.left] == t.root[a.right]:
		return t.violated(id)
	default:
		t.implyRingFalse(id, id)
	}
	return nil
}

func (t *Theory) implyRingTrue(ring atomID) {
	for id := ring; ; {
		t.imply(t.atoms[id].lit, atomTrue, int32(id))
		id = t.atoms[id].next
		if id == ring {
			return
		}
	}
}

func (t *Theory) implyRingFalse(ring, cause atomID) {
	t.record(falsifiedRing, int32(ring), 0)
	causeLeft := t.root[t.atoms[cause].left]
	for id := ring; ; {
		a := &t.atoms[id]
		a.cause, a.crossed = cause, t.root[a.left] != causeLeft
		t.imply(a.lit.Not(), atomFalse, int32(id))
		id = a.next
		if id == ring {
			return
		}
	}
}

func (t *Theory) violated(disequality atomID) *solver.Lemma {
	a := &t.atoms[disequality]
	return t.conflict(a.left, a.right, a.lit)
}
