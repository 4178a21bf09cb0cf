package monotone

// Directed and undirected cycles.

import (
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

type visit struct{ node, arc int32 }

// acyclic is a depth-first search. Its witness is a short cycle, or the edges against the order
// in which nodes finished.
func (o *graphOracle) acyclic(view base.View, favour bool, b *base.Builder) bool {
	const unfinished = -1
	out, finished, count := o.Arcs(graph.Forward), o.finished, int32(0)
	o.visited.Clear()
	for root := range int32(o.Nodes) {
		if o.visited.Has(root) {
			continue
		}
		o.visited.Add(root)
		finished[root], o.stack = unfinished, append(o.stack[:0], visit{node: root})
		for len(o.stack) > 0 {
			top := &o.stack[len(o.stack)-1]
			arcs := out.At(top.node)
			if int(top.arc) == len(arcs) {
				finished[top.node], count, o.stack = count, count+1, o.stack[:len(o.stack)-1]
				continue
			}
			arc := arcs[top.arc]
			switch top.arc++; {
			case !view.Holds(arc.Lit, !favour):
			case !o.visited.Has(arc.Node):
				o.visited.Add(arc.Node)
				finished[arc.Node], o.stack = unfinished, append(o.stack, visit{node: arc.Node})
			case finished[arc.Node] == unfinished:
				o.cycles.Assume(b, arc.Edge, false, func(a graph.Arc) bool { return view.Holds(a.Lit, !favour) })
				return false
			}
		}
	}
	for e := range int32(len(o.Lits)) {
		if finished[o.From(e)] <= finished[o.To(e)] {
			b.Off(e, o.Lits[e])
		}
	}
	return true
}

// isForest has for a witness a cycle, or the edges outside a forest that is as large as can be.
func (o *graphOracle) isForest(view base.View, favour bool, b *base.Builder) bool {
	o.sets.reset()
	o.inTree.Clear()
	for e := range o.present(view, !favour) {
		if !o.join(e) {
			o.cycles.Assume(b, e, true, func(a graph.Arc) bool { return o.inTree.Has(a.Edge) })
			return false
		}
		o.inTree.Add(e)
	}
	// Open edges get the free places before those that are off anyway.
	for _, off := range [2]bool{false, true} {
		for e := range int32(len(o.Lits)) {
			if !o.inTree.Has(e) && view.False(o.Lits[e]) == off && !o.join(e) {
				b.Off(e, o.Lits[e])
			}
		}
	}
	return true
}

// present yields the edges that are on and then, if they count, the open ones. That order makes a
// witness lean on what is settled.
func (o *graphOracle) present(view base.View, open bool) func(yield func(int32) bool) {
	return func(yield func(int32) bool) {
		for e, l := range o.Lits {
			if view.True(l) && !yield(int32(e)) {
				return
			}
		}
		for e := 0; open && e < len(o.Lits); e++ {
			if l := o.Lits[e]; !view.True(l) && !view.False(l) && !yield(int32(e)) {
				return
			}
		}
	}
}
