package prooftext

// The lines of a proof. Like DRAT checkers it takes a clause to end at its 0, wherever the lines end.

import (
	"bufio"
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"

	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/roomy"
)

const (
	bufferSize = 32 << 10
	maxLine    = 1 << 30
	// These include what checking adds, and the copies that a growing table leaves behind.
	bytesPerLiteral = 48
	bytesPerStep    = 256
	bytesPerCommand = 64 // for each of its bytes
)

// A Scanner reads one proof.
type Scanner struct {
	*Proof
	ctx   context.Context
	input *bufio.Reader
	room  int64
	line  int32

	step   Step  // the clause that is being read, if its Line is not 0
	depth  int   // of the parentheses of the command that is being read
	quote  byte  // that will end the quoted symbol or string that is being read, or 0
	copied int32 // the line that commands has reached
}

// NewScanner takes a decompressed proof in any text encoding. If room is not 0, a proof whose check would take more
// bytes than that is refused.
func NewScanner(ctx context.Context, name string, proof io.Reader, room int64) *Scanner {
	return &Scanner{
		Proof: &Proof{Name: name, numbers: []int32{0}, large: map[int32]int32{}},
		ctx:   ctx, input: bufio.NewReaderSize(source.Text(proof), bufferSize), room: room, copied: 1,
	}
}

// CheckSat gives the N of a first line "; check-sat N", or 0. It must be called before Scan.
func (s *Scanner) CheckSat() int {
	const longest = 64
	head, err := s.input.Peek(longest)
	if err != nil && !errors.Is(err, io.EOF) { // Peek has used the error up
		s.failure = &smtlib.Error{File: s.Name, Line: 1, Cause: err}
	}
	if !bytes.Contains(head, []byte("check-sat")) {
		return 0
	}
	match := regexp.MustCompile(`^\s*;\s*check-sat\s+(-?\d+)\s`).FindSubmatch(head)
	if match == nil {
		return 0
	}
	number, err := strconv.ParseInt(string(match[1]), 10, 32)
	if err != nil || number < 1 {
		s.fail(1, "there is no check-sat %s: they are counted from 1 to %d", match[1], math.MaxInt32)
		return 0
	}
	return int(number)
}

// Scan reads to the end, so that a damaged file is never accepted for the sake of its first part. If it fails, so does
// Definitions, which knows of the earlier faults too.
func (s *Scanner) Scan() (ok bool) {
	lines := bufio.NewScanner(s.input)
	lines.Buffer(make([]byte, bufferSize), maxLine)
	lines.Split(splitLines)
	for s.failure == nil && lines.Scan() {
		s.line++
		s.scanLine(lines.Bytes())
		const pollInterval = 1 << 8
		if s.line%pollInterval == 0 || len(lines.Bytes()) > bufferSize {
			s.checkLimits()
		}
	}
	switch {
	case lines.Err() != nil:
		s.failure = nil // a line that the error cut short is not at fault
		s.fail(s.line+1, "%w", lines.Err())
	case s.step.Line != 0:
		s.fail(s.step.Line, "the file ends before the 0 that ends this clause")
	}
	if s.depth > 0 {
		s.cutShort = s.failure != nil
		s.fail(s.line, "the file ends inside a command")
	}
	return s.failure == nil
}

// splitLines ends a line at a line feed, a carriage return, or both.
func splitLines(data []byte, atEnd bool) (advance int, line []byte, err error) {
	line, _, found := bytes.Cut(data, []byte{'\n'})
	end := bytes.IndexByte(line, '\r')
	if end < 0 && found {
		end = len(line)
	}
	switch {
	case end >= 0 && bytes.HasPrefix(data[end:], []byte("\r\n")):
		return end + 2, data[:end], nil
	case end >= 0 && (data[end] == '\n' || end+1 < len(data) || atEnd):
		return end + 1, data[:end], nil
	case atEnd && len(data) > 0:
		return len(data), data, nil
	}
	return 0, nil, nil
}

func (s *Scanner) fail(line int32, format string, args ...any) {
	if s.failure == nil {
		s.failure = &smtlib.Error{File: s.Name, Line: int(line), Cause: fmt.Errorf(format, args...)}
	}
}

func (s *Scanner) checkLimits() {
	need := bytesPerLiteral*int64(len(s.lits)) + bytesPerStep*int64(len(s.Steps)) +
		bytesPerCommand*int64(len(s.commands))
	switch {
	case s.ctx.Err() != nil:
		s.fail(s.line, "%w", s.ctx.Err())
	case s.line > math.MaxInt32/2:
		s.fail(s.line, "the proof is past the limit of %d lines", math.MaxInt32/2)
	case s.room != 0 && need > s.room:
		s.fail(s.line, "the check would need more than %d MiB of memory, the most that fits under ulimit -v",
			s.room>>20)
	}
}

