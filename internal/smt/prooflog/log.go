// Package prooflog keeps the steps of a search, and writes them as eDRAT (Hitarth et al., "Extending DRAT to SMT").
//
// This file takes the clauses, and turns them into text at once. spool.go keeps the text. definitions.go writes the
// lines that come before it, which are known only when a refutation is asked for: see refutation.go.
package prooflog

import (
	"encoding/binary"
	"strconv"

	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A Log is a solver.Observer that also takes input clauses, and the meanings of variables.
type Log struct {
	terms     *term.Table
	meanings  []term.ID // by variable; None for a selector
	spellings []spelling
	used      []term.ID // the meanings of the variables that some line has, which it numbers from 1 to keep short
	numbers   []int32   // by variable; 0 until it is used
	spool
}

// A spelling is a literal and a blank as up to seven bytes of text, with their count in the top byte. So writing a
// literal is one load and one store. It is zero until the literal is first written, or if the text is too long.
type spelling uint64

const (
	spellingBytes = 8
	lengthShift   = 8 * (spellingBytes - 1)
	longestLit    = len("-2147483647 ")
)

// New makes an empty log.
func New(terms *term.Table) *Log { return &Log{terms: terms} }

// Define says which term a new variable stands for. A selector, which switches assertions on, has term.None.
func (l *Log) Define(v solver.Var, meaning term.ID) {
	count := int(v) + 1
	l.meanings, l.numbers = roomy.Extend(l.meanings, count), roomy.Extend(l.numbers, count)
	l.spellings = roomy.Extend(l.spellings, 2*count)
	l.meanings[v] = meaning
}

// ownVariables is where the log's own variables start. The core's would need far more memory than there is to reach it.
const ownVariables solver.Var = 1 << 29

// NewVariable gives a variable that the core does not have.
func (l *Log) NewVariable(meaning term.ID) solver.Var {
	l.used = roomy.Append(l.used, meaning)
	return ownVariables + solver.Var(len(l.used))
}

// Input logs a clause that follows from the script and the meanings of its variables.
func (l *Log) Input(clause []solver.Lit) { l.line("a ", clause) }

// Lemma logs a theory's clause, whole: what the solver keeps of it follows by the units at the root.
func (l *Log) Lemma(clause []solver.Lit, _ int, _ any) { l.line("t ", clause) }

// Learn logs a clause that follows by unit propagation.
func (l *Log) Learn(clause []solver.Lit) { l.line("", clause) }

// Forget logs a deletion.
func (l *Log) Forget(clause []solver.Lit) { l.line("d ", clause) }

func (l *Log) line(prefix string, clause []solver.Lit) {
	const end = "0\n"
	l.reserve(len(prefix) + longestLit*len(clause) + len(end))
	text := append(l.current, prefix...)
	for _, lit := range clause {
		if int(lit) >= len(l.spellings) || l.spellings[lit] == 0 {
			text = l.spell(text, lit)
			continue
		}
		s := l.spellings[lit]
		binary.LittleEndian.PutUint64(text[len(text):len(text)+spellingBytes], uint64(s))
		text = text[:len(text)+int(s>>lengthShift)]
	}
	l.current = append(text, end...)
}

// spell appends a literal the slow way, and remembers its spelling.
func (l *Log) spell(text []byte, lit solver.Lit) []byte {
	start := len(text)
	text = append(strconv.AppendInt(text, l.number(lit), 10), ' ')
	if length := len(text) - start; length < spellingBytes && lit.Var() < ownVariables {
		var packed [spellingBytes]byte
		copy(packed[:], text[start:])
		packed[spellingBytes-1] = byte(length)
		l.spellings[lit] = spelling(binary.LittleEndian.Uint64(packed[:]))
	}
	return text
}

// number gives a literal as the proof has it.
func (l *Log) number(lit solver.Lit) int64 {
	if lit.Negated() {
		return -l.number(lit.Not())
	}
	v := lit.Var()
	if v >= ownVariables {
		return int64(v - ownVariables)
	}
	if l.numbers[v] == 0 {
		l.used = roomy.Append(l.used, l.meanings[v])
		l.numbers[v] = int32(len(l.used))
	}
	return int64(l.numbers[v])
}
