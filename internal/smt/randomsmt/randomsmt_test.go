package randomsmt

import (
	"errors"
	"os/exec"
	"testing"
)

const scriptsPerLogic = 100

func scriptsOf(logic Logic) (scripts []Script) {
	for seed := range uint64(scriptsPerLogic) {
		scripts = append(scripts, New(seed, Options{Logic: logic, Incremental: seed%2 == 0, Cores: seed%8 == 0}))
	}
	return scripts
}

func TestOracleAgreesWithZ3(t *testing.T) {
	for _, logic := range Logics() {
		scripts := scriptsOf(logic)
		answers, err := AskZ3(t.Context(), scripts)
		if errors.Is(err, exec.ErrNotFound) {
			t.Skip("z3 is not on PATH")
		} else if err != nil {
			t.Fatal(err)
		}
		for i, script := range scripts {
			for j, query := range script.Queries {
				if query.Satisfiable != answers[i][j] {
					t.Fatalf("z3 says that it is %v that this has a model:\n%s", answers[i][j], script.Text[:query.End])
				}
			}
		}
	}
}

func TestBothAnswersAreCommon(t *testing.T) {
	for _, logic := range Logics() {
		counts := map[bool]int{}
		for _, script := range scriptsOf(logic) {
			counts[script.Queries[len(script.Queries)-1].Satisfiable]++
		}
		if min(counts[true], counts[false]) < scriptsPerLogic/4 {
			t.Errorf("%s: %d have a model, and %d have none", logic, counts[true], counts[false])
		}
	}
}

func TestSeedFixesTheScript(t *testing.T) {
	options := Options{Logic: UF, Incremental: true}
	first, again, other := New(1, options), New(1, options), New(2, options)
	if first.Text != again.Text || first.Text == other.Text {
		t.Errorf("seeds 1, 1 and 2 give:\n%s\n%s\n%s", first.Text, again.Text, other.Text)
	}
}
