// This file reads and runs (match CODE (PATTERN CODE) ...).

package lfsc

// A matchCase puts the arguments of its constructor in the slots from that of the match on.
type matchCase struct {
	constructor *term // nil for the default
	arguments   int
	body        *code
}

func (p *compiler) match(e *code) {
	subject := p.code(p.next())
	if subject.typ.shape == pi {
		p.reject("a function cannot be matched")
	}
	e.parts, e.slot = []*code{subject}, p.used
	for t := p.next(); t != &p.close || len(e.cases) == 0; t = p.next() {
		if t != &p.open {
			p.unexpected(t, "a case of the match")
		}
		scope, line := len(p.shadows), p.line
		this := p.pattern()
		this.arguments = p.used - e.slot
		this.body = p.code(p.next())
		p.expectClose()
		p.unbind(scope)
		p.require(goal{expected: e.typ}, line, "this case", this.body.typ)
		e.cases, e.typ, p.used = append(e.cases, this), this.body.typ, e.slot
	}
}

func (p *compiler) pattern() matchCase {
	head := p.next()
	if head.keyword == keyDefault {
		return matchCase{}
	}
	if head != &p.open { // a variable here matches nothing, as in lfscc; cvc5's signature has such a case
		return matchCase{constructor: p.constructor(head)}
	}
	head = p.next()
	this := matchCase{constructor: p.constructor(head)}
	if this.constructor.newest > 0 {
		p.reject("%s is a variable, so it cannot start a pattern", shorten(head.text))
	}
	typ := this.constructor.left
	var variables []*term
	for t := p.next(); t != &p.close; t = p.next() {
		name := p.asName(t)
		if typ.shape != pi {
			p.reject("the pattern gives %s too many arguments", shorten(head.text))
		}
		domain := p.instantiate(typ.left, variables)
		if domain.shape == condition { // it has a name in the pattern, but no argument in a term
			variables = append(variables, p.bindVariable(name, domain))
		} else {
			variables = append(variables, p.local(name, domain))
		}
		typ = typ.right
	}
	if typ.shape == pi && len(variables) > 0 {
		p.reject("the pattern gives %s too few arguments", shorten(head.text))
	}
	return this
}

func (p *compiler) constructor(name *token) *term {
	if name.keyword == keyDefault {
		p.malformed("default takes no arguments")
	}
	t := p.lookUp(p.asName(name)).term
	if t.shape != symbol || t.leaf.name != name.text {
		p.reject("%s is not a constructor, so it cannot start a pattern", shorten(name.text))
	}
	return t
}

// choose gives the body of the first case that fits, with its variables set, or nil.
func (c *checker) choose(e *code, subject *term, frame int) *code {
	head := subject
	switch subject.shape {
	case applied:
		head = subject.head
	case hole, flexible: // taking the default would be a guess
		c.fail(e, "a hole is matched before it is filled", nil)
		return nil
	}
	for i := range e.cases {
		this := &e.cases[i]
		if this.constructor == nil {
			return this.body
		}
		if this.constructor == head && spread(subject, c.values[frame+e.slot:][:this.arguments]) {
			return this.body
		}
	}
	c.fail(e, "no case matches", subject)
	return nil
}

// spread puts the arguments of t in the slots, and says whether there is one for each.
func spread(t *term, slots []*term) bool {
	if t.shape != applied || len(slots) == 0 {
		return t.shape != applied && len(slots) == 0
	}
	slots[0] = t.left
	rest := t.right
	for i := 1; i < len(slots); i++ {
		switch {
		case rest == nil:
			return false
		case rest.shape == more:
			slots[i], rest = rest.left, rest.right
		default:
			slots[i], rest = rest, nil
		}
	}
	return rest == nil
}
