// Package clausify gives each Boolean term a literal, and writes the clauses that define it. It is trusted, and knows
// nothing of how a solver clausifies.
//
// This file is the connectives and equalities. See linear.go for the atoms of arithmetic, and distinct.go.
package clausify

import (
	"context"
	"fmt"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// maxPairs bounds the equalities that all uses of distinct stand for, since each takes about 100 bytes.
const maxPairs = 1 << 24

// ErrTooManyPairs refuses terms whose clauses would not fit in memory.
var ErrTooManyPairs = fmt.Errorf("distinct compares more than %d pairs of terms in all", maxPairs)

type clausifier struct {
	*plain.Meaning
	linearizer
	current    term.ID
	done       []bool                   // by term
	equalities map[[2]term.ID]plain.Lit // by their sides, in order
	iffs       map[[2]plain.Lit]plain.Lit
	operands   []plain.Lit
	pairs      int
	wide       []term.ID // see distinct.go
	err        error

	hasNumericFunctions bool // some function takes or gives a number
}

// Terms gives a meaning to the roots and all within them. It also gives a literal for each root, which is a new free
// Boolean for term.None.
func Terms(ctx context.Context, terms *term.Table, roots []term.ID) (*plain.Meaning, []plain.Lit, error) {
	n := terms.Len()
	c := &clausifier{
		Meaning: &plain.Meaning{
			Terms:      terms,
			Lits:       slices.Repeat([]plain.Lit{plain.NoLit}, n),
			Variables:  make([]plain.Variable, 0, n),
			Clauses:    make([]plain.Clause, 0, 3*n), // what a gate of two inputs takes
			ClauseLits: make([]plain.Lit, 0, 7*n),
		},
		current:    term.None,
		done:       make([]bool, n),
		equalities: map[[2]term.ID]plain.Lit{},
		iffs:       map[[2]plain.Lit]plain.Lit{},

		hasNumericFunctions: hasNumericFunctions(terms),
	}
	c.newVariable() // plain.True
	isDone := func(t term.ID) bool { return c.done[t] || c.err != nil }
	visit := func(t term.ID) {
		c.err = ctx.Err()
		c.current, c.done[t] = t, true
		c.Lits[t] = c.define(t)
	}
	lits := make([]plain.Lit, len(roots))
	for i, root := range roots {
		if root == term.None {
			c.current = term.None
			lits[i] = c.newVariable()
			continue
		}
		terms.Walk(root, isDone, visit)
		lits[i] = c.Lits[root]
	}
	for _, t := range c.wide {
		c.defineWideDistinct(t)
	}
	return c.Meaning, lits, c.err
}

func (c *clausifier) newVariable() plain.Lit {
	variable := plain.Variable{Term: c.current, Left: term.None, Right: term.None, Constraint: plain.NoConstraint}
	c.Variables = roomy.Append(c.Variables, variable)
	return plain.Lit(2 * (len(c.Variables) - 1))
}

func (c *clausifier) clause(lits ...plain.Lit) {
	start := int32(len(c.ClauseLits))
	c.ClauseLits = append(roomy.Reserve(c.ClauseLits, len(lits)), lits...)
	c.Clauses = roomy.Append(c.Clauses, plain.Clause{Owner: c.current, Start: start, End: start + int32(len(lits))})
}

// define gives the literal of a term whose arguments are done.
func (c *clausifier) define(t term.ID) plain.Lit {
	op, args := c.Terms.Op(t), c.Terms.Args(t)
	if c.Terms.Sort(t) != term.Bool {
		if op == term.OpIte {
			c.clause(c.equal(t, args[1]), c.Lits[args[0]].Not())
			c.clause(c.equal(t, args[2]), c.Lits[args[0]])
		}
		return plain.NoLit
	}
	if c.isWideDistinct(t) {
		c.wide = append(c.wide, t)
		return c.newVariable()
	}
	switch op {
	case term.OpTrue:
		return plain.True
	case term.OpFalse:
		return plain.False
	case term.OpApply:
		return c.newVariable()
	case term.OpNot:
		return c.Lits[args[0]].Not()
	case term.OpIte:
		return c.ite(c.Lits[args[0]], c.Lits[args[1]], c.Lits[args[2]])
	case term.OpXor:
		odd := plain.False
		for _, arg := range args {
			odd = c.iff(odd, c.Lits[arg]).Not()
		}
		return odd
	}
	c.operands = c.operands[:0]
	for i := range args {
		c.addConjuncts(op, args[i], args[i+1:])
	}
	if op == term.OpOr || op == term.OpImplies {
		return c.and(c.operands).Not()
	}
	return c.and(c.operands)
}

// addConjuncts adds an argument's share of the conjunction that a term is, or for "or" and "=>", that it negates.
func (c *clausifier) addConjuncts(op term.Op, arg term.ID, later []term.ID) {
	last := len(later) == 0
	switch {
	case op == term.OpAnd, op == term.OpImplies && !last:
		c.operands = append(c.operands, c.Lits[arg])
	case op == term.OpOr, op == term.OpImplies:
		c.operands = append(c.operands, c.Lits[arg].Not())
	case last, c.err != nil:
	case op == term.OpEqual:
		c.operands = append(c.operands, c.equal(arg, later[0]))
	case op.IsComparison():
		c.operands = append(c.operands, c.compare(op, arg, later[0]))
	case op == term.OpDistinct && c.pairs+len(later)*(len(later)+1)/2 > maxPairs:
		c.err = ErrTooManyPairs
	case op == term.OpDistinct:
		c.pairs += len(later)
		for _, other := range later {
			c.operands = append(c.operands, c.equal(arg, other).Not())
		}
	default:
		c.err = fmt.Errorf("the operator %v is not supported", op)
	}
}

// and changes its argument. Like the other gates it puts its own literal first in each clause: see rup.Propagator.
func (c *clausifier) and(lits []plain.Lit) plain.Lit {
	lits = slices.DeleteFunc(lits, func(l plain.Lit) bool { return l == plain.True })
	switch {
	case slices.Contains(lits, plain.False):
		return plain.False
	case len(lits) == 0:
		return plain.True
	case len(lits) == 1:
		return lits[0]
	}
	gate := c.newVariable()
	for i, l := range lits {
		c.clause(gate.Not(), l)
		lits[i] = l.Not()
	}
	c.clause(slices.Insert(lits, 0, gate)...)
	return gate
}

func (c *clausifier) iff(a, b plain.Lit) plain.Lit {
	a, b = min(a, b), max(a, b)
	switch {
	case a.Negated():
		return c.iff(a.Not(), b).Not()
	case b.Negated():
		return c.iff(a, b.Not()).Not()
	case a == b:
		return plain.True
	case a == plain.True:
		return b
	}
	gate, known := c.iffs[[2]plain.Lit{a, b}]
	if !known {
		gate = c.ite(a, b, b.Not())
		c.iffs[[2]plain.Lit{a, b}] = gate
	}
	return gate
}

func (c *clausifier) ite(condition, then, otherwise plain.Lit) plain.Lit {
	switch {
	case condition == plain.True, then == otherwise:
		return then
	case condition == plain.False:
		return otherwise
	}
	gate := c.newVariable()
	c.clause(gate.Not(), condition.Not(), then)
	c.clause(gate.Not(), condition, otherwise)
	c.clause(gate, condition.Not(), then.Not())
	c.clause(gate, condition, otherwise.Not())
	return gate
}

func (c *clausifier) equal(a, b term.ID) plain.Lit {
	a, b = min(a, b), max(a, b)
	switch sort := c.Terms.Sort(a); {
	case a == b:
		return plain.True
	case sort == term.Bool:
		return c.iff(c.Lits[a], c.Lits[b])
	case sort.IsNumeric() && !c.hasNumericFunctions:
		return c.compare(term.OpEqual, a, b)
	}
	l, known := c.equalities[[2]term.ID{a, b}]
	if !known {
		l = c.newVariable()
		c.Variables[l.Variable()].Left, c.Variables[l.Variable()].Right = a, b
		c.equalities[[2]term.ID{a, b}] = l
		if c.Terms.Sort(a).IsNumeric() {
			c.equate(l, c.compare(term.OpEqual, a, b))
		}
	}
	return l
}

// equate ties an equality of two numbers to its normal form. Congruence needs the sides as they were written, and so
// (= x y) cannot just share a variable with (= (- x y) 0).
func (c *clausifier) equate(written, normal plain.Lit) {
	c.Variables[written.Variable()].Constraint = c.Variables[normal.Variable()].Constraint
	c.clause(written.Not(), normal)
	c.clause(written, normal.Not())
}

func hasNumericFunctions(terms *term.Table) bool {
	for symbol := range term.Symbol(terms.NumSymbols()) {
		info := terms.SymbolInfo(symbol)
		if len(info.Params) > 0 && info.Result.IsNumeric() || slices.ContainsFunc(info.Params, term.Sort.IsNumeric) {
			return true
		}
	}
	return false
}
