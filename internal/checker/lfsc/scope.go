// This file binds names.

package lfsc

// A meaning is the term that a name stands for, and its type. Both are nil for an unbound name.
type meaning struct{ term, typ *term }

// A shadow is a meaning that a local binding hides.
type shadow struct {
	name *token
	meaning
}

func (c *checker) bind(name *token, m meaning) {
	c.shadows = append(c.shadows, shadow{name, name.meaning})
	name.meaning = m
}

func (c *checker) bindVariable(name *token, typ *term) *term {
	v := c.newVariable(name.text, typ)
	c.bind(name, meaning{v, typ})
	return v
}

// unbind undoes the bindings that were made since c.shadows had the given length.
func (c *checker) unbind(length int) {
	for i := len(c.shadows) - 1; i >= length; i-- {
		c.shadows[i].name.meaning = c.shadows[i].meaning
	}
	c.shadows = c.shadows[:length]
}

func (c *checker) bindGlobal(name *token, m meaning) {
	if name.term != nil {
		c.command.reject("%s is already declared", shorten(name.text))
	}
	name.meaning = m
}

func (c *checker) lookUp(name *token) meaning {
	if name.term == nil {
		if !name.keyword.isWord() {
			c.unexpected(name, "a term")
		}
		c.reject("%s is not declared", shorten(name.text))
	}
	if name.typ.shape == condition {
		c.reject("%s names a side condition, and has no value", shorten(name.text))
	}
	return name.meaning
}
