// Package farkas validates the certificates of lemmas about linear arithmetic. It is trusted.
package farkas

import (
	"github.com/monocert/monocert/internal/checker/edrat/exact"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

// A reading is what an assumed literal says of its form, less its bound.
type reading uint8

const (
	nothing reading = iota // it is not assumed, or is no constraint
	zero
	nonZero
	positive
	negative
	nonNegative
	nonPositive
)

// A Validator serves one goroutine.
type Validator struct {
	meaning  *plain.Meaning
	readings []reading      // by literal
	sum      []plain.Number // by unknown; all zero between calls
	touched  []int32
}

// New makes a validator for lemmas over the variables of a meaning.
func New(meaning *plain.Meaning) *Validator {
	v := &Validator{
		meaning:  meaning,
		readings: make([]reading, 2*len(meaning.Variables)),
		sum:      make([]plain.Number, len(meaning.Unknowns)),
	}
	for i := range v.sum {
		v.sum[i] = exact.Whole(0)
	}
	return v
}

// Valid says whether the certificate shows that the lemma's literals cannot all be false.
func (v *Validator) Valid(lemma []plain.Lit, certificate *plain.Farkas) bool {
	for _, l := range lemma {
		v.readings[l.Not()] = v.read(l.Not())
	}
	valid := v.refutes(certificate)
	for _, l := range lemma {
		v.readings[l.Not()] = nothing
	}
	return valid
}

func (v *Validator) read(l plain.Lit) reading {
	place := v.meaning.Variables[l.Variable()].Constraint
	if place == plain.NoConstraint {
		return nothing
	}
	relation := v.meaning.Constraints[place].Relation
	if l.Negated() {
		return [...]reading{plain.AtLeast: negative, plain.Above: nonPositive, plain.Equal: nonZero}[relation]
	}
	return [...]reading{plain.AtLeast: nonNegative, plain.Above: positive, plain.Equal: zero}[relation]
}

func (v *Validator) reading(l plain.Lit) reading {
	if l < 0 || int(l) >= len(v.readings) {
		return nothing
	}
	return v.readings[l]
}

func (v *Validator) refutes(c *plain.Farkas) bool {
	switch {
	case c == nil:
		return false
	case c.Below == nil:
		return v.addsUpToFalse(c.Factors)
	case v.reading(c.Split) != nonZero:
		return false
	}
	v.readings[c.Split] = negative
	below := v.refutes(c.Below)
	v.readings[c.Split] = positive
	above := v.refutes(c.Above)
	v.readings[c.Split] = nonZero
	return below && above
}

// addsUpToFalse adds up "multiplier * form >= multiplier * bound", which is strict for some factors, and confirms that
// the forms cancel and leave 0 at least a positive number, or above 0.
func (v *Validator) addsUpToFalse(factors []plain.Factor) bool {
	total, anyStrict := exact.Whole(0), false
	for _, f := range factors {
		if !v.allows(f) {
			return false
		}
	}
	for _, f := range factors {
		constraint := &v.meaning.Constraints[v.meaning.Variables[f.Lit.Variable()].Constraint]
		form, bound := &v.meaning.Forms[constraint.Form], constraint.Bound
		strict := v.readings[f.Lit] == positive || v.readings[f.Lit] == negative
		if strict && form.Integer && exact.IsWhole(bound) {
			strict, bound = false, exact.Add(bound, exact.Whole(int64(exact.Sign(f.Multiplier))))
		}
		total, anyStrict = exact.Add(total, exact.Mul(f.Multiplier, bound)), anyStrict || strict
		for _, m := range form.Monomials {
			v.sum[m.Unknown] = exact.Add(v.sum[m.Unknown], exact.Mul(f.Multiplier, m.Coefficient))
			v.touched = append(v.touched, m.Unknown)
		}
	}
	cancels := true
	for _, unknown := range v.touched {
		cancels = cancels && exact.Sign(v.sum[unknown]) == 0
		v.sum[unknown] = exact.Whole(0)
	}
	v.touched = v.touched[:0]
	return cancels && (exact.Sign(total) > 0 || exact.Sign(total) == 0 && anyStrict)
}

// allows says whether a factor's literal is assumed, and its multiplier has the right sign.
func (v *Validator) allows(f plain.Factor) bool {
	if !exact.IsValid(f.Multiplier) {
		return false
	}
	switch v.reading(f.Lit) {
	case zero:
		return true
	case positive, nonNegative:
		return exact.Sign(f.Multiplier) > 0
	case negative, nonPositive:
		return exact.Sign(f.Multiplier) < 0
	}
	return false
}
