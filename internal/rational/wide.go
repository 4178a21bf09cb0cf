package rational

// Numbers that do not fit machine words. They are pairs of big.Int rather than big.Rat, which takes a
// greatest common divisor of the full result after each operation, even on integers.

import (
	"math"
	"math/big"
	"math/bits"
)

// wordBits is the most bits that the magnitude of a numerator or denominator has on a machine word.
const wordBits = 63

// A wide is in lowest terms, with a positive denominator. It never changes once a Rat has it.
type wide struct{ num, den big.Int }

// room holds a Rat of machine words as a wide, on the caller's stack.
type room struct {
	wide
	numWords, denWords [64 / bits.UintSize]big.Word
}

// FromBig gives the value of x, and keeps no reference to it.
func FromBig(x *big.Rat) Rat {
	if x.IsInt() {
		return FromBigInt(x.Num())
	}
	if x.Num().BitLen() <= wordBits && x.Denom().BitLen() <= wordBits {
		return Rat{num: x.Num().Int64(), denLess: x.Denom().Int64() - 1}
	}
	w := new(wide)
	w.num.Set(x.Num())
	w.den.Set(x.Denom())
	return Rat{wide: w}
}

// FromBigInt gives the value of n, and keeps no reference to it.
func FromBigInt(n *big.Int) Rat {
	if n.BitLen() <= wordBits {
		return Rat{num: n.Int64()}
	}
	w := newWideInt()
	w.num.Set(n)
	return Rat{wide: w}
}

// Big gives x as a new big.Rat.
func (x Rat) Big() *big.Rat {
	if x.wide != nil {
		return new(big.Rat).SetFrac(&x.wide.num, &x.wide.den)
	}
	return big.NewRat(x.num, x.denLess+1)
}

// BigNum sets z to the numerator of x, and gives z.
func (x Rat) BigNum(z *big.Int) *big.Int {
	if x.wide != nil {
		return z.Set(&x.wide.num)
	}
	return z.SetInt64(x.num)
}

func newWideInt() *wide {
	r := new(room)
	setWords(&r.den, r.denWords[:], 1)
	return &r.wide
}

func setWords(z *big.Int, words []big.Word, n int64) {
	for i := range words {
		words[i] = big.Word(magnitude(n) >> (i * bits.UintSize))
	}
	z.SetBits(words)
	if n < 0 {
		z.Neg(z)
	}
}

func (r *room) widen(x Rat) *wide {
	if x.wide != nil {
		return x.wide
	}
	setWords(&r.num, r.numWords[:], x.num)
	setWords(&r.den, r.denWords[:], x.denLess+1)
	return &r.wide
}

func (w *wide) narrow() Rat {
	if w.num.BitLen() <= wordBits && w.den.BitLen() <= wordBits {
		return Rat{num: w.num.Int64(), denLess: w.den.Int64() - 1}
	}
	return Rat{wide: w}
}

func (w *wide) isInt() bool { return isOne(&w.den) }

func isOne(positive *big.Int) bool {
	words := positive.Bits()
	return len(words) == 1 && words[0] == 1
}

func (w *wide) append(text []byte) []byte {
	text = w.num.Append(text, 10)
	if !w.isInt() {
		text = w.den.Append(append(text, '/'), 10)
	}
	return text
}

func minInt64() Rat { return FromBigInt(big.NewInt(math.MinInt64)) }

func negWide(x Rat) Rat {
	negated := *x.wide // shares the digits, which nothing changes
	negated.num.Neg(&negated.num)
	return Rat{wide: &negated}
}

func invWide(x Rat) Rat {
	inverse := wide{num: x.wide.den, den: x.wide.num}
	if inverse.den.Sign() < 0 {
		inverse.num.Neg(&inverse.num)
		inverse.den.Neg(&inverse.den)
	}
	return Rat{wide: &inverse}
}

// cancelWide divides num and the positive den by their greatest common divisor, and gives that too.
// The results may be the arguments themselves.
func cancelWide(num, den *big.Int) (cancelledNum, cancelledDen, common *big.Int) {
	if isOne(den) {
		return num, den, den
	}
	common = new(big.Int).GCD(nil, nil, num, den)
	if isOne(common) {
		return num, den, common
	}
	return new(big.Int).Quo(num, common), new(big.Int).Quo(den, common), common
}

func addWide(x, y Rat) Rat {
	if x.IsZero() {
		return y
	}
	if y.IsZero() {
		return x
	}
	var rooms [2]room
	a, b, sum := rooms[0].widen(x), rooms[1].widen(y), newWideInt()
	if a.isInt() && b.isInt() {
		sum.num.Add(&a.num, &b.num)
		return sum.narrow()
	}
	aDen, bDen, common := cancelWide(&a.den, &b.den)
	var left, right big.Int
	left.Add(left.Mul(&a.num, bDen), right.Mul(&b.num, aDen))
	num, common, _ := cancelWide(&left, common)
	sum.num.Set(num)
	sum.den.Mul(right.Mul(aDen, bDen), common)
	return sum.narrow()
}

func mulWide(x, y Rat) Rat {
	if x.IsZero() || y.IsZero() {
		return Rat{}
	}
	var rooms [2]room
	a, b, product := rooms[0].widen(x), rooms[1].widen(y), newWideInt()
	aNum, bDen, _ := cancelWide(&a.num, &b.den)
	bNum, aDen, _ := cancelWide(&b.num, &a.den)
	product.num.Mul(aNum, bNum)
	product.den.Mul(aDen, bDen)
	return product.narrow()
}

func cmpWide(x, y Rat) int {
	if xSign, ySign := x.Sign(), y.Sign(); xSign != ySign {
		return max(-1, min(1, xSign-ySign))
	}
	var rooms [2]room
	a, b := rooms[0].widen(x), rooms[1].widen(y)
	if a.den.Cmp(&b.den) == 0 {
		return a.num.Cmp(&b.num)
	}
	var left, right big.Int
	return left.Mul(&a.num, &b.den).Cmp(right.Mul(&b.num, &a.den))
}

func floorWide(x Rat) Rat {
	floor := newWideInt()
	floor.num.Div(&x.wide.num, &x.wide.den) // Euclidean, so it rounds down for a positive divisor
	return floor.narrow()
}

func gcdWide(x, y Rat) Rat {
	var rooms [2]room
	common := newWideInt()
	common.num.GCD(nil, nil, &rooms[0].widen(x).num, &rooms[1].widen(y).num)
	return common.narrow()
}
