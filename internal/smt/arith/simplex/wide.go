package simplex

// Elimination in rows whose coefficients outgrow words. A row keeps its digits for reuse, and goes back to words as
// soon as it fits.

import (
	"math/big"
	"slices"

	"github.com/monocert/monocert/internal/rational"
)

// wideCost is about how many times longer an entry takes here than on words.
const wideCost = 8

type wideScratch struct{ own, other, common, left, right, rest, word big.Int }

func (r *row) widen() {
	if r.isWide {
		return
	}
	r.isWide = true
	r.wide = slices.Grow(r.wide[:0], len(r.entries))[:len(r.entries)]
	for i, e := range r.entries {
		r.wide[i].SetInt64(e.coef)
	}
}

// settle puts a wide row back on words if it fits, and otherwise notes its signs.
func (r *row) settle() {
	r.isWide, r.mask = false, 0
	for i := 0; i < len(r.wide) && !r.isWide; i++ {
		r.isWide = r.wide[i].BitLen() > productBits
	}
	for i := range r.entries {
		if r.isWide {
			r.entries[i].coef = int64(r.wide[i].Sign())
			continue
		}
		coef := r.wide[i].Int64()
		r.entries[i].coef = coef
		r.mask |= max(coef, -coef)
	}
}

// wideCoef gives a coefficient, in the spare number if the row is on words.
func (r *row) wideCoef(place int, spare *big.Int) *big.Int {
	if r.isWide {
		return &r.wide[place]
	}
	return spare.SetInt64(r.entries[place].coef)
}

func (s *Simplex) eliminateWide(r *row, place int) {
	from, w := &s.source, &s.scratch
	s.work += wideCost * (len(r.entries) + len(from.entries))
	r.widen()
	w.left.Neg(from.wideCoef(0, &w.word))
	w.common.GCD(nil, nil, &w.left, &r.wide[place])
	w.own.QuoRem(&w.left, &w.common, &w.rest)
	w.other.QuoRem(&r.wide[place], &w.common, &w.rest)
	w.common.Neg(&r.wide[0])
	s.remove(r, place)
	s.combineWide(r, &w.own, &w.other)
	w.reduce(r)
	r.settle()
	if r.awake {
		r.sum.scale(rational.FromBigInt(&w.own))
		r.sum.addScaled(rational.FromBigInt(&w.other), &from.shift)
		r.sum.scale(rational.FromBigInt(&w.common).Inv())
	}
}

func (s *Simplex) combineWide(r *row, own, other *big.Int) {
	from, w := &s.source, &s.scratch
	for i := len(r.entries) - 1; i >= 0; i-- {
		coef := &r.wide[i]
		w.left.Mul(coef, own)
		place := from.places[r.entries[i].v]
		if place == 0 {
			*coef, w.left = w.left, *coef
			continue
		}
		from.met[place] = true
		coef.Add(&w.left, w.right.Mul(other, from.wideCoef(int(place), &w.word)))
		if coef.Sign() == 0 {
			s.remove(r, i)
		}
	}
	for place := 1; place < len(from.entries); place++ {
		if from.met[place] {
			from.met[place] = false
			continue
		}
		r.wide = slices.Grow(r.wide, 1)[:len(r.wide)+1]
		r.wide[len(r.wide)-1].Mul(other, from.wideCoef(place, &w.word))
		s.push(r, from.entries[place].v, 0)
	}
}

// reduce is row.reduce for a wide row, and takes and leaves its number in common. It divides as it goes by the divisor
// so far, which is seldom too great, and makes up for that when it is.
func (w *wideScratch) reduce(r *row) {
	w.common.GCD(nil, nil, &w.common, &r.wide[len(r.wide)-1])
	for i := 0; i < len(r.wide) && w.common.BitLen() > 1; {
		w.left.QuoRem(&r.wide[i], &w.common, &w.rest)
		if w.rest.Sign() == 0 {
			r.wide[i], w.left = w.left, r.wide[i]
			i++
			continue
		}
		w.right.GCD(nil, nil, &w.common, &w.rest)
		w.word.QuoRem(&w.common, &w.right, &w.rest)
		w.common.Set(&w.right)
		for done := range i {
			w.left.Mul(&r.wide[done], &w.word)
			r.wide[done], w.left = w.left, r.wide[done]
		}
	}
}
