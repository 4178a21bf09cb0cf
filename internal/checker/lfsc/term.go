// This file defines terms, types and kinds, which are all one structure.
//
// Terms are kept in beta normal form, with definitions expanded and shared. A variable is a symbol
// while its binder is being read, and a de Bruijn index once the binder is built. A term is changed
// only into an equal one, or by filling a hole.

package lfsc

import (
	"math"
	"math/big"
)

type shape uint8

const (
	builtin   shape = iota // type, kind, mpz or mpq
	symbol                 // a constant or a variable, of the type left
	integer                // leaf.number
	rational               // leaf.number
	index                  // the variable of the loose-th binder around it
	hole                   // unfilled, of the type left
	applied                // head, a symbol or an index, applied to left and, unless it is nil, to right
	more                   // as the right of an application: further arguments, left and right
	pi                     // the type of functions from left to right
	lambda                 // the function with the body right
	condition              // as the left of a pi: leaf.routine, given the list left, must give right

	// Only resolve looks at the rest, and may give a flexible term.
	flexible // as applied, but the head is a hole
	link     // a filled hole, or a term that has been found equal to another: see head
)

type flags uint8

const (
	open      flags = 1 << iota // may contain an unfilled hole
	dependent                   // a pi whose right may contain its variable
	linkedTo                    // the head of a link
	memoKey                     // has been an argument of a remembered call
	listed                      // a symbol in checker.marked
)

type term struct {
	shape shape
	flags flags
	// loose is how many binders around the term its indices refer to.
	loose int32
	// newest is the greatest serial of the variables in the term, and of those that its holes may
	// take. It is exact unless the term is open.
	newest int32
	// marks holds a symbol's 32 marks. In a hole or a compound term, it is the last walk that met it.
	marks             uint32
	head, left, right *term
	leaf              *leaf
}

type leaf struct {
	name     string
	serial   int32 // the order in which symbols were made
	variable int32 // the formula's variable that a constant stands for, or 0
	number   *big.Rat
	routine  *routine
}

func (t *term) has(f flags) bool { return t.flags&f != 0 }

// summarise computes open, loose and newest from the parts.
func (t *term) summarise() *term {
	t.flags &^= open
	t.loose, t.newest = 0, 0
	if t.right != nil {
		t.include(t.right)
		if t.shape == pi || t.shape == lambda {
			t.loose = max(t.loose-1, 0)
		}
	}
	if t.left != nil {
		t.include(t.left)
	}
	if t.head != nil {
		t.include(t.head)
	}
	return t
}

func (t *term) include(part *term) {
	t.flags |= part.flags & open
	t.loose, t.newest = max(t.loose, part.loose), max(t.newest, part.newest)
}

func newBuiltin(name string) *term { return &term{shape: builtin, leaf: &leaf{name: name}} }

func newIndex(loose int32) *term { return &term{shape: index, loose: loose} }

func (c *checker) newConstant(name string, typ *term) *term {
	if c.serial == math.MaxInt32 {
		c.malformed("there are more than %d names", c.serial)
	}
	c.serial++
	both := &struct {
		term
		leaf
	}{term{shape: symbol, left: typ}, leaf{name: name, serial: c.serial}}
	both.term.leaf = &both.leaf
	return &both.term
}

func (c *checker) newVariable(name string, typ *term) *term {
	v := c.newConstant(name, typ)
	v.newest = c.serial
	return v
}

// newHole makes a hole that can take only the variables that exist now.
func (c *checker) newHole(typ *term) *term {
	return &term{shape: hole, flags: open, newest: c.serial, left: typ}
}

// list holds terms as the right of an application does: nil for none, and itself for one.
func list(terms []*term) *term {
	if len(terms) == 0 {
		return nil
	}
	rest := terms[len(terms)-1]
	for i := len(terms) - 2; i >= 0; i-- {
		rest = (&term{shape: more, left: terms[i], right: rest}).summarise()
	}
	return rest
}

func appendList(terms []*term, rest *term) []*term {
	for ; rest != nil; rest = rest.right {
		if rest.shape != more {
			return append(terms, rest)
		}
		terms = append(terms, rest.left)
	}
	return terms
}

func arguments(application *term) []*term {
	return appendList([]*term{application.left}, application.right)
}

// resolve follows links. Any term must be resolved before its shape or its parts are looked at.
func (c *checker) resolve(t *term) *term {
	if t.shape < flexible {
		return t
	}
	return c.follow(t)
}

func (c *checker) follow(t *term) *term {
	end := t
	for end.shape >= flexible {
		if end.shape == flexible {
			head := c.resolve(end.head)
			if head.shape == hole {
				break
			}
			end.linkTo(c.apply(head, arguments(end)))
		}
		end = end.head
	}
	for t != end {
		t.head, t = end, t.head
	}
	return end
}

func (t *term) linkTo(equal *term) {
	t.shape, t.head, t.left, t.right = link, equal, nil, nil
}
