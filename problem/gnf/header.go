package gnf

// The header. Its counts are often wrong, so they size nothing and refuse nothing.

import (
	"errors"
	"strconv"

	"github.com/monocert/monocert/problem"
)

// maxUnused is by how much a header's variables may outnumber the literals in the clauses. Each is
// printed in a model, and outside checkers keep tables by a formula's largest number.
const maxUnused = 1 << 20

// headerFormat lets the first count follow at once, but is not fooled by another format such as cnf+.
var headerFormat = lazyPattern(`^[cg]nf\d*$`)

type header struct {
	line               int // 0 if there is none
	variables, clauses uint64
}

func (r *Reader) headerLine() {
	if r.more() && !headerFormat().Match(r.peek()) {
		r.failf("the header names the format %s, and only cnf is read", quote(r.peek()))
	}
	r.acceptPrefix(string(r.letters()))
	// Files that are joined have several headers.
	r.header.line = r.line
	r.header.variables = max(r.header.variables, r.headerCount())
	r.header.clauses = max(r.header.clauses, r.headerCount())
	if !r.atEnd() {
		r.warnOfStrayWords()
	}
}

// headerCount gives 0 for a count that is missing or malformed.
func (r *Reader) headerCount() uint64 {
	if r.atEnd() {
		return 0
	}
	word := r.word("a count")
	count, err := strconv.ParseUint(string(word), 10, 64)
	if errors.Is(err, strconv.ErrSyntax) {
		r.warnf(unreadableHeader, r.line, "%s in the header is not a count, and is ignored", quote(word))
	}
	return count
}

// applyHeader holds the header against the file, at the end of a query.
func (r *Reader) applyHeader() {
	p, h := r.problem, r.header
	limit := min(maxUnused+p.Clauses.Literals(), problem.MaxVariable)
	if h.variables <= uint64(limit) {
		p.Declared = problem.Lit(h.variables)
		p.MaxVar = max(p.MaxVar, p.Declared)
	} else if h.variables > uint64(p.MaxVar) {
		r.warnf(tooManyDeclared, h.line,
			"the header declares %d variables, past this file's limit of %d: a model leaves out unused ones",
			h.variables, limit)
	}
	switch clauses := p.Clauses.Len(); {
	case r.hasStatements: // writers of GNF differ in what they count
	case h.line == 0 && clauses == 0:
		r.warnf(emptyFile, 1, "the file is empty, or has only comments")
	case uint64(clauses) < h.clauses:
		r.warnf(missingClauses, h.line,
			"the header's clause count is %d, but the file has %d: its end may be lost", h.clauses, clauses)
	}
}

// Reserved gives the number of variables that the header claims, even where that is too many for a
// model to list. It is 0 if they could not all have a number.
func (r *Reader) Reserved() problem.Lit {
	if r.header.variables >= problem.MaxVariable {
		return 0
	}
	return problem.Lit(r.header.variables)
}
