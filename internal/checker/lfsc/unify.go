// This file decides whether two terms are equal, and fills holes to make them so.

package lfsc

// unify gives false only if no filling of the remaining holes can make the terms equal. Where it
// cannot tell, it rejects the proof. Of two holes, the expected one is filled.
func (c *checker) unify(expected, found *term) bool {
	if expected == found {
		return true
	}
	if expected == nil || found == nil {
		return false
	}
	a, b := c.resolve(expected), c.resolve(found)
	switch {
	case a == b:
		return true
	case (a.shape == more) != (b.shape == more): // the numbers of arguments differ
		return false
	case a.shape == hole:
		c.fill(a, b)
		return true
	case b.shape == hole:
		c.fill(b, a)
		return true
	case a.shape == flexible:
		return c.unifyFlexible(a, b)
	case b.shape == flexible:
		return c.unifyFlexible(b, a)
	case a.shape != b.shape:
		return false
	case a.shape == integer || a.shape == rational:
		return equalNumbers(a.leaf.number, b.leaf.number)
	case a.shape == index:
		return a.loose == b.loose
	case a.leaf != b.leaf: // symbols, built-in types and the code of side conditions are equal only to themselves
		return false
	}
	return c.unifyCompound(a, b)
}

func (c *checker) unifyCompound(a, b *term) (equal bool) {
	if c.descend() {
		equal = guarded(c, func() bool { return c.unifyParts(a, b) })
	} else {
		equal = c.unifyParts(a, b)
	}
	c.depth--
	return equal
}

// unifyParts records an equality, since a term that shares its parts may be exponentially large as a tree.
func (c *checker) unifyParts(a, b *term) bool {
	aLeft, aRight, bLeft, bRight := a.left, a.right, b.left, b.right
	if !c.unify(a.head, b.head) || !c.unify(aLeft, bLeft) || !c.unify(aRight, bRight) {
		return false
	}
	a, b = c.resolve(a), c.resolve(b)
	switch {
	case a == b:
	case a.shape != applied:
		a.left, a.right = b.left, b.right
	case a.has(linkedTo) && !a.has(open):
		b.linkTo(a)
	default:
		a.linkTo(b)
		b.flags |= linkedTo
	}
	return true
}

// unifyFlexible handles a hole that is applied. Many functions could fill it, and only one is tried:
// the head of the other term.
func (c *checker) unifyFlexible(flex, other *term) bool {
	if other.shape == applied || other.shape == flexible {
		unknown, head := c.resolve(flex.head), c.resolve(other.head)
		sameType := head.shape != index && c.unify(unknown.left, head.left)
		if sameType && c.unify(unknown, head) && c.unifyCompound(flex, other) {
			return true
		}
	}
	c.reject("no function can be inferred that makes %s equal to %s", c.show(flex), c.show(other))
	return false
}
