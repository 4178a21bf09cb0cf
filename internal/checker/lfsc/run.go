// This file runs the code of side conditions. Frames lie in c.values. A result of nil is a failure,
// which nothing in the language can catch.

package lfsc

import (
	"fmt"
	"slices"
)

// evaluate runs the code of a side condition on the list of the terms that it captured, last first.
func (c *checker) evaluate(r *routine, captured *term) *term {
	start := len(c.values)
	c.values = appendList(c.values, captured)
	frame := len(c.values)
	c.values = slices.Grow(c.values, r.slots)[:frame+r.slots]
	result := c.value(r.body, frame)
	c.values, c.memo = c.values[:start], memo{}
	return result
}

// fail notes why the code fails. The subject may be nil.
func (c *checker) fail(e *code, cause string, subject *term) *term {
	if subject != nil {
		cause += " " + c.show(subject)
	}
	c.failure = fmt.Sprintf("%s at %v", cause, e.place)
	if c.running != nil {
		c.failure += ", in " + shorten(c.running.name)
	}
	return nil
}

// value gives the value of code, resolved.
func (c *checker) value(e *code, frame int) (result *term) {
	switch {
	case e.operation == opVariable:
		return c.resolve(c.values[frame+e.slot])
	case e.operation == opConstant:
		return c.resolve(e.term)
	case c.descend():
		result = guarded(c, func() *term { return c.run(e, frame) })
	default:
		result = c.run(e, frame)
	}
	c.depth--
	return result
}

func (c *checker) run(e *code, frame int) *term {
	for e.operation == opKeyword {
		if e.keyword == keyFail {
			return c.fail(e, "it reaches the fail", nil)
		}
		first := c.value(e.parts[0], frame)
		if first == nil {
			return nil
		}
		switch e.keyword {
		case keyMatch:
			e = c.choose(e, first, frame)
		case keyLet:
			c.values[frame+e.slot], e = first, e.parts[1]
		case keyDo:
			last := len(e.parts) - 1
			if last == 0 {
				return first
			}
			for _, part := range e.parts[1:last] {
				if c.value(part, frame) == nil {
					return nil
				}
			}
			e = e.parts[last]
		case keyIfMarked, keyIfEqual, keyCompare, keyIfNegative, keyIfZero:
			e = c.branch(e, first, frame)
		case keyMarkVar:
			return c.toggle(e, first)
		default:
			return c.calculate(e, first, frame)
		}
		if e == nil {
			return nil
		}
	}
	if e.operation < opBuild {
		return c.value(e, frame)
	}
	start := len(c.values)
	for _, part := range e.parts {
		argument := c.value(part, frame)
		if argument == nil {
			return nil
		}
		c.values = append(c.values, argument)
	}
	var result *term
	if e.operation == opBuild {
		result = c.resolve(c.apply(c.values[start], c.values[start+1:]))
	} else {
		result = c.invoke(e, start)
	}
	c.values = c.values[:start]
	return result
}

// invoke calls a program on the arguments at the start of a new frame.
func (c *checker) invoke(e *code, frame int) (result *term) {
	callee, caller := e.routine, c.running
	if !callee.isFunction && caller != nil && caller.isFunction {
		return c.fail(e, "a function calls the program "+shorten(callee.name), nil)
	}
	if callee.isFunction {
		if known := c.memo.find(callee, c.values[frame:]); known != nil {
			return c.resolve(known)
		}
	}
	c.values = slices.Grow(c.values, callee.slots)[:frame+callee.slots]
	before := c.memo.work
	c.running = callee
	result = c.value(callee.body, frame)
	c.running = caller
	if callee.isFunction && result != nil {
		c.memo.offer(callee, c.values[frame:frame+callee.parameters], result, before)
	}
	return result
}

// branch gives the one of the last two parts that a test selects, or nil.
func (c *checker) branch(e *code, first *term, frame int) *code {
	second := first
	if e.keyword == keyIfEqual || e.keyword == keyCompare {
		second = c.value(e.parts[1], frame)
	}
	var holds bool
	switch {
	case second == nil:
		return nil
	case e.keyword == keyIfEqual:
		if (first.shape == hole || second.shape == hole) && isFamily(e.parts[0].typ) {
			c.fail(e, "a hole is compared with a term that may have another type", nil)
			return nil
		}
		holds = c.unify(first, second)
	case e.keyword == keyIfNegative || e.keyword == keyIfZero:
		if !c.isNumber(e, first) {
			return nil
		}
		sign := first.leaf.number.Sign()
		holds = sign < 0 && e.keyword == keyIfNegative || sign == 0 && e.keyword == keyIfZero
	case !c.isSymbol(e, first) || !c.isSymbol(e, second):
		return nil
	case e.keyword == keyCompare:
		holds = first.leaf.serial < second.leaf.serial
	case c.running != nil && c.running.isFunction:
		c.fail(e, "a function looks at a mark", nil)
		return nil
	default:
		holds = first.marks&e.mark != 0
	}
	if holds {
		return e.parts[len(e.parts)-2]
	}
	return e.parts[len(e.parts)-1]
}

// isFamily says whether the type of a parameter stands for all members of a family of types.
func isFamily(typ *term) bool { return typ.shape == symbol && typ.left.shape == pi }

func (c *checker) isSymbol(e *code, t *term) bool {
	return t.shape == symbol || c.fail(e, "a variable is needed, not", t) != nil
}

func (c *checker) toggle(e *code, t *term) *term {
	if !c.isSymbol(e, t) {
		return nil
	}
	t.marks ^= e.mark
	if !t.has(listed) {
		t.flags |= listed
		c.marked = append(c.marked, t)
	}
	c.memo.work += memoWork // a function toggles only once for the same arguments
	return t
}

func (c *checker) clearMarks() {
	for _, t := range c.marked {
		t.marks, t.flags = 0, t.flags&^listed
	}
	c.marked = c.marked[:0]
}
