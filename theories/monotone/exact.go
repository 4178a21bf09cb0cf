package monotone

// Distances and flows whose numbers do not fit machine integers: slow, and exact.

import (
	"math/big"

	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/plain"
	"github.com/monocert/monocert/theories/base"
)

func (o *graphOracle) completion(view base.View, present, heavy bool) plain.Weights {
	return func(e problem.EdgeID) *big.Int {
		if !view.Holds(o.Lits[e], present) {
			return nil
		}
		return o.weight(view, int32(e), heavy)
	}
}

func (o *graphOracle) distance(view base.View, favour bool, b *base.Builder) bool {
	p := o.predicate
	paths := plain.ShortestPaths(o.Source, p.From, o.completion(view, favour, !favour))
	if paths.Distance[p.To] != nil && o.meets(view, paths.Distance[p.To], favour) {
		for _, e := range paths.To(p.To) {
			b.On(int32(e), o.Lits[e])
			pin(b, view, o.Weights().Vector(int32(e)), !favour, true)
		}
		pin(b, view, o.bound, favour, false)
		return true
	}
	for e, l := range o.Lits {
		from, to := paths.Distance[o.From(int32(e))], paths.Distance[o.To(int32(e))]
		if from != nil && !view.Holds(l, favour) && (to == nil || from.Cmp(to) < 0) {
			b.Off(int32(e), l)
		}
	}
	o.pinPresent(b, view, favour)
	pin(b, view, o.bound, favour, true)
	return false
}

func (o *graphOracle) flow(view base.View, favour bool, b *base.Builder) bool {
	p := o.predicate
	if p.From == p.To {
		return true
	}
	flow := plain.MaxFlow(o.Source, p.From, p.To, o.completion(view, favour, favour))
	holds := o.meets(view, flow.Value, !favour)
	for e := range int32(len(o.Lits)) {
		crosses := flow.SourceSide[o.From(e)] && !flow.SourceSide[o.To(e)]
		switch {
		case holds && flow.OnEdge[e].Sign() > 0:
			b.On(e, o.Lits[e])
			b.Witness.AddFlow().Set(&flow.OnEdge[e])
			pin(b, view, o.Weights().Vector(e), favour, false)
		case holds || !crosses:
		case view.Holds(o.Lits[e], favour):
			b.Witness.Counted = append(b.Witness.Counted, e)
			pin(b, view, o.Weights().Vector(e), favour, true)
		default:
			b.Off(e, o.Lits[e])
		}
	}
	pin(b, view, o.bound, !favour, holds)
	return holds
}
