package modular

// Pairs with the structure that the solver's simplifications look for. None of them may mix the modules.

import (
	"math/rand/v2"
	"testing"

	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// A pairBuilder adds variables and clauses. The numbers are shuffled, since the solver breaks ties by them.
type pairBuilder struct {
	random   *rand.Rand
	unused   []int
	formulas pair.Pair
	known    [2][]problem.Lit // by module: the variables that it may use
}

func (b *pairBuilder) fresh(modules ...pair.Module) problem.Lit {
	v := problem.Lit(1 + b.unused[0])
	b.unused = b.unused[1:]
	for _, m := range modules {
		b.known[m], b.formulas[m].MaxVar = append(b.known[m], v), max(b.formulas[m].MaxVar, v)
	}
	return v
}

func (b *pairBuilder) literal(m pair.Module) problem.Lit {
	return b.known[m][b.random.IntN(len(b.known[m]))].Is(b.random.IntN(2) == 0)
}

func (b *pairBuilder) add(m pair.Module, clause ...problem.Lit) { b.formulas[m].Clauses.Add(clause) }

// gate defines a local variable as the AND or the XOR of two others.
func (b *pairBuilder) gate(m pair.Module) {
	x, y := b.literal(m), b.literal(m)
	out := b.fresh(m)
	b.add(m, out, -x, -y)
	if b.random.IntN(2) == 0 {
		b.add(m, -out, x)
		b.add(m, -out, y)
		return
	}
	b.add(m, out, x, y)
	b.add(m, -out, -x, y)
	b.add(m, -out, x, -y)
}

// alias makes a local variable equal to another one, and may prefer it.
func (b *pairBuilder) alias(m pair.Module, l problem.Lit, guided bool) {
	alias := b.fresh(m)
	b.add(m, alias, -l)
	b.add(m, -alias, l)
	if guided && b.random.IntN(2) == 0 {
		b.formulas[m].Prefer = append(b.formulas[m].Prefer, pair.Preference{Variable: alias})
	}
}

// structuredPair has random clauses over inputs, gates, and variables that are equal across the modules.
func structuredPair(random *rand.Rand, inputs int, guided bool) pair.Pair {
	b := &pairBuilder{random: random, unused: random.Perm(4 * inputs), formulas: pair.Pair{{}, {}}}
	modules := []pair.Module{pair.Main, pair.Secondary}
	for i := range inputs / 2 {
		v := b.fresh(modules...)
		for _, m := range modules {
			if i%3 == 0 {
				b.alias(m, v.Is(random.IntN(2) == 0), guided)
			}
		}
	}
	for _, m := range modules {
		for range inputs {
			b.fresh(m)
		}
		for range inputs / 8 {
			b.gate(m)
			b.alias(m, b.literal(m), guided)
		}
		for range int((5 + 0.5*random.Float64()) * float64(inputs)) {
			b.add(m, b.literal(m), b.literal(m), b.literal(m))
		}
	}
	return b.formulas
}

func TestSimplificationKeepsTheModulesApart(t *testing.T) {
	met := coverage{}
	for seed := range uint64(12) {
		random := rand.New(rand.NewPCG(seed, 2))
		in := New(structuredPair(random, 100, seed%4 != 0))
		if refutation := met.solveChecked(t, in, randomOptions(random)); refutation != nil {
			must(t, refutation.Interpolant().Verify(t.Context()))
		}
	}
	met.require(t, 2, "refutation", "elimination", "refinement", "backward copy")
}
