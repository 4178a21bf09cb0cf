// This file reads the forms that bind variables. The bindings last until compound, in terms.go, or
// the command undoes them.

package lfsc

import "slices"

// binder reads a name and its type, which may be a side condition, and binds the name.
func (c *checker) binder() *term {
	name, first := c.name(), c.next()
	if first == &c.open {
		second := c.next()
		if second.keyword == keyCondition {
			return c.bindVariable(name, c.sideCondition())
		}
		c.unread = second
	}
	return c.bindVariable(name, c.typ(first))
}

// parameters reads a list whose items are (: NAME TYPE) or TYPE, and binds the names.
func (c *checker) parameters() (variables []*term) {
	c.expectOpen()
	for first := c.next(); first != &c.close; first = c.next() {
		if first == &c.open {
			second := c.next()
			if second.keyword == keyAscribe {
				name := c.name()
				variables = append(variables, c.bindVariable(name, c.typ(c.next())))
				c.expectClose()
				continue
			}
			c.unread = second
		}
		variables = append(variables, c.newVariable("_", c.typ(first)))
	}
	return variables
}

// functionType reads the range of a function of the variables.
func (c *checker) functionType(variables []*term, g goal) meaning {
	line := c.line
	m := c.typeOrKind()
	m.term = c.newPis(variables, m.term)
	c.require(g, line, "the function type", m.typ)
	return m
}

func (c *checker) typeOrKind() meaning {
	m := c.term(c.next(), goal{build: true})
	if m.typ != c.typeKind && m.typ != c.kind {
		c.reject("%s is neither a type nor a kind: it has the type %s", c.show(m.term), c.show(m.typ))
	}
	return m
}

func (c *checker) newPis(variables []*term, body *term) *term {
	for _, v := range slices.Backward(variables) {
		body = c.newPi(v, body)
	}
	return body
}

// lambdaBinder binds the variable of a function whose type is known, and gives the goal for its body.
func (c *checker) lambdaBinder(head *token, g goal) (v *term, body goal) {
	expected := c.resolve(g.expected)
	if expected.shape != pi {
		c.reject("found a function, but %s is expected", c.show(expected))
	}
	if expected.right == c.typeKind {
		c.reject("found a function, but a family of types is expected")
	}
	if head.keyword == keyLambda {
		v = c.bindVariable(c.name(), expected.left)
	} else {
		v = c.binder()
		c.require(goal{expected: expected.left}, c.line, v.leaf.name, v.left)
	}
	c.values = append(c.values, v)
	last := len(c.values) - 1
	body = goal{expected: c.instantiate(expected.right, c.values[last:]), build: g.build}
	c.values = c.values[:last]
	return v, body
}

func (c *checker) inferredLambda(head *token, g goal) meaning {
	if head.keyword == keyLambda {
		c.reject("the type of this function is not known: give it with (: TYPE TERM), or bind with #")
	}
	return c.macro([]*term{c.binder()}, g)
}

// macro reads the body of a function of the variables, and infers the function's type.
func (c *checker) macro(variables []*term, g goal) meaning {
	line := c.line
	m := c.term(c.next(), goal{build: g.build, topLevel: g.topLevel})
	if m.typ == c.kind {
		c.at(line).reject("a kind cannot be defined")
	}
	for _, v := range slices.Backward(variables) {
		m.typ = c.newPi(v, m.typ)
		if g.build {
			m.term = c.newLambda(v, m.term)
		}
	}
	return m
}

// assume reads the binder of (% NAME TYPE TERM). The form has the type of its term, with no trace of
// the assumption, so nothing may use it as a lemma.
func (c *checker) assume(g goal) {
	c.forbidWithFormula("an assumption made with %")
	if !g.topLevel {
		c.reject("%% can only stand at the start of a check")
	}
	name := c.name()
	c.bindVariable(name, c.typ(c.next()))
	c.assumptions++
}
