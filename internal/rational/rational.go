// Package rational has exact fractions that stay on machine words, without allocation, until they
// overflow, and return to words when they fit again.
//
// This file has the type and the arithmetic on words. wide.go has what happens past them.
package rational

import (
	"cmp"
	"math"
	"math/bits"
	"strconv"
)

// Rat is an immutable fraction in lowest terms. The zero value is 0. Compare with Cmp or Equal, not with ==.
type Rat struct {
	num     int64 // never math.MinInt64, so that it can be negated
	denLess int64 // the denominator less one, so that the zero value is a number
	wide    *wide // the number, if and only if it does not fit the words
}

// Int gives an integer.
func Int(n int64) Rat {
	if n == math.MinInt64 {
		return minInt64()
	}
	return Rat{num: n}
}

// New gives num/den. It panics if den is 0.
func New(num, den int64) Rat { return Int(num).Quo(Int(den)) }

// Sign gives -1, 0 or 1.
func (x Rat) Sign() int {
	if x.wide != nil {
		return x.wide.num.Sign()
	}
	return cmp.Compare(x.num, 0)
}

// IsZero reports whether x is 0.
func (x Rat) IsZero() bool { return x.num == 0 && x.wide == nil }

// IsInt reports whether x is an integer.
func (x Rat) IsInt() bool { return x.denLess == 0 && (x.wide == nil || x.wide.isInt()) }

// Int64 gives x, if it is an integer whose magnitude fits 63 bits.
func (x Rat) Int64() (n int64, fits bool) { return x.num, x.isWordInt() }

func (x Rat) isWordInt() bool { return x.denLess == 0 && x.wide == nil }

// BitLen gives the bits of the numerator's magnitude or of the denominator, whichever has more.
func (x Rat) BitLen() int {
	if x.wide != nil {
		return max(x.wide.num.BitLen(), x.wide.den.BitLen())
	}
	return bits.Len64(magnitude(x.num) | uint64(x.denLess+1))
}

// Num gives the numerator, which has the sign.
func (x Rat) Num() Rat {
	if x.wide != nil {
		return FromBigInt(&x.wide.num)
	}
	return Rat{num: x.num}
}

// Den gives the denominator, which is positive.
func (x Rat) Den() Rat {
	if x.wide != nil {
		return FromBigInt(&x.wide.den)
	}
	return Rat{num: x.denLess + 1}
}

// Neg gives -x.
func (x Rat) Neg() Rat {
	if x.wide != nil {
		return negWide(x)
	}
	return Rat{num: -x.num, denLess: x.denLess}
}

