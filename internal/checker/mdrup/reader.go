package mdrup

// Reading the proof: a version line, then one step a line.

import (
	"bufio"
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"

	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/problem"
)

const (
	version = "1"
	// maxLine stops an input that is not text from filling memory. It has room for millions of literals.
	maxLine = 256 << 20
)

var errNoHeader = errors.New(`expected "p mdrup ` + version + `", the first line of a modular proof`)

type step struct {
	kind   byte
	module int
	lits   []problem.Lit // sorted, without repeats, and valid until the next step
}

type reader struct {
	lines   *bufio.Scanner
	scanned int // so many bytes of the coming line are known to have no line end
	line    int
	started bool // the header has been read
	words   [][]byte
	lits    []problem.Lit
}

func newReader(proof io.Reader) *reader {
	r := &reader{lines: bufio.NewScanner(source.Text(proof))}
	r.lines.Buffer(nil, maxLine)
	r.lines.Split(r.splitLines)
	return r
}

// splitLines ends a line at LF, CRLF or CR. A line that comes in many reads is still searched only once.
func (r *reader) splitLines(data []byte, atEOF bool) (advance int, line []byte, err error) {
	end := r.scanned
	for end < len(data) && data[end] != '\r' && data[end] != '\n' {
		end++
	}
	r.scanned = 0
	switch rest := data[end:]; {
	case bytes.HasPrefix(rest, []byte("\r\n")):
		return end + 2, data[:end], nil
	case len(rest) > 0 && (rest[0] == '\n' || len(rest) > 1 || atEOF):
		return end + 1, data[:end], nil
	case atEOF && len(data) > 0:
		return len(data), data, nil
	}
	r.scanned = end
	return 0, nil, nil
}

// next gives the next step, or io.EOF.
func (r *reader) next() (step, error) {
	for r.lines.Scan() {
		r.line++
		text := bytes.TrimSuffix(r.lines.Bytes(), []byte("\x1a")) // DOS marks the end of a file with Ctrl-Z
		r.words = slices.AppendSeq(r.words[:0], bytes.FieldsSeq(text))
		switch {
		case len(r.words) == 0 || string(r.words[0]) == "c":
		case r.started:
			s, err := r.step()
			if err != nil && r.lines.Err() != nil { // the line was cut short by that error
				err = r.lines.Err()
			}
			return s, err
		case len(r.words) != 3 || string(r.words[0]) != "p" || string(r.words[1]) != "mdrup":
			return step{}, errNoHeader
		case string(r.words[2]) != version:
			return step{}, fmt.Errorf("the proof has version %.20q, and only %s is read", r.words[2], version)
		default:
			r.started = true
		}
	}
	switch err := r.lines.Err(); {
	case errors.Is(err, bufio.ErrTooLong):
		r.line++
		return step{}, fmt.Errorf("the line is longer than the limit of %d MiB", maxLine>>20)
	case err != nil:
		r.line++
		return step{}, err
	case !r.started:
		r.line++
		return step{}, errNoHeader
	}
	return step{}, io.EOF
}

func (r *reader) step() (step, error) {
	if !slices.Contains([]string{"a", "r", "i", "d"}, string(r.words[0])) {
		return step{}, fmt.Errorf("expected a step (a, r, i or d), found %.20q", r.words[0])
	}
	s := step{kind: r.words[0][0]}
	switch {
	case len(r.words) > 1 && string(r.words[1]) == "m":
		s.module = mainModule
	case len(r.words) > 1 && string(r.words[1]) == "s":
		s.module = secondaryModule
	default:
		return step{}, fmt.Errorf("expected a module (m or s) after %q", r.words[0])
	}
	r.lits = r.lits[:0]
	numbers := r.words[2:]
	for i, word := range numbers {
		number, err := strconv.Atoi(string(word))
		switch {
		case err != nil || number > problem.MaxVariable || number < -problem.MaxVariable:
			return step{}, fmt.Errorf("expected a literal within ±%d, found %.20q", problem.MaxVariable, word)
		case number != 0:
			r.lits = append(r.lits, problem.Lit(number))
		case i+1 < len(numbers):
			return step{}, fmt.Errorf("%.20q follows the closing 0", numbers[i+1])
		default:
			s.lits = asSet(r.lits)
			return s, nil
		}
	}
	return step{}, errors.New("the line ends where its closing 0 should be")
}

// asSet sorts a clause in place, and drops repeats.
func asSet(lits []problem.Lit) []problem.Lit {
	slices.Sort(lits)
	return slices.Compact(lits)
}
