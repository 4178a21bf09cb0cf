package ballmap

// Splitting lines into cells, in each of the ways that tables are written.

import (
	"bufio"
	"encoding/csv"
	"errors"
	"iter"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/pattern"
)

const (
	// aligned stands for columns that are lined up with spaces.
	aligned = ' '
	// separators has the likelier first. Quartus writes colons, and AMD's tools bars.
	separators = ",;\t|:" + string(aligned)
	// maxCellLines bounds the search for the quote that closes a cell.
	maxCellLines = 50
	// maxCells is far more than a table has columns, and keeps a huge line from being slow.
	maxCells = 256
)

// A record is a row of cells: one line, or several if a quoted cell has line breaks.
type record struct {
	line   int      // counted from 1
	last   int      // the line on which it ends
	cells  []string // trimmed, and without the empty ones or a remark at the end
	count  int      // of the cells with those
	starts []int    // where each cell starts, if they are aligned
	fault  error    // in its quotes, which a title may have
}

func (r record) cell(column int) string {
	if column < 0 || column >= len(r.cells) {
		return ""
	}
	return r.cells[column]
}

// records yields those that are not empty and start within so many lines.
func (d document) records(separator rune, lines int) iter.Seq[record] {
	return func(yield func(record) bool) {
		buffer := bufio.NewReader(nil) // each CSV reader would make its own
		for i := 0; i < min(lines, len(d.lines)); i++ {
			r, text := record{line: i + 1}, d.lines[i]
			switch {
			case separator == aligned:
				r.splitAligned(text)
			case !strings.Contains(text, `"`) || isComment(text):
				r.cells = strings.SplitN(text, string(separator), maxCells)
			default:
				span := d.quotedSpan(i)
				r.cells, r.fault = readCSV(buffer, strings.Join(d.lines[i:i+span], "\n"), separator, false)
				if r.fault == nil {
					i += span - 1
				} else {
					r.cells, _ = readCSV(buffer, text, separator, true) // the first fault says it all
				}
			}
			r.last = i + 1
			r.tidy()
			if len(r.cells) > 0 && !yield(r) {
				return
			}
		}
	}
}

// quotedSpan counts the lines until the quotes that one leaves open are closed.
func (d document) quotedSpan(first int) int {
	quotes := 0
	for i, line := range d.lines[first:min(len(d.lines), first+maxCellLines)] {
		quotes += strings.Count(line, `"`)
		if quotes%2 == 0 {
			return i + 1
		}
	}
	return 1
}

func readCSV(buffer *bufio.Reader, text string, separator rune, lazy bool) ([]string, error) {
	buffer.Reset(strings.NewReader(strings.TrimRight(text, " ")))
	r := csv.NewReader(buffer)
	r.Comma, r.LazyQuotes, r.TrimLeadingSpace = separator, lazy, separator != '\t'
	cells, err := r.Read()
	if fault, isParse := errors.AsType[*csv.ParseError](err); isParse {
		err = fault.Err
	}
	return cells[:min(len(cells), maxCells)], err
}

func (r *record) tidy() {
	r.count = len(r.cells)
	for i, cell := range r.cells {
		r.cells[i] = strings.TrimSpace(cell)
	}
	isSpare := func(cell string) bool { return cell == "" || strings.HasPrefix(cell, "// ") }
	for len(r.cells) > 0 && isSpare(r.cells[len(r.cells)-1]) {
		r.cells = r.cells[:len(r.cells)-1]
	}
}

var (
	phrase = pattern.Lazy(`\S+( \S+)*`)
	word   = pattern.Lazy(`\S+`)
)

// splitAligned takes a single space for part of a cell, unless the line has no wider gap.
func (r *record) splitAligned(text string) {
	spans := phrase().FindAllStringIndex(text, maxCells)
	if len(spans) == 1 {
		spans = word().FindAllStringIndex(text, maxCells)
	}
	for _, span := range spans {
		r.cells, r.starts = append(r.cells, text[span[0]:span[1]]), append(r.starts, span[0])
	}
}

// under puts aligned cells into a header's columns. That takes work only if some are empty, or so
// wide that a single space is left between two.
func (r record) under(header record) record {
	if r.starts == nil || header.starts == nil || len(r.cells) == len(header.cells) {
		return r
	}
	cells := strings.Fields(strings.Join(r.cells, " "))
	if len(cells) != len(header.cells) {
		cells = make([]string, len(header.cells))
		column := 0
		for i, start := range r.starts {
			for column+1 < len(cells) && 2*start > header.starts[column]+header.starts[column+1] {
				column++
			}
			cells[column] += " " + r.cells[i]
		}
	}
	r.cells = cells
	r.tidy()
	return r
}

// footnoteMark is as in "GND (2)", "NC (Note 3)" or "F780 Notes(1), (3)".
var footnoteMark = pattern.Lazy(`(?i)([\s,]*(\bNotes? ?)?\((Notes? )?\d\d?\))+$`)

// WithoutMark drops the marks of footnotes from the end of a name.
func WithoutMark(text string) string {
	if !strings.HasSuffix(text, ")") {
		return text
	}
	return footnoteMark().ReplaceAllString(text, "")
}
