// Package difference decides bounds on differences x-y as shortest paths: facts are edges, and they can hold together
// unless they form a negative cycle.
//
// This file turns facts into edges whose weights are machine words. engine.go keeps a solution and finds the cycles,
// and hub.go and nearby.go imply atoms. A matrix of all distances, which implies every atom that follows, was tried:
// it was no faster on any family, and ten times slower on job shops of 400 tasks.
package difference

import (
	"cmp"
	"slices"
	"sort"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/solver"
)

// maxPath bounds the weight of any simple path, so that a sum of a few paths and potentials fits a word.
const maxPath = 1 << 58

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

	room    int          // the most nodes
	unit    rational.Rat // in steps
	edges   []edge       // by fact
	ladders [][]rung     // two for each sum, by ascending weight
	clause  []solver.Lit
}

// New makes an engine for a system of differences that may grow to so many variables. Its Extend fails if the system
// outgrows that, or has another sum, or a limit that is too great or too fine for machine words.
func New(system *linear.System, core *solver.Solver, theory solver.TheoryID, maxVars int) linear.Engine {
	g := graph{system: system, core: core, theory: theory, room: maxVars + 1, unit: rational.Int(1)}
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
	return &engine{graph: g}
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
	if !fits || max(weight, -weight) >= maxPath/room || !g.system.Integral && weight%room != 0 {
		return 0, false
	}
	if atom.Strict {
		weight--
	}
	return weight, true
}

// openRung gives the tightest edge of a ladder that follows from a path, if it is unassigned, and otherwise NoLit.
// Clauses imply the looser ones.
func (g *graph) openRung(ladder int32, path int64) solver.Lit {
	rungs := g.ladders[ladder]
	if rungs[len(rungs)-1].weight < path {
		return solver.NoLit
	}
	tightest := rungs[sort.Search(len(rungs)-1, func(i int) bool { return rungs[i].weight >= path })]
	if g.core.Value(tightest.lit) != solver.Unassigned {
		return solver.NoLit
	}
	return tightest.lit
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
