package reach

// The over-approximation: a tree of paths over edges that are not off, kept as a watch. Nothing
// happens while it stands, a backtrack cannot break it, and a broken path is patched near the break.

import (
	"slices"

	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

type tree struct {
	parent    []int32    // by node: the edge that leads to it, perhaps off by now, or NoEdge
	intact    base.Marks // nodes whose path from the source has no edge that is off
	broken    base.Marks
	dead      base.Marks // nodes known to have no path
	visited   base.Marks
	onward    []int32 // by node, during a search: the edge towards the target
	queue     []int32
	chain     []int32
	skipped   []int32 // targets that have no path in the tree, because their atom was false
	size      int     // of the watched part of the tree
	freshSize int     // the same when it was last grown from nothing
	damaged   bool
	revive    bool // a backtrack may have freed a skipped target's atom
}

// minWander is by how many nodes any tree may outgrow a fresh one.
const minWander = 16

func newTree(nodes int) tree {
	return tree{parent: slices.Repeat([]int32{graph.NoEdge}, nodes), intact: base.NewMarks(nodes), broken: base.NewMarks(nodes),
		dead: base.NewMarks(nodes), visited: base.NewMarks(nodes), onward: make([]int32, nodes), damaged: true}
}

func (t *theory) noteEdgesOff(off []int32) {
	for i := 0; i < len(off) && !t.damaged; i++ {
		node := t.To(off[i])
		t.damaged = t.parent[node] == off[i] && t.intact.Has(node)
	}
}

func (t *theory) repairTree() *solver.Lemma {
	wanted := func(i int32) bool { return t.context.Value(t.targets[i].Lit) != solver.False }
	t.damaged = t.damaged || t.revive && slices.ContainsFunc(t.skipped, wanted)
	if t.revive = false; !t.damaged {
		return nil
	}
	// Patches make paths wander, and a long path is dear to check and quick to break.
	regrow := t.size > t.freshSize+t.freshSize/2+minWander
	if regrow {
		for node := range t.parent {
			t.parent[node] = graph.NoEdge
		}
	}
	t.skipped, t.scanDue, t.size = t.skipped[:0], true, 0
	t.intact.Clear()
	t.broken.Clear()
	t.dead.Clear()
	t.intact.Add(t.source)
	for i, target := range t.targets {
		if wanted(int32(i)) {
			if t.isIntact(target.Node) || t.reconnect(target.Node) {
				continue
			}
			if conflict := t.assert(target.Lit.Not(), implication{kind: targetCutOff, target: int32(i)}); conflict != nil {
				return conflict
			}
		}
		t.skipped = append(t.skipped, int32(i))
	}
	if t.damaged = false; regrow {
		t.freshSize = t.size
	}
	return nil
}

// isIntact follows a node's path towards the source, and remembers the answer for all on the way.
func (t *theory) isIntact(node int32) bool {
	values, chain := t.context.Values(), t.chain[:0]
	for !t.intact.Has(node) && !t.broken.Has(node) {
		chain = append(chain, node)
		e := t.parent[node]
		if e == graph.NoEdge || values[t.Lits[e]] == solver.False {
			break
		}
		node = t.From(e)
	}
	marks, intact := &t.broken, t.intact.Has(node)
	if intact {
		marks, t.size = &t.intact, t.size+len(chain)
	}
	for _, n := range chain {
		marks.Add(n)
	}
	t.chain = chain
	t.context.Spend(len(chain))
	return intact
}

// reconnect searches backwards, from what is left of a target's path, for any intact node.
func (t *theory) reconnect(target int32) bool {
	if t.dead.Has(target) {
		return false
	}
	values, into := t.context.Values(), t.Arcs(graph.Backward)
	t.visited.Clear()
	queue := t.queue[:0]
	for node, onward := target, graph.NoEdge; ; node = t.From(onward) {
		t.visited.Add(node)
		t.onward[node], queue = onward, append(queue, node)
		if onward = t.parent[node]; onward == graph.NoEdge || values[t.Lits[onward]] == solver.False || t.intact.Has(t.From(onward)) {
			break
		}
	}
	slices.Reverse(queue)
	defer func() {
		t.queue = queue
		t.context.Spend(4 * len(queue))
	}()
	for next := 0; next < len(queue); next++ {
		for _, arc := range t.arcs(into, queue[next]) {
			if values[arc.Lit] == solver.False || t.visited.Has(arc.Node) || t.dead.Has(arc.Node) {
				continue
			}
			if t.isIntact(arc.Node) {
				for e := arc.Edge; e != graph.NoEdge; e = t.onward[t.To(e)] {
					t.parent[t.To(e)] = e
					t.intact.Add(t.To(e))
					t.size++
				}
				return true
			}
			t.visited.Add(arc.Node)
			t.onward[arc.Node], queue = arc.Edge, append(queue, arc.Node)
		}
	}
	for _, node := range queue {
		t.dead.Add(node)
	}
	return false
}
