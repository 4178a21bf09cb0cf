package smt

// Keeping the proof of the last unsat while the script goes on.

import (
	"fmt"
	"io"

	"github.com/monocert/monocert/internal/smt/prooflog"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

type proof struct {
	*prooflog.Refutation
	check int // counted from 1
}

// dropped says for each symbol and sort that a pop took out of scope how many check-sats had come before.
type dropped struct {
	symbols map[term.Symbol]int
	sorts   map[term.Sort]int
}

func newDropped() *dropped {
	return &dropped{symbols: map[term.Symbol]int{}, sorts: map[term.Sort]int{}}
}

func (d *dropped) add(pop smtlib.Command, checks int) {
	for _, symbol := range pop.DroppedSymbols {
		d.symbols[symbol] = checks
	}
	for _, sort := range pop.DroppedSorts {
		d.sorts[sort] = checks
	}
}

func droppedBefore[T comparable](when map[T]int, check int) func(T) bool {
	return func(item T) bool {
		checks, isDropped := when[item]
		return isDropped && checks < check
	}
}

func (s *Session) newProof() *proof {
	check := s.stats.Checks
	return &proof{check: check, Refutation: s.engine.log.Refutation(s.engine.allAssumed(), prooflog.Scope{
		FreePrefix:    s.script.FreePrefix(),
		SymbolDropped: droppedBefore(s.dropped.symbols, check),
		SortDropped:   droppedBefore(s.dropped.sorts, check),
	})}
}

// keepProof replaces the proof, and closes the old one's log unless the engine still writes to it.
func (s *Session) keepProof(p *proof) {
	if s.proof != nil && (s.engine == nil || s.engine.log != s.proof.Log()) {
		s.proof.Log().Close()
	}
	s.proof = p
}

// HasProof says whether some check-sat was unsat, and its proof was kept.
func (s *Session) HasProof() bool { return s.proof != nil }

// WriteProof writes the proof of the last unsat as eDRAT. If the script has other check-sats, a comment says which.
func (s *Session) WriteProof(w io.Writer) error {
	if s.stats.Checks > 1 {
		if _, err := fmt.Fprintf(w, "; check-sat %d\n", s.proof.check); err != nil {
			return err
		}
	}
	return s.proof.Write(w)
}
