package randomsmt

// Random terms and formulas. The odds are set so that about half of the scripts have a model.

import (
	"fmt"
	"math/big"
	"math/rand/v2"
)

const boolSort = "Bool"

// An expr is a term: an operator or a declared symbol on arguments, or a number and its spelling.
type expr struct {
	head, sort string
	args       []*expr
	number     *big.Rat
}

func boolean(head string, args ...*expr) *expr { return &expr{head: head, sort: boolSort, args: args} }

type symbol struct {
	name   string
	params []string
	result string
}

type generator struct {
	random  *rand.Rand
	logic   Logic
	scale   int
	sorts   []string // other than Bool
	symbols []symbol
	earlier map[string][]*expr // by sort: terms to use again, since terms that share nothing rarely conflict
}

func newGenerator(random *rand.Rand, logic Logic, scale int) generator {
	g := generator{random: random, logic: logic, scale: scale, earlier: map[string][]*expr{}}
	g.sorts = map[Logic][]string{UF: {"U"}, LRA: {"Real"}, RDL: {"Real"}, IDL: {"Int"}}[logic]
	for i := range 1 + scale {
		g.declare(fmt.Sprint("p", i), boolSort)
	}
	for i := range 1 + scale + random.IntN(3) {
		g.declare(fmt.Sprint("x", i), g.sorts[0])
	}
	if logic != UF {
		return g
	}
	if g.oneIn(3) {
		g.sorts = append(g.sorts, "V")
		g.declare("|y 0|", "V")
		g.declare("y1", "V")
	}
	for i := range 1 + random.IntN(3) {
		var params []string
		for range pick(&g, 1, 1, 1, 2, 2, 3, 4) {
			params = append(params, g.anySort())
		}
		g.declare(fmt.Sprint("f", i), g.anySort(), params...)
	}
	return g
}

func pick[T any](g *generator, choices ...T) T { return choices[g.random.IntN(len(choices))] }

func (g *generator) oneIn(n int) bool { return g.random.IntN(n) == 0 }

func (g *generator) declare(name, result string, params ...string) {
	g.symbols = append(g.symbols, symbol{name, params, result})
}

func (g *generator) anySort() string {
	if g.oneIn(4) {
		return boolSort
	}
	return pick(g, g.sorts...)
}

func (g *generator) several(count int, draw func() *expr) []*expr {
	drawn := make([]*expr, count)
	for i := range drawn {
		drawn[i] = draw()
	}
	return drawn
}

func (g *generator) arity() int { return pick(g, 2, 2, 2, 2, 2, 3, 3, 4) }

func (g *generator) signed(formula *expr) *expr {
	if g.oneIn(2) {
		return boolean("not", formula)
	}
	return formula
}

// assertion draws mostly clauses for a large script, in which bare atoms would soon contradict each other.
func (g *generator) assertion() *expr {
	switch {
	case g.oneIn(8):
		return g.diamond(1)
	case !g.oneIn(g.scale * g.scale):
		literal := func() *expr { return g.signed(g.formula(pick(g, 0, 0, 1))) }
		return boolean("or", g.several(pick(g, 2, 2, 3), literal)...)
	}
	return g.signed(g.formula(g.random.IntN(4)))
}

// diamond draws a formula whose branches each equate the same two terms, by different ways.
func (g *generator) diamond(depth int) *expr {
	from, to := g.term(g.sorts[0], 1), g.term(g.sorts[0], 1)
	return g.ways(from, to, depth)
}

func (g *generator) ways(from, to *expr, depth int) *expr {
	branch := func() *expr {
		via := g.term(from.sort, 0)
		switch {
		case depth > 0 && g.oneIn(4):
			return boolean("and", g.ways(from, via, depth-1), boolean("=", to, via))
		case g.oneIn(8):
			return pick(g, boolean("=", to, from), g.formula(0))
		}
		return boolean("and", boolean("=", from, via), boolean("=", via, to))
	}
	switch g.random.IntN(5) {
	case 0:
		return boolean("ite", g.formula(0), branch(), branch())
	case 1:
		return boolean("=>", boolean("not", branch()), branch())
	}
	return boolean("or", g.several(g.arity(), branch)...)
}

func (g *generator) remembered(e *expr) *expr {
	g.earlier[e.sort] = append(g.earlier[e.sort], e)
	return e
}

func (g *generator) formula(depth int) *expr {
	if len(g.earlier[boolSort]) > 0 && g.oneIn(6) {
		return pick(g, g.earlier[boolSort]...)
	}
	if depth == 0 {
		return g.remembered(g.atom(pick(g, 0, 1, 1, 2)))
	}
	head := pick(g, "and", "and", "or", "or", "or", "=>", "xor", "=", "distinct", "ite")
	count := g.arity()
	if head == "ite" {
		count = 3
	}
	parts := g.several(count, func() *expr { return g.signed(g.formula(g.random.IntN(depth))) })
	return g.remembered(boolean(head, parts...))
}

