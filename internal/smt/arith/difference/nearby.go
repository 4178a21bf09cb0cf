package difference

// Atoms that follow from a new edge. Two sweeps find the nodes that the edge brings closer to its
// ends, as in Cotton and Maler's paper, but each gives up after a few edges: most of what follows is near.

import (
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// Budgets, in edges looked at. Propagation is paid for by the new edges and by the implied literals that conflicts
// turn out to need, so it dies down where it is of no use.
const (
	sweepBudget          = 100
	creditPerEdge        = 1
	creditPerExplanation = 500
)

// A span is a ladder, seen from one of its ends.
type span struct {
	other  node
	ladder int32
}

type nearby struct {
	spans   [2][][]span // by direction and node
	credit  int
	indexed int // ladders
	gainers [2][]node
}

func (g *engine) indexLadders() {
	for d := forward; d <= backward; d++ {
		g.spans[d] = append(g.spans[d], make([][]span, g.nodes()-len(g.spans[d]))...)
		for ladder := g.indexed; ladder < len(g.ladders); ladder++ {
			start, end := g.edges[g.ladders[ladder][0].fact].ends(d)
			g.spans[d][start] = append(g.spans[d][start], span{end, int32(ladder)})
		}
	}
	g.indexed = len(g.ladders)
}

func (g *engine) propagateNearby(fresh []tightening) {
	g.credit += creditPerEdge * len(fresh)
	for _, t := range fresh {
		if g.links[g.edges[t.fact].ladder].fact == t.fact && g.credit > 0 && !g.core.Stopped() {
			g.propagateEdge(t.fact)
		}
	}
}

func (g *engine) propagateEdge(fact linear.Fact) {
	var spans [2]int
	for d := forward; d <= backward; d++ {
		g.findGainers(d, fact)
		for _, n := range g.gainers[d] {
			spans[d] += len(g.spans[d^1][n])
		}
	}
	d := forward
	if spans[backward] < spans[forward] {
		d = backward
	}
	work := g.sweeps[forward].work + g.sweeps[backward].work + spans[d]
	g.core.Spend(work)
	g.credit -= work
	near, far, slack := g.sweeps[d].labels, g.sweeps[d^1].labels, g.slack(&g.edges[fact])
	for _, n := range g.gainers[d] {
		for _, candidate := range g.spans[d^1][n] {
			other := candidate.other
			if !far[other].reached || !throughEdge(far[other].key) {
				continue
			}
			// Both keys count the edge's slack.
			length := near[n].key>>1 + far[other].key>>1 - slack + d.sign()*(g.potentials[n]-g.potentials[other])
			if implied := g.openRung(candidate.ladder, length); implied != solver.NoLit {
				g.clause = append(g.clause[:0], g.edges[fact].lit.Not())
				g.clause = g.appendPath(g.appendPath(g.clause, d, n), d^1, other)
				g.core.Imply(implied, g.theory, g.reasons.Add(g.clause, g.core.Assigned()))
			}
		}
	}
}

// throughEdge reads a key of findGainers: twice a path's slack, plus one if it starts with the new edge. So of two
// paths that are equally short, the one without that edge wins.
func throughEdge(key int64) bool { return key&1 != 0 }

// findGainers lists nodes to which the shortest path that it finds from an edge's start is through that edge.
func (g *engine) findGainers(d direction, fact linear.Fact) {
	w, sign := &g.sweeps[d], d.sign()
	start, end := g.edges[fact].ends(d)
	w.reset()
	w.reach(start, 0, noFact)
	w.reach(end, 2*g.slack(&g.edges[fact])+1, noFact)
	gainers, waiting := g.gainers[d][:0], 1
	for waiting > 0 {
		n, _ := w.next()
		w.settle(n)
		key, arcs := w.labels[n].key, g.arcs[d][n]
		if throughEdge(key) {
			gainers = append(gainers, n)
			waiting--
		}
		if w.work+len(arcs) > sweepBudget {
			continue
		}
		w.work += len(arcs)
		base := key + 2*sign*g.potentials[n]
		for _, a := range arcs {
			next := base + 2*(a.weight-sign*g.potentials[a.other])
			if a.fact == fact || !w.improves(a.other, next) {
				continue
			}
			waiting += int(next&1 - w.labels[a.other].key&1)
			w.reach(a.other, next, a.fact)
		}
	}
	g.gainers[d] = gainers
}
