package horn

// Reachability, touching only the part of the graph that a witness touches.

import (
	"slices"

	"github.com/monocert/monocert/problem"
)

type closureKey struct {
	graph  *problem.Graph
	source problem.Node
	hidden int
}

// closure is the part written so far of the Horn definition of what one source reaches.
// Its helper for a node means that the source reaches it.
type closure struct {
	reached map[problem.Node]lit
	edges   map[int32]bool
	atoms   map[int32]bool // by predicate
}

// closeAlong writes the definition's clauses for the edges of On. They are true for any edges.
func (c *claim) closeAlong(p *problem.GraphPredicate) {
	key := closureKey{p.Graph, p.From, p.Hidden}
	if c.closures[key] == nil {
		c.closures[key] = &closure{map[problem.Node]lit{p.From: always}, map[int32]bool{}, map[int32]bool{}}
	}
	written := c.closures[key]
	reached := func(n problem.Node) lit {
		if written.reached[n] == 0 {
			written.reached[n] = c.fresh()
		}
		return written.reached[n]
	}
	for _, e := range c.On {
		if edge := p.Graph.Edges[e]; !written.edges[e] {
			written.edges[e] = true
			c.clause(-reached(edge.From), -edge.Lit, reached(edge.To))
		}
	}
	if !written.atoms[c.Predicate] {
		written.atoms[c.Predicate] = true
		c.clause(-reached(p.To), p.Atom)
	}
}

// separation is the memory of one graph's searches. A mark counts if it has the current stamp.
type separation struct {
	stamp   int64
	cut     []int64    // by edge
	visited [2][]int64 // by node: from the source, and back from the target
}

// separates reports whether every path from the source to the target uses an edge of the cuts.
// It searches from both ends in turn, so that the smaller side decides the cost.
func (c *claim) separates(p *problem.GraphPredicate, cuts ...[]int32) bool {
	g := p.Graph
	if c.searches[g] == nil {
		c.searches[g] = &separation{0, make([]int64, len(g.Edges)), [2][]int64{make([]int64, g.Size()), make([]int64, g.Size())}}
	}
	s := c.searches[g]
	s.stamp++
	for _, e := range slices.Concat(cuts...) {
		s.cut[e] = s.stamp
	}
	adjacent, queues := [2]*problem.Adjacency{g.Out(), g.In()}, [2][]problem.Node{{p.From}, {p.To}}
	s.visited[0][p.From], s.visited[1][p.To] = s.stamp, s.stamp
	for side := 0; len(queues[side]) > 0; side = 1 - side {
		node := queues[side][0]
		if queues[side] = queues[side][1:]; s.visited[1-side][node] == s.stamp {
			return false
		}
		for _, e := range adjacent[side].At(node) {
			next := [2]problem.Node{g.Edges[e].To, g.Edges[e].From}[side]
			if int(e) < len(g.Edges)-p.Hidden && s.cut[e] != s.stamp && s.visited[side][next] != s.stamp {
				s.visited[side][next] = s.stamp
				queues[side] = append(queues[side], next)
			}
		}
	}
	return true
}
