// Package pairs makes and reads pairs of CNF formulas, for monocert modular.
//
// This file turns gates into clauses, sha1.go has the queries, and pairs.go the files.
package pairs

import (
	"math"
	"math/bits"
	"slices"

	"github.com/monocert/monocert/problem"
)

// The constants are literals that no clause keeps.
const (
	high = problem.Lit(math.MaxInt32)
	low  = -high
)

// A circuit adds gates to one formula. Both of a pair draw on one supply of variables.
type circuit struct {
	*Formula
	last *problem.Lit
}

func (c circuit) fresh(count int) []problem.Lit {
	lits := make([]problem.Lit, count)
	for i := range lits {
		*c.last++
		lits[i] = *c.last
	}
	return lits
}

func (c circuit) require(lits ...problem.Lit) {
	if !slices.Contains(lits, high) {
		c.Clauses.Add(slices.DeleteFunc(lits, func(l problem.Lit) bool { return l == low }))
	}
}

// requireWords has some bits spell these words, unless one of the excuses holds.
func (c circuit) requireWords(lits []problem.Lit, words []uint32, excuses ...problem.Lit) {
	for i, l := range lits {
		c.require(append(slices.Clip(excuses), l.Is(words[i/wordBits]>>(i%wordBits)&1 == 1))...)
	}
}

func (c circuit) parity(inputs ...problem.Lit) problem.Lit {
	upright := true
	var open []problem.Lit
	for _, l := range inputs {
		if l.Var() != high {
			open = append(open, l)
		}
		upright = upright != (l == high)
	}
	if len(open) < 2 {
		return append(open, low)[0].Is(upright)
	}
	out := c.fresh(1)[0]
	for row := range uint(1) << len(open) {
		clause := []problem.Lit{out.Is(bits.OnesCount(row)%2 == 1)}
		for i, l := range open {
			clause = append(clause, l.Is(row>>i&1 == 0))
		}
		c.require(clause...)
	}
	return out.Is(upright)
}

func (c circuit) majority(inputs ...problem.Lit) problem.Lit {
	for i, l := range inputs {
		if l == inputs[(i+1)%len(inputs)] {
			return l
		}
	}
	out := c.fresh(1)[0]
	for i, l := range inputs {
		next := inputs[(i+1)%len(inputs)]
		c.require(-l, -next, out)
		c.require(l, next, -out)
	}
	return out
}

// choice gives its second input if the first holds, and else its third.
func (c circuit) choice(inputs ...problem.Lit) problem.Lit {
	condition, then, otherwise := inputs[0], inputs[1], inputs[2]
	switch condition {
	case high:
		return then
	case low:
		return otherwise
	}
	out := c.fresh(1)[0]
	c.require(-condition, -then, out)
	c.require(-condition, then, -out)
	c.require(condition, -otherwise, out)
	c.require(condition, otherwise, -out)
	return out
}

const wordBits = 32

// A word has its lowest bit first.
type word [wordBits]problem.Lit

func constant(value uint32) (w word) {
	for i := range w {
		w[i] = high.Is(value>>i&1 == 1)
	}
	return w
}

func (w word) rotatedLeft(places int) word {
	return word(slices.Concat(w[wordBits-places:], w[:wordBits-places]))
}

func bitwise(gate func(...problem.Lit) problem.Lit, words ...word) (out word) {
	inputs := make([]problem.Lit, len(words))
	for i := range out {
		for j, w := range words {
			inputs[j] = w[i]
		}
		out[i] = gate(inputs...)
	}
	return out
}

// sum ripples its carries, and wraps around.
func (c circuit) sum(total word, more ...word) word {
	for _, w := range more {
		carry := low
		for i, bit := range total {
			total[i] = c.parity(bit, w[i], carry)
			if i+1 < wordBits {
				carry = c.majority(bit, w[i], carry)
			}
		}
	}
	return total
}
