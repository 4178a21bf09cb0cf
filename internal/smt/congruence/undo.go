package congruence

// Backtracking: each change is recorded, and undone in the opposite order.

type changeKind int32

const (
	linked        changeKind = iota // two nodes, by an edge
	merged                          // the lighter root, and how many uses the heavier one had
	shadowedNode                    // the node
	shadowedAtom                    // the atom
	joinedRings                     // the atom that is now shadowed, and one of the other ring
	falsifiedRing                   // one of its atoms
)

type change struct {
	kind          changeKind
	first, second int32
}

// A checkpoint is the state before a call of Propagate, with the length of the trail at that call.
type checkpoint struct{ assigned, changes, signatures int }

type history struct {
	changes     []change
	checkpoints []checkpoint
}

func (t *Theory) record(kind changeKind, first, second int32) {
	t.changes = append(t.changes, change{kind, first, second})
}

func (t *Theory) mark() {
	if t.core.AtRoot() {
		t.changes = t.changes[:0]
		return
	}
	t.checkpoints = append(t.checkpoints, checkpoint{t.core.Assigned(), len(t.changes), len(t.signatures.filled)})
}

// Backtrack undoes the calls of Propagate that saw a longer trail.
func (t *Theory) Backtrack(assigned int) {
	kept := len(t.checkpoints)
	for kept > 0 && t.checkpoints[kept-1].assigned > assigned {
		kept--
	}
	if kept == len(t.checkpoints) {
		return
	}
	back := t.checkpoints[kept]
	for i := len(t.changes) - 1; i >= back.changes; i-- {
		t.undo(t.changes[i])
	}
	t.changes, t.checkpoints = t.changes[:back.changes], t.checkpoints[:kept]
	t.signatures.truncate(back.signatures)
}

func (t *Theory) undo(c change) {
	switch c.kind {
	case linked:
		t.unlink(nodeID(c.first), nodeID(c.second))
	case merged:
		light, heavy := nodeID(c.first), t.root[c.first]
		t.uses.lists[heavy].size = c.second
		t.nodes[heavy].size -= t.nodes[light].size
		t.nodes[light].next, t.nodes[heavy].next = t.nodes[heavy].next, t.nodes[light].next
		t.rename(light, light)
	case shadowedNode:
		t.nodes[c.first].shadowed = false
	case shadowedAtom:
		t.atoms[c.first].shadowed = false
	case joinedRings:
		a, other := &t.atoms[c.first], &t.atoms[c.second]
		a.shadowed, a.next, other.next = false, other.next, a.next
	case falsifiedRing:
		for a := &t.atoms[c.first]; a.cause != noAtom; a = &t.atoms[a.next] {
			a.cause = noAtom
		}
	}
}
