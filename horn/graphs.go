package horn

// Lemmas about graphs. Each predicate is monotonic, so it has the claimed value under all the
// premises allow if it has it in the one graph that is worst for the claim.

import (
	"math/big"

	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/plain"
)

func (c *claim) aboutGraph(p *problem.GraphPredicate) error {
	g := p.Graph
	if err := c.assumeItems(len(g.Edges)-p.Hidden, func(e int32) lit { return g.Edges[e].Lit }); err != nil {
		return err
	}
	if p.Property == problem.Reach && c.Holds && isWalk(g, p.From, c.On, p.To) {
		c.closeAlong(p)
		c.unless = append(c.unless, p.Atom)
		return nil
	}
	return c.conclude(p.Atom, c.justified(p))
}

func (c *claim) justified(p *problem.GraphPredicate) bool {
	g := p.Graph
	switch p.Property {
	case problem.Reach:
		return !c.Holds && c.separates(p, c.Off)
	case problem.Hops, problem.Distance:
		if c.Holds {
			return isWalk(g, p.From, c.On, p.To) && c.measures(p, c.total(p, c.On))
		}
		// The distances are a potential that only the edges of Off break.
		distance := plain.ShortestPaths(g, p.From, c.worst(p, false)).Distance[p.To]
		return distance == nil || c.measures(p, distance)
	case problem.Flow:
		if c.Holds {
			value, valid := c.flowValue(p)
			return p.From == p.To || valid && c.measures(p, value)
		}
		return c.separates(p, c.Off, c.Counted) && c.measures(p, c.total(p, c.Counted))
	case problem.Acyclic:
		if c.Holds {
			return plain.Cycle(g, c.worst(p, false)) == nil
		}
		return len(c.On) > 0 && isWalk(g, g.Edges[c.On[0]].From, c.On, g.Edges[c.On[0]].From)
	case problem.Forest:
		return (len(plain.SpanningForest(g, c.worst(p, !c.Holds)).Others) == 0) == c.Holds
	case problem.Components:
		return c.measures(p, big.NewInt(int64(g.Count-len(plain.SpanningForest(g, c.worst(p, !c.Holds)).Edges))))
	case problem.TreeWeight:
		forest := plain.SpanningForest(g, c.worst(p, c.Holds))
		if g.Count-len(forest.Edges) > 1 {
			return !c.Holds
		}
		return c.measures(p, forest.Weight)
	}
	return false
}

// heavyIsWorst says which end of a weight's range works against the claim.
func (c *claim) heavyIsWorst(p *problem.GraphPredicate) bool {
	return c.Holds != (p.Property == problem.Flow)
}

// weight gives an edge's worst weight, in units.
func (c *claim) weight(p *problem.GraphPredicate, e int32) *big.Int {
	if !p.Weighted() {
		return big.NewInt(1)
	}
	return p.Graph.Units(c.extreme(p.Graph.Amount(problem.EdgeID(e)), c.heavyIsWorst(p)))
}

func (c *claim) total(p *problem.GraphPredicate, edges []int32) *big.Int {
	total := new(big.Int)
	for _, e := range edges {
		total.Add(total, c.weight(p, e))
	}
	return total
}

// measures reports whether a measure gives the claimed value even against the worst bound.
func (c *claim) measures(p *problem.GraphPredicate, units *big.Int) bool {
	measured := new(big.Rat).SetInt(units)
	if p.Weighted() {
		measured = p.Graph.FromUnits(units)
	}
	return p.Meets(measured, c.extreme(p.Bound, !c.heavyIsWorst(p))) == c.Holds
}

// worst gives the graph with the fewest edges that the premises allow, or with the most.
func (c *claim) worst(p *problem.GraphPredicate, fewest bool) plain.Weights {
	named, items := make([]bool, len(p.Graph.Edges)), c.Off
	if fewest {
		items = c.On
	}
	for _, e := range items {
		named[e] = true
	}
	weights := map[problem.Weight]*big.Int{} // few edges have a weight of their own
	return func(e problem.EdgeID) *big.Int {
		if named[e] != fewest {
			return nil
		}
		key := p.Graph.Edges[e].Weight
		if weights[key] == nil {
			weights[key] = c.weight(p, int32(e))
		}
		return weights[key]
	}
}

func isWalk(g *problem.Graph, from problem.Node, edges []int32, to problem.Node) bool {
	for _, e := range edges {
		if g.Edges[e].From != from {
			return false
		}
		from = g.Edges[e].To
	}
	return from == to
}

// flowValue gives what the witness's flow leaves at the sink: inflow less outflow, so that a cycle
// through the sink counts for nothing. Only the source may send more than it gets.
func (c *claim) flowValue(p *problem.GraphPredicate) (value *big.Int, valid bool) {
	if len(c.Flows) != len(c.On) || len(setOf(c.On)) != len(c.On) {
		return nil, false
	}
	kept := map[problem.Node]*big.Int{}
	at := func(n problem.Node) *big.Int {
		if kept[n] == nil {
			kept[n] = new(big.Int)
		}
		return kept[n]
	}
	for i, e := range c.On {
		flow, edge := &c.Flows[i], p.Graph.Edges[e]
		if flow.Sign() < 0 || flow.Cmp(c.weight(p, e)) > 0 {
			return nil, false
		}
		at(edge.From).Sub(at(edge.From), flow)
		at(edge.To).Add(at(edge.To), flow)
	}
	for n, amount := range kept {
		if n != p.From && amount.Sign() < 0 {
			return nil, false
		}
	}
	return at(p.To), true
}
