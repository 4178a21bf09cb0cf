package plain

// Maximum flow by Dinic's algorithm. Only models are judged with it: a proof never needs it.

import (
	"math/big"

	"github.com/monocert/monocert/problem"
)

// Flow is a maximum flow, and a minimum cut.
type Flow struct {
	Value      *big.Int
	OnEdge     []big.Int
	SourceSide []bool
}

// An arc is a way to send more: along an edge, or back against its flow.
type arc struct {
	to         problem.Node
	room, back *big.Int
}

// MaxFlow sends as much as it can between two different nodes.
func MaxFlow(g *problem.Graph, source, sink problem.Node, capacities Weights) Flow {
	flow := Flow{new(big.Int), make([]big.Int, len(g.Edges)), make([]bool, g.Size())}
	arcs := make([][]arc, g.Size())
	for e, edge := range g.Edges {
		if capacity := capacities(problem.EdgeID(e)); capacity != nil {
			room := new(big.Int).Set(capacity)
			arcs[edge.From] = append(arcs[edge.From], arc{edge.To, room, &flow.OnEdge[e]})
			arcs[edge.To] = append(arcs[edge.To], arc{edge.From, &flow.OnEdge[e], room})
		}
	}
	for {
		level := make([]int32, g.Size())
		level[source] = 1
		for queue := []problem.Node{source}; len(queue) > 0; queue = queue[1:] {
			for _, a := range arcs[queue[0]] {
				if level[a.to] == 0 && a.room.Sign() > 0 {
					level[a.to] = level[queue[0]] + 1
					queue = append(queue, a.to)
				}
			}
		}
		if level[sink] == 0 {
			for n := range level {
				flow.SourceSide[n] = level[n] > 0
			}
			return flow
		}
		block(arcs, level, source, sink, flow.Value)
	}
}

// block fills every path that climbs the levels one at a time, and adds what it sent to total.
func block(arcs [][]arc, level []int32, source, sink problem.Node, total *big.Int) {
	next := make([]int32, len(arcs))
	var path []arc
	for {
		n := source
		if len(path) > 0 {
			n = path[len(path)-1].to
		}
		switch {
		case n == sink:
			least := new(big.Int).Set(path[0].room)
			for _, a := range path {
				if a.room.Cmp(least) < 0 {
					least.Set(a.room)
				}
			}
			for _, a := range path {
				a.room.Sub(a.room, least)
				a.back.Add(a.back, least)
			}
			total.Add(total, least)
			path = path[:0]
		case int(next[n]) < len(arcs[n]):
			if a := arcs[n][next[n]]; a.room.Sign() > 0 && level[a.to] == level[n]+1 {
				path = append(path, a)
			} else {
				next[n]++
			}
		case n == source:
			return
		default:
			level[n], path = 0, path[:len(path)-1]
		}
	}
}
