package main

// Answers that Batfish's authors published for real AWS networks, most of them measured.

import (
	"errors"
	"io/fs"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"
)

// TestReachPublishedAnswers runs the command on every eighth row and on all the one-way rows, or on
// every row if MONOCERT_ALL_ROWS is set.
func TestReachPublishedAnswers(t *testing.T) {
	const folder = "../../../shared/aws"
	table, err := os.ReadFile(filepath.Join(folder, "expected.tsv"))
	if errors.Is(err, fs.ErrNotExist) {
		t.Skipf("the AWS snapshots are not part of the project, and %s is absent", folder)
	} else if err != nil {
		t.Fatal(err)
	}
	rows, asked := strings.Split(strings.TrimSpace(string(table)), "\n")[1:], 0
	for i, row := range rows {
		cells := strings.Split(row, "\t")
		snapshot, port := cells[0], cells[4]
		args := []string{"reach", filepath.Join(folder, snapshot), "--verify", "--from", cells[1], "--to", cells[2], "--protocol", cells[3]}
		if port != "-" {
			args = append(args, "--port", port)
		}
		if snapshot == "hybrid-cloud" {
			args = append(args, "--one-way")
		} else if i%8 != 0 && os.Getenv("MONOCERT_ALL_ROWS") == "" {
			continue
		}
		command := exec.Command("monocert", args...)
		out, _ := command.CombinedOutput() // the exit code is the answer
		want := map[string]int{"yes": exitSat, "no": exitUnsat}[cells[5]]
		if asked++; command.ProcessState.ExitCode() != want || !strings.HasSuffix(string(out), "verified\n") {
			t.Errorf("%s: want %s, got:\n%s", strings.Join(args, " "), cells[5], out)
		}
	}
	t.Logf("asked %d of %d rows", asked, len(rows))
}
