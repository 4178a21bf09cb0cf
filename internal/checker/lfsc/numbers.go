// This file has the integers and rationals of the types mpz and mpq.

package lfsc

import (
	"math/big"
	"strings"
)

// maxNumberBits ends a side condition that squares for ever, while one operation still takes under a second.
const maxNumberBits = 1 << 20

func newNumber(s shape, value *big.Rat) *term { return &term{shape: s, leaf: &leaf{number: value}} }

func equalNumbers(a, b *big.Rat) bool {
	return a.Num().Cmp(b.Num()) == 0 && (a.IsInt() && b.IsInt() || a.Denom().Cmp(b.Denom()) == 0)
}

// numeralTerm gives the numeral that was read last. Leading zeros do not make it octal.
func (c *checker) numeralTerm(t *token) meaning {
	above, below, _ := strings.Cut(string(c.digits), "/")
	value := new(big.Rat)
	value.Num().SetString(above, 10)
	if t == &c.natural {
		return meaning{newNumber(integer, value), c.mpz}
	}
	denominator, _ := new(big.Int).SetString(below, 10)
	if denominator.Sign() == 0 {
		c.malformed("%s divides by zero", shorten(string(c.digits)))
	}
	return meaning{newNumber(rational, new(big.Rat).SetFrac(value.Num(), denominator)), c.mpq}
}

// negativeTerm reads the operand of (~ NUMERAL).
func (c *checker) negativeTerm(g goal) meaning {
	m := c.term(c.next(), goal{build: true})
	m.term = c.negative(m.term)
	c.require(g, c.line, "the negative numeral", m.typ)
	return m
}

func (c *checker) negative(t *term) *term {
	if t == nil || t.shape != integer && t.shape != rational {
		c.reject("~ takes a numeral")
	}
	return newNumber(t.shape, new(big.Rat).Neg(t.leaf.number))
}

func (c *checker) isNumber(e *code, t *term) bool {
	return t.shape == integer || t.shape == rational || c.fail(e, "a number is needed, not", t) != nil
}

// calculate runs an arithmetic operation whose first operand is known.
func (c *checker) calculate(e *code, first *term, frame int) *term {
	if !c.isNumber(e, first) {
		return nil
	}
	switch e.keyword {
	case keyNegate:
		return c.negative(first)
	case keyToRational:
		return newNumber(rational, first.leaf.number)
	}
	second := c.value(e.parts[1], frame)
	switch {
	case second == nil || !c.isNumber(e, second):
		return nil
	case second.shape != first.shape:
		return c.fail(e, "an mpz and an mpq are mixed", nil)
	case e.keyword == keyDivide && second.leaf.number.Sign() == 0:
		return c.fail(e, "it divides by zero", nil)
	}
	a, b, result := first.leaf.number, second.leaf.number, new(big.Rat)
	switch whole := a.IsInt() && b.IsInt(); {
	case e.keyword == keyAdd && whole:
		result.Num().Add(a.Num(), b.Num())
	case e.keyword == keyAdd:
		result.Add(a, b)
	case e.keyword == keyMultiply && whole:
		result.Num().Mul(a.Num(), b.Num())
	case e.keyword == keyMultiply:
		result.Mul(a, b)
	case first.shape == rational:
		result.Quo(a, b)
	default:
		divideDown(result.Num(), a.Num(), b.Num())
	}
	c.limitSize(result)
	return newNumber(first.shape, result)
}

// divideDown rounds towards minus infinity, which neither of math/big's divisions does.
func divideDown(quotient, a, b *big.Int) {
	_, remainder := quotient.QuoRem(a, b, new(big.Int))
	if remainder.Sign()*b.Sign() < 0 {
		quotient.Sub(quotient, big.NewInt(1))
	}
}

func (c *checker) limitSize(number *big.Rat) {
	const slowBits = 1 << 12 // from here on, an operation takes longer than a poll
	bits := number.Num().BitLen()
	if !number.IsInt() {
		bits = max(bits, number.Denom().BitLen())
	}
	if bits > maxNumberBits {
		c.malformed("a side condition makes a number of more than %d bits", maxNumberBits)
	}
	if bits > slowBits {
		c.poll()
	}
}
