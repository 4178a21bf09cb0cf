package gnf

// The first pass over the text: blocks of whole lines are scanned side by side. Plain clause and
// edge lines, which are nearly all of a large file, become numbers here. Every other line, and
// every line with anything unusual in it, is left for reader.go, which also finds all errors.

import (
	"bytes"
	"errors"
	"io"

	"github.com/monocert/monocert/problem"
)

const (
	firstBlockSize = 32 << 10
	maxBlockSize   = 512 << 10
	blocksAhead    = 4
)

// A block is some whole lines of the input.
type block struct {
	text    []byte
	scanned chan struct{} // closed once the fields below are set
	items   []item
	lines   int
	clauses []problem.Lit
	edges   []plainEdge
}

type itemKind uint8

const (
	clauseRun itemKind = iota // block.clauses[start:end], laid out as problem.Clauses does
	edgeRun                   // block.edges[start:end], on consecutive lines
	otherLine                 // block.text[start:end]
)

type item struct {
	kind       itemKind
	line       int // counted from the block's start
	start, end int
	count      int
	maxVar     problem.Lit // of a clause run
}

type plainEdge struct{ graph, from, to, lit, weight int32 }

// blockSource cuts the input into blocks, and has them scanned ahead of their use.
type blockSource struct {
	input   io.Reader
	size    int
	partial []byte // a line that the last read cut short
	ahead   []*block
	spare   []*block
	hungry  bool // the last read came back short, so another could block on a pipe
	err     error
}

// next gives the next scanned block, or io.EOF. It takes back the previous one for reuse.
func (s *blockSource) next(previous *block) (*block, error) {
	if previous != nil {
		s.spare = append(s.spare, previous)
	}
	for s.err == nil && (len(s.ahead) == 0 || len(s.ahead) < blocksAhead && !s.hungry) {
		s.read()
	}
	if len(s.ahead) == 0 {
		return nil, s.err
	}
	b := s.ahead[0]
	s.ahead = s.ahead[1:]
	<-b.scanned
	return b, nil
}

func (s *blockSource) read() {
	b := &block{scanned: make(chan struct{})}
	if n := len(s.spare) - 1; n >= 0 {
		b.text, b.items, b.edges = s.spare[n].text, s.spare[n].items[:0], s.spare[n].edges[:0]
		s.spare = s.spare[:n]
	}
	s.size = min(max(2*s.size, firstBlockSize), maxBlockSize)
	text, whole := append(b.text[:0], s.partial...), 0
	for whole == 0 && s.err == nil {
		if cap(text)-len(text) < s.size/2 {
			text = append(make([]byte, 0, 2*len(text)+s.size), text...)
		}
		var n int
		n, s.err = s.input.Read(text[len(text):cap(text)])
		old := len(text)
		text = text[:old+n]
		s.hungry = len(text) < cap(text)
		if at := bytes.LastIndexByte(text[old:], '\n'); at >= 0 {
			whole = old + at + 1
		}
	}
	if errors.Is(s.err, io.EOF) && whole < len(text) {
		text = append(text, '\n')
		whole = len(text)
	}
	s.partial = append(s.partial[:0], text[whole:]...)
	b.text = text[:whole]
	s.ahead = append(s.ahead, b)
	go b.scan()
}

func (b *block) scan() {
	defer close(b.scanned)
	text := b.text
	normalizeLineEnds(text)
	for at := 0; at < len(text); b.lines++ {
		end := 0
		switch c := text[at]; {
		case c == '-' || c-'0' <= 9:
			end = b.scanClause(at)
		case c == 'e':
			end = b.scanEdge(at)
		case c == 'c' && text[at+1] == ' ':
			end = at + bytes.IndexByte(text[at:], '\n')
		}
		if end == 0 {
			end = at + bytes.IndexByte(text[at:], '\n')
			b.items = append(b.items, item{kind: otherLine, line: b.lines, start: at, end: end})
		}
		at = end + 1
	}
}

// normalizeLineEnds turns CRLF into a space and LF, and a lone CR into LF.
func normalizeLineEnds(text []byte) {
	for {
		at := bytes.IndexByte(text, '\r')
		if at < 0 {
			return
		}
		if text[at+1] == '\n' {
			text[at] = ' '
		} else {
			text[at] = '\n'
		}
		text = text[at+1:]
	}
}

// scanNumber reads one to nine digits, which cannot overflow, and the spaces after them.
// It gives -1 for anything else.
func scanNumber(text []byte, at int) (value int32, next int) {
	start := at
	for digit := text[at] - '0'; digit <= 9; digit = text[at] - '0' {
		value = value*10 + int32(digit)
		at++
	}
	if uint(at-start-1) >= 9 || text[at] != ' ' && text[at] != '\n' {
		return -1, at
	}
	for text[at] == ' ' {
		at++
	}
	return value, at
}

// scanClause takes a line that is exactly one clause, and gives where it ends, or 0 if it is not.
func (b *block) scanClause(at int) int {
	text, maxVar := b.text, problem.Lit(0)
	if b.clauses == nil {
		b.clauses = make([]problem.Lit, 0, (len(text)-at)/5+4)
	}
	start := len(b.clauses)
	lits := append(b.clauses, 0)
	for {
		sign := problem.Lit(1)
		if text[at] == '-' {
			sign = -1
			at++
		}
		var value int32
		if value, at = scanNumber(text, at); value <= 0 {
			if value < 0 || sign < 0 || text[at] != '\n' {
				return 0
			}
			break
		}
		maxVar = max(maxVar, problem.Lit(value))
		lits = append(lits, sign*problem.Lit(value))
	}
	lits[start] = problem.Lit(len(lits) - start - 1)
	b.clauses = lits
	if n := len(b.items) - 1; n >= 0 && b.items[n].kind == clauseRun {
		run := &b.items[n]
		run.end, run.count, run.maxVar = len(lits), run.count+1, max(run.maxVar, maxVar)
	} else {
		b.items = append(b.items, item{clauseRun, b.lines, start, len(lits), 1, maxVar})
	}
	return at
}

// scanEdge is scanClause for an edge line with a small whole weight, or none.
func (b *block) scanEdge(at int) int {
	text := b.text
	if !bytes.HasPrefix(text[at:], []byte("edge ")) {
		return 0
	}
	at += len("edge ")
	fields := [5]int32{4: 1}
	for i := 0; i < 4 || i == 4 && text[at] != '\n'; i++ {
		if fields[i], at = scanNumber(text, at); fields[i] < 0 {
			return 0
		}
	}
	if text[at] != '\n' || fields[3] == 0 {
		return 0
	}
	b.edges = append(b.edges, plainEdge{fields[0], fields[1], fields[2], fields[3], fields[4]})
	if n := len(b.items) - 1; n >= 0 && b.items[n].kind == edgeRun && b.items[n].line+b.items[n].count == b.lines {
		b.items[n].end++
		b.items[n].count++
	} else {
		b.items = append(b.items, item{edgeRun, b.lines, len(b.edges) - 1, len(b.edges), 1, 0})
	}
	return at
}
