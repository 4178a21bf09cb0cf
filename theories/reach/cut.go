package reach

// Explaining that there is no path: a minimal cut of edges that are off.

import (
	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

type cutSearch struct {
	sides  [2]base.Marks // by direction: what the source reaches, and what reaches the target
	queues [2][]int32
}

// assumeCut takes as premises edges that were off in the view, or are the extra one, and that
// together separate the source from the target.
func (t *theory) assumeCut(b *base.Builder, view base.View, target, extra int32) {
	if t.queues[0] == nil {
		t.sides = [2]base.Marks{base.NewMarks(t.Nodes), base.NewMarks(t.Nodes)}
	}
	ends := [2]int32{t.source, target}
	closed := t.smallerSide(view, ends, extra)
	// Of the edges at that side's border, only those count that the other end could ever get to.
	d := closed.Reverse()
	adjacency, inside, seen := t.Arcs(d), &t.sides[closed], &t.sides[d]
	values := t.context.Values()
	seen.Clear()
	seen.Add(ends[d])
	queue := append(t.queues[d][:0], ends[d])
	for next := 0; next < len(queue); next++ {
		for _, arc := range t.arcs(adjacency, queue[next]) {
			switch {
			case seen.Has(arc.Node):
			case inside.Has(arc.Node):
				b.Off(arc.Edge, arc.Lit)
			case values[arc.Lit] == solver.False && t.context.Level(arc.Lit) == 0 && view.False(arc.Lit):
				b.Off(arc.Edge, arc.Lit) // free, and it may hide other edges from the search
			default:
				seen.Add(arc.Node)
				queue = append(queue, arc.Node)
			}
		}
	}
	t.queues[d] = queue
	t.context.Spend(4 * (len(t.queues[0]) + len(t.queues[1])))
}

// smallerSide searches from both ends in turn, and gives the direction that ran out first.
func (t *theory) smallerSide(view base.View, ends [2]int32, extra int32) graph.Direction {
	adjacency := [2]*graph.Adjacency{t.Arcs(graph.Forward), t.Arcs(graph.Backward)}
	for d, end := range ends {
		t.sides[d].Clear()
		t.sides[d].Add(end)
		t.queues[d] = append(t.queues[d][:0], end)
	}
	for next := 0; ; next++ {
		for d := graph.Forward; d <= graph.Backward; d++ {
			if next == len(t.queues[d]) {
				return d
			}
			for _, arc := range t.arcs(adjacency[d], t.queues[d][next]) {
				if !t.sides[d].Has(arc.Node) && arc.Edge != extra && !view.False(arc.Lit) {
					t.sides[d].Add(arc.Node)
					t.queues[d] = append(t.queues[d], arc.Node)
				}
			}
		}
	}
}
