package simplex

// Numbers with an infinitesimal part, which turn x < c into x <= c - δ.

import "github.com/monocert/monocert/internal/rational"

// A number is real + delta·δ, for a positive δ that is as small as need be.
type number struct{ real, delta rational.Rat }

func (x *number) cmp(y *number) int {
	if order := x.real.Cmp(y.real); order != 0 {
		return order
	}
	return x.delta.Cmp(y.delta)
}

// cmpScaled gives the sign of x - factor·y.
func (x *number) cmpScaled(factor rational.Rat, y *number) int {
	if order := x.real.Cmp(factor.Mul(y.real)); order != 0 {
		return order
	}
	return x.delta.Cmp(factor.Mul(y.delta))
}

func (x *number) sign() int {
	if sign := x.real.Sign(); sign != 0 {
		return sign
	}
	return x.delta.Sign()
}

func (x *number) minus(y *number) number { return number{x.real.Sub(y.real), x.delta.Sub(y.delta)} }

// addScaled adds factor·y to x.
func (x *number) addScaled(factor rational.Rat, y *number) {
	if !y.real.IsZero() {
		x.real = x.real.AddMul(factor, y.real)
	}
	if !y.delta.IsZero() {
		x.delta = x.delta.AddMul(factor, y.delta)
	}
}

func (x *number) scale(factor rational.Rat) {
	if !x.real.IsZero() {
		x.real = x.real.Mul(factor)
	}
	if !x.delta.IsZero() {
		x.delta = x.delta.Mul(factor)
	}
}
