package proof

// The formula that a proof refutes. This file is trusted: all it writes comes from the instance,
// the query, or horn.

import (
	"bufio"
	"fmt"
	"io"
	"iter"

	"github.com/monocert/monocert/horn"
	"github.com/monocert/monocert/problem"
)

// formula is the input's clauses, the query's assumptions, and what horn wrote, in that order.
type formula struct {
	problem     *problem.Problem
	assumptions []problem.Lit
	definitions *horn.Definitions
	added       problem.Clauses // from horn
	origins     []int32         // by added clause
	omitted     []bool          // by added clause; leaving one out can only weaken the formula
	inputText   chan [][]byte
}

func newFormula(p *problem.Problem, assumptions []problem.Lit) *formula {
	f := &formula{problem: p, assumptions: assumptions}
	f.definitions = horn.New(p, func(clause []problem.Lit, origin int) {
		f.added.Add(clause)
		f.origins, f.omitted = append(f.origins, int32(origin)), append(f.omitted, false)
	})
	return f
}

// renumber moves the helper variables down to just above the input's.
func (f *formula) renumber(l problem.Lit) problem.Lit {
	if l.Var() < horn.FirstHelper {
		return l
	}
	return (l.Var() - horn.FirstHelper + f.problem.MaxVar + 1).Is(l > 0)
}

// tail yields what follows the input's clauses.
func (f *formula) tail(omittedToo bool) iter.Seq[[]problem.Lit] {
	return func(yield func([]problem.Lit) bool) {
		for i := range f.assumptions {
			if !yield(f.assumptions[i : i+1]) {
				return
			}
		}
		i := 0
		for clause := range f.added.All() {
			if (omittedToo || !f.omitted[i]) && !yield(clause) {
				return
			}
			i++
		}
	}
}

// prepareText has another core format the input's clauses while the certificate is checked.
// They cannot be written yet, because the header counts the definitions too.
func (f *formula) prepareText() {
	const chunkSize = 1 << 20
	text, clauses := make(chan [][]byte, 1), f.problem.Clauses
	go func() {
		var chunks [][]byte
		var chunk []byte
		for clause := range clauses.All() {
			if chunk = problem.AppendClause(chunk, clause); len(chunk) > chunkSize {
				chunks, chunk = append(chunks, chunk), make([]byte, 0, chunkSize+1024)
			}
		}
		text <- append(chunks, chunk)
	}()
	f.inputText = text
}

// write writes DIMACS with an exact header: checkers go wrong in silence on any other.
func (f *formula) write(output io.Writer) error {
	count := f.problem.Clauses.Len()
	for range f.tail(false) {
		count++
	}
	w := bufio.NewWriterSize(output, 1<<16)
	fmt.Fprintf(w, "p cnf %d %d\n", int(f.problem.MaxVar)+f.definitions.Helpers(), count)
	for _, chunk := range <-f.inputText {
		w.Write(chunk)
	}
	var renumbered []problem.Lit
	for clause := range f.tail(false) {
		renumbered = renumbered[:0]
		for _, l := range clause {
			renumbered = append(renumbered, f.renumber(l))
		}
		w.Write(problem.AppendClause(w.AvailableBuffer(), renumbered))
	}
	return w.Flush()
}
