// Package difference decides bounds on differences x-y as shortest paths: facts are edges, and they can hold together
// unless they form a negative cycle.
//
// This file turns facts into edges whose weights are machine words. dense.go keeps all distances, for small graphs.
// sparse.go keeps one solution, and nearby.go implies atoms for it.
package difference

import (
	"cmp"
	"slices"
	"sort"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// The greatest weights of a simple path, such that a sum of a few paths and potentials fits 64 bits, or 32.
const (
	maxLongPath  = 1 << 58
	maxShortPath = 1 << 28
)

// The matrix pays where atoms are many for each node, as in scheduling, and its propagation prunes much. Unrolled
// transition systems have about three sums for each node, and ran twice as fast on the sparse graph.
const (
	maxDenseNodes  = 1200
	minSumsPerNode = 4
)

// A node is a variable, counted from 1.
type node = int32

// zero is the node that stands for 0 in a bound on one variable.
const zero node = 0

// An edge says that to - from <= weight.
type edge struct {
	weight   int64
	from, to node
	lit      solver.Lit
	ladder   int32
	tighter  solver.Lit // of the next rung down its ladder, or NoLit
}

// A rung is an edge among those with the same ends.
type rung struct {
	weight int64
	lit    solver.Lit
	fact   linear.Fact
}

// A graph has the edges of all facts, asserted or not.
//
// Reals become integers. A unit is so many steps that every limit is a multiple of room steps, and x < c is one step
// less than c. A simple cycle has at most room edges, so those steps change its sign only if it would be 0.
type graph struct {
	system *linear.System
	core   *solver.Solver
	theory solver.TheoryID

	maxPath int64
	room    int          // the most nodes
	unit    rational.Rat // in steps
	edges   []edge       // by fact
	ladders [][]rung     // two for each sum, by ascending weight
	clause  []solver.Lit
}

// New makes an engine for a system of differences that may grow to so many variables. Its Extend fails if the system
// outgrows that, or has another sum, or a limit that is too great or too fine for machine words.
func New(system *linear.System, core *solver.Solver, theory solver.TheoryID, maxVars int) linear.Engine {
	g := graph{system: system, core: core, theory: theory, room: maxVars + 1, maxPath: maxLongPath, unit: rational.Int(1)}
	if !system.Integral {
		grain := rational.Int(1)
		for _, atom := range system.Atoms {
			grain = rational.GCD(grain, atom.Limit)
			if _, fits := grain.Den().Int64(); !fits {
				break // Extend will fail
			}
		}
		g.unit = rational.Int(int64(g.room)).Quo(grain)
	}
	if g.room > maxDenseNodes || len(system.Sums) < minSumsPerNode*g.nodes() {
		return &sparse{graph: g}
	}
	g.maxPath = maxShortPath
	if slices.ContainsFunc(system.Atoms, func(atom linear.Atom) bool { _, fits := g.weightOf(&atom); return !fits }) {
		g.maxPath = maxLongPath
		return newDense[int64](g)
	}
	return newDense[int32](g)
}

func (g *graph) nodes() int { return g.system.Vars + 1 }

// extend makes the edges of the new atoms, and reports whether it could.
func (g *graph) extend() bool {
	if g.nodes() > g.room {
		return false
	}
	g.ladders = append(g.ladders, make([][]rung, 2*len(g.system.Sums)-len(g.ladders))...)
	var grown []int32
	for i := len(g.edges) / 2; i < len(g.system.Atoms); i++ {
		atom := &g.system.Atoms[i]
		sum := g.system.Sums[atom.Sum]
		weight, fits := g.weightOf(atom)
		if !fits || !sum.IsDifference() {
			return false
		}
		from, to := zero, node(sum[0].Var+1)
		if len(sum) == 2 {
			from = node(sum[1].Var + 1)
		}
		g.edges = append(g.edges,
			edge{weight: weight, from: from, to: to, lit: atom.Lit, ladder: 2 * atom.Sum},
			edge{weight: -weight - 1, from: to, to: from, lit: atom.Lit.Not(), ladder: 2*atom.Sum + 1})
		for _, fact := range []linear.Fact{linear.Holds(i), linear.Holds(i).Not()} {
			e := &g.edges[fact]
			g.ladders[e.ladder] = append(g.ladders[e.ladder], rung{e.weight, e.lit, fact})
			grown = append(grown, e.ladder)
		}
	}
	slices.Sort(grown)
	for _, ladder := range slices.Compact(grown) {
		slices.SortFunc(g.ladders[ladder], func(a, b rung) int { return cmp.Compare(a.weight, b.weight) })
		tighter := solver.NoLit
		for _, r := range g.ladders[ladder] {
			g.edges[r.fact].tighter, tighter = tighter, r.lit
		}
	}
	return true
}

func (g *graph) weightOf(atom *linear.Atom) (weight int64, fits bool) {
	room := int64(g.room)
	weight, fits = atom.Limit.Mul(g.unit).Int64()
	if !fits || max(weight, -weight) >= g.maxPath/room || !g.system.Integral && weight%room != 0 {
		return 0, false
	}
	if atom.Strict {
		weight--
	}
	return weight, true
}

// firstImplied gives the place of the tightest rung that follows from a path, or the ladder's length.
func firstImplied(rungs []rung, path int64) int {
	return sort.Search(len(rungs), func(i int) bool { return rungs[i].weight >= path })
}

// isOutdone reports whether a tighter edge between the same nodes is true too, and so is or will be asserted.
func (g *graph) isOutdone(e *edge) bool {
	return e.tighter != solver.NoLit && g.core.Value(e.tighter) == solver.True
}

// positionOf gives where a true literal stands on the trail, or -1 if it will never be taken back.
func (g *graph) positionOf(l solver.Lit) int32 {
	if g.core.AtRoot() {
		return -1
	}
	return int32(g.core.Position(l))
}

// solutionFrom turns potentials, in steps, into the variables' values.
func (g *graph) solutionFrom(potentials []int64) []rational.Rat {
	values := make([]rational.Rat, g.system.Vars)
	for v := range values {
		values[v] = rational.Int(potentials[v+1] - potentials[zero]).Quo(g.unit)
	}
	return values
}
