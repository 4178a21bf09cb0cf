// This file tests the commands from their arguments to their files. The test binary stands in for
// monocert: called with solve or smt, it refutes whatever it is given, and with check it agrees.

package main

import (
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestMain(m *testing.M) {
	if len(os.Args) > 1 && os.Args[1] == "solve" {
		fmt.Println("s UNSATISFIABLE")
		os.Exit(20)
	}
	if len(os.Args) > 1 && (os.Args[1] == "smt" || os.Args[1] == "check") {
		fmt.Println(map[string]string{"smt": "unsat", "check": "s VERIFIED"}[os.Args[1]])
		os.Exit(0)
	}
	m.Run()
}

func bench(t *testing.T, words string, more ...string) (string, error) {
	t.Helper()
	var stdout strings.Builder
	err := dispatch(t.Context(), console{&stdout, io.Discard}, append(strings.Fields(words), more...))
	return stdout.String(), err
}

func TestGenerateThenRun(t *testing.T) {
	folder, out := t.TempDir(), filepath.Join(t.TempDir(), "new")
	if _, err := bench(t, "generate budget-unsat --size 5 -o", filepath.Join(folder, "tiny.gnf")); err != nil {
		t.Fatal(err)
	}
	printed, err := bench(t, "run --stages solve,logging --peers none --repeat 1",
		folder, "--binary", os.Args[0], "--out", out)
	if err != nil || !strings.Contains(printed, "## Logging overhead") {
		t.Fatalf("%v:\n%s", err, printed)
	}
	for name, want := range map[string]string{
		"results.csv": "logging,done,UNSAT", "report.md": printed, "cactus.svg": "monocert (1)",
	} {
		if text, err := os.ReadFile(filepath.Join(out, name)); !strings.Contains(string(text), want) {
			t.Errorf("%s lacks %q: %v", name, want, err)
		}
	}
}

func TestTwoFlagSetsAreCompared(t *testing.T) {
	printed, err := bench(t, "run --match budget_unsat.*seed1 --stages solve --peers none --repeat 1",
		"--binary", os.Args[0], "--flags", "--threads 2", "--versus", "")
	if err != nil || !strings.Contains(printed, `"--threads 2"`) || !strings.Contains(printed, "## Gain from") {
		t.Errorf("%v:\n%s", err, printed)
	}
}

func TestWrongAnswerFailsTheRun(t *testing.T) {
	printed, err := bench(t, "run --match budget --skip seed2 --stages solve --peers none --repeat 1",
		"--binary", os.Args[0])
	if err == nil || !strings.Contains(err.Error(), "1 of 2") || !strings.Contains(printed, "expected answer is SAT") {
		t.Errorf("%v:\n%s", err, printed)
	}
}

func TestScale(t *testing.T) {
	printed, err := bench(t, "scale --hosts 1 --balls 225 --transactions 10 --queries 5 --match unsat --repeat 1",
		"--binary", os.Args[0])
	if _, growth, _ := strings.Cut(printed, "## Growth"); err != nil || strings.Count(growth, "| solve") != 5 {
		t.Errorf("%v:\n%s", err, printed)
	}
}

func TestBadArguments(t *testing.T) {
	for words, want := range map[string]string{
		"":                                  "give a command",
		"walk":                              "no command",
		"generate":                          "one family",
		"generate mst-sat --size 0":         "size 0",
		"shuffle":                           "one file",
		"shuffle main.go":                   "main.go: line 1",
		"run --stages solve,fly":            `"fly"`,
		"run --match (":                     "--match",
		"run --match nothing":               "no instance",
		"run --seeds 0":                     "--seeds",
		"run --timeout 0s":                  "--timeout",
		"run --instances 0":                 "--instances",
		"run main.go":                       "not a folder",
		"run --stages none --peers none":    "nothing to run",
		"run --binary testdata/nonexistent": "cannot run",
		"scale --match nothing":             "no family",
		"scale --hosts 400000":              "size 4000000",
	} {
		if _, err := bench(t, words); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%q gives %v, want %q", words, err, want)
		}
	}
}
