// Package exact is the rational arithmetic that the eDRAT checker trusts. It works on machine words only while
// numbers are so small that nothing can overflow, and otherwise with math/big.
//
// Results are in lowest terms, and have a Big only if they do not fit in words, so equal numbers look the same.
package exact

import (
	"cmp"
	"math/big"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

// Whole gives an integer.
func Whole(n int64) plain.Number { return plain.Number{Num: n, Den: 1} }

// FromBig gives a number that may keep r.
func FromBig(r *big.Rat) plain.Number {
	switch {
	case r.IsInt() && r.Num().IsInt64():
		return Whole(r.Num().Int64())
	case r.Num().IsInt64() && r.Denom().IsInt64():
		return plain.Number{Num: r.Num().Int64(), Den: r.Denom().Int64()}
	}
	return plain.Number{Big: r}
}

func toBig(a plain.Number) *big.Rat {
	if a.Big != nil {
		return a.Big
	}
	return big.NewRat(a.Num, a.Den)
}

// small says whether a sum of two products of such numerators and denominators fits in an int64.
func small(a plain.Number) bool {
	const limit = 1 << 31
	return a.Big == nil && -limit < a.Num && a.Num < limit && a.Den < limit
}

func reduced(num, den int64) plain.Number {
	if den == 1 {
		return Whole(num)
	}
	divisor, rest := den, max(num, -num)
	for rest != 0 {
		divisor, rest = rest, divisor%rest
	}
	return plain.Number{Num: num / divisor, Den: den / divisor}
}

// IsValid says whether a number from an untrusted source may be given to this package.
func IsValid(a plain.Number) bool { return a.Big != nil || a.Den > 0 }

// Add gives a + b.
func Add(a, b plain.Number) plain.Number {
	if small(a) && small(b) {
		return reduced(a.Num*b.Den+b.Num*a.Den, a.Den*b.Den)
	}
	return FromBig(new(big.Rat).Add(toBig(a), toBig(b)))
}

// Mul gives a * b.
func Mul(a, b plain.Number) plain.Number {
	if small(a) && small(b) {
		return reduced(a.Num*b.Num, a.Den*b.Den)
	}
	return FromBig(new(big.Rat).Mul(toBig(a), toBig(b)))
}

// Neg gives -a.
func Neg(a plain.Number) plain.Number { return Mul(a, Whole(-1)) }

// Inverse gives 1/a, where a is not zero.
func Inverse(a plain.Number) plain.Number {
	if small(a) {
		sign := int64(Sign(a))
		return reduced(sign*a.Den, sign*a.Num)
	}
	return FromBig(new(big.Rat).Inv(toBig(a)))
}

// Sign gives -1, 0 or 1.
func Sign(a plain.Number) int {
	if a.Big != nil {
		return a.Big.Sign()
	}
	return cmp.Compare(a.Num, 0)
}

// IsWhole says whether a result of this package is an integer.
func IsWhole(a plain.Number) bool { return a.Den == 1 || a.Big != nil && a.Big.IsInt() }

// Denominator gives the denominator of a result of this package.
func Denominator(a plain.Number) plain.Number {
	if a.Big != nil {
		return FromBig(new(big.Rat).SetInt(a.Big.Denom()))
	}
	return Whole(a.Den)
}

// Floor gives the greatest integer that is at most a.
func Floor(a plain.Number) plain.Number {
	if IsWhole(a) {
		return a
	}
	r := toBig(a)
	return FromBig(new(big.Rat).SetInt(new(big.Int).Div(r.Num(), r.Denom())))
}
