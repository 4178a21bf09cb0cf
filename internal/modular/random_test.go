package modular

// Random pairs against enumeration, and larger ones against a search of the conjunction.

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/solver"
)

func must(t *testing.T, err error) {
	t.Helper()
	if err != nil {
		t.Fatal(err)
	}
}

// A shape has the numbers of variables: the shared ones come first, then each module's.
type shape struct {
	shared int
	local  [2]int
}

// randomPair draws clauses of mostly three literals, with repeats and tautologies as they come.
func randomPair(random *rand.Rand, s shape, density float64, oddSizes bool) pair.Pair {
	var formulas pair.Pair
	for module := range formulas {
		f := &pair.Formula{Name: pair.Module(module).String()}
		variable := func() problem.Lit {
			v := 1 + random.IntN(s.shared+s.local[module])
			if v > s.shared {
				v += module * s.local[pair.Main]
			}
			return problem.Lit(v)
		}
		for range int(density * (float64(s.shared)/2 + float64(s.local[module]))) {
			size := 3
			if oddSizes && random.IntN(8) == 0 {
				size = []int{0, 1, 1, 2, 2, 2, 2, 2, 2, 2, 2, 2, 4, 4, 4, 5}[random.IntN(16)]
			}
			clause := make([]problem.Lit, size)
			for i := range clause {
				clause[i] = variable().Is(random.IntN(2) == 0)
				f.MaxVar = max(f.MaxVar, clause[i].Var())
			}
			f.Clauses.Add(clause)
		}
		for f.Clauses.Len() > 0 && random.IntN(5) == 0 {
			f.Prefer = append(f.Prefer, pair.Preference{Variable: variable()})
		}
		formulas[module] = f
	}
	return formulas
}

// entangledPair has local variables that imply clauses over shared ones, and that each module decides first. Most of
// its conflicts rest on local decisions of both modules.
func entangledPair(random *rand.Rand, s shape) pair.Pair {
	var formulas pair.Pair
	for module := range formulas {
		f := &pair.Formula{Name: pair.Module(module).String()}
		var locals []problem.Lit
		for i := range s.local[module] {
			f.MaxVar = problem.Lit(1 + s.shared + module*s.local[pair.Main] + i)
			locals, f.Prefer = append(locals, f.MaxVar), append(f.Prefer, pair.Preference{Variable: f.MaxVar})
			for range 4 + random.IntN(5) {
				clause := []problem.Lit{-f.MaxVar}
				for _, v := range random.Perm(s.shared)[:1+min(random.IntN(6), 1)] {
					clause = append(clause, problem.Lit(1+v).Is(random.IntN(2) == 0))
				}
				f.Clauses.Add(clause)
			}
		}
		f.Clauses.Add(locals[:2])
		f.Clauses.Add(locals[2:])
		formulas[module] = f
	}
	return formulas
}

// randomOptions mostly force speculation at random points.
func randomOptions(random *rand.Rand) Options {
	options := Options{Seed: random.Uint64N(3), KeepProof: true}
	switch odds := random.IntN(8); odds {
	case 0:
		options.NoSpeculation = true
	case 1:
	default:
		options.speculate = func() bool { return random.IntN(odds) == 0 }
	}
	return options
}

// extends reports whether an assignment to the shared variables, as bits, extends to a model of a module.
func extends(f *pair.Formula, s shape, module pair.Module, sharedBits int) bool {
	for localBits := range 1 << s.local[module] {
		bits := sharedBits | localBits<<(s.shared+int(module)*s.local[pair.Main])
		holds := func(l problem.Lit) bool { return (bits>>(l.Var()-1)&1 == 1) == (l > 0) }
		broken := false
		for clause := range f.Clauses.All() {
			broken = !slices.ContainsFunc(clause, holds)
			if broken {
				break
			}
		}
		if !broken {
			return true
		}
	}
	return false
}

// aiger is a circuit as its file has it.
type aiger struct {
	variables []int // by input
	output    int
	gates     [][3]int
}

// readAIGER also requires that no gate is constant, trivial, repeated or dead.
func readAIGER(t *testing.T, text string) (c aiger) {
	t.Helper()
	lines := strings.Split(text, "\n")
	var nodes, inputs, gates int
	_, err := fmt.Sscanf(lines[0], "aag %d %d 0 1 %d", &nodes, &inputs, &gates)
	must(t, err)
	c.output, err = strconv.Atoi(lines[1+inputs])
	must(t, err)
	read, made := map[int]bool{c.output / 2: true}, map[[2]int]bool{}
	for i, line := range lines[2+inputs:][:gates] {
		var g [3]int
		_, err = fmt.Sscan(line, &g[0], &g[1], &g[2])
		must(t, err)
		if g[0] != 2*(inputs+i+1) || g[1] >= g[0] || g[2]/2 >= g[1]/2 || g[2] < 2 || made[[2]int(g[1:])] {
			t.Fatalf("gate %q of\n%s", line, text)
		}
		c.gates, read[g[1]/2], read[g[2]/2], made[[2]int(g[1:])] = append(c.gates, g), true, true, true
	}
	for i, line := range lines[2+inputs+gates:][:inputs] {
		variable, err := strconv.Atoi(strings.TrimPrefix(line, fmt.Sprintf("i%d ", i)))
		must(t, err)
		c.variables = append(c.variables, variable)
	}
	delete(read, 0)
	if len(read) != nodes || nodes != inputs+gates {
		t.Fatalf("only %d nodes are read in\n%s", len(read), text)
	}
	return c
}

