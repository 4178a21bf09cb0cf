package clausify

// A distinct of many terms. Its pairs would not fit in memory, so it gets the clauses for just those equalities that
// have a variable anyway.

import (
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// widestExpanded is the most terms of a declared sort for which all pairs get a variable, in about 10 ms.
const widestExpanded = 256

func (c *clausifier) isWideDistinct(t term.ID) bool {
	args := c.Terms.Args(t)
	return c.Terms.Op(t) == term.OpDistinct && len(args) > widestExpanded && c.Terms.Sort(args[0]).IsDeclared()
}

// defineWideDistinct must wait until all equalities have their variables. Each is of two different terms, and no two
// are of the same pair.
func (c *clausifier) defineWideDistinct(t term.ID) {
	c.current = t
	gate, args := c.Lits[t], slices.Sorted(slices.Values(c.Terms.Args(t)))
	isArgument := func(t term.ID) bool {
		_, found := slices.BinarySearch(args, t)
		return found
	}
	someEqual := []plain.Lit{gate}
	for i, v := range c.Variables {
		if v.Left != term.None && isArgument(v.Left) && isArgument(v.Right) {
			c.clause(gate.Not(), plain.Lit(2*i).Not())
			someEqual = append(someEqual, plain.Lit(2*i))
		}
	}
	switch pairs := len(args) * (len(args) - 1) / 2; {
	case len(slices.Compact(args)) < len(args):
		c.clause(gate.Not())
	case len(someEqual)-1 == pairs:
		c.clause(someEqual...)
	}
}
