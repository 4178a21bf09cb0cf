// This file reads the code of side conditions, checks its types, and gives each variable a slot in a
// frame. run.go runs the result.

package lfsc

import (
	"strconv"
	"strings"
)

// A routine is a program, or the code of a side condition.
type routine struct {
	name       string
	isFunction bool // calls may be remembered, so it must not look at marks
	parameters int
	typ        *term
	body       *code
	slots      int
}

type operation uint8

const (
	opConstant operation = iota // term
	opVariable                  // the value in slot
	opBuild                     // parts[0] applied to the other parts
	opCall                      // routine applied to the parts
	opKeyword                   // the form that starts with keyword
)

type code struct {
	operation operation
	keyword   keyword
	mark      uint32
	slot      int // counts from the start of the frame; captured terms lie before it
	parts     []*code
	cases     []matchCase
	term      *term // the code as a term, if it only applies constructors
	typ       *term
	routine   *routine
	place     place
}

// A compiler reads one routine.
type compiler struct {
	*checker
	routine  *routine
	slots    map[*term]int
	used     int     // the slots that are in use at this point
	captured []*term // what a side condition takes from the binders around it
}

func newCompiler(c *checker, r *routine) *compiler {
	return &compiler{checker: c, routine: r, slots: map[*term]int{}}
}

// local binds a name to the next free slot.
func (p *compiler) local(name *token, typ *term) *term {
	v := p.bindVariable(name, typ)
	p.slots[v] = p.used
	p.used++
	p.routine.slots = max(p.routine.slots, p.used)
	return v
}

// parameter reads (NAME TYPE). A family of types stands for any of its members.
func (p *compiler) parameter() *term {
	p.expectOpen()
	name := p.name()
	if name.term != nil {
		p.reject("the parameter %s is already declared", shorten(name.text))
	}
	m := p.term(p.next(), goal{build: true})
	classifier := m.typ
	for m.term.shape == symbol && classifier.shape == pi {
		classifier = classifier.right
	}
	if classifier != p.typeKind {
		p.reject("%s is not a type", p.show(m.term))
	}
	p.expectClose()
	return p.local(name, m.term)
}

func (p *compiler) code(first *token) (result *code) {
	switch {
	case first == &p.natural || first == &p.fraction:
		return p.value(p.numeralTerm(first))
	case first != &p.open:
		return p.value(p.lookUp(first))
	case p.descend():
		result = guarded(p.checker, p.form)
	default:
		result = p.form()
	}
	p.depth--
	return result
}

func (p *compiler) value(m meaning) *code {
	e := &code{operation: opConstant, term: m.term, typ: m.typ}
	if m.term.newest > 0 || m.term.has(open) {
		if _, known := p.slots[m.term]; !known {
			p.captured = append(p.captured, m.term)
			p.slots[m.term] = -len(p.captured)
		}
		e.operation, e.slot = opVariable, p.slots[m.term]
	}
	return e
}

// operands reads code up to the closing parenthesis.
func (p *compiler) operands() (parts []*code) {
	for t := p.next(); t != &p.close; t = p.next() {
		parts = append(parts, p.code(t))
	}
	return parts
}

func (p *compiler) form() *code {
	head := p.asName(p.next())
	e := &code{operation: opKeyword, keyword: head.keyword, place: p.place}
	switch head.keyword {
	case keyLet:
		scope, name := len(p.shadows), p.name()
		bound := p.code(p.next())
		e.slot = p.slots[p.local(name, bound.typ)]
		body := p.code(p.next())
		e.parts, e.typ, p.used = []*code{bound, body}, body.typ, e.slot
		p.unbind(scope)
		p.expectClose()
	case keyMatch:
		p.match(e)
	case keyMinus:
		operand := p.code(p.next())
		p.expectClose()
		return p.value(meaning{p.negative(operand.term), operand.typ})
	case keyDo, keyFail, keyMarkVar, keyIfMarked, keyIfEqual, keyCompare,
		keyAdd, keyMultiply, keyDivide, keyNegate, keyToRational, keyIfNegative, keyIfZero:
		e.parts = p.operands()
		e.typ = p.primitive(head, e)
	default:
		return p.invocation(head, e)
	}
	return e
}

