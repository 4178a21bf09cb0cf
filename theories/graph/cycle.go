package graph

// The shortest cycle through an edge, as a lemma's premises.

import (
	"slices"

	"github.com/monocert/monocert/theories/base"
)

// CycleFinder keeps the memory of its searches.
type CycleFinder struct {
	graph   *Graph
	visited base.Marks
	via     []int32
	queue   []int32
}

// NewCycleFinder makes a finder for one graph.
func NewCycleFinder(g *Graph) *CycleFinder {
	return &CycleFinder{graph: g, visited: base.NewMarks(g.Nodes), via: make([]int32, g.Nodes)}
}

// Assume takes as premises an edge, and the shortest way back from its end to its start. There
// must be one over the usable arcs.
func (f *CycleFinder) Assume(b *base.Builder, closing int32, undirected bool, usable func(Arc) bool) {
	g := f.graph
	start, goal := g.To(closing), g.From(closing)
	f.visited.Clear()
	f.visited.Add(start)
	queue := append(f.queue[:0], start)
	for next := 0; !f.visited.Has(goal); next++ {
		for d := range Direction(1 + base.Index(undirected)) {
			for _, arc := range g.Arcs(d).At(queue[next]) {
				if !f.visited.Has(arc.Node) && usable(arc) {
					f.visited.Add(arc.Node)
					f.via[arc.Node], queue = arc.Edge, append(queue, arc.Node)
				}
			}
		}
	}
	g.Context.Spend(4 * len(queue))
	cycle := queue[:0]
	for node := goal; node != start; node = g.From(f.via[node]) ^ g.To(f.via[node]) ^ node {
		cycle = append(cycle, f.via[node])
	}
	f.queue = append(cycle, closing)
	for _, e := range slices.Backward(f.queue) {
		b.On(e, g.Lits[e])
	}
}
