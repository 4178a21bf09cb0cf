package escape

// From the cuts that a refutation uses back to cells and balls.

import (
	"context"
	"slices"

	"github.com/monocert/monocert"
)

// Bottleneck is where a refutation finds too little room.
type Bottleneck struct {
	Cuts    int
	Cells   [][]Cell // by layer: those on some cut
	Trapped []int    // the positions of the signals behind some cut
	// Room is how many traces can cross. It is set only if one cut is the whole argument.
	Room *int
}

// bottleneck needs a solver that kept its proof.
func (in *instance) bottleneck(ctx context.Context, refutation *monocert.Result) (*Bottleneck, error) {
	evidence, err := refutation.ExplainAll(ctx)
	if err != nil {
		return nil, err
	}
	cuts := slices.DeleteFunc(evidence, func(e monocert.Evidence) bool { return e.Shape != monocert.Cut })
	found := &Bottleneck{Cuts: len(cuts), Cells: make([][]Cell, in.layers)}
	onCut := make([]bool, in.nodes)
	outside := make([]int, len(in.Signals)) // by signal: the cuts that it is not behind
	room := 0
	for _, cut := range cuts {
		for _, crossing := range cut.Edges {
			switch e := in.edges[crossing.Index]; {
			case e.from == source:
				outside[e.to-firstBall]++
			case e.to == sink:
				onCut[e.from], room = true, room+1
			default:
				onCut[e.to], room = true, room+1
			}
		}
	}
	for v := in.firstCell; v+1 < in.nodes; v += 2 {
		if layer, c, isCell := in.locate(v); isCell && (onCut[v] || onCut[v+1]) {
			found.Cells[layer] = append(found.Cells[layer], c)
		}
	}
	for signal, position := range in.Signals {
		if outside[signal] < len(cuts) {
			found.Trapped = append(found.Trapped, position)
		}
	}
	if len(cuts) == 1 && room < len(found.Trapped) {
		found.Room = &room
	}
	return found, nil
}
