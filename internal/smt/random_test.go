package smt_test

// Random scripts from end to end: the answers against an oracle and Z3, each model against the script's terms, and
// each proof through the checker. For a longer run: go test ./internal/smt -run Random -scripts 20000

import (
	"bytes"
	"errors"
	"flag"
	"os/exec"
	"slices"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/smt"
	"github.com/monocert/monocert/internal/smt/randomsmt"
)

var (
	scriptCount = flag.Int("scripts", 500, "how many small random scripts to try in each logic")
	firstSeed   = flag.Uint64("first-seed", 0, "the seed of the first random script")
)

// outcome is what a session said of each query.
type outcome struct {
	satisfiable []bool
	cores       map[int][]string
}

// solveAndCheck fails the test unless each answer passes --verify, and the proof file that is left refutes the text.
func solveAndCheck(t *testing.T, text string, seed uint64) outcome {
	t.Helper()
	var responses strings.Builder
	session := smt.NewSession("random.smt2", strings.NewReader(text),
		smt.Options{Responses: &responses, Seed: seed, KeepProof: true, Verify: true})
	defer session.Close()
	if err := session.Run(t.Context()); err != nil {
		t.Fatalf("with the seed %d: %v\n%s", seed, err, text)
	}
	got := outcome{cores: map[int][]string{}}
	for _, word := range strings.Fields(strings.NewReplacer("(", " ( ", ")", " ").Replace(responses.String())) {
		switch last := len(got.satisfiable) - 1; word {
		case "sat", "unsat":
			got.satisfiable = append(got.satisfiable, word == "sat")
		case "(":
			got.cores[last] = []string{}
		case "unknown", "error":
			t.Fatalf("with the seed %d: %s\n%s", seed, &responses, text)
		default:
			got.cores[last] = append(got.cores[last], word)
		}
	}
	if slices.Contains(got.satisfiable, false) {
		checkProofFile(t, session, text, seed)
	}
	return got
}

func checkProofFile(t *testing.T, session *smt.Session, text string, seed uint64) {
	t.Helper()
	var proof bytes.Buffer
	if err := session.WriteProof(&proof); err != nil {
		t.Fatal(err)
	}
	// Going forward checks every lemma, and not only those that the refutation happens to use.
	_, err := edrat.Check(t.Context(), bytes.NewReader(proof.Bytes()), edrat.Options{
		ProofName: "random.edrat", Script: strings.NewReader(text), ScriptName: "random.smt2", Forward: true,
	})
	if err != nil {
		t.Fatalf("with the seed %d: %v\n%s\n%.20000s", seed, err, text, &proof)
	}
}

func compareWithZ3(t *testing.T, scripts []randomsmt.Script, ours [][]bool) {
	t.Helper()
	theirs, err := randomsmt.AskZ3(t.Context(), scripts)
	if errors.Is(err, exec.ErrNotFound) {
		t.Log("z3 is not on PATH")
		return
	} else if err != nil {
		t.Fatal(err)
	}
	for i, script := range scripts {
		if !slices.Equal(ours[i], theirs[i]) {
			t.Fatalf("we find models %v, and z3 %v:\n%s", ours[i], theirs[i], script.Text)
		}
	}
}

func forEachLogic(t *testing.T, test func(*testing.T, randomsmt.Logic)) {
	t.Helper()
	for _, logic := range randomsmt.Logics() {
		t.Run(string(logic), func(t *testing.T) {
			t.Parallel()
			test(t, logic)
		})
	}
}

// solverSeeds is how many of the solver's seeds the scripts take turns with.
const solverSeeds = 3

func TestRandomScriptsAgreeWithTheOracle(t *testing.T) {
	forEachLogic(t, func(t *testing.T, logic randomsmt.Logic) {
		var scripts []randomsmt.Script
		var answers [][]bool
		for seed := *firstSeed; len(scripts) < *scriptCount; seed++ {
			options := randomsmt.Options{Logic: logic, Incremental: seed%4 == 0, Cores: seed%5 == 0}
			script := randomsmt.New(seed, options)
			got := solveAndCheck(t, script.Text, seed%solverSeeds)
			if len(got.satisfiable) != len(script.Queries) {
				t.Fatalf("the answers are %v:\n%s", got.satisfiable, script.Text)
			}
			for i, query := range script.Queries {
				if got.satisfiable[i] != query.Satisfiable {
					t.Fatalf("the oracle finds a model: %v\n%s", query.Satisfiable, script.Text[:query.End])
				}
				if core := got.cores[i]; options.Cores && !query.Satisfiable && (core == nil || !query.IsCore(core)) {
					t.Fatalf("%v is no core:\n%s", core, script.Text[:query.End])
				}
			}
			scripts, answers = append(scripts, script), append(answers, got.satisfiable)
		}
		compareWithZ3(t, scripts, answers)
	})
}

// These are past the oracle, and large enough for the search to learn. Models and proofs vouch for the answers.
func TestLargerRandomScriptsAreVerified(t *testing.T) {
	const smallPerLarger, scales = 10, 12
	forEachLogic(t, func(t *testing.T, logic randomsmt.Logic) {
		var scripts []randomsmt.Script
		var answers [][]bool
		for seed := *firstSeed; len(scripts) < *scriptCount/smallPerLarger; seed++ {
			script := randomsmt.New(seed, randomsmt.Options{
				Logic: logic, Scale: 2 + int(seed%scales), Incremental: seed%5 < 2, Cores: seed%7 == 0,
			})
			scripts = append(scripts, script)
			answers = append(answers, solveAndCheck(t, script.Text, seed%solverSeeds).satisfiable)
		}
		compareWithZ3(t, scripts, answers)
	})
}
