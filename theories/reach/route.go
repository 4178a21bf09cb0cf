package reach

// Decisions: turn on the cheapest path to each required target. An edge costs more each time a
// route over it has failed, as in negotiated-congestion routers (McMurchie and Ebeling, 1995).

import (
	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

// stepCost is what an open edge costs, against 1 for each failure: detours use up room that others need.
const stepCost = 10

type router struct {
	nextTarget int     // those before it are reached, or not required
	route      []int32 // the edges still to turn on, the next one last
	planned    base.Marks
	cost       []int64
	frontier   graph.Frontier
}

func (t *theory) noteForRoute(off, atoms []int32) {
	if len(atoms) > 0 {
		t.nextTarget = 0
	}
	for i := 0; i < len(off) && len(t.route) > 0; i++ {
		if t.planned.Has(off[i]) {
			t.Congestion[off[i]]++
			t.route = t.route[:0]
		}
	}
}

func (t *theory) Decide() solver.Lit {
	for {
		for len(t.route) > 0 {
			if l := t.Lits[t.route[len(t.route)-1]]; t.context.Value(l) == solver.Unassigned {
				return l
			}
			t.route = t.route[:len(t.route)-1]
		}
		for t.nextTarget < len(t.targets) && !t.needsRoute(t.targets[t.nextTarget]) {
			t.nextTarget++
		}
		if t.nextTarget == len(t.targets) || !t.plan(t.targets[t.nextTarget].Node) {
			return solver.NoLit
		}
	}
}

func (t *theory) needsRoute(target Target) bool {
	return t.context.Value(target.Lit) == solver.True && !t.reached.has(target.Node)
}

// plan is Dijkstra's algorithm, backwards from the target to any node that is reached already.
// Ties go to the node that was met first, which gives straight runs. Staircases of the same length
// get in far more other routes' way.
func (t *theory) plan(target int32) bool {
	if t.cost == nil {
		t.cost, t.planned = make([]int64, t.Nodes), base.NewMarks(len(t.Lits))
	}
	values, into := t.context.Values(), t.Arcs(graph.Backward)
	t.visited.Clear()
	t.frontier.Clear()
	t.visited.Add(target)
	t.cost[target], t.onward[target] = 0, graph.NoEdge
	for t.frontier.Push(target, 0); !t.frontier.Empty(); {
		node, cost := t.frontier.Pop()
		if cost > t.cost[node] {
			continue
		}
		if t.reached.has(node) {
			t.adoptRoute(node)
			return true
		}
		t.context.Spend(12)
		for _, arc := range t.arcs(into, node) {
			through := cost
			if values[arc.Lit] == solver.False {
				continue
			} else if values[arc.Lit] == solver.Unassigned {
				through += stepCost + int64(t.Congestion[arc.Edge])
			}
			if !t.visited.Has(arc.Node) || through < t.cost[arc.Node] {
				t.visited.Add(arc.Node)
				t.cost[arc.Node], t.onward[arc.Node] = through, arc.Edge
				t.frontier.Push(arc.Node, through)
			}
		}
	}
	return false
}

func (t *theory) adoptRoute(start int32) {
	t.planned.Clear()
	for e := t.onward[start]; e != graph.NoEdge; e = t.onward[t.To(e)] {
		t.planned.Add(e)
		t.route = append(t.route, e)
	}
}