func (c aiger) holds(bits int) bool {
	values := []int{0}
	value := func(wire int) int { return values[wire/2] ^ wire&1 }
	for _, variable := range c.variables {
		values = append(values, bits>>(variable-1)&1)
	}
	for _, g := range c.gates {
		values = append(values, value(g[1])&value(g[2]))
	}
	return value(c.output) == 1
}

func written(t *testing.T, write func(*bytes.Buffer) error) string {
	t.Helper()
	var text bytes.Buffer
	must(t, write(&text))
	return text.String()
}

// coverage counts what a series of searches has met, so that a test cannot pass by meeting nothing.
type coverage map[string]int

// solveChecked solves a pair, and checks the model or both proofs. The refutation is nil if there is a model.
func (met coverage) solveChecked(t *testing.T, in *Instance, options Options) *Refutation {
	t.Helper()
	result, err := in.Solve(t.Context(), options)
	must(t, err)
	stats := result.Stats
	if options.NoSpeculation && stats.Speculations+stats.Refinements+stats.Validations > 0 {
		t.Fatalf("without speculation: %+v", stats)
	}
	met["refinement"] += int(min(1, stats.Refinements))
	met["validation"] += int(min(1, stats.Validations))
	met["elimination"] += int(min(1, stats.Eliminated))
	if result.Status == solver.Sat {
		met["model"]++
		must(t, result.VerifyModel())
		return nil
	}
	refutation, err := result.Refute(t.Context(), nil)
	must(t, err)
	must(t, refutation.Verify(t.Context()))
	met["refutation"]++
	met["backward copy"] += min(1, refutation.Size().Copies[pair.Secondary])
	return refutation
}

func (met coverage) require(t *testing.T, least int, what ...string) {
	t.Helper()
	t.Log(met)
	for _, name := range what {
		if met[name] < least {
			t.Errorf("only %d pairs had a %s", met[name], name)
		}
	}
}

func TestSmallPairsAgainstEnumeration(t *testing.T) {
	met := coverage{}
	for seed := range uint64(8000) {
		random := rand.New(rand.NewPCG(seed, 0))
		s := shape{random.IntN(7), [2]int{random.IntN(7), random.IntN(7)}}
		formulas := randomPair(random, s, 3+3*random.Float64(), seed%2 == 0)
		if seed%4 == 1 {
			s = shape{6, [2]int{4, 4}}
			formulas = entangledPair(random, s)
		}
		in := New(formulas)
		refutation := met.solveChecked(t, in, randomOptions(random))
		if refutation == nil {
			continue // the model has been evaluated
		}
		interpolant := refutation.Interpolant()
		must(t, interpolant.Verify(t.Context()))
		circuit := readAIGER(t, written(t, func(b *bytes.Buffer) error { return interpolant.Write(b) }))
		for _, variable := range circuit.variables {
			if variable > s.shared || in.modulesOf(problem.Lit(variable)) != bothModules {
				t.Fatalf("seed %d: the interpolant reads %d", seed, variable)
			}
		}
		for bits := range 1 << s.shared {
			// Where the interpolant holds main has no model, and elsewhere secondary has none. So they share none.
			excluded := pair.Secondary
			if circuit.holds(bits) {
				excluded = pair.Main
			}
			if extends(formulas[excluded], s, excluded, bits) {
				t.Fatalf("seed %d: the %s formula has a model at %b", seed, excluded, bits)
			}
		}
	}
	met.require(t, 50, "model", "refutation", "refinement", "validation", "backward copy")
}

func testLargerPairs(t *testing.T, pairs uint64, size int) coverage {
	met := coverage{}
	for seed := range pairs {
		random := rand.New(rand.NewPCG(seed, uint64(size)))
		s := shape{size/4 + random.IntN(size/4), [2]int{size, size}}
		in := New(randomPair(random, s, 4.1+0.4*random.Float64(), false))
		if refutation := met.solveChecked(t, in, randomOptions(random)); refutation != nil {
			must(t, refutation.Interpolant().Verify(t.Context()))
		}
	}
	return met
}

func TestPairsTooLargeToEnumerate(t *testing.T) {
	testLargerPairs(t, 500, 24).require(t, 20, "model", "refutation", "refinement", "validation", "backward copy")
}

func TestPairsThatAreSimplified(t *testing.T) {
	testLargerPairs(t, 6, 85).require(t, 2, "refutation", "elimination", "refinement", "backward copy")
}
