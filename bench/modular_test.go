// This file tests the modular command, with shell scripts that stand in for the solvers.

package main

import (
	"io"
	"os"
	"path/filepath"
	"regexp"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/outside"
)

func TestPairsAreTimedAndTheirAnswersCompared(t *testing.T) {
	outside.Need(t, "sh")
	folder := t.TempDir()
	for name, text := range map[string]string{
		"tiny.main.cnf": "1 0\n", "tiny.secondary.cnf": "-1 0\n",
		"refutes": "#!/bin/sh\necho s UNSATISFIABLE\n", "satisfies": "#!/bin/sh\necho s SATISFIABLE\n",
	} {
		if err := os.WriteFile(filepath.Join(folder, name), []byte(text), 0o700); err != nil {
			t.Fatal(err)
		}
	}
	compare := func(binary string) (string, error) {
		var table strings.Builder
		err := modularCommand(t.Context(), console{&table, io.Discard}, []string{
			folder, "--baseline-timeout", "0", "--binary", filepath.Join(folder, binary),
			"--cadical", filepath.Join(folder, "refutes"),
		})
		return table.String(), err
	}
	table, err := compare("refutes")
	if err != nil || !regexp.MustCompile(`\| tiny \| UNSAT \| [\d.]+ \| [\d.]+ \| \| \|\n`).MatchString(table) {
		t.Errorf("%v:\n%s", err, table)
	}
	if _, err := compare("satisfies"); err == nil || !strings.HasSuffix(err.Error(), "answers SAT, and not UNSAT") {
		t.Errorf("got %v", err)
	}
}
