package escape

// From a plan to short traces, one layer at a time, by minimum-cost flow (successive shortest
// paths). A layer also takes any signal from further down that it has room for. So drawing a plan
// that sends every signal far down is the greedy router.

import (
	"cmp"
	"context"
	"slices"
)

// sunk is the plan that leaves every choice to draw.
func (b *Board) sunk() plan { return slices.Repeat(plan{MaxLayers}, len(b.Signals)) }

// outsideIn lists the signals by their distance from the edge.
func (b *Board) outsideIn() []int {
	order := make([]int, len(b.Signals))
	for signal := range order {
		order[signal] = signal
	}
	slices.SortStableFunc(order, func(s, t int) int { return cmp.Compare(b.ring(b.Signals[s]), b.ring(b.Signals[t])) })
	return order
}

// draw gives a routing in which no signal leaves lower than planned. It gives nil if that fails
// within the limits, or if the context ends.
func (b *Board) draw(ctx context.Context, planned plan) *Routing {
	p, waiting := slices.Clone(planned), b.outsideIn()
	routing := &Routing{Traces: make([]Trace, len(b.Signals))}
	for layer := 0; layer == 0 || len(waiting) > 0; layer++ {
		if layer == b.mostLayers() {
			return nil
		}
		blocked := b.obstaclesOn(layer, p)
		sheet := newSheet(b, blocked)
		var placed []int
		for _, due := range []bool{true, false} {
			for _, signal := range waiting {
				switch {
				case ctx.Err() != nil:
					return nil
				case (planned[signal] == layer) != due:
				case sheet.route(signal):
					p[signal], placed = layer, append(placed, signal)
				case due:
					return nil
				}
			}
		}
		traces := make([]*Trace, len(placed))
		for i, signal := range placed {
			routing.Traces[signal] = Trace{b.Signals[signal], layer, sheet.cells(signal)}
			traces[i] = &routing.Traces[signal]
		}
		b.straighten(ctx, blocked, traces)
		waiting = slices.DeleteFunc(waiting, func(signal int) bool { return p[signal] == layer })
	}
	routing.Layers = p.layers()
	return routing
}

func (r *Routing) plan() plan {
	p := make(plan, len(r.Traces))
	for signal, t := range r.Traces {
		p[signal] = t.Layer
	}
	return p
}

// A sheet is one layer with its obstacles fixed. Its heights are the potentials that keep the
// prices from being negative.
type sheet struct {
	*residual
	enclosed []bool // by node: a search that failed has been here, so none can succeed from here
}

func newSheet(b *Board, blocked obstacles) sheet {
	r := newResidual(newNetwork(b, 1, blocked))
	return sheet{r, make([]bool, r.nodes)}
}

func (s sheet) price(from node, a *arc) int32 {
	if s.enclosed[a.to] {
		return forbidden
	}
	return int32(a.length) + s.height[a.to] - s.height[from]
}

// route adds a signal if there is room, and keeps the traces' total length least.
func (s sheet) route(signal int) bool {
	if !s.search(signal, s.price) {
		for _, v := range s.reached {
			s.enclosed[v] = true
		}
		return false
	}
	for _, v := range s.reached {
		s.height[v] += max(0, s.distance[sink]-s.distance[v])
	}
	for _, i := range s.path() {
		s.push(i)
	}
	return true
}

func (s sheet) cells(signal int) (cells []Cell) {
	for v := s.arcs[s.carrier(ballNode(signal), true)].to; v != sink; v = s.arcs[s.carrier(v+1, true)].to {
		_, c, _ := s.locate(v)
		cells = append(cells, c)
	}
	return cells
}
