// This file reads the commands of a file.

package lfsc

import "slices"

// commands reads to the end of the file. Like lfscc, it does not count the parentheses that close a
// command: signatures and solvers in use have too many of them.
func (c *checker) commands() {
	for t := c.next(); t != &c.end; t = c.next() {
		if t == &c.close {
			continue
		}
		if t != &c.open {
			c.unexpected(t, "a command")
		}
		c.command = c.place
		c.step()
		c.carryOut(c.next())
	}
}

// skipSolverOutput passes the "unsat" and the parenthesis that an SMT solver prints before a proof.
func (c *checker) skipSolverOutput() {
	t := c.next()
	if t.text == "unsat" {
		t = c.next()
	}
	if t != &c.open {
		c.unread = t
		return
	}
	c.command = c.place
	if t = c.next(); t == &c.open {
		c.unread = t
	} else {
		c.carryOut(t)
	}
}

func (c *checker) carryOut(command *token) {
	switch command.keyword {
	case keyDeclare, keyDeclareRule, keyDeclareType:
		c.declare(command.keyword)
	case keyDefine, keyDefineConst, keyOpaque:
		c.define(command.keyword)
	case keyCheck, keyCheckAssuming:
		c.check(command.keyword)
	case keyProgram, keyFunction:
		c.forbidWithFormula("a new program")
		c.program(command.keyword == keyFunction)
	case keyRun:
		c.forbidWithFormula("the command run")
		c.runCommand()
	default:
		c.unexpected(command, "a command such as declare, define, program or check")
	}
}

// finish ends the scope of a command's variables and holes.
func (c *checker) finish() {
	c.unbind(0)
	c.requireFilled()
}

func (c *checker) declare(command keyword) {
	name := c.name()
	var typ *term
	switch command {
	case keyDeclareRule:
		typ = c.functionType(c.parameters(), goal{}).term
	case keyDeclareType:
		typ = c.newPis(c.parameters(), c.typeKind)
	default:
		typ = c.typeOrKind().term
	}
	c.finish()
	constant := c.newConstant(name.text, c.closed(typ))
	c.bindGlobal(name, meaning{constant, typ})
	if c.formula != nil {
		c.admit(constant)
	}
}

func (c *checker) define(command keyword) {
	name := c.name()
	var variables []*term
	if command == keyDefineConst {
		variables = c.parameters()
	}
	m := c.macro(variables, goal{build: command != keyOpaque})
	c.finish()
	if command == keyOpaque {
		m.term = c.newConstant(name.text, m.typ)
	}
	c.bindGlobal(name, meaning{c.closed(m.term), c.closed(m.typ)})
}

// closed brings up to date the summary of a term whose holes have all been filled.
func (c *checker) closed(t *term) *term {
	c.occurs(nil, t)
	return t
}

func (c *checker) check(command keyword) {
	c.assumptions = 0
	var typ *term
	if command == keyCheck {
		typ = c.term(c.next(), goal{topLevel: true}).typ
	} else {
		c.assumptions = len(c.parameters())
		if c.assumptions > 0 {
			c.forbidWithFormula("an assumption made with check-assuming")
		}
		typ = c.typ(c.next())
		c.term(c.next(), goal{expected: typ})
	}
	c.finish()
	c.clearMarks()
	if c.formula != nil {
		c.formula.isRefuted = c.formula.isRefuted || c.unify(c.formula.falsehood, typ)
	}
	for typ = c.resolve(typ); typ.shape == pi; typ = typ.right {
		c.assumptions++
	}
	c.report.Checks++
	c.report.Last = Claim{Line: c.command.line, Type: c.show(typ), Assumptions: c.assumptions}
}

// program reads (program NAME ((NAME TYPE) ...) TYPE CODE), or the same with function.
func (c *checker) program(isFunction bool) {
	name := c.name()
	if name.program != nil {
		c.reject("the program %s is already declared", shorten(name.text))
	}
	r := &routine{name: name.text, isFunction: isFunction}
	p := newCompiler(c, r)
	var parameters []*term
	c.expectOpen()
	for t := c.next(); t != &c.close; t = c.next() {
		c.unread = t
		parameters = append(parameters, p.parameter())
	}
	if len(parameters) == 0 {
		c.reject("the program %s has no parameters", shorten(name.text))
	}
	result := c.typ(c.next())
	c.requireFilled()
	r.parameters, r.typ, name.program = len(parameters), c.newPis(parameters, result), r
	r.body = p.code(c.next())
	c.require(goal{expected: result}, c.command.line, "the body of "+name.text, r.body.typ)
	c.finish()
}

// runCommand reads (run CODE). A failure is a result like any other.
func (c *checker) runCommand() {
	p := newCompiler(c, &routine{})
	p.routine.body = p.code(c.next())
	outcome := "failure"
	if result := c.evaluate(p.routine, nil); result != nil {
		outcome = c.show(result)
	}
	c.report.Runs = append(c.report.Runs, c.command.String()+": run gives "+outcome)
}

// sideCondition reads the rest of (^ CODE TERM).
func (c *checker) sideCondition() *term {
	c.forbidWithFormula("a new side condition") // it could leave marks for the signature's to find
	p := newCompiler(c, &routine{})
	p.routine.body = p.code(c.next())
	result := c.term(c.next(), goal{expected: p.routine.body.typ, build: true}).term
	c.expectClose()
	slices.Reverse(p.captured)
	side := &term{shape: condition, left: list(p.captured), right: result, leaf: &leaf{routine: p.routine}}
	return side.summarise()
}
