package prooflog

// Text that only grows: in memory at first, and then in a temporary file.

import (
	"fmt"
	"io"
	"os"
)

// Fresh memory costs more than writing to a file does, so all that a short run does not need goes there, through
// one block that stays in the cache.
const (
	firstBlock = 16 << 10
	fullBlock  = 256 << 10
	inMemory   = 2 << 20
)

type spool struct {
	blocks  [][]byte // the oldest text
	file    *os.File // what follows it
	current []byte   // the newest
	stored  int64    // the bytes before current
	err     error
}

func (s *spool) length() int64 { return s.stored + int64(len(s.current)) }

// reserve makes room in the current block.
func (s *spool) reserve(bytes int) {
	if len(s.current)+bytes > cap(s.current) {
		s.nextBlock(bytes)
	}
}

func (s *spool) nextBlock(bytes int) {
	full := s.current
	if s.stored < inMemory {
		s.blocks, s.current = append(s.blocks, full), nil
	} else {
		s.spill(full)
		s.current = full[:0]
	}
	s.stored += int64(len(full))
	if bytes > cap(s.current) {
		s.current = make([]byte, 0, max(bytes, min(max(2*cap(full), firstBlock), fullBlock)))
	}
}

func (s *spool) spill(text []byte) {
	if s.file == nil && s.err == nil {
		s.file, s.err = os.CreateTemp("", "monocert-*.edrat")
		if s.err == nil {
			_ = os.Remove(s.file.Name()) // so that it goes however the process ends; Close tries again
		}
	}
	if s.err == nil {
		_, s.err = s.file.Write(text)
	}
}

// copyTo writes the first so many bytes.
func (s *spool) copyTo(w io.Writer, length int64) error {
	if s.err != nil {
		return fmt.Errorf("cannot keep the proof in a temporary file: %w", s.err)
	}
	write := func(text []byte) error {
		count, err := w.Write(text[:min(int64(len(text)), length)])
		length -= int64(count)
		return err
	}
	spilled := s.stored
	for _, block := range s.blocks {
		spilled -= int64(len(block))
		if err := write(block); err != nil {
			return err
		}
	}
	if s.file != nil {
		count, err := io.CopyBuffer(w, io.NewSectionReader(s.file, 0, min(spilled, length)), make([]byte, fullBlock))
		if err != nil {
			return err
		}
		length -= count
	}
	return write(s.current)
}

// Close frees the temporary file, if there is one.
func (s *spool) Close() {
	if s.file != nil {
		_ = s.file.Close() // nobody wants its text any more
		_ = os.Remove(s.file.Name())
	}
}
