package clausify

// The normal form of an arithmetic atom: a form with whole, coprime coefficients, of which the first is positive, is
// at least, above or equal to a bound. Atoms with one normal form share a variable.

import (
	"encoding/binary"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/exact"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A linearizer is made ready by the first arithmetic atom.
type linearizer struct {
	forms       map[string]int32
	constraints map[string]plain.Lit
	unknowns    []int32 // by term: its place in Unknowns, plus one
	hasReals    bool

	nodes     []term.ID      // the terms of the current atom
	places    []int32        // by term: its place in nodes, plus one
	weights   []plain.Number // by place in nodes
	monomials []plain.Monomial
	key       []byte
}

func (c *clausifier) startArithmetic() {
	c.forms, c.constraints = map[string]int32{}, map[string]plain.Lit{}
	c.unknowns, c.places = make([]int32, c.Terms.Len()), make([]int32, c.Terms.Len())
	for symbol := range term.Symbol(c.Terms.NumSymbols()) {
		c.hasReals = c.hasReals || c.Terms.SymbolInfo(symbol).Result == term.Real
	}
}

// compare gives the literal of a comparison or an equality between numeric terms.
func (c *clausifier) compare(op term.Op, left, right term.ID) plain.Lit {
	if op == term.OpLess || op == term.OpLessEqual {
		left, right = right, left
	}
	relation := plain.Equal
	switch op {
	case term.OpLess, term.OpGreater:
		relation = plain.Above
	case term.OpLessEqual, term.OpGreaterEqual:
		relation = plain.AtLeast
	}
	bound := exact.Neg(c.subtract(left, right))
	if len(c.monomials) == 0 {
		sign := exact.Sign(bound)
		if sign == 0 && relation != plain.Above || sign < 0 && relation != plain.Equal {
			return plain.True
		}
		return plain.False
	}
	scale := exact.Inverse(c.monomials[0].Coefficient)
	for _, m := range c.monomials {
		scale = exact.Mul(scale, exact.Denominator(exact.Mul(scale, m.Coefficient)))
	}
	form, bound := c.form(scale), exact.Mul(scale, bound)
	switch {
	case relation == plain.Equal:
		l := c.constraint(form, plain.Equal, bound)
		if l != plain.False {
			c.Variables[l.Variable()].Left, c.Variables[l.Variable()].Right = left, right
		}
		return l
	case exact.Sign(scale) > 0:
		return c.constraint(form, relation, bound)
	case relation == plain.Above: // a negative scale has turned it round
		return c.constraint(form, plain.AtLeast, bound).Not()
	}
	return c.constraint(form, plain.Above, bound).Not()
}

// subtract leaves the monomials of left - right in c.monomials, and gives its constant. Weights flow from each term to
// its arguments, latest term first, so that a shared term is expanded once.
func (c *clausifier) subtract(left, right term.ID) plain.Number {
	if c.forms == nil {
		c.startArithmetic()
	}
	c.collect(left, right)
	c.weigh(left, exact.Whole(1))
	c.weigh(right, exact.Whole(-1))
	constant := exact.Whole(0)
	c.monomials = c.monomials[:0]
	for i, t := range slices.Backward(c.nodes) {
		weight := c.weights[i]
		c.weights[i] = exact.Whole(0) // weights can grow with the depth
		switch {
		case exact.Sign(weight) == 0:
		case c.Terms.Value(t) != nil:
			constant = exact.Add(constant, exact.Mul(weight, c.value(t)))
		case c.isLinear(t):
			c.distribute(t, weight)
		default:
			c.monomials = append(c.monomials, plain.Monomial{Unknown: c.unknown(t), Coefficient: weight})
		}
		c.places[t] = 0
	}
	return constant
}

// collect lists two terms and those that they combine linearly, in order, each with the weight zero.
func (c *clausifier) collect(left, right term.ID) {
	c.nodes, c.weights = c.nodes[:0], c.weights[:0]
	add := func(terms ...term.ID) {
		for _, t := range terms {
			if c.places[t] == 0 {
				c.places[t] = 1
				c.nodes = append(c.nodes, t)
			}
		}
	}
	add(left, right)
	for i := 0; i < len(c.nodes); i++ {
		if c.isLinear(c.nodes[i]) {
			add(c.Terms.Args(c.nodes[i])...)
		}
	}
	slices.Sort(c.nodes)
	for i, t := range c.nodes {
		c.places[t] = int32(i + 1)
		c.weights = append(c.weights, exact.Whole(0))
	}
}

func (c *clausifier) value(t term.ID) plain.Number { return exact.FromBig(c.Terms.Value(t)) }

func (c *clausifier) weigh(t term.ID, weight plain.Number) {
	total := &c.weights[c.places[t]-1]
	*total = exact.Add(*total, weight)
}

// isLinear says whether a term is no constant, and a linear combination of its arguments.
func (c *clausifier) isLinear(t term.ID) bool {
	op := c.Terms.Op(t)
	if !op.IsArithmetic() || c.Terms.Value(t) != nil {
		return false
	}
	varying := 0
	for i, arg := range c.Terms.Args(t) {
		value := c.Terms.Value(arg)
		if op == term.OpDiv && i > 0 && (value == nil || value.Sign() == 0) {
			return false
		}
		if value == nil {
			varying++
		}
	}
	return op != term.OpMul || varying == 1
}

// distribute passes the weight of a linear term to its arguments.
func (c *clausifier) distribute(t term.ID, weight plain.Number) {
	op, args := c.Terms.Op(t), c.Terms.Args(t)
	varying := args[0]
	for i, arg := range args {
		switch {
		case op == term.OpSub && (i > 0 || len(args) == 1):
			c.weigh(arg, exact.Neg(weight))
		case op == term.OpAdd, op == term.OpSub:
			c.weigh(arg, weight)
		case op == term.OpDiv && i > 0:
			weight = exact.Mul(weight, exact.Inverse(c.value(arg)))
		case op == term.OpMul && c.Terms.Value(arg) != nil:
			weight = exact.Mul(weight, c.value(arg))
		default:
			varying = arg
		}
	}
	if op == term.OpMul || op == term.OpDiv {
		c.weigh(varying, weight)
	}
}

func (c *clausifier) unknown(t term.ID) int32 {
	if c.unknowns[t] == 0 {
		c.Unknowns = append(c.Unknowns, t)
		c.unknowns[t] = int32(len(c.Unknowns))
	}
	return c.unknowns[t] - 1
}

// form gives the place of c.monomials times a scale that makes their coefficients whole.
func (c *clausifier) form(scale plain.Number) int32 {
	c.key = c.key[:0]
	integer := true
	for i := range c.monomials {
		m := &c.monomials[i]
		m.Coefficient = exact.Mul(scale, m.Coefficient)
		c.extendKey(m.Unknown, m.Coefficient)
		// A term like (ite c 1 2) is whole, but among reals a solver does not know that.
		sort := c.Terms.Sort(c.Unknowns[m.Unknown])
		integer = integer && (sort == term.Int || sort == term.Numeral && !c.hasReals)
	}
	place, known := c.forms[string(c.key)]
	if !known {
		place = int32(len(c.Forms))
		c.Forms = roomy.Append(c.Forms, plain.Form{Monomials: slices.Clone(c.monomials), Integer: integer})
		c.forms[string(c.key)] = place
	}
	return place
}

func (c *clausifier) constraint(form int32, relation plain.Relation, bound plain.Number) plain.Lit {
	if c.Forms[form].Integer && (relation == plain.Above || !exact.IsWhole(bound)) {
		if relation == plain.Equal {
			return plain.False
		}
		relation, bound = plain.AtLeast, exact.Add(exact.Floor(bound), exact.Whole(1))
	}
	c.key = append(c.key[:0], byte(relation))
	c.extendKey(form, bound)
	l, known := c.constraints[string(c.key)]
	if !known {
		l = c.newVariable()
		c.Variables[l.Variable()].Constraint = int32(len(c.Constraints))
		c.Constraints = roomy.Append(c.Constraints, plain.Constraint{Form: form, Relation: relation, Bound: bound})
		c.constraints[string(c.key)] = l
	}
	return l
}

// extendKey appends a place and a number, in such a way that no two lists of them give one key.
func (c *clausifier) extendKey(place int32, number plain.Number) {
	c.key = binary.AppendVarint(binary.AppendVarint(c.key, int64(place)), number.Den)
	if number.Big == nil {
		c.key = binary.AppendVarint(c.key, number.Num)
	} else { // Den is 0
		c.key = append(append(c.key, number.Big.String()...), ' ')
	}
}
