package modular

// The checks must be able to fail, and outside programs must agree with them.

import (
	"bytes"
	"context"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/mdrup"
	"github.com/monocert/monocert/internal/checker/outside"
	"github.com/monocert/monocert/internal/modular/aig"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/solver"
)

func instanceOf(t *testing.T, main, secondary string) *Instance {
	t.Helper()
	var formulas pair.Pair
	for module, text := range []string{main, secondary} {
		f, err := pair.Read(t.Context(), pair.Module(module).String(), strings.NewReader(text))
		must(t, err)
		formulas[module] = f
	}
	return New(formulas)
}

func TestWrongInterpolantsFail(t *testing.T) {
	in := instanceOf(t, "-1 3 0 -1 -3 0 2 3 -3 0", "1 4 0 1 -4 0 2 4 0")
	interpolant := (coverage{}).solveChecked(t, in, Options{KeepProof: true}).Interpolant()
	must(t, interpolant.Verify(t.Context()))
	for want, damage := range map[string]func(*aig.Circuit){
		"main with the interpolant true: ":                      func(c *aig.Circuit) { c.Output = aig.True },
		"secondary with the interpolant false: ":                func(c *aig.Circuit) { c.Output = aig.False },
		"the interpolant reads variable 4, which is not shared": func(c *aig.Circuit) { c.Inputs = []problem.Lit{4} },
	} {
		wrong := *interpolant
		wrong.Circuit = new(*interpolant.Circuit)
		damage(wrong.Circuit)
		if err := wrong.Verify(t.Context()); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestAWrongModelFails(t *testing.T) {
	result, err := instanceOf(t, "1 0", "1 2 0 -2 0").Solve(t.Context(), Options{})
	must(t, err)
	must(t, result.VerifyModel())
	result.model[1] = solver.True
	if err := result.VerifyModel(); err == nil || err.Error() != "the model breaks clause 2 of secondary" {
		t.Errorf("got %v", err)
	}
}

func TestAnEndedContextGivesUnknown(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	result, err := instanceOf(t, "1 2 0", "-1 3 0").Solve(ctx, Options{})
	if err != nil || result.Status != solver.Unknown {
		t.Errorf("got %v, %v", result.Status, err)
	}
}

// Main decides 3, and the secondary module speculates on 4. Their conflict rests on both, so no module can learn it.
func TestAConflictOfTwoLocalDecisionsIsRefined(t *testing.T) {
	in := instanceOf(t, "c prefer 3 0\n-3 -1 -2 0", "c prefer 4 0\n-4 1 0 -4 2 0")
	result, err := in.Solve(t.Context(), Options{})
	must(t, err)
	must(t, result.VerifyModel())
	if result.Stats.Refinements == 0 || !result.Holds(3) {
		t.Errorf("got %+v", result.Stats)
	}
}

// refutations yields random unsatisfiable pairs.
func refutations(t *testing.T, count int) func(func(*Instance, *Refutation) bool) {
	return func(yield func(*Instance, *Refutation) bool) {
		for seed := uint64(0); count > 0; seed++ {
			random := rand.New(rand.NewPCG(seed, 1))
			in := New(randomPair(random, shape{8, [2]int{14, 14}}, 4.4, seed%4 == 0))
			if refutation := (coverage{}).solveChecked(t, in, randomOptions(random)); refutation != nil {
				count--
				if !yield(in, refutation) {
					return
				}
			}
		}
	}
}

// An accepted proof would show a satisfiable pair to be unsatisfiable, whatever was done to it.
func TestNoDamagedProofRefutesASatisfiablePair(t *testing.T) {
	random, tried := rand.New(rand.NewPCG(1, 2)), 0
	for in, refutation := range refutations(t, 150) {
		lines := strings.SplitAfter(written(t, func(b *bytes.Buffer) error { return refutation.WriteModular(b) }), "\n")
		weaker := pair.Pair{{MaxVar: in.pair[0].MaxVar}, {MaxVar: in.pair[1].MaxVar}}
		dropped := map[string]bool{}
		for module, f := range in.pair {
			for clause := range f.Clauses.All() {
				if random.IntN(5) > 0 {
					weaker[module].Clauses.Add(clause)
				} else {
					held := (&divider{Instance: in, shared: map[string]*heldClause{}}).intern(clause)
					dropped[fmt.Sprintf("a %c %s", f.Name[0], problem.AppendClause(nil, held.lits))] = true
				}
			}
		}
		if (coverage{}).solveChecked(t, New(weaker), Options{KeepProof: true}) != nil {
			continue
		}
		// Each way of smuggling in the clauses that are gone.
		for _, kind := range []string{"a", "r", "i", "c"} {
			var damaged strings.Builder
			for _, line := range lines {
				if dropped[line] {
					line = kind + line[1:]
				}
				damaged.WriteString(line)
			}
			tried++
			proof := strings.NewReader(damaged.String())
			_, err := mdrup.Check(t.Context(), &weaker[0].Clauses, &weaker[1].Clauses, proof, mdrup.Options{})
			if err == nil {
				t.Fatalf("accepted:\n%s", &damaged)
			}
		}
	}
	if tried < 100 {
		t.Errorf("only %d proofs were tried", tried)
	}
}

// judge runs a program on files with these contents, and gives what it prints.
func judge(t *testing.T, program string, contents ...string) string {
	t.Helper()
	command := exec.CommandContext(t.Context(), program)
	for i, content := range contents {
		path := filepath.Join(t.TempDir(), fmt.Sprint(i))
		must(t, os.WriteFile(path, []byte(content), 0o600))
		command.Args = append(command.Args, path)
	}
	output, _ := command.CombinedOutput() // the verdict is in the text
	return string(output)
}

func TestDratTrimAcceptsThePlainProof(t *testing.T) {
	outside.Need(t, "drat-trim")
	for in, refutation := range refutations(t, 8) {
		formula := written(t, func(b *bytes.Buffer) error { return in.pair.WriteCNF(b) })
		proof := written(t, func(b *bytes.Buffer) error { return refutation.WriteDRAT(b) })
		if verdict := judge(t, "drat-trim", formula, proof); !strings.Contains(verdict, "s VERIFIED") {
			t.Fatalf("%s\n%s\n%s", verdict, formula, proof)
		}
	}
}

func TestCadicalConfirmsTheInterpolant(t *testing.T) {
	outside.Need(t, "cadical")
	for in, refutation := range refutations(t, 20) {
		circuit := readAIGER(t, written(t, func(b *bytes.Buffer) error { return refutation.Interpolant().Write(b) }))
		for module, f := range in.pair {
			const falseVariable = 100 // past those of the pair
			literal := func(wire int) problem.Lit {
				variable := falseVariable + wire/2
				if 0 < wire/2 && wire/2 <= len(circuit.variables) {
					variable = circuit.variables[wire/2-1]
				}
				return problem.Lit(variable).Is(wire%2 == 0)
			}
			claim := &pair.Formula{MaxVar: problem.Lit(falseVariable + len(circuit.variables) + len(circuit.gates))}
			claim.Clauses.Add([]problem.Lit{-falseVariable})
			claim.Clauses.Add([]problem.Lit{literal(circuit.output).Is(pair.Module(module) == pair.Main)})
			for _, g := range circuit.gates {
				out, x, y := literal(g[0]), literal(g[1]), literal(g[2])
				for _, clause := range [][]problem.Lit{{-out, x}, {-out, y}, {out, -x, -y}} {
					claim.Clauses.Add(clause)
				}
			}
			formula := written(t, func(b *bytes.Buffer) error { return pair.Pair{f, claim}.WriteCNF(b) })
			if verdict := judge(t, "cadical", formula); !strings.Contains(verdict, "s UNSATISFIABLE") {
				t.Fatalf("%s\n%s", verdict, formula)
			}
		}
	}
}
