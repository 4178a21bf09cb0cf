package simplex

// Elimination whose products need two words, though the reduced row fits one again. Coefficients of 30 to 60 bits are
// common, and this spares them math/big.

import (
	"math/bits"

	"github.com/monocert/monocert/internal/rational"
)

// A double is an integer of two words, as a sign and a magnitude.
type double struct {
	high, low uint64
	negative  bool
}

// sumOfProducts gives a·x + b·y.
func sumOfProducts(a, x, b, y int64) double {
	high, low := signedProduct(a, x)
	otherHigh, otherLow := signedProduct(b, y)
	low, carry := bits.Add64(low, otherLow, 0)
	high += otherHigh + carry
	if int64(high) >= 0 {
		return double{high, low, false}
	}
	low, borrow := bits.Sub64(0, low, 0)
	return double{-high - borrow, low, true}
}

// signedProduct gives a·x in two's complement.
func signedProduct(a, x int64) (high, low uint64) {
	high, low = bits.Mul64(uint64(a), uint64(x))
	return high - uint64(a>>63&x) - uint64(x>>63&a), low
}

// combineDouble does what remove, combine and reduce do, unless the result outgrows words. Then it changes nothing.
func (s *Simplex) combineDouble(r *row, eliminated int, own, other int64) (common int64, fits bool) {
	places, met, added := s.source.places, s.source.met, s.source.entries
	results := s.doubles[:0]
	for i, e := range r.entries {
		result := double{}
		if place := places[e.v]; place != 0 {
			met[place], result = true, sumOfProducts(own, e.coef, other, added[place].coef)
		} else if i != eliminated {
			result = sumOfProducts(own, e.coef, 0, 0)
		}
		results = append(results, result)
	}
	for place := 1; place < len(added); place++ {
		result := double{}
		if !met[place] {
			result = sumOfProducts(0, 0, other, added[place].coef)
		}
		met[place], results = false, append(results, result)
	}
	s.doubles = results

	common = -r.entries[0].coef // see reduce
	var greatest double
	for _, result := range results {
		greatest.high, greatest.low = greatest.high|result.high, greatest.low|result.low
		if common != 1 {
			common = rational.GCD64(common, int64(bits.Rem64(result.high, result.low, uint64(common))))
		}
	}
	if greatest.high>>productBits != 0 || greatest.high<<(64-productBits)|greatest.low>>productBits >= uint64(common) {
		return 0, false
	}

	older := len(r.entries)
	r.mask = 0
	for i, result := range results {
		magnitude, _ := bits.Div64(result.high, result.low, uint64(common))
		coef := int64(magnitude)
		r.mask |= coef
		if result.negative {
			coef = -coef
		}
		if i < older {
			r.entries[i].coef = coef
		} else if coef != 0 {
			s.push(r, added[i-older+1].v, coef)
		}
	}
	for i := older - 1; i > 0; i-- {
		if r.entries[i].coef == 0 {
			s.remove(r, i)
		}
	}
	return common, true
}