// Abs gives the magnitude of x.
func (x Rat) Abs() Rat {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Inv gives 1/x. It panics if x is 0.
func (x Rat) Inv() Rat {
	switch {
	case x.wide != nil:
		return invWide(x)
	case x.num > 0:
		return Rat{num: x.denLess + 1, denLess: x.num - 1}
	case x.num < 0:
		return Rat{num: -x.denLess - 1, denLess: -x.num - 1}
	}
	panic("rational: division by zero")
}

// Add gives x+y.
func (x Rat) Add(y Rat) Rat {
	if x.wide != nil || y.wide != nil {
		return addWide(x, y)
	}
	if x.denLess|y.denLess == 0 {
		if sum, fits := add(x.num, y.num); fits {
			return Rat{num: sum}
		}
		return addWide(x, y)
	}
	// Only a common factor of the denominators can cancel (Knuth, TAOCP 4.5.1).
	xDen, yDen := x.denLess+1, y.denLess+1
	common := GCD64(xDen, yDen)
	if common != 1 {
		xDen, yDen = xDen/common, yDen/common
	}
	left, leftFits := mul(x.num, yDen)
	right, rightFits := mul(y.num, xDen)
	num, numFits := add(left, right)
	den, denFits := mul(xDen, y.denLess+1)
	if !leftFits || !rightFits || !numFits || !denFits {
		return addWide(x, y)
	}
	if cancelled := GCD64(num, common); cancelled != 1 {
		num, den = num/cancelled, den/cancelled
	}
	return Rat{num: num, denLess: den - 1}
}

// Sub gives x-y.
func (x Rat) Sub(y Rat) Rat { return x.Add(y.Neg()) }

// Mul gives x*y.
func (x Rat) Mul(y Rat) Rat {
	if x.wide != nil || y.wide != nil {
		return mulWide(x, y)
	}
	if x.denLess|y.denLess == 0 {
		if product, fits := mul(x.num, y.num); fits {
			return Rat{num: product}
		}
		return mulWide(x, y)
	}
	xNum, yDen := cancel(x.num, y.denLess+1)
	yNum, xDen := cancel(y.num, x.denLess+1)
	num, numFits := mul(xNum, yNum)
	den, denFits := mul(xDen, yDen)
	if !numFits || !denFits {
		return mulWide(x, y)
	}
	return Rat{num: num, denLess: den - 1}
}

// Quo gives x/y. It panics if y is 0.
func (x Rat) Quo(y Rat) Rat { return x.Mul(y.Inv()) }

// AddMul gives x + y*z.
func (x Rat) AddMul(y, z Rat) Rat {
	if y.IsZero() || z.IsZero() {
		return x
	}
	return x.Add(y.Mul(z))
}

// Cmp gives the sign of x-y.
func (x Rat) Cmp(y Rat) int {
	if x.wide != nil || y.wide != nil {
		return cmpWide(x, y)
	}
	if x.denLess == y.denLess || x.num^y.num < 0 {
		return cmp.Compare(x.num, y.num)
	}
	leftHigh, leftLow := bits.Mul64(magnitude(x.num), uint64(y.denLess+1))
	rightHigh, rightLow := bits.Mul64(magnitude(y.num), uint64(x.denLess+1))
	order := cmp.Or(cmp.Compare(leftHigh, rightHigh), cmp.Compare(leftLow, rightLow))
	if x.num < 0 {
		return -order
	}
	return order
}

// Equal reports whether x and y are the same number.
func (x Rat) Equal(y Rat) bool {
	return x == y || x.wide != nil && y.wide != nil && cmpWide(x, y) == 0
}

// Floor gives the greatest integer that is at most x.
func (x Rat) Floor() Rat {
	switch {
	case x.IsInt():
		return x
	case x.wide != nil:
		return floorWide(x)
	case x.num < 0:
		return Rat{num: x.num/(x.denLess+1) - 1}
	}
	return Rat{num: x.num / (x.denLess + 1)}
}

// Ceil gives the least integer that is at least x.
func (x Rat) Ceil() Rat { return x.Neg().Floor().Neg() }

// GCD gives the greatest number of which both x and y are whole multiples, or 0 if both are 0.
// Dividing some fractions by their GCD leaves coprime integers.
func GCD(x, y Rat) Rat {
	if x.isWordInt() && y.isWordInt() {
		return Rat{num: GCD64(x.num, y.num)}
	}
	if x.IsInt() && y.IsInt() {
		return gcdWide(x, y)
	}
	xDen, yDen := x.Den(), y.Den()
	return GCD(x.Num(), y.Num()).Quo(xDen.Quo(GCD(xDen, yDen)).Mul(yDen))
}

// String gives "n" for an integer, and otherwise "n/d".
func (x Rat) String() string { return string(x.Append(nil)) }

// Append appends what String gives.
func (x Rat) Append(text []byte) []byte {
	if x.wide != nil {
		return x.wide.append(text)
	}
	text = strconv.AppendInt(text, x.num, 10)
	if x.denLess != 0 {
		text = strconv.AppendInt(append(text, '/'), x.denLess+1, 10)
	}
	return text
}

// GCD64 gives the greatest common divisor of two words, neither of them math.MinInt64.
func GCD64(x, y int64) int64 {
	small, large := min(magnitude(x), magnitude(y)), max(magnitude(x), magnitude(y))
	switch small {
	case 0:
		return int64(large)
	case 1:
		return 1
	}
	// One division evens out the sizes, where the binary method would take a step for each bit.
	large %= small
	if large == 0 {
		return int64(small)
	}
	twos := bits.TrailingZeros64(small | large)
	small >>= bits.TrailingZeros64(small)
	for large != 0 {
		large >>= bits.TrailingZeros64(large)
		small, large = min(small, large), max(small, large)-min(small, large)
	}
	return int64(small << twos)
}

func cancel(num, den int64) (int64, int64) {
	if common := GCD64(num, den); common != 1 {
		return num / common, den / common
	}
	return num, den
}

func magnitude(n int64) uint64 { return uint64(max(n, -n)) }

func add(x, y int64) (sum int64, fits bool) {
	sum = x + y
	return sum, (sum^x)&(sum^y) >= 0 && sum != math.MinInt64
}

func mul(x, y int64) (product int64, fits bool) {
	high, low := bits.Mul64(magnitude(x), magnitude(y))
	return x * y, high == 0 && low <= math.MaxInt64
}
