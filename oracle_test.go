package monocert_test

// What the graph predicates mean, by brute force. Nothing here is shared with the product: paths
// come from Floyd and Warshall, flows from trying every cut, and trees from trying every subset.

import (
	"math/big"
	"math/bits"
)

// assignment has bit v-1 set if variable v is true.
type assignment uint32

func (a assignment) holds(l int) bool { return (a>>(max(l, -l)-1)&1 == 1) == (l > 0) }

// quantity is a weight, bound or vector's value. Weights count in sixths, which keeps them whole.
type quantity func(assignment) *big.Int

type tinyEdge struct {
	from, to, lit int
	weight        quantity
}

type tinyGraph struct {
	nodes int
	edges []tinyEdge
}

// maxNodes includes a node that only predicates name.
const maxNodes = 5

func (g *tinyGraph) present(a assignment) (edges []tinyEdge) {
	for _, e := range g.edges {
		if a.holds(e.lit) {
			edges = append(edges, e)
		}
	}
	return edges
}

// walks gives the lightest walk of one or more edges between each two nodes, or nil.
func (g *tinyGraph) walks(a assignment, weighted bool) (best [maxNodes][maxNodes]*big.Int) {
	offer := func(from, to int, weight *big.Int) {
		if best[from][to] == nil || weight.Cmp(best[from][to]) < 0 {
			best[from][to] = weight
		}
	}
	for _, e := range g.present(a) {
		if weighted {
			offer(e.from, e.to, e.weight(a))
		} else {
			offer(e.from, e.to, big.NewInt(6))
		}
	}
	for via := range maxNodes {
		for from := range maxNodes {
			for to := range maxNodes {
				if best[from][via] != nil && best[via][to] != nil {
					offer(from, to, new(big.Int).Add(best[from][via], best[via][to]))
				}
			}
		}
	}
	return best
}

func (g *tinyGraph) distance(a assignment, from, to int, weighted bool) *big.Int {
	if from == to {
		return new(big.Int)
	}
	return g.walks(a, weighted)[from][to]
}

func (g *tinyGraph) reaches(a assignment, from, to int) bool {
	return g.distance(a, from, to, false) != nil
}

func (g *tinyGraph) acyclic(a assignment) bool {
	for node, row := range g.walks(a, false) {
		if row[node] != nil {
			return false
		}
	}
	return true
}

// minCut is nil, which stands for infinity, from a node to itself.
func (g *tinyGraph) minCut(a assignment, from, to int) (least *big.Int) {
	edges := g.present(a)
	for side := range 1 << maxNodes {
		if side>>from&1 == 0 || side>>to&1 == 1 {
			continue
		}
		total := new(big.Int)
		for _, e := range edges {
			if side>>e.from&1 == 1 && side>>e.to&1 == 0 {
				total.Add(total, e.weight(a))
			}
		}
		if least == nil || total.Cmp(least) < 0 {
			least = total
		}
	}
	return least
}

func (g *tinyGraph) components(edges []tinyEdge, subset uint) int {
	label, count := [maxNodes]int{0, 1, 2, 3, 4}, g.nodes
	for i, e := range edges {
		if old, merged := label[e.from], label[e.to]; subset>>i&1 == 1 && old != merged {
			count--
			for node := range label {
				if label[node] == old {
					label[node] = merged
				}
			}
		}
	}
	return count
}

// lightestForest takes, of equally light spanning forests, the one with the earliest edges.
func (g *tinyGraph) lightestForest(a assignment) (forest []tinyEdge, weight *big.Int) {
	edges := g.present(a)
	count := g.components(edges, ^uint(0))
	for subset := range uint(1) << len(edges) {
		if bits.OnesCount(subset) != g.nodes-count || g.components(edges, subset) != count {
			continue
		}
		var chosen []tinyEdge
		total := new(big.Int)
		for i, e := range edges {
			if subset>>i&1 == 1 {
				chosen = append(chosen, e)
				total.Add(total, e.weight(a))
			}
		}
		if weight == nil || total.Cmp(weight) < 0 {
			forest, weight = chosen, total
		}
	}
	return forest, weight
}