func isBlank(b byte) bool { return b == ' ' || b == '\t' || b == '\f' }

func (s *Scanner) scanLine(text []byte) {
	for len(text) > 0 && s.failure == nil {
		switch first := text[0]; {
		case s.depth > 0, first == '(' && s.step.Line == 0:
			text = s.copyCommand(text)
		case isBlank(first):
			text = text[1:]
		case first == ';':
			return
		case first == '-', '0' <= first && first <= '9':
			text = s.scanLiterals(text)
		default:
			text = s.scanWord(text)
		}
	}
}

// copyCommand copies text up to the parenthesis that ends the command, and gives the rest.
func (s *Scanner) copyCommand(text []byte) (rest []byte) {
	end := 0
	for closed := false; end < len(text) && !closed; end++ {
		switch b := text[end]; {
		case s.quote != 0:
			if b == s.quote {
				s.quote = 0
			}
		case b == '(':
			s.depth++
		case b == ')':
			s.depth--
			closed = s.depth == 0
		case b == '|', b == '"':
			s.quote = b
		case b == ';':
			end = len(text) - 1
		}
	}
	s.commands = roomy.Reserve(s.commands, int(s.line-s.copied)+end)
	for ; s.copied < s.line; s.copied++ {
		s.commands = append(s.commands, '\n')
	}
	s.commands = append(s.commands, text[:end]...)
	return text[end:]
}

// scanLiterals reads numbers up to the 0 that ends the clause, or to anything else, and gives the rest.
func (s *Scanner) scanLiterals(text []byte) (rest []byte) {
	if s.step.Line == 0 {
		s.step = Step{Kind: Derived, Line: s.line}
	}
	s.lits = roomy.Reserve(s.lits, min(len(text), bufferSize))
	for {
		sign, start := int32(1), 0
		if text[0] == '-' {
			sign, start = -1, 1
		}
		number, end := int64(0), start
		for ; end < len(text) && text[end]-'0' <= 9 && number <= math.MaxInt32; end++ {
			number = 10*number + int64(text[end]-'0')
		}
		switch {
		case number > math.MaxInt32:
			s.fail(s.line, "the literal %s is past the limit of %d", smtlib.Shown(firstWord(text)), math.MaxInt32)
			return nil
		case end == start, end < len(text) && !isBlank(text[end]) && text[end] != ';', number == 0 && sign < 0:
			s.fail(s.line, "expected a literal, found %s", smtlib.Shown(firstWord(text)))
			return nil
		case number == 0:
			s.step.end = len(s.lits)
			s.Steps, s.step = roomy.Append(s.Steps, s.step), Step{}
			return text[end:]
		}
		variable := s.variable(int32(number))
		if variable == 0 {
			variable = s.newVariable(int32(number))
		}
		s.lits = append(s.lits, sign*variable)
		if end+1 >= len(text) || text[end] != ' ' || text[end+1] != '-' && text[end+1]-'0' > 9 {
			return text[end:]
		}
		text = text[end+1:]
	}
}

func wordLength(text []byte) int {
	if end := slices.IndexFunc(text, isBlank); end >= 0 {
		return end
	}
	return len(text)
}

func firstWord(text []byte) string { return string(text[:wordLength(text)]) }

// scanWord reads the letter that starts a step, a comment in DRAT's style, or the name of a lemma's theory.
func (s *Scanner) scanWord(text []byte) (rest []byte) {
	word, rest := text[:wordLength(text)], text[wordLength(text):]
	if s.step.Line != 0 {
		s.fail(s.line, "expected a literal or the 0 that ends the clause, found %s", smtlib.Shown(string(word)))
		return nil
	}
	switch string(word) {
	case "a":
		s.step = Step{Kind: Input, Line: s.line}
	case "d":
		s.step = Step{Kind: Deletion, Line: s.line}
	case "t":
		s.step = Step{Kind: Lemma, Line: s.line}
		// Sundance names the theory. That is no help: any theory that makes the lemma true will do.
		for len(rest) > 0 && isBlank(rest[0]) {
			rest = rest[1:]
		}
		if len(rest) > 0 && 'a' <= rest[0] && isTheoryTag(firstWord(rest)) {
			return rest[wordLength(rest):]
		}
	case "c":
		return nil
	case "q", "s":
		s.fail(s.line, "%q is a step about quantifiers, which check does not support", word)
	default:
		s.fail(s.line, "expected a command in parentheses, or a clause, found %s", smtlib.Shown(string(word)))
	}
	return rest
}

func isTheoryTag(word string) bool {
	return slices.Contains([]string{"uf", "lra", "lia", "lira", "dt", "b", "bg"}, word)
}
