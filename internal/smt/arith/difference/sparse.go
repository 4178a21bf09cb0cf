package difference

// One solution, as potentials that each new edge mends (Cotton and Maler, "Fast and flexible difference constraint
// propagation for DPLL(T)", SAT 2006). A backtrack only removes edges, which keeps it a solution.
//
// The paper lowers the potentials from the edge's head on. Here that takes turns with raising them from its tail back,
// and the first to finish wins, so that neither a long chain nor a node with many edges is walked again and again.

import (
	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// maxPotential is how far a potential may drift before all are computed afresh.
const maxPotential = 2 * maxLongPath

// An arc is an asserted edge, seen from one of its ends.
type arc struct {
	weight int64
	other  node
	fact   linear.Fact
}

// A link is the tightest asserted edge of a ladder.
type link struct {
	fact  linear.Fact // or noFact
	slots [2]int32    // in sparse.arcs, for each direction
}

// A tightening is an edge that took a ladder's link.
type tightening struct {
	fact, replaced linear.Fact
	position       int32 // on the trail
}

type sparse struct {
	graph
	potentials []int64
	drifted    bool
	arcs       [2][][]arc // by direction and node
	links      []link     // by ladder
	asserted   []tightening
	sweeps     [2]sweep
	nearby
}

// ends gives the node from which an edge leaves in a direction, and the one at which it arrives.
func (e *edge) ends(d direction) (start, end node) {
	if d == forward {
		return e.from, e.to
	}
	return e.to, e.from
}

func (s *sparse) Extend() bool {
	if !s.extend() {
		return false
	}
	fresh := s.nodes() - len(s.potentials)
	s.potentials = append(s.potentials, make([]int64, fresh)...)
	for d := range s.arcs {
		s.arcs[d] = append(s.arcs[d], make([][]arc, fresh)...)
		s.sweeps[d].labels = append(s.sweeps[d].labels, make([]label, fresh)...)
	}
	for len(s.links) < len(s.ladders) {
		s.links = append(s.links, link{fact: noFact})
	}
	s.indexLadders()
	return true
}

func (s *sparse) Assert(facts []linear.Fact) (conflict []solver.Lit, finished bool) {
	s.core.Spend(len(facts))
	older := len(s.asserted)
	for _, fact := range facts {
		if s.core.Stopped() {
			return nil, false
		}
		e := &s.edges[fact]
		if old := s.links[e.ladder].fact; old != noFact && s.edges[old].weight <= e.weight || s.isOutdone(e) {
			continue
		}
		if cycle := s.mend(fact); cycle != nil {
			return cycle, true
		}
		s.asserted = append(s.asserted, tightening{fact, s.links[e.ladder].fact, s.positionOf(e.lit)})
		s.setLink(e.ladder, fact)
		if s.drifted {
			s.recentre()
		}
	}
	s.propagate(s.asserted[older:])
	return nil, true
}

// setLink puts an edge in the place of its ladder's last. Links come and go in the order of a stack.
func (s *sparse) setLink(ladder int32, fact linear.Fact) {
	l := &s.links[ladder]
	for d := forward; d <= backward; d++ {
		if fact == noFact {
			start, _ := s.edges[l.fact].ends(d)
			s.arcs[d][start] = s.arcs[d][start][:l.slots[d]]
			continue
		}
		start, end := s.edges[fact].ends(d)
		arcs := &s.arcs[d][start]
		if l.fact == noFact {
			l.slots[d] = int32(len(*arcs))
			*arcs = append(*arcs, arc{})
		}
		(*arcs)[l.slots[d]] = arc{s.edges[fact].weight, end, fact}
	}
	l.fact = fact
}

// slack gives by how much the potentials satisfy an edge.
func (s *sparse) slack(e *edge) int64 { return s.potentials[e.from] + e.weight - s.potentials[e.to] }

// mend changes the potentials so that they satisfy a new edge too, or gives the clause of a negative cycle through it.
// A node's key is by how much its potential has to move, negated.
func (s *sparse) mend(fact linear.Fact) []solver.Lit {
	e := &s.edges[fact]
	slack := s.slack(e)
	if slack >= 0 {
		return nil
	}
	for d := forward; d <= backward; d++ {
		_, end := e.ends(d)
		s.sweeps[d].reset()
		s.sweeps[d].reach(end, slack, noFact)
	}
	defer func() { s.core.Spend(s.sweeps[forward].work + s.sweeps[backward].work) }()
	for {
		var nodes [2]node
		var costs [2]int
		for d := forward; d <= backward; d++ {
			n, found := s.sweeps[d].next()
			if !found {
				s.shift(d)
				return nil
			}
			nodes[d], costs[d] = n, s.sweeps[d].work+1+len(s.arcs[d][n])
		}
		d := forward
		if costs[backward] < costs[forward] {
			d = backward
		}
		s.sweeps[d].work = costs[d]
		start, _ := e.ends(d)
		s.pushOn(d, nodes[d])
		if s.sweeps[d].labels[start].reached {
			s.clause = s.appendPath(append(s.clause[:0], e.lit.Not()), d, start)
			return s.clause
		}
	}
}

// pushOn settles a node, and passes on as much of its move as each of its edges has no slack for.
func (s *sparse) pushOn(d direction, n node) {
	w, sign := &s.sweeps[d], d.sign()
	w.settle(n)
	base := w.labels[n].key + sign*s.potentials[n]
	for _, a := range s.arcs[d][n] {
		if key := base + a.weight - sign*s.potentials[a.other]; key < 0 && w.improves(a.other, key) {
			w.reach(a.other, key, a.fact)
		}
	}
}

func (s *sparse) shift(d direction) {
	w := &s.sweeps[d]
	for _, n := range w.reached {
		s.potentials[n] += d.sign() * w.labels[n].key
		s.drifted = s.drifted || max(s.potentials[n], -s.potentials[n]) > maxPotential
	}
}

// appendPath appends the negated edges by which a sweep came to a node.
func (s *sparse) appendPath(clause []solver.Lit, d direction, n node) []solver.Lit {
	for by := s.sweeps[d].labels[n].by; by != noFact; by = s.sweeps[d].labels[n].by {
		clause = append(clause, s.edges[by].lit.Not())
		n, _ = s.edges[by].ends(d)
	}
	return clause
}

// recentre makes each potential the length of the shortest path that ends at its node.
func (s *sparse) recentre() {
	w := &s.sweeps[forward]
	w.reset()
	for n, potential := range s.potentials {
		w.reach(node(n), -potential, noFact)
	}
	for n, found := w.next(); found; n, found = w.next() {
		w.settle(n)
		for _, a := range s.arcs[forward][n] {
			if key := w.labels[n].key + s.slack(&s.edges[a.fact]); w.improves(a.other, key) {
				w.reach(a.other, key, a.fact)
			}
		}
	}
	for n := range s.potentials {
		s.potentials[n] += w.labels[n].key
	}
	s.drifted = false
}

func (s *sparse) Backtrack(assigned int) {
	for len(s.asserted) > 0 && int(s.asserted[len(s.asserted)-1].position) >= assigned {
		undone := s.asserted[len(s.asserted)-1]
		s.asserted = s.asserted[:len(s.asserted)-1]
		s.setLink(s.edges[undone.fact].ladder, undone.replaced)
	}
	s.reasons.Backtrack(assigned)
}

func (s *sparse) Satisfies(fact linear.Fact) bool { return s.slack(&s.edges[fact]) >= 0 }

func (s *sparse) Solution() []rational.Rat { return s.solutionFrom(s.potentials) }
