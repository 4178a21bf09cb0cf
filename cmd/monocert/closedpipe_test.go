package main

import (
	"io"
	"os"
	"path/filepath"
	"testing"
)

// A folderWatcher is a standard output that notes what a folder has at each write.
type folderWatcher struct {
	folder string
	writes int
	found  []os.DirEntry
}

func (w *folderWatcher) Write(text []byte) (int, error) {
	entries, err := os.ReadDir(w.folder)
	w.writes, w.found = w.writes+1, append(w.found, entries...)
	return len(text), err
}

// Any write may be the last, as with "| head".
func TestNoTemporaryFileIsLeftByTheTimeOfAnAnswer(t *testing.T) {
	const formula = "../../examples/ring.main.cnf"
	folder := t.TempDir()
	out := filepath.Join(folder, "out")
	for want, args := range map[int][]string{
		exitSat:     {"modular", formula, formula, "--proof", out, "--interpolant", out},
		exitUnknown: {"modular", formula, formula, "--proof", out, "--timeout", "1ns"},
		exitError:   {"check", formula, "../../examples/good.drat", "--core", out},
	} {
		stdout := &folderWatcher{folder: folder}
		code := run(t.Context(), console{nil, stdout, io.Discard}, args)
		if code != want || stdout.writes == 0 || stdout.found != nil {
			t.Errorf("%s: exit code %d, %d writes, and the files %v", args, code, stdout.writes, stdout.found)
		}
	}
}

func TestAScriptIsAnsweredBeforeItsProofIsBegun(t *testing.T) {
	folder := t.TempDir()
	stdout := &folderWatcher{folder: folder}
	args := []string{"smt", "../../examples/jobs.smt2", "--proof", filepath.Join(folder, "out")}
	code := run(t.Context(), console{nil, stdout, io.Discard}, args)
	_, err := os.Stat(filepath.Join(folder, "out.edrat"))
	if code != 0 || stdout.writes == 0 || stdout.found != nil || err != nil {
		t.Errorf("exit code %d, %d writes, the files %v, and then %v", code, stdout.writes, stdout.found, err)
	}
}
