package difference

// Atoms that follow from a new edge in a sparse graph. Two sweeps find the nodes that the edge brings closer to its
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
	reasons linear.Reasons
}

func (s *sparse) indexLadders() {
	for d := forward; d <= backward; d++ {
		s.spans[d] = append(s.spans[d], make([][]span, s.nodes()-len(s.spans[d]))...)
		for ladder := s.indexed; ladder < len(s.ladders); ladder++ {
			start, end := s.edges[s.ladders[ladder][0].fact].ends(d)
			s.spans[d][start] = append(s.spans[d][start], span{end, int32(ladder)})
		}
	}
	s.indexed = len(s.ladders)
}

func (s *sparse) propagate(fresh []tightening) {
	s.credit += creditPerEdge * len(fresh)
	for _, t := range fresh {
		if s.links[s.edges[t.fact].ladder].fact == t.fact && s.credit > 0 && !s.core.Stopped() {
			s.propagateEdge(t.fact)
		}
	}
}

func (s *sparse) propagateEdge(fact linear.Fact) {
	var spans [2]int
	for d := forward; d <= backward; d++ {
		s.findGainers(d, fact)
		for _, n := range s.gainers[d] {
			spans[d] += len(s.spans[d^1][n])
		}
	}
	d := forward
	if spans[backward] < spans[forward] {
		d = backward
	}
	work := s.sweeps[forward].work + s.sweeps[backward].work + spans[d]
	s.core.Spend(work)
	s.credit -= work
	near, far, slack := s.sweeps[d].labels, s.sweeps[d^1].labels, s.slack(&s.edges[fact])
	for _, n := range s.gainers[d] {
		for _, candidate := range s.spans[d^1][n] {
			other := candidate.other
			if !far[other].reached || !throughEdge(far[other].key) {
				continue
			}
			// Both keys count the edge's slack.
			length := near[n].key>>1 + far[other].key>>1 - slack + d.sign()*(s.potentials[n]-s.potentials[other])
			rungs := s.ladders[candidate.ladder]
			if i := firstImplied(rungs, length); i < len(rungs) && s.core.Value(rungs[i].lit) == solver.Unassigned {
				implied := rungs[i]
				s.clause = append(s.clause[:0], s.edges[fact].lit.Not())
				s.clause = s.appendPath(s.appendPath(s.clause, d, n), d^1, other)
				s.core.Imply(implied.lit, s.theory, s.reasons.Add(s.clause, s.core.Assigned()))
			}
		}
	}
}

// throughEdge reads a key of findGainers: twice a path's slack, plus one if it starts with the new edge. So of two
// paths that are equally short, the one without that edge wins.
func throughEdge(key int64) bool { return key&1 != 0 }

// findGainers lists nodes to which the shortest path that it finds from an edge's start is through that edge.
func (s *sparse) findGainers(d direction, fact linear.Fact) {
	w, sign := &s.sweeps[d], d.sign()
	start, end := s.edges[fact].ends(d)
	w.reset()
	w.reach(start, 0, noFact)
	w.reach(end, 2*s.slack(&s.edges[fact])+1, noFact)
	gainers, waiting := s.gainers[d][:0], 1
	for waiting > 0 {
		n, _ := w.next()
		w.settle(n)
		key, arcs := w.labels[n].key, s.arcs[d][n]
		if throughEdge(key) {
			gainers = append(gainers, n)
			waiting--
		}
		if w.work+len(arcs) > sweepBudget {
			continue
		}
		w.work += len(arcs)
		base := key + 2*sign*s.potentials[n]
		for _, a := range arcs {
			next := base + 2*(a.weight-sign*s.potentials[a.other])
			if a.fact == fact || !w.improves(a.other, next) {
				continue
			}
			waiting += int(next&1 - w.labels[a.other].key&1)
			w.reach(a.other, next, a.fact)
		}
	}
	s.gainers[d] = gainers
}

func (s *sparse) Explain(implied solver.Lit, tag int32) []solver.Lit {
	s.credit += creditPerExplanation
	s.clause = append(append(s.clause[:0], implied), s.reasons.Of(tag)...)
	return s.clause
}
