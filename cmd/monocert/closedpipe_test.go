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
