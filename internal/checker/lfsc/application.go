// This file checks an application: its arguments from left to right, and each side condition as soon
// as the arguments before it are known.

package lfsc

import "slices"

// An awaited hole is one that may still be filled after its application has been read.
type awaited struct {
	hole *term
	rule string
	line int
}

// A call is an application that is being read. Its arguments so far are c.values[values:], with nil
// for a side condition or a term that is not built. The holes among them are c.holes[holes:].
type call struct {
	name          string
	line          int
	values, holes int
}

// application has the results of form.
func (c *checker) application(head *token, g goal) (m meaning, rest goal, unfinished bool) {
	this := call{name: head.text, line: c.line, values: len(c.values), holes: len(c.holes)}
	if head == &c.open {
		this.name = "the application"
	}
	function := c.term(head, goal{build: g.build})
	typ := c.resolve(function.typ)
	for {
		for typ.shape == pi && typ.left.shape == condition {
			c.satisfy(typ.left, &this)
			c.values = append(c.values, nil)
			typ = typ.right
		}
		first := c.next()
		if first == &c.close {
			break
		}
		if typ.shape != pi {
			c.surplus(first, &this)
		}
		argument := goal{
			expected: c.instantiate(typ.left, c.values[this.values:]),
			build:    g.build || typ.has(dependent),
		}
		typ = typ.right
		if !argument.build && typ.shape != pi {
			// The result's type does not wait for the last argument, and may fill holes for it.
			c.unread = first
			c.values = append(c.values, nil)
			m.typ = c.conclude(&this, typ, g, argument.expected)
			return m, argument, true
		}
		argument.mayBeHole = true
		value := c.term(first, argument).term
		c.values = append(c.values, value)
	}
	if g.build {
		m.term = c.applyToValues(function.term, c.values[this.values:])
	}
	m.typ = c.conclude(&this, typ, g, nil)
	return m, rest, false
}

func (c *checker) surplus(first *token, this *call) {
	if first == &c.end {
		c.unexpected(first, `")"`)
	}
	c.reject("%s is given too many arguments", shorten(this.name))
}

func (c *checker) applyToValues(function *term, values []*term) *term {
	if slices.Contains(values, nil) {
		values = slices.DeleteFunc(slices.Clone(values), func(t *term) bool { return t == nil })
	}
	return c.apply(function, values)
}

// conclude ends a call, and gives its type. lastArgument is the type of an argument yet to be read.
func (c *checker) conclude(this *call, typ *term, g goal, lastArgument *term) *term {
	typ = c.instantiate(typ, c.values[this.values:])
	c.require(g, this.line, this.name, typ)
	for _, h := range c.holes[this.holes:] {
		if h.shape != hole {
			continue
		}
		late := awaited{hole: h, rule: this.name, line: this.line}
		if !g.ascribed && !c.occurs(h, lastArgument) {
			c.unfilled(late)
		}
		c.awaited = append(c.awaited, late)
	}
	c.values, c.holes = c.values[:this.values], c.holes[:this.holes]
	return typ
}

// requireFilled ends a command. A hole that stayed would stand for a term that may not exist.
func (c *checker) requireFilled() {
	for _, late := range c.awaited {
		if late.hole.shape == hole {
			c.unfilled(late)
		}
	}
	c.awaited = c.awaited[:0]
}

func (c *checker) unfilled(late awaited) {
	c.at(late.line).reject("nothing fills a hole of the type %s among the arguments of %s",
		c.show(late.hole.left), shorten(late.rule))
}

// satisfy runs a side condition of a call.
func (c *checker) satisfy(side *term, this *call) {
	side = c.instantiate(side, c.values[this.values:])
	result := c.evaluate(side.leaf.routine, side.left)
	if result == nil {
		c.at(this.line).reject("the side condition of %s fails: %s", shorten(this.name), c.failure)
	}
	if !c.unify(side.right, result) {
		c.at(this.line).reject("the side condition of %s gives %s, but %s is expected%s",
			shorten(this.name), c.show(result), c.show(side.right), c.difference(side.right, result))
	}
}
