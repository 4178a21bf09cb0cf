// This file reads a term and checks it in one pass. As in "Towards an SMT Proof Format" (Stump and
// Oe, 2008), a term is built only if some type will mention it, so most of a proof never is.
// Applications are in application.go, and the other binders in binders.go.

package lfsc

// A goal says what is wanted of the term that is read next.
type goal struct {
	expected  *term // the type that it must have, or nil to infer one
	build     bool  // whether the term itself is needed
	topLevel  bool  // whether it is the whole claim of a check, where % may add assumptions
	ascribed  bool  // whether it is the type in an ascription, whose holes the ascribed term may fill
	mayBeHole bool  // whether it is an argument of the application that is being read
}

// term reads the term that starts with the given token. The result has a term if the goal is to
// build one, and a type if none was expected.
func (c *checker) term(first *token, g goal) (m meaning) {
	if first != &c.open {
		return c.atom(first, g)
	}
	if c.descend() {
		m = guarded(c, func() meaning { return c.compound(g) })
	} else {
		m = c.compound(g)
	}
	c.depth--
	return m
}

// typ reads a type, and builds it.
func (c *checker) typ(first *token) *term {
	return c.term(first, goal{expected: c.typeKind, build: true}).term
}

func (c *checker) atom(t *token, g goal) meaning {
	var m meaning
	switch t.keyword {
	case keyHole:
		if !g.mayBeHole {
			c.reject("nothing can fill a hole here")
		}
		m = meaning{c.newHole(g.expected), g.expected}
		c.holes = append(c.holes, m.term)
	case keyNatural, keyFraction:
		m = c.numeralTerm(t)
	default:
		m = c.lookUp(t)
	}
	if g.expected != nil && g.expected != m.typ && !c.unify(g.expected, m.typ) {
		c.mismatch(c.line, shorten(c.spelling(t)), g.expected, m.typ)
	}
	return m
}

func (c *checker) mismatch(line int, what string, expected, found *term) {
	c.at(line).reject("%s has the type %s, but %s is expected%s",
		what, c.show(found), c.show(expected), c.difference(expected, found))
}

// require holds the type that was found for a form against its goal.
func (c *checker) require(g goal, line int, what string, found *term) {
	if g.expected != nil && !c.unify(g.expected, found) {
		c.mismatch(line, shorten(what), g.expected, found)
	}
}

// compound reads a term after its opening parenthesis. If all that remains of a form is to read its
// last part, then that is done by the next turn of the loop. So a million lemmas, each in the scope
// of the one before, need no stack.
func (c *checker) compound(g goal) meaning {
	var result meaning
	scope, unclosed := len(c.shadows), 0
	for {
		m, rest, unfinished := c.form(g)
		if result.typ == nil {
			result.typ = m.typ
		}
		if !unfinished {
			result.term = m.term
			break
		}
		g = rest
		unclosed++
		if first := c.next(); first != &c.open {
			last := c.atom(first, g)
			result.term = last.term
			if result.typ == nil {
				result.typ = last.typ
			}
			break
		}
		c.step()
	}
	for range unclosed {
		if t := c.next(); t != &c.close {
			c.unexpected(t, `")" after the last argument`)
		}
	}
	c.unbind(scope)
	return result
}

// form reads a form to its end, or leaves its last part unread and gives the goal for that. Then m
// has the form's type, unless that is the last part's.
func (c *checker) form(g goal) (m meaning, rest goal, unfinished bool) {
	head := c.next()
	line := c.line
	switch head.keyword {
	case keyLet:
		name := c.name()
		c.bind(name, c.term(c.next(), goal{build: true}))
		return m, g, true
	case keyAscribe:
		m.typ = c.term(c.next(), goal{expected: c.typeKind, build: true, ascribed: true}).term
		c.require(g, line, "the ascription", m.typ)
		return m, goal{expected: m.typ, build: g.build}, true
	case keyAssume:
		c.assume(g)
		return m, g, true
	case keyLambda, keyTypedLambda:
		if g.expected == nil {
			m = c.inferredLambda(head, g)
			break
		}
		v, body := c.lambdaBinder(head, g)
		if !g.build {
			return m, body, true
		}
		m.term = c.newLambda(v, c.term(c.next(), body).term)
	case keyPi:
		m = c.functionType([]*term{c.binder()}, g)
	case keyArrow:
		m = c.functionType(c.parameters(), g)
	case keyMinus:
		m = c.negativeTerm(g)
	case keyCondition:
		c.reject("a side condition can only be the type of a variable that ! binds")
	default:
		return c.application(head, g)
	}
	c.expectClose()
	return m, rest, false
}
