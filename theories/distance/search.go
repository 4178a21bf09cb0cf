package distance

// Dijkstra's algorithm up to the horizon, and the lemmas that its results give.

import (
	"math"
	"slices"

	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

// unreached is beyond every limit, and far enough from overflow to add two distances to.
const unreached = math.MaxInt64 / 2

type search struct {
	distance []int64
	via      []int32
	reached  []int32
	frontier graph.Frontier
	queue    []int32 // in place of the frontier where all edges weigh the same
}

func (t *theory) restart(s *search, root int32) {
	if s.distance == nil {
		s.distance, s.via = slices.Repeat([]int64{unreached}, t.Nodes), make([]int32, t.Nodes)
	}
	for _, node := range s.reached {
		s.distance[node] = unreached
	}
	s.reached = s.reached[:0]
	t.offer(s, root, graph.NoEdge, 0)
}

// offer takes a way to a node if it is the shortest so far.
func (t *theory) offer(s *search, node, via int32, distance int64) bool {
	if distance >= s.distance[node] || distance > t.horizon {
		return false
	}
	if s.distance[node] == unreached {
		s.reached = append(s.reached, node)
	}
	s.distance[node], s.via[node] = distance, via
	if t.weights.Unit() {
		s.queue = append(s.queue, node)
	} else {
		s.frontier.Push(node, distance)
	}
	return true
}

// settle visits the offered nodes, nearest first.
func (t *theory) settle(s *search, visit func(node int32, distance int64)) {
	work := 0
	for ; work < len(s.queue); work++ {
		visit(s.queue[work], s.distance[s.queue[work]])
	}
	for s.queue = s.queue[:0]; !s.frontier.Empty(); work += 2 {
		if node, distance := s.frontier.Pop(); distance == s.distance[node] {
			visit(node, distance)
		}
	}
	t.context.Spend(5 * work)
}

// run finds the distances with all that is open going the paths' way if hopeful, or else against them.
func (t *theory) run(s *search, view base.View, hopeful bool) {
	t.restart(s, t.source)
	t.spread(s, view, hopeful)
}

func (t *theory) spread(s *search, view base.View, hopeful bool) {
	out := t.Arcs(graph.Forward)
	t.settle(s, func(node int32, distance int64) {
		for _, arc := range out.At(node) {
			if s.distance[arc.Node] > distance && view.Holds(arc.Lit, hopeful) {
				t.offer(s, arc.Node, arc.Edge, distance+t.weights.Extreme(view, arc.Edge, !hopeful))
			}
		}
	})
}

func (t *theory) explainNear(target Target, view base.View) *solver.Lemma {
	t.run(&t.past, view, false)
	var path []int32
	for e := t.past.via[target.Node]; e != graph.NoEdge; e = t.past.via[t.From(e)] {
		path = append(path, e)
	}
	b := t.context.Begin()
	for _, e := range slices.Backward(path) {
		b.On(e, t.Lits[e])
		b.Bound(t.weights.Vector(e), true, uint64(t.weights.Extreme(view, e, true)), 1)
	}
	target.Limit.Assume(b, view, false)
	b.Relax(target.Limit.Extreme(view, false) - t.past.distance[target.Node])
	return b.Conclude(target.Atom, true)
}

// explainFar searches back from the target over every edge, and blames only those that would
// bring it within the limit. Each other edge is let in, so no literal of the lemma is spare.
func (t *theory) explainFar(target Target, view base.View) *solver.Lemma {
	t.run(&t.past, view, true)
	b, limit, into := t.context.Begin(), target.Limit.Extreme(view, true), t.Arcs(graph.Backward)
	target.Limit.Assume(b, view, true)
	t.restart(&t.backwards, target.Node)
	t.settle(&t.backwards, func(node int32, rest int64) {
		for _, arc := range into.At(node) {
			// At this weight or more, the edge is on no path that is short enough.
			harmless := limit + 1 - rest - t.past.distance[arc.Node]
			weight, vector := t.weights.Extreme(view, arc.Edge, false), t.weights.Vector(arc.Edge)
			if weight < harmless {
				b.Off(arc.Edge, arc.Lit)
				continue
			}
			if vector != nil {
				weight = int64(base.FewestBits(uint64(weight), harmless))
				b.Bound(vector, false, uint64(weight), 1)
			}
			t.offer(&t.backwards, arc.Node, arc.Edge, rest+weight)
		}
	})
	return b.Conclude(target.Atom, false)
}
