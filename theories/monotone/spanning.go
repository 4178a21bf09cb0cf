package monotone

// Components and spanning trees.

import (
	"math/big"
	"slices"
	"sort"

	"github.com/monocert/monocert/theories/base"
)

// components has for a witness a forest that leaves too few, or the edges between enough of them.
func (o *graphOracle) components(view base.View, favour bool, b *base.Builder) bool {
	enough := func(count int) bool {
		return o.predicate.Meets(big.NewRat(int64(count), 1), o.predicate.Bound.Constant)
	}
	count, fewest := o.Source.Count, sort.Search(o.Source.Count+1, enough)
	o.sets.reset()
	o.forest = o.forest[:0]
	for e := range o.present(view, !favour) {
		if count < fewest {
			break
		}
		if o.join(e) {
			count, o.forest = count-1, append(o.forest, e)
		}
	}
	if count < fewest {
		for _, e := range o.forest {
			b.On(e, o.Lits[e])
		}
		return false
	}
	o.assumeApart(b, count-fewest)
	return true
}

// assumeApart lets so many more edges merge sets, and takes the other edges between sets to be off.
func (o *graphOracle) assumeApart(b *base.Builder, merges int) {
	for e := int32(0); merges > 0 && int(e) < len(o.Lits); e++ {
		if o.join(e) {
			merges--
		}
	}
	for e := range int32(len(o.Lits)) {
		if o.apart(e) {
			b.Off(e, o.Lits[e])
		}
	}
}

// treeWeight is Kruskal's algorithm. Its witness is the tree, or the absent edges that it would
// have taken.
func (o *graphOracle) treeWeight(view base.View, favour bool, b *base.Builder) bool {
	vectors := o.Weights()
	weight := func(e int32) *big.Int {
		if vectors.Vector(e) != nil && !view.Holds(o.Lits[e], favour) {
			return new(big.Int) // no premise will keep an absent edge heavy
		}
		return o.weight(view, e, !favour)
	}
	if o.order == nil || vectors.Vectors != nil {
		weights := make([]*big.Int, len(o.Lits))
		o.order = make([]int32, len(o.Lits))
		for e := range int32(len(o.Lits)) {
			o.order[e], weights[e] = e, weight(e)
		}
		slices.SortStableFunc(o.order, func(a, b int32) int { return weights[a].Cmp(weights[b]) })
	}
	o.sets.reset()
	o.forest = o.forest[:0]
	missed, total := o.stack[:0], new(big.Int)
	for _, e := range o.order {
		if len(o.forest)+1 >= o.Source.Count {
			break
		}
		if !view.Holds(o.Lits[e], favour) {
			if o.apart(e) {
				missed = append(missed, visit{arc: e})
			}
		} else if o.join(e) {
			o.forest = append(o.forest, e)
			total.Add(total, weight(e))
		}
	}
	o.stack = missed
	if count := o.Source.Count - len(o.forest); count > 1 {
		o.assumeApart(b, count-2)
		return false
	}
	if o.meets(view, total, favour) {
		for _, e := range o.forest {
			b.On(e, o.Lits[e])
			pin(b, view, vectors.Vector(e), !favour, true)
		}
		return true
	}
	for _, m := range missed {
		b.Off(m.arc, o.Lits[m.arc])
	}
	o.pinPresent(b, view, favour)
	return false
}

// pinPresent takes as premises that no present edge is lighter than the completion has it.
func (o *graphOracle) pinPresent(b *base.Builder, view base.View, favour bool) {
	for e, v := range o.Weights().Vectors {
		if view.Holds(o.Lits[e], favour) {
			pin(b, view, v, !favour, false)
		}
	}
}
