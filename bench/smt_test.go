// This file tests the smt command. The test binary stands in for monocert: see TestMain.

package main

import (
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

func scriptFolder(t *testing.T, expected string) string {
	t.Helper()
	folder := filepath.Join(t.TempDir(), "QF_UF")
	if err := os.Mkdir(folder, 0o777); err != nil {
		t.Fatal(err)
	}
	for name, text := range map[string]string{
		"a.smt2": "(assert false)(check-sat)", "b.smt2": "(check-sat)", "c.cnf": "", "expected.tsv": expected,
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o666); err != nil {
			t.Fatal(err)
		}
	}
	return folder
}

func TestScriptsAreSolvedProvedAndChecked(t *testing.T) {
	out := t.TempDir()
	printed, err := bench(t, "smt --peers none --repeat 1", scriptFolder(t, "file\tanswer\na.smt2.xz\tunsat\n"),
		"--binary", os.Args[0], "--out", out)
	if err != nil {
		t.Fatalf("%v:\n%s", err, printed)
	}
	const checked = `QF_UF +\| check +\| 2 +\| 2 \(100%\) +\| 0 `
	for _, want := range []string{checked, "## Cost of --proof", "## Checking over"} {
		if !regexp.MustCompile(want).MatchString(printed) {
			t.Errorf("the report lacks %q:\n%s", want, printed)
		}
	}
	if saved, err := os.ReadFile(filepath.Join(out, "report.md")); string(saved) != printed {
		t.Errorf("report.md is not what was printed: %v", err)
	}
}

func TestWrongAnswerToAScriptFailsTheRun(t *testing.T) {
	folder := scriptFolder(t, "file\tanswer\nb.smt2\tsat\n")
	printed, err := bench(t, "smt --stages solve --peers none --repeat 1", folder, "--binary", os.Args[0])
	counted := regexp.MustCompile(`solve +\| 2 +\| 1 \(50%\) +\| 1 `).MatchString(printed)
	if err == nil || !counted || !strings.Contains(printed, "solve says UNSAT, but the expected answer is SAT") {
		t.Errorf("%v:\n%s", err, printed)
	}
}
