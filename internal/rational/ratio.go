package rational

// Approximate quotients, for heuristics.

import (
	"math"
	"math/big"
	"math/bits"
)

// Ratio gives about x/y, even if each alone is past the range of floating point. y must not be 0.
func Ratio(x, y Rat) float64 {
	xFraction, xExponent := x.roughly()
	yFraction, yExponent := y.roughly()
	if xExponent == yExponent {
		return xFraction / yFraction
	}
	return math.Ldexp(xFraction/yFraction, xExponent-yExponent)
}

// BigRatio is Ratio for integers.
func BigRatio(x, y *big.Int) float64 {
	xFraction, xExponent := leadingDigits(x)
	yFraction, yExponent := leadingDigits(y)
	return math.Ldexp(xFraction/yFraction, xExponent-yExponent)
}

func (x Rat) roughly() (fraction float64, exponent int) {
	if x.wide == nil {
		return float64(x.num) / float64(x.denLess+1), 0
	}
	num, numExponent := leadingDigits(&x.wide.num)
	den, denExponent := leadingDigits(&x.wide.den)
	return num / den, numExponent - denExponent
}

// leadingDigits gives n as about fraction·2^exponent.
func leadingDigits(n *big.Int) (fraction float64, exponent int) {
	const wordsRead = 128 / bits.UintSize
	words := n.Bits()
	dropped := max(len(words)-wordsRead, 0)
	for i := len(words) - 1; i >= dropped; i-- {
		fraction = float64(fraction*(1<<bits.UintSize)) + float64(words[i])
	}
	return float64(n.Sign()) * fraction, dropped * bits.UintSize
}
