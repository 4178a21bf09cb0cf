package cycles

// A topological order that is mended as edges come (Pearce and Kelly, 2006). Edges that go leave it valid.

import (
	"math"
	"slices"

	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

type order struct {
	*graph.Graph
	held   []bool
	place  []int32
	seen   [2]base.Marks // by direction
	found  [2][]int32
	places []int32
	ration base.Ration
}

func newOrder(g *graph.Graph, held []bool) *order {
	o := &order{Graph: g, held: held, place: make([]int32, g.Nodes), seen: [2]base.Marks{base.NewMarks(g.Nodes), base.NewMarks(g.Nodes)}}
	// Starting in the order of the edges that are on for good spares mending it for each of them.
	// Nodes on or behind a cycle keep their count, and come last.
	values, entering := g.Context.Values(), make([]int32, g.Nodes)
	for e, l := range g.Lits {
		entering[g.To(int32(e))] += int32(base.Index(values[l] == solver.True))
	}
	var ready []int32
	for node, count := range entering {
		if o.place[node] = int32(g.Nodes + node); count == 0 {
			ready = append(ready, int32(node))
		}
	}
	for next := 0; next < len(ready); next++ {
		o.place[ready[next]] = int32(next)
		for _, arc := range g.Arcs(graph.Forward).At(ready[next]) {
			if values[arc.Lit] == solver.True {
				if entering[arc.Node]--; entering[arc.Node] == 0 {
					ready = append(ready, arc.Node)
				}
			}
		}
	}
	return o
}

// search collects what a node leads to over held edges, among the places from first to last.
func (o *order) search(root int32, d graph.Direction, first, last int32) {
	adjacency, seen := o.Arcs(d), &o.seen[d]
	seen.Clear()
	seen.Add(root)
	found := append(o.found[d][:0], root)
	for next := 0; next < len(found); next++ {
		for _, arc := range adjacency.At(found[next]) {
			if o.held[arc.Edge] && !seen.Has(arc.Node) && first <= o.place[arc.Node] && o.place[arc.Node] <= last {
				seen.Add(arc.Node)
				found = append(found, arc.Node)
			}
		}
	}
	o.found[d] = found
	o.Context.Spend(4 * len(found))
}

func (o *order) add(e int32, forbid func(int32)) bool {
	from, to := o.From(e), o.To(e)
	if first, last := o.place[to], o.place[from]; first <= last {
		if o.search(to, graph.Forward, first, last); o.seen[graph.Forward].Has(from) {
			return false
		}
		o.search(from, graph.Backward, first, last)
		o.reorder()
	}
	if forbid != nil && o.ration.Allow() {
		o.forbidClosing(from, to, forbid)
	}
	return true
}

// reorder hands the places of both searches' nodes out again, those before the new edge first.
func (o *order) reorder() {
	o.places = o.places[:0]
	for _, nodes := range o.found {
		slices.SortFunc(nodes, func(a, b int32) int { return int(o.place[a] - o.place[b]) })
		for _, node := range nodes {
			o.places = append(o.places, o.place[node])
		}
	}
	slices.Sort(o.places)
	for i, node := range append(o.found[graph.Backward], o.found[graph.Forward]...) {
		o.place[node] = o.places[i]
	}
}

// forbidClosing finds the open edges from what follows the new edge to what precedes it.
func (o *order) forbidClosing(from, to int32, forbid func(int32)) {
	c := o.Context
	before, values := c.Assigned(), c.Values()
	o.search(to, graph.Forward, 0, math.MaxInt32)
	o.search(from, graph.Backward, 0, math.MaxInt32)
	d := graph.Direction(base.Index(len(o.found[graph.Backward]) < len(o.found[graph.Forward])))
	for _, node := range o.found[d] {
		for _, arc := range o.Arcs(d).At(node) {
			if o.seen[d.Reverse()].Has(arc.Node) && values[arc.Lit] == solver.Unassigned {
				forbid(arc.Edge)
			}
		}
	}
	o.ration.Record(8*(len(o.found[0])+len(o.found[1])), c.Assigned()-before)
}

func (o *order) undo(int32) {}
