// Package atomicfile writes output files that appear whole or not at all, and never over an input.
//
// This file is the life of a set of outputs. See target.go for what a path may stand for.
package atomicfile

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"slices"
	"sync"
)

// A Set is the outputs of one run. Its methods may be called from several goroutines.
type Set struct {
	inputs []string

	mu      sync.Mutex
	outputs []*output
	part    *Set
	ended   bool
}

// An output is one open file of a set.
type output struct {
	target
	file *os.File
	temp string // empty if the target is written in place
}

var errEnded = errors.New("the output was abandoned")

// NewSet makes an empty set that refuses to overwrite the given files, or files in the given
// folders. "-" stands for the file behind standard input, if there is one.
func NewSet(inputs ...string) *Set { return &Set{inputs: slices.Clone(inputs)} }

// Part makes a set that guards the same inputs, for files that appear before the others. Whatever
// is left of it is discarded when this set ends, or makes its next part.
func (s *Set) Part() *Set {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.discardPart()
	s.part = &Set{inputs: s.inputs, ended: s.ended}
	return s.part
}

func (s *Set) discardPart() {
	if s.part != nil {
		s.part.Discard()
	}
}

// Create starts the file that Commit will put at path. Devices and pipes are written in place,
// and "-" is standard output. The writer is not buffered.
func (s *Set) Create(path string) (io.Writer, error) {
	t, err := locate(path)
	if err == nil {
		err = t.checkInputs(s.inputs)
	}
	if err != nil {
		return nil, named(path, err)
	}
	out := &output{target: t}
	switch {
	case t.inPlace && IsStdout(path): // a socket cannot be opened again by its name
		out.file = os.Stdout
	case t.inPlace: // opening a pipe waits for its reader, which must not hold up Discard
		out.file, err = os.OpenFile(path, os.O_WRONLY|os.O_APPEND, 0)
		if err != nil {
			return nil, named(path, err)
		}
	}
	if err := s.add(out); err != nil {
		out.abandon()
		return nil, named(path, err)
	}
	return out, nil
}

func (s *Set) add(out *output) (err error) {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.ended {
		return errEnded
	}
	if !out.inPlace {
		for _, other := range s.outputs {
			if out.sameAs(other.target) {
				return fmt.Errorf("it is the same file as the output %s", other.path)
			}
		}
		out.file, err = out.createTemp()
		if err != nil {
			return err
		}
		out.temp = out.file.Name()
	}
	s.outputs = append(s.outputs, out)
	return nil
}

// Probe gives the error that Create would give now, and leaves no file. It opens no pipe, whose reader would take the
// close for the end.
func (s *Set) Probe(path string) error {
	if t, err := locate(path); err == nil && t.inPlace && t.checkInputs(s.inputs) == nil {
		return nil
	}
	_, err := s.Create(path)
	s.Drop(path)
	return err
}

// Drop abandons the output created as path, and leaves whatever was there before.
func (s *Set) Drop(path string) {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.outputs = slices.DeleteFunc(s.outputs, func(out *output) bool {
		if out.path == path {
			out.abandon()
		}
		return out.path == path
	})
}

// Commit puts every file in its place. If that fails, none of the new files stays.
func (s *Set) Commit() error {
	s.mu.Lock()
	defer s.mu.Unlock()
	if s.ended {
		return errEnded
	}
	defer s.end()
	for _, out := range s.outputs {
		if err := out.close(); err != nil {
			return named(out.path, err)
		}
	}
	var placed []string
	for _, out := range s.outputs {
		if out.inPlace {
			continue
		}
		if err := os.Rename(out.temp, out.resolved); err != nil {
			for _, path := range placed {
				_ = os.Remove(path) // the rename's error is the one to report
			}
			return named(out.path, err)
		}
		out.temp = ""
		placed = append(placed, out.resolved)
	}
	return nil
}

// Discard abandons every output. After Commit it does nothing.
func (s *Set) Discard() {
	s.mu.Lock()
	defer s.mu.Unlock()
	s.end()
}

func (s *Set) end() {
	s.discardPart()
	for _, out := range s.outputs {
		out.abandon()
	}
	s.outputs, s.ended = nil, true
}

func (o *output) Write(p []byte) (int, error) {
	n, err := o.file.Write(p)
	if err != nil {
		err = named(o.path, err)
	}
	return n, err
}

func (o *output) close() error {
	if o.file == nil || o.file == os.Stdout {
		return nil
	}
	return o.file.Close()
}

// abandon ignores errors: nobody wants the data any more.
func (o *output) abandon() {
	_ = o.close()
	if o.temp != "" {
		_ = os.Remove(o.temp)
	}
}

// named words an error with the user's path in place of the temporary one.
func named(path string, err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		err = pathErr.Err
	} else if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		err = linkErr.Err
	}
	if path == "-" {
		path = "standard output"
	}
	return fmt.Errorf("cannot write %s: %w", path, err)
}
