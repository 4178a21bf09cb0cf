package pair

// Reading one file. The GNF reader parses it, and this file looks at what that one passes over.

import (
	"bytes"
	"context"
	"encoding/binary"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/monocert/monocert/internal/budget"
	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/gnf"
)

// Read reads a DIMACS file, which may be compressed. The name is for messages.
func Read(ctx context.Context, name string, input io.Reader) (*Formula, error) {
	plain, err := source.DecompressBounded(input)
	if err != nil {
		return nil, fmt.Errorf("%s:1: %w", name, err)
	}
	defer plain.Close() //nolint:errcheck // it was only read
	f := &Formula{Name: name}
	lines := &lineWatcher{input: source.Text(plain), formula: f}
	var p problem.Problem
	reader := gnf.NewReader(&p, name, budget.Input{Reader: lines, Setting: func() budget.Setting {
		return budget.Setting{Room: budget.Room(), Packed: plain.Packed()}
	}})
	query, err := reader.Next(ctx)
	if err != nil {
		return nil, err
	}
	onlyClauses := len(p.Graphs)+len(p.Vectors)+len(p.Constraints)+len(p.Objectives)+len(query.Assumptions) == 0
	if onlyClauses {
		_, err = reader.Next(ctx)
	}
	if err == nil {
		return nil, lines.notPlain()
	} else if !errors.Is(err, io.EOF) {
		return nil, err
	}
	f.Clauses, f.MaxVar, f.Declared = p.Clauses, p.MaxVar, p.Declared
	f.Warnings = append(reader.Warnings(), f.Warnings...)
	return f, nil
}

// A lineWatcher passes text on, and notes its "c prefer" lines and its first GNF statement.
type lineWatcher struct {
	input   io.Reader
	formula *Formula

	ended   int    // lines
	afterCR bool   // the last byte was a CR, so an LF ends no further line
	inData  bool   // the line has begun with a number
	line    []byte // so far, if it has begun with anything else

	statementLine int
	keyword       string
}

// pieceSize is how much text around a comment is looked at byte by byte.
const pieceSize = 4 << 10

func (w *lineWatcher) Read(text []byte) (int, error) {
	n, err := w.input.Read(text)
	for piece := range slices.Chunk(text[:n], pieceSize) {
		w.watch(w.skipClauses(piece))
	}
	if errors.Is(err, io.EOF) {
		w.endLine()
	}
	return n, err
}

// skipClauses only counts a piece's whole lines if no word can be on them, and gives the rest.
func (w *lineWatcher) skipClauses(piece []byte) []byte {
	if len(w.line) > 0 || w.afterCR || mayHaveLetter(piece) || bytes.IndexByte(piece, '\r') >= 0 {
		return piece
	}
	end := bytes.LastIndexByte(piece, '\n') + 1
	if end > 0 {
		w.ended, w.inData = w.ended+bytes.Count(piece, []byte("\n")), false
	}
	return piece[end:]
}

// mayHaveLetter looks for the bit that all letters have, and that digits, signs and spaces lack.
func mayHaveLetter(text []byte) bool {
	const wordSize, letterBits = 8, 0x4040404040404040
	var bits uint64
	for ; len(text) >= wordSize; text = text[wordSize:] {
		bits |= binary.LittleEndian.Uint64(text)
	}
	for _, b := range text {
		bits |= uint64(b)
	}
	return bits&letterBits != 0
}

func (w *lineWatcher) watch(text []byte) {
	for _, b := range text {
		switch {
		case b == '\n' && w.afterCR:
		case b == '\n' || b == '\r':
			w.endLine()
		case w.inData:
		case len(w.line) > 0:
			w.line = append(w.line, b)
		case b == '-' || '0' <= b && b <= '9':
			w.inData = true
		case b != ' ' && b != '\t':
			w.line = append(w.line, b)
		}
		w.afterCR = b == '\r'
	}
}

func (w *lineWatcher) endLine() {
	w.ended++
	line := w.line
	w.line, w.inData = w.line[:0], false
	if len(line) == 0 {
		return
	}
	switch keyword, rest := cutWord(line); {
	case keyword == "c":
		if second, list := cutWord(rest); second == "prefer" {
			w.takePreferences(list)
		}
	case keyword == "symbol" || keyword == "p" || line[0] == 'c' || line[0] == '%':
	case w.statementLine == 0:
		w.statementLine, w.keyword = w.ended, keyword
	}
}

func cutWord(text []byte) (word string, rest []byte) {
	text = bytes.TrimLeft(text, " \t")
	if end := bytes.IndexAny(text, " \t"); end >= 0 {
		return string(text[:end]), text[end:]
	}
	return string(text), nil
}

// takePreferences never fails: to every other program, the line is a comment.
func (w *lineWatcher) takePreferences(list []byte) {
	f := w.formula
	for i, word := range bytes.Fields(list) {
		number, err := strconv.ParseInt(string(word), 10, 64)
		switch {
		case errors.Is(err, strconv.ErrSyntax) && i == 0, err == nil && number == 0: // prose, or the list's end
			return
		case err != nil || number > problem.MaxVariable || number < -problem.MaxVariable:
			f.Warnings = append(f.Warnings,
				fmt.Errorf("%s:%d: %.40q is no variable: the rest of the line is ignored", f.Name, w.ended, word))
			return
		}
		f.Prefer = append(f.Prefer, Preference{problem.Lit(number).Var(), w.ended})
	}
}

func (w *lineWatcher) notPlain() error {
	const rule = "a module is plain CNF, with no theories, objectives or queries"
	if w.statementLine == 0 {
		return fmt.Errorf("%s: a GNF statement follows a clause on its line: %s", w.formula.Name, rule)
	}
	return fmt.Errorf("%s:%d: %.40q is a GNF statement: %s", w.formula.Name, w.statementLine, w.keyword, rule)
}