func (g *generator) atom(depth int) *expr {
	switch {
	case g.oneIn(40):
		return boolean(pick(g, "true", "false"))
	case g.oneIn(8):
		return g.leaf(boolSort)
	case g.logic == UF && depth > 0 && g.oneIn(3):
		return g.application(boolSort, depth)
	}
	head := pick(g, "=", "=", "=", "distinct")
	if g.logic != UF && !g.oneIn(3) {
		head = pick(g, "<", "<=", ">", ">=")
	}
	sort := pick(g, g.sorts...)
	if g.logic != UF && g.oneIn(2) {
		return boolean(head, &expr{head: "-", sort: sort, args: []*expr{g.leaf(sort), g.leaf(sort)}}, g.number())
	}
	return boolean(head, g.several(pick(g, 2, g.arity()), func() *expr { return g.term(sort, depth) })...)
}

func (g *generator) leaf(sort string) *expr { return g.application(sort, 0) }

// application applies a function if the depth allows it and the sort has one, and otherwise gives a constant.
func (g *generator) application(sort string, depth int) *expr {
	var constants, functions []symbol
	for _, s := range g.symbols {
		if s.result == sort && len(s.params) == 0 {
			constants = append(constants, s)
		} else if s.result == sort && depth > 0 {
			functions = append(functions, s)
		}
	}
	if len(functions) == 0 {
		return &expr{head: pick(g, constants...).name, sort: sort}
	}
	function := pick(g, functions...)
	e := &expr{head: function.name, sort: sort}
	for _, param := range function.params {
		e.args = append(e.args, g.term(param, depth-1))
	}
	return e
}

func (g *generator) term(sort string, depth int) *expr {
	switch {
	case sort == boolSort && g.oneIn(5):
		return boolean(pick(g, "and", "or", "xor"), g.atom(0), g.signed(g.atom(0)))
	case sort == boolSort:
		return g.signed(g.atom(depth))
	case depth == 0 && g.logic != UF && g.oneIn(4):
		return g.number()
	case depth == 0 || g.oneIn(4):
		return g.leaf(sort)
	case len(g.earlier[sort]) > 0 && g.oneIn(2):
		return pick(g, g.earlier[sort]...)
	case g.oneIn(4):
		args := []*expr{g.term(boolSort, depth-1), g.term(sort, depth-1), g.term(sort, depth-1)}
		return g.remembered(&expr{head: "ite", sort: sort, args: args})
	case g.logic == UF:
		return g.remembered(g.application(sort, depth))
	}
	return g.remembered(g.arithmetic(sort, depth))
}

func (g *generator) arithmetic(sort string, depth int) *expr {
	e := &expr{head: pick(g, "+", "-"), sort: sort}
	operand := func() *expr { return g.term(sort, depth-1) }
	switch {
	case g.logic != LRA:
		e.args = []*expr{g.leaf(sort), g.number()}
	case g.oneIn(3):
		e.head, e.args = "*", []*expr{g.number(), operand()}
		g.random.Shuffle(len(e.args), func(i, j int) { e.args[i], e.args[j] = e.args[j], e.args[i] })
	case g.oneIn(8):
		e.head, e.args = "/", []*expr{operand(), g.spelt(big.NewRat(pick[int64](g, -2, 2, 3), 1))}
	case g.oneIn(8):
		e.head, e.args = "-", []*expr{operand()}
	default:
		e.args = g.several(g.arity(), operand)
	}
	return e
}

// number is mostly small, so that bounds meet. Some are so near the end of a machine word that sums overflow it.
func (g *generator) number() *expr {
	const small, wordBits = 3, 62
	value := big.NewRat(g.random.Int64N(2*small+1)-small, 1)
	if g.oneIn(60) {
		value.Add(value, new(big.Rat).Mul(value, big.NewRat(1<<wordBits, 1)))
	}
	if g.logic != IDL && g.oneIn(5) {
		value.Quo(value, big.NewRat(pick[int64](g, 2, 3), 1))
	}
	return g.spelt(value)
}

func (g *generator) spelt(value *big.Rat) *expr {
	size := new(big.Rat).Abs(value)
	text := size.RatString()
	if digits, exact := size.FloatPrec(); exact && g.logic != IDL && g.oneIn(3) {
		text = size.FloatString(max(digits, 1))
	} else if !size.IsInt() {
		text = fmt.Sprintf("(/ %v %v)", size.Num(), size.Denom())
	}
	if value.Sign() < 0 {
		text = "(- " + text + ")"
	}
	return &expr{head: text, sort: g.sorts[0], number: value}
}
