package difference

// One solution, as potentials that each new edge mends (Cotton and Maler, "Fast and flexible difference constraint
// propagation for DPLL(T)", SAT 2006). A backtrack only removes edges, which keeps it a solution.
//
// The paper lowers the potentials from the edge's head on. Here that takes turns with raising them from its tail back,
// and the first to finish wins, so that neither a long chain nor a node with many edges is walked again and again.

import (
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// maxPotential is how far a potential may drift before all are computed afresh.
const maxPotential = 2 * maxPath

// crowded is the number of sums for each node from which the potentials choose no phases. On job shops and queens they
// change too much with each edge, and the solver's saved phases were two to twenty times faster.
const crowded = 4

// An arc is an asserted edge, seen from one of its ends.
type arc struct {
	weight int64
	other  node
	fact   linear.Fact
}

// A link is the tightest asserted edge of a ladder.
type link struct {
	fact  linear.Fact // or noFact
	slots [2]int32    // in engine.arcs, for each direction
}

// A tightening is an edge that took a ladder's link.
type tightening struct {
	fact, replaced linear.Fact
	position       int32 // on the trail
}

type engine struct {
	graph
	potentials []int64
	drifted    bool
	arcs       [2][][]arc // by direction and node
	links      []link     // by ladder
	asserted   []tightening
	sweeps     [2]sweep
	reasons    linear.Reasons
	nearby
	hub
}

// ends gives the node from which an edge leaves in a direction, and the one at which it arrives.
func (e *edge) ends(d direction) (start, end node) {
	if d == forward {
		return e.from, e.to
	}
	return e.to, e.from
}

func (g *engine) Extend() bool {
	if !g.extend() {
		return false
	}
	fresh := g.nodes() - len(g.potentials)
	g.potentials = append(g.potentials, make([]int64, fresh)...)
	for d := range g.arcs {
		g.arcs[d] = append(g.arcs[d], make([][]arc, fresh)...)
		g.sweeps[d].labels = append(g.sweeps[d].labels, make([]label, fresh)...)
		g.spokes[d] = append(g.spokes[d], slices.Repeat([]spoke{{noPath, noFact}}, fresh)...)
	}
	for len(g.links) < len(g.ladders) {
		g.links = append(g.links, link{fact: noFact})
	}
	g.indexLadders()
	return true
}

func (g *engine) Assert(facts []linear.Fact) (conflict []solver.Lit, finished bool) {
	g.core.Spend(len(facts))
	older := len(g.asserted)
	for _, fact := range facts {
		if g.core.Stopped() {
			return nil, false
		}
		e := &g.edges[fact]
		if old := g.links[e.ladder].fact; old != noFact && g.edges[old].weight <= e.weight || g.isOutdone(e) {
			continue
		}
		if cycle := g.mend(fact); cycle != nil {
			return cycle, true
		}
		g.asserted = append(g.asserted, tightening{fact, g.links[e.ladder].fact, g.positionOf(e.lit)})
		g.setLink(e.ladder, fact)
		if g.drifted {
			g.recentre()
		}
	}
	g.propagateByHub(g.asserted[older:])
	g.propagateNearby(g.asserted[older:])
	return nil, true
}

// setLink puts an edge in the place of its ladder's last. Links come and go in the order of a stack.
func (g *engine) setLink(ladder int32, fact linear.Fact) {
	l := &g.links[ladder]
	for d := forward; d <= backward; d++ {
		if fact == noFact {
			start, _ := g.edges[l.fact].ends(d)
			g.arcs[d][start] = g.arcs[d][start][:l.slots[d]]
			continue
		}
		start, end := g.edges[fact].ends(d)
		arcs := &g.arcs[d][start]
		if l.fact == noFact {
			l.slots[d] = int32(len(*arcs))
			*arcs = append(*arcs, arc{})
		}
		(*arcs)[l.slots[d]] = arc{g.edges[fact].weight, end, fact}
	}
	l.fact = fact
}

// slack gives by how much the potentials satisfy an edge.
func (g *engine) slack(e *edge) int64 { return g.potentials[e.from] + e.weight - g.potentials[e.to] }

// mend changes the potentials so that they satisfy a new edge too, or gives the clause of a negative cycle through it.
// A node's key is by how much its potential has to move, negated.
func (g *engine) mend(fact linear.Fact) []solver.Lit {
	e := &g.edges[fact]
	slack := g.slack(e)
	if slack >= 0 {
		return nil
	}
	for d := forward; d <= backward; d++ {
		_, end := e.ends(d)
		g.sweeps[d].reset()
		g.sweeps[d].reach(end, slack, noFact)
	}
	defer func() { g.core.Spend(g.sweeps[forward].work + g.sweeps[backward].work) }()
	for {
		var nodes [2]node
		var costs [2]int
		for d := forward; d <= backward; d++ {
			n, found := g.sweeps[d].next()
			if !found {
				g.shift(d)
				return nil
			}
			nodes[d], costs[d] = n, g.sweeps[d].work+1+len(g.arcs[d][n])
		}
		d := forward
		if costs[backward] < costs[forward] {
			d = backward
		}
		g.sweeps[d].work = costs[d]
		start, _ := e.ends(d)
		g.pushOn(d, nodes[d])
		if g.sweeps[d].labels[start].reached {
			g.clause = g.appendPath(append(g.clause[:0], e.lit.Not()), d, start)
			return g.clause
		}
	}
}

// pushOn settles a node, and passes on as much of its move as each of its edges has no slack for.
func (g *engine) pushOn(d direction, n node) {
	w, sign := &g.sweeps[d], d.sign()
	w.settle(n)
	base := w.labels[n].key + sign*g.potentials[n]
	for _, a := range g.arcs[d][n] {
		if key := base + a.weight - sign*g.potentials[a.other]; key < 0 && w.improves(a.other, key) {
			w.reach(a.other, key, a.fact)
		}
	}
}

func (g *engine) shift(d direction) {
	w := &g.sweeps[d]
	for _, n := range w.reached {
		g.potentials[n] += d.sign() * w.labels[n].key
		g.drifted = g.drifted || max(g.potentials[n], -g.potentials[n]) > maxPotential
	}
}

// appendPath appends the negated edges by which a sweep came to a node.
func (g *engine) appendPath(clause []solver.Lit, d direction, n node) []solver.Lit {
	for by := g.sweeps[d].labels[n].by; by != noFact; by = g.sweeps[d].labels[n].by {
		clause = append(clause, g.edges[by].lit.Not())
		n, _ = g.edges[by].ends(d)
	}
	return clause
}

// recentre makes each potential the length of the shortest path that ends at its node.
func (g *engine) recentre() {
	w := &g.sweeps[forward]
	w.reset()
	for n, potential := range g.potentials {
		w.reach(node(n), -potential, noFact)
	}
	for n, found := w.next(); found; n, found = w.next() {
		w.settle(n)
		for _, a := range g.arcs[forward][n] {
			if key := w.labels[n].key + g.slack(&g.edges[a.fact]); w.improves(a.other, key) {
				w.reach(a.other, key, a.fact)
			}
		}
	}
	for n := range g.potentials {
		g.potentials[n] += w.labels[n].key
	}
	g.drifted = false
}

func (g *engine) Backtrack(assigned int) {
	for len(g.asserted) > 0 && int(g.asserted[len(g.asserted)-1].position) >= assigned {
		undone := g.asserted[len(g.asserted)-1]
		g.asserted = g.asserted[:len(g.asserted)-1]
		g.setLink(g.edges[undone.fact].ladder, undone.replaced)
	}
	g.restoreSpokes(assigned)
	g.reasons.Backtrack(assigned)
}

// Explain credits the hub, whose tags are negative, or the nearby sweeps.
func (g *engine) Explain(implied solver.Lit, tag int32) []solver.Lit {
	if tag < 0 {
		tag = ^tag
		g.hubCredit += hubCreditPerExplanation
	} else {
		g.credit += creditPerExplanation
	}
	g.clause = append(append(g.clause[:0], implied), g.reasons.Of(tag)...)
	return g.clause
}

func (g *engine) Favours(fact linear.Fact) bool {
	return len(g.system.Sums) >= crowded*g.nodes() || g.slack(&g.edges[fact]) >= 0
}

func (g *engine) Solution() []rational.Rat { return g.solutionFrom(g.potentials) }
