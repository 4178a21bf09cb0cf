// This file ties a proof to a CNF formula.
//
// The rules are those of monocert's own signature, which the proof must start with. After it, the proof
// may declare only variables, and clauses of the formula. So a model of the formula would make every
// constant's type true, and no term could have the type (holds empty). Definitions and local names
// are harmless, since all tests are made on terms and not on their spelling.

package lfsc

import (
	"encoding/binary"
	"slices"
	"strconv"
	"strings"

	"github.com/monocert/monocert/internal/checker/drat"
)

type formula struct {
	name      string
	clauses   drat.Clauses
	byContent map[string]bool // made only if an assumption's name does not lead to its clause
	isRefuted bool

	signature []string // the tokens that the proof has yet to repeat

	variable, holds, empty, pos, neg, or *term
	falsehood                            *term

	assumed, stated []int32 // scratch
	pending         []*term
}

// loadFormula reads the formula, and our own copy of the signature.
func (c *checker) loadFormula(cnf File) {
	clauses, err := drat.ReadClauses(c.ctx, cnf, cnf.Name, c.room)
	if err != nil {
		panic(abort{err})
	}
	const name = "monocert's signature"
	f := &formula{name: cnf.Name, clauses: clauses}
	c.start(name, strings.NewReader(drat.LFSCSignature()))
	for t := c.next(); t != &c.end; t = c.next() {
		f.signature = append(f.signature, c.spelling(t))
	}
	c.start(name, strings.NewReader(drat.LFSCSignature()))
	c.commands()
	constant := func(name string) *term { return c.words[name].term }
	f.variable, f.holds, f.empty = constant("var"), constant("holds"), constant("empty")
	f.pos, f.neg, f.or = constant("pos"), constant("neg"), constant("or")
	f.falsehood = c.apply(f.holds, []*term{f.empty})
	c.formula, c.report.Clauses = f, clauses.Len()
}

// skipOurSignature reads as much of the signature as the file has.
func (c *checker) skipOurSignature() {
	for f := c.formula; len(f.signature) > 0; f.signature = f.signature[1:] {
		t := c.next()
		if t == &c.end {
			return
		}
		if found := c.spelling(t); found != f.signature[0] {
			c.reject("the signature is not monocert's, which has %q in place of %q, so the proof cannot be tied to %s",
				f.signature[0], clip(found), f.name)
		}
	}
}

func (c *checker) forbidWithFormula(what string) {
	if c.formula != nil {
		c.reject("a proof of a formula cannot have %s", what)
	}
}

// admit lets a declaration pass only if it is of a variable, or of a clause of the formula.
func (c *checker) admit(constant *term) {
	f, name, typ := c.formula, constant.leaf.name, c.resolve(constant.left)
	switch {
	case typ == f.variable:
		constant.leaf.variable = numberAfter("v", name)
		if constant.leaf.variable == 0 {
			c.command.reject("the variable %s is not named v and a number from 1 to 2147483647", shorten(name))
		}
	case typ.shape != applied || typ.head != f.holds:
		c.command.reject("%s is declared, but is neither a variable nor a clause of %s", shorten(name), f.name)
	case !c.readLiterals(typ.left) || !f.contains(f.assumed, int(numberAfter("c", name))):
		c.command.reject("the assumption %s is not a clause of %s: %s", shorten(name), f.name, c.show(typ.left))
	default:
		c.report.Used++
	}
}

// numberAfter gives the positive number that follows the prefix in a name, or 0.
func numberAfter(prefix, name string) int32 {
	digits, ok := strings.CutPrefix(name, prefix)
	number, err := strconv.ParseInt(digits, 10, 32)
	if !ok || err != nil || digits[0] < '1' {
		return 0
	}
	return int32(number)
}

// readLiterals puts a clause's literals in f.assumed, and says whether it consists of nothing else.
func (c *checker) readLiterals(clause *term) bool {
	f := c.formula
	f.assumed, f.pending = f.assumed[:0], append(f.pending[:0], clause)
	var seen map[*term]bool // only for a long clause, which definitions could make exponentially long
	for visits := 0; len(f.pending) > 0; visits++ {
		last := len(f.pending) - 1
		t := c.resolve(f.pending[last])
		f.pending = f.pending[:last]
		if visits == treeVisits {
			seen = map[*term]bool{}
		}
		switch {
		case t == f.empty || seen[t]:
		case t.shape != applied:
			return false
		case t.head == f.or:
			f.pending = append(f.pending, t.left, t.right)
		case t.head == f.pos || t.head == f.neg:
			v := c.resolve(t.left)
			if v.shape != symbol || v.leaf.variable == 0 {
				return false
			}
			literal := v.leaf.variable
			if t.head == f.neg {
				literal = -literal
			}
			f.assumed = append(f.assumed, literal)
		default:
			return false
		}
		if seen != nil {
			seen[t] = true
		}
	}
	return true
}

// contains says whether a clause has just these literals. The one with the given number is tried first.
func (f *formula) contains(literals []int32, number int) bool {
	literals = asSet(literals)
	if 1 <= number && number <= f.clauses.Len() && slices.Equal(literals, f.clause(number)) {
		return true
	}
	if f.byContent == nil {
		f.byContent = map[string]bool{}
		for i := range f.clauses.Len() {
			f.byContent[contentKey(f.clause(i+1))] = true
		}
	}
	return f.byContent[contentKey(literals)]
}

func (f *formula) clause(number int) []int32 {
	f.stated = asSet(f.clauses.Literals(f.stated, number))
	return f.stated
}

func asSet(literals []int32) []int32 {
	slices.Sort(literals)
	return slices.Compact(literals)
}

func contentKey(literals []int32) string {
	var key []byte
	for _, l := range literals {
		key = binary.AppendVarint(key, int64(l))
	}
	return string(key)
}
