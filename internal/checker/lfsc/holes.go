// This file fills holes, and keeps each of them within its scope.

package lfsc

import "math"

// fill refuses a value that contains the hole, or a variable that was not in scope at the hole. With
// the latter, a proof could carry a hypothesis about an arbitrary object out of its binder.
func (c *checker) fill(h, value *term) {
	if c.walk(value, h, h.newest) {
		c.reject("a hole would have to contain itself: _ is %s", c.show(value))
	}
	if value.newest > h.newest || value.loose > 0 {
		c.reject("a hole cannot be %s, which has a variable that is not in scope at the hole", c.show(value))
	}
	h.linkTo(value)
}

// occurs says whether an unfilled hole is part of t.
func (c *checker) occurs(h, t *term) bool { return c.walk(t, h, math.MaxInt32) }

// walk says whether t contains the hole h. If not, it has kept the variables after newest from
// t's holes, and brought t's summary up to date, so that filled holes are not visited again.
func (c *checker) walk(t, h *term, newest int32) bool {
	if t == nil || !t.has(open) {
		return false
	}
	if c.walks == math.MaxUint32 {
		c.malformed("holes have been searched for more than %d times", c.walks)
	}
	c.walks++
	return c.settle(t, h, newest)
}

// settle is one step of a walk.
func (c *checker) settle(unresolved, h *term, newest int32) (found bool) {
	if unresolved == nil || !unresolved.has(open) {
		return false
	}
	t := c.resolve(unresolved)
	switch {
	case t == h:
		found = true
	case t.shape == hole && t.newest <= newest:
	case t.has(open) && t.marks != c.walks:
		t.marks = c.walks
		if c.descend() {
			found = guarded(c, func() bool { return c.settleParts(t, h, newest) })
		} else {
			found = c.settleParts(t, h, newest)
		}
		c.depth--
	}
	unresolved.flags = unresolved.flags&^open | t.flags&open
	unresolved.loose, unresolved.newest = t.loose, t.newest
	return found
}

func (c *checker) settleParts(t, h *term, newest int32) bool {
	if t.shape == hole {
		return c.confine(t, h, newest)
	}
	if c.settle(t.head, h, newest) || c.settle(t.left, h, newest) || c.settle(t.right, h, newest) {
		return true
	}
	t.summarise()
	return false
}

// confine takes the variables after newest out of a hole's scope. Its type must do without them too:
// a hole for a proof about an arbitrary x could otherwise be filled with a proof about one value of x.
func (c *checker) confine(t, h *term, newest int32) (found bool) {
	t.newest = newest
	if t.left.newest <= newest {
		return false
	}
	found = c.settle(t.left, h, newest)
	if !found && t.left.newest > newest {
		c.reject("a hole of the type %s is still unfilled outside the scope of a variable in that type",
			c.show(t.left))
	}
	return found
}