// primitive checks the operands of a form that binds nothing, and gives its type.
func (p *compiler) primitive(head *token, e *code) *term {
	if wanted := operandCount(e.keyword, len(e.parts)); len(e.parts) != wanted {
		e.place.malformed("%s takes %d operands, not %d", shorten(head.text), wanted, len(e.parts))
	}
	first, last := p.resolve(e.parts[0].typ), e.parts[len(e.parts)-1].typ
	demand := func(holds bool, what string) {
		if !holds {
			e.place.reject("%s takes %s, not a term of the type %s", shorten(head.text), what, p.show(first))
		}
	}
	alike := func(i int) { // the operands i and i+1 have one type
		p.require(goal{expected: e.parts[i].typ}, e.place.line, "an operand of "+head.text, e.parts[i+1].typ)
	}
	isNumber := first == p.mpz || first == p.mpq
	switch e.keyword {
	case keyFail:
		demand(first == p.typeKind && e.parts[0].term != nil, "a type")
		return e.parts[0].term
	case keyToRational:
		demand(first == p.mpz, "an mpz")
		return p.mpq
	case keyNegate:
		demand(isNumber, "a number")
	case keyAdd, keyMultiply, keyDivide:
		demand(isNumber, "numbers")
		alike(0)
	case keyIfNegative, keyIfZero:
		demand(isNumber, "a number")
		alike(1)
	case keyMarkVar, keyIfMarked:
		demand(first.shape == symbol, "a variable of a declared type")
		e.mark = markOf(head, e.place)
		if e.keyword == keyIfMarked {
			alike(1)
		}
	case keyCompare:
		demand(first.shape == symbol, "variables of declared types")
		first = p.resolve(e.parts[1].typ)
		demand(first.shape == symbol, "variables of declared types")
		alike(2)
	case keyIfEqual:
		alike(0)
		alike(2)
	}
	return last
}

func operandCount(k keyword, given int) int {
	switch k {
	case keyDo:
		return max(given, 1)
	case keyAdd, keyMultiply, keyDivide:
		return 2
	case keyIfMarked, keyIfNegative, keyIfZero:
		return 3
	case keyIfEqual, keyCompare:
		return 4
	}
	return 1
}

// markOf gives the bit of markvarN or ifmarkedN.
func markOf(head *token, where place) uint32 {
	const marks = 32
	digits := head.text[len(strings.TrimRight(head.text, decimalDigits)):]
	if digits == "" {
		return 1
	}
	number, err := strconv.Atoi(digits)
	if err != nil || number < 1 || number > marks {
		where.malformed("%s: marks are numbered from 1 to %d", shorten(head.text), marks)
	}
	return 1 << (number - 1)
}

// invocation reads a call of a program, or an application of a constructor or a defined function.
func (p *compiler) invocation(head *token, e *code) *code {
	if r := head.program; r != nil {
		e.operation, e.routine, e.parts = opCall, r, p.operands()
		e.typ = p.resultType(head, r.typ, e.parts, e.place)
		if len(e.parts) != r.parameters {
			e.place.reject("%s is given too many arguments", shorten(head.text))
		}
		return e
	}
	function := p.value(p.lookUp(head))
	args := p.operands()
	if len(args) == 0 {
		return function
	}
	e.operation, e.parts = opBuild, append([]*code{function}, args...)
	e.typ = p.resultType(head, function.typ, args, e.place)
	terms, isConstant := make([]*term, len(e.parts)), true
	for i, part := range e.parts {
		if part.term == nil {
			return e
		}
		terms[i], isConstant = part.term, isConstant && part.operation == opConstant
	}
	e.term = p.apply(terms[0], terms[1:])
	if isConstant {
		e.operation = opConstant
	}
	return e
}

// resultType checks the arguments of a function, which must get all of them and have a simple type.
func (p *compiler) resultType(head *token, typ *term, args []*code, where place) *term {
	for i, arg := range args {
		switch {
		case typ.shape != pi:
			where.reject("%s is given too many arguments", shorten(head.text))
		case typ.has(dependent):
			where.reject("%s has a dependent type, so code cannot apply it", shorten(head.text))
		}
		found := p.resolve(arg.typ)
		isMember := found.shape == applied && found.head == typ.left
		if !isMember && !p.unify(typ.left, found) {
			p.mismatch(where.line, "argument "+strconv.Itoa(i+1)+" of "+shorten(head.text), typ.left, found)
		}
		typ = typ.right
	}
	if typ.shape == pi {
		where.reject("%s is given too few arguments", shorten(head.text))
	}
	return typ
}
