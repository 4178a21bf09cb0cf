package difference

// All distances in a matrix, brought up to date for each new edge (Nieuwenhuis and Oliveras, "DPLL(T) with exhaustive
// theory propagation and its application to difference logic", CAV 2005). Every atom that follows is implied at once.

import (
	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// unreachable is the distance where there is no path. With any real distance added, it is still longer than a path.
const unreachable = 8 * maxPath

const maxDenseNodes = 500

func suitsDense(nodes, sums int) bool { return nodes <= maxDenseNodes }

// A route is the shortest path between two nodes at some time.
type route struct {
	length int64
	newest int32 // its edge that was added last, in dense.added
	before int32 // the route that it replaced, in dense.history, or -1 if that is not kept
}

// An addition is an edge that shortened some route.
type addition struct {
	fact     linear.Fact
	position int32 // on the trail
	history  int32 // its length before
}

type replacedRoute struct {
	route
	cell int32
}

// A leg is the path between two nodes by the edges before one of dense.added.
type leg struct {
	from, to node
	before   int32
}

// A stretch is a node, and its distance.
type stretch struct {
	node   node
	length int64
}

type dense struct {
	graph
	routes   []route // by from*room + to
	ladderAt []int32 // likewise: the ladder of the edges between them, plus one
	added    []addition
	history  []replacedRoute
	targets  []stretch
	legs     []leg
}

func (d *dense) cell(from, to node) int { return int(from)*d.room + int(to) }

func (d *dense) Extend() bool {
	known := len(d.edges)
	if !d.extend() {
		return false
	}
	if d.routes == nil {
		d.routes, d.ladderAt = make([]route, d.room*d.room), make([]int32, d.room*d.room)
		for i := range d.routes {
			d.routes[i] = route{length: unreachable, before: -1}
		}
		for n := range node(d.room) {
			d.routes[d.cell(n, n)].length = 0
		}
	}
	for _, e := range d.edges[known:] {
		d.ladderAt[d.cell(e.from, e.to)] = e.ladder + 1
	}
	return true
}

func (d *dense) Assert(facts []linear.Fact) (conflict []solver.Lit, finished bool) {
	d.core.Spend(len(facts))
	for _, fact := range facts {
		if d.core.Stopped() {
			return nil, false
		}
		e := &d.edges[fact]
		if d.routes[d.cell(e.from, e.to)].length <= e.weight {
			continue
		}
		if d.routes[d.cell(e.to, e.from)].length+e.weight < 0 {
			return d.Explain(e.lit.Not(), int32(fact.Not())), true
		}
		d.add(fact)
	}
	return nil, true
}

// add shortens the routes that gain by an edge: from the nodes that come closer to its head, to the nodes that come
// closer to its tail.
func (d *dense) add(fact linear.Fact) {
	e, nodes := d.edges[fact], d.nodes()
	newest, lasting := int32(len(d.added)), d.core.AtRoot()
	d.added = append(d.added, addition{fact, d.positionOf(e.lit), int32(len(d.history))})

	targets := d.targets[:0]
	fromTail, fromHead := d.routes[d.cell(e.from, 0):][:nodes], d.routes[d.cell(e.to, 0):][:nodes]
	for to := range fromHead {
		if rest := fromHead[to].length; rest != unreachable && e.weight+rest < fromTail[to].length {
			targets = append(targets, stretch{node(to), e.weight + rest})
		}
	}
	d.targets = targets

	work := nodes
	for from := range node(nodes) {
		first := d.cell(from, 0)
		routes := d.routes[first:][:nodes]
		toTail := routes[e.from].length
		if toTail == unreachable || toTail+e.weight >= routes[e.to].length {
			continue
		}
		work += len(targets)
		for _, target := range targets {
			r, length := &routes[target.node], toTail+target.length
			if length >= r.length {
				continue
			}
			cell, before := first+int(target.node), int32(-1)
			if !lasting {
				before = int32(len(d.history))
				d.history = append(d.history, replacedRoute{*r, int32(cell)})
			}
			*r = route{length, newest, before}
			if ladder := d.ladderAt[cell]; ladder != 0 {
				d.implyFrom(ladder-1, length)
			}
		}
	}
	d.core.Spend(work)
}

func (d *dense) implyFrom(ladder int32, length int64) {
	if implied := d.openRung(ladder, length); implied != nil {
		d.core.Imply(implied.lit, d.theory, int32(implied.fact))
	}
}

// Explain gives the oldest route that is short enough for the fact in the tag, and so is older than its literal.
func (d *dense) Explain(implied solver.Lit, tag int32) []solver.Lit {
	goal := &d.edges[tag]
	r := d.routes[d.cell(goal.from, goal.to)]
	for r.before >= 0 && d.history[r.before].length <= goal.weight {
		r = d.history[r.before].route
	}
	d.clause = append(d.clause[:0], implied)
	legs := append(d.legs[:0], leg{goal.from, goal.to, r.newest + 1})
	for len(legs) > 0 {
		l := legs[len(legs)-1]
		legs = legs[:len(legs)-1]
		if l.from == l.to {
			continue
		}
		r = d.routes[d.cell(l.from, l.to)]
		for r.newest >= l.before && r.before >= 0 {
			r = d.history[r.before].route
		}
		e := &d.edges[d.added[r.newest].fact]
		d.clause = append(d.clause, e.lit.Not())
		legs = append(legs, leg{l.from, e.from, r.newest}, leg{e.to, l.to, r.newest})
	}
	d.legs = legs
	return d.clause
}

func (d *dense) Backtrack(assigned int) {
	kept := len(d.history)
	for len(d.added) > 0 && int(d.added[len(d.added)-1].position) >= assigned {
		kept = int(d.added[len(d.added)-1].history)
		d.added = d.added[:len(d.added)-1]
	}
	for i := len(d.history) - 1; i >= kept; i-- {
		d.routes[d.history[i].cell] = d.history[i].route
	}
	d.history = d.history[:kept]
}

// Satisfies has no one solution at hand, and reports whether any agrees with the fact.
func (d *dense) Satisfies(fact linear.Fact) bool {
	e := &d.edges[fact]
	return d.routes[d.cell(e.to, e.from)].length+e.weight >= 0
}

func (d *dense) Solution() []rational.Rat {
	potentials := make([]int64, d.nodes())
	for from := range node(d.nodes()) {
		for to := range potentials {
			potentials[to] = min(potentials[to], d.routes[d.cell(from, node(to))].length)
		}
	}
	return d.solutionFrom(potentials)
}
