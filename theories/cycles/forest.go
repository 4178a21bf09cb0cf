package cycles

// Disjoint sets that can be split again in reverse order. The smaller set is relabelled on each
// merge, which also visits every edge between the two.

import (
	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/graph"
)

type forest struct {
	*graph.Graph
	label, size []int32
	next        []int32 // each set's nodes form a ring
	absorbed    []int32 // the label that each merge ended
}

func newForest(g *graph.Graph) *forest {
	f := &forest{Graph: g, label: make([]int32, g.Nodes), size: make([]int32, g.Nodes), next: make([]int32, g.Nodes)}
	for node := range int32(g.Nodes) {
		f.label[node], f.size[node], f.next[node] = node, 1, node
	}
	return f
}

func (f *forest) add(e int32, forbid func(int32)) bool {
	small, large := f.label[f.From(e)], f.label[f.To(e)]
	if small == large {
		return false
	}
	if f.size[small] > f.size[large] {
		small, large = large, small
	}
	if forbid != nil {
		f.forbidBetween(small, large, forbid)
	}
	f.relabel(small, large)
	f.next[small], f.next[large] = f.next[large], f.next[small]
	f.size[large] += f.size[small]
	f.absorbed = append(f.absorbed, small)
	return true
}

func (f *forest) forbidBetween(small, large int32, forbid func(int32)) {
	values := f.Context.Values()
	for node, left := small, f.size[small]; left > 0; node, left = f.next[node], left-1 {
		for d := graph.Forward; d <= graph.Backward; d++ {
			for _, arc := range f.Arcs(d).At(node) {
				if f.label[arc.Node] == large && values[arc.Lit] == solver.Unassigned {
					forbid(arc.Edge)
				}
			}
		}
	}
	f.Context.Spend(4 * int(f.size[small]))
}

func (f *forest) relabel(set, label int32) {
	for node, left := set, f.size[set]; left > 0; node, left = f.next[node], left-1 {
		f.label[node] = label
	}
}

func (f *forest) undo(e int32) {
	small, large := f.absorbed[len(f.absorbed)-1], f.label[f.From(e)]
	f.absorbed = f.absorbed[:len(f.absorbed)-1]
	f.next[small], f.next[large] = f.next[large], f.next[small]
	f.size[large] -= f.size[small]
	f.relabel(small, small)
}
