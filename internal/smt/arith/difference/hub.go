package difference

// Atoms that follow from paths through one node. Most problems measure from an origin, such as the start of a
// schedule, and the distances from it and to it are each variable's earliest and latest value.

import (
	"cmp"
	"math"

	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

const noPath = math.MaxInt64

// The hub's work, in edges looked at, is paid for like that of the nearby sweeps. A whole schedule is laid out before
// the first conflict, so it starts with much credit.
const (
	hubCreditAtFirst        = 2_000_000
	hubCreditPerEdge        = 4
	hubCreditPerExplanation = 20_000
)

// A spoke is a path between the hub and a node. It is the shortest, unless the hub has been out of credit.
type spoke struct {
	length int64
	last   linear.Fact // its edge at the node's end, or noFact
}

type replacedSpoke struct {
	spoke
	node      node
	position  int32 // on the trail
	direction direction
}

type hub struct {
	spokes    [2][]spoke // by direction from the hub, and node
	replaced  []replacedSpoke
	hasHub    bool
	hubCredit int
}

// chooseHub gives the node with the most edges, and of those the one in the most sums.
func (g *engine) chooseHub() node {
	degree := func(n node) int { return len(g.arcs[forward][n]) + len(g.arcs[backward][n]) }
	best := zero
	for n := range node(g.nodes()) {
		if cmp.Or(degree(n)-degree(best), len(g.spans[forward][n])-len(g.spans[forward][best])) > 0 {
			best = n
		}
	}
	return best
}

func (g *engine) propagateByHub(fresh []tightening) {
	g.hubCredit += hubCreditPerEdge * len(fresh)
	if len(fresh) == 0 || g.hubCredit <= 0 {
		return
	}
	if !g.hasHub {
		n := g.chooseHub()
		g.spokes[forward][n].length, g.spokes[backward][n].length, g.hasHub = 0, 0, true
		g.hubCredit += hubCreditAtFirst
	}
	for d := forward; d <= backward; d++ {
		g.shortenSpokes(d, fresh)
	}
	for d := forward; d <= backward; d++ {
		for _, n := range g.sweeps[d].reached {
			g.implyThroughHub(d, n)
		}
		g.core.Spend(g.sweeps[d].work)
		g.hubCredit -= g.sweeps[d].work
	}
}

// shortenSpokes leaves the nodes whose spokes gain by some new edges in the direction's sweep.
func (g *engine) shortenSpokes(d direction, fresh []tightening) {
	w, spokes, sign := &g.sweeps[d], g.spokes[d], d.sign()
	offer := func(n node, length int64, by linear.Fact) {
		if key := length - sign*g.potentials[n]; w.improves(n, key) {
			w.reach(n, key, by)
		}
	}
	w.reset()
	for _, t := range fresh {
		e := &g.edges[t.fact]
		start, end := e.ends(d)
		if spokes[start].length != noPath && spokes[start].length+e.weight < spokes[end].length {
			offer(end, spokes[start].length+e.weight, t.fact)
		}
	}
	position := fresh[len(fresh)-1].position
	for n, found := w.next(); found; n, found = w.next() {
		w.settle(n)
		if position >= 0 {
			g.replaced = append(g.replaced, replacedSpoke{spokes[n], n, position, d})
		}
		length := w.labels[n].key + sign*g.potentials[n]
		spokes[n] = spoke{length, w.labels[n].by}
		for _, a := range g.arcs[d][n] {
			if length+a.weight < spokes[a.other].length {
				offer(a.other, length+a.weight, a.fact)
			}
		}
		w.work += len(g.arcs[d][n])
	}
}

func (g *engine) implyThroughHub(d direction, n node) {
	spans := g.spans[d^1][n]
	g.sweeps[d].work += len(spans)
	for _, candidate := range spans {
		rest := g.spokes[d^1][candidate.other].length
		if rest == noPath {
			continue
		}
		if implied := g.openRung(candidate.ladder, g.spokes[d][n].length+rest); implied != solver.NoLit {
			g.clause = g.appendSpoke(g.appendSpoke(g.clause[:0], d, n), d^1, candidate.other)
			g.sweeps[d].work += len(g.clause)
			g.core.Imply(implied, g.theory, ^g.reasons.Add(g.clause, g.core.Assigned()))
		}
	}
}

func (g *engine) appendSpoke(clause []solver.Lit, d direction, n node) []solver.Lit {
	for by := g.spokes[d][n].last; by != noFact; by = g.spokes[d][n].last {
		clause = append(clause, g.edges[by].lit.Not())
		n, _ = g.edges[by].ends(d)
	}
	return clause
}

func (g *engine) restoreSpokes(assigned int) {
	for len(g.replaced) > 0 && int(g.replaced[len(g.replaced)-1].position) >= assigned {
		old := g.replaced[len(g.replaced)-1]
		g.spokes[old.direction][old.node] = old.spoke
		g.replaced = g.replaced[:len(g.replaced)-1]
	}
}
