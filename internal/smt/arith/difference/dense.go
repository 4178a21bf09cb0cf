package difference

// All distances in a matrix, brought up to date for each new edge (Nieuwenhuis and Oliveras, "DPLL(T) with exhaustive
// theory propagation and its application to difference logic", CAV 2005). Every atom that follows is implied at once.

import (
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// A length is as narrow as the weights allow, since the matrix is only fast while it fits the cache.
type length interface{ int32 | int64 }

// A route is the shortest path between two nodes at some time.
type route[L length] struct {
	length L
	// trigger is at least the greatest weight below the length among the edges between these nodes.
	trigger L
	change  int32 // the one that made it, in dense.history; negated, the edge of a route from the root
}

// A change is a route that a new edge replaced.
type change[L length] struct {
	old  route[L]
	cell int32
	edge int32 // in dense.added
}

// An addition is an edge that shortened some route.
type addition struct {
	fact     linear.Fact
	position int32 // on the trail
	history  int32 // its length before
}

// A leg is the path between two nodes by the edges before one of dense.added.
type leg struct {
	from, to node
	before   int32
}

// A stretch is a node, and its distance.
type stretch[L length] struct {
	node   node
	length L
}

type dense[L length] struct {
	graph
	// unreachable is the length where there is no path. With a weight added, it is still longer than any.
	unreachable L
	routes      []route[L] // by from*room + to
	ladderAt    []int32    // likewise: the ladder of the edges between them, plus one
	added       []addition
	history     []change[L] // counted from 1
	targets     []stretch[L]
	legs        []leg
}

func newDense[L length](g graph) *dense[L] {
	return &dense[L]{graph: g, unreachable: L(4 * g.maxPath), history: make([]change[L], 1)}
}

func (d *dense[L]) cell(from, to node) int { return int(from)*d.room + int(to) }

func (d *dense[L]) Extend() bool {
	known := len(d.edges)
	if !d.extend() {
		return false
	}
	if d.routes == nil {
		d.routes, d.ladderAt = make([]route[L], d.room*d.room), make([]int32, d.room*d.room)
		for i := range d.routes {
			d.routes[i] = route[L]{length: d.unreachable, trigger: -d.unreachable}
		}
		for n := range node(d.room) {
			d.routes[d.cell(n, n)].length = 0
		}
	}
	for _, e := range d.edges[known:] {
		cell := d.cell(e.from, e.to)
		d.ladderAt[cell], d.routes[cell].trigger = e.ladder+1, max(d.routes[cell].trigger, L(e.weight))
	}
	return true
}

func (d *dense[L]) distance(from, to node) int64 { return int64(d.routes[d.cell(from, to)].length) }

func (d *dense[L]) Assert(facts []linear.Fact) (conflict []solver.Lit, finished bool) {
	d.core.Spend(len(facts))
	for _, fact := range facts {
		switch e := &d.edges[fact]; {
		case d.distance(e.from, e.to) <= e.weight, d.isOutdone(e):
		case d.distance(e.to, e.from)+e.weight < 0:
			return d.Explain(e.lit.Not(), int32(fact.Not())), true
		case d.core.Stopped():
			return nil, false
		default:
			d.add(fact)
		}
	}
	return nil, true
}

// add shortens the routes that gain by an edge: from the nodes that come closer to its head, to the nodes that its
// tail comes closer to.
func (d *dense[L]) add(fact linear.Fact) {
	e, nodes := d.edges[fact], d.nodes()
	weight := L(e.weight)
	d.added = append(d.added, addition{fact, d.positionOf(e.lit), int32(len(d.history))})

	targets := d.targets[:0]
	fromTail, fromHead := d.routes[d.cell(e.from, 0):][:nodes], d.routes[d.cell(e.to, 0):][:nodes]
	for to := range fromHead {
		if rest := fromHead[to].length; rest != d.unreachable && weight+rest < fromTail[to].length {
			targets = append(targets, stretch[L]{node(to), weight + rest})
		}
	}
	d.targets = targets

	work := nodes
	for first := 0; first < nodes*d.room; first += d.room {
		toTail := d.routes[first+int(e.from)].length
		if toTail != d.unreachable && toTail+weight < d.routes[first+int(e.to)].length {
			d.shorten(first, toTail)
			work += len(targets)
		}
	}
	d.core.Spend(work)
}

// shorten offers the targets to the routes from one node, which start at a cell and reach the newest edge so.
func (d *dense[L]) shorten(first int, toTail L) {
	routes, newest, older := d.routes[first:first+d.room], int32(len(d.added)-1), len(d.history)
	if cap(d.history)-older < len(d.targets) {
		d.history = slices.Grow(d.history, older+len(d.targets))
	}
	history, next := d.history[:older+len(d.targets)], older
	for _, target := range d.targets {
		r, length := &routes[target.node], toTail+target.length
		if length >= r.length {
			continue
		}
		history[next] = change[L]{*r, int32(first) + target.node, newest}
		r.length, r.change = length, int32(next)
		next++
		if length <= r.trigger {
			d.implyAt(first + int(target.node))
		}
	}
	d.history = history[:next]
	if d.core.AtRoot() { // nothing will go back past this
		for _, c := range history[older:next] {
			d.routes[c.cell].change = -newest
		}
		d.history = history[:older]
	}
}

// implyAt implies the tightest edge that follows from a route. Clauses imply the looser ones.
func (d *dense[L]) implyAt(cell int) {
	r, rungs := &d.routes[cell], d.ladders[d.ladderAt[cell]-1]
	tightest := firstImplied(rungs, int64(r.length))
	r.trigger = -d.unreachable
	if tightest > 0 {
		r.trigger = L(rungs[tightest-1].weight)
	}
	if implied := rungs[tightest]; d.core.Value(implied.lit) == solver.Unassigned {
		d.core.Imply(implied.lit, d.theory, int32(implied.fact))
	}
}

// newestEdge gives the edge of a route that was added last.
func (d *dense[L]) newestEdge(r route[L]) int32 {
	if r.change <= 0 {
		return -r.change
	}
	return d.history[r.change].edge
}

// Explain gives the oldest route that is short enough for the fact in the tag, and so is older than its literal.
func (d *dense[L]) Explain(implied solver.Lit, tag int32) []solver.Lit {
	goal := &d.edges[tag]
	r := d.routes[d.cell(goal.from, goal.to)]
	for r.change > 0 && int64(d.history[r.change].old.length) <= goal.weight {
		r = d.history[r.change].old
	}
	d.clause = append(d.clause[:0], implied)
	legs := append(d.legs[:0], leg{goal.from, goal.to, d.newestEdge(r) + 1})
	for len(legs) > 0 {
		l := legs[len(legs)-1]
		legs = legs[:len(legs)-1]
		if l.from == l.to {
			continue
		}
		r = d.routes[d.cell(l.from, l.to)]
		for r.change > 0 && d.history[r.change].edge >= l.before {
			r = d.history[r.change].old
		}
		newest := d.newestEdge(r)
		e := &d.edges[d.added[newest].fact]
		d.clause = append(d.clause, e.lit.Not())
		legs = append(legs, leg{l.from, e.from, newest}, leg{e.to, l.to, newest})
	}
	d.legs = legs
	return d.clause
}

func (d *dense[L]) Backtrack(assigned int) {
	kept := len(d.history)
	for len(d.added) > 0 && int(d.added[len(d.added)-1].position) >= assigned {
		kept = int(d.added[len(d.added)-1].history)
		d.added = d.added[:len(d.added)-1]
	}
	routes, undone := d.routes, d.history[kept:]
	for i := len(undone) - 1; i >= 0; i-- {
		routes[undone[i].cell] = undone[i].old
	}
	d.history = d.history[:kept]
}

// Satisfies has no one solution at hand, and reports whether any agrees with the fact. So the solver's saved phases
// stand. Taking the value that leaves more slack was slower on job shops and on queens.
func (d *dense[L]) Satisfies(fact linear.Fact) bool {
	e := &d.edges[fact]
	return d.distance(e.to, e.from)+e.weight >= 0
}

func (d *dense[L]) Solution() []rational.Rat {
	potentials := make([]int64, d.nodes())
	for from := range node(d.nodes()) {
		for to := range potentials {
			potentials[to] = min(potentials[to], d.distance(from, node(to)))
		}
	}
	return d.solutionFrom(potentials)
}
