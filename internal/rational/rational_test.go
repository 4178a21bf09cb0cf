package rational

import (
	"math"
	"math/big"
	"math/rand/v2"
	"testing"
)

// samples gives fractions whose parts lie around the powers of two at which words overflow.
func samples() []*big.Rat {
	var parts []*big.Int
	for _, exponent := range []uint{0, 2, 31, 32, 62, 63, 64, 127} {
		for offset := int64(-1); offset <= 1; offset++ {
			power := new(big.Int).Lsh(big.NewInt(1), exponent)
			parts = append(parts, power.Add(power, big.NewInt(offset)))
		}
	}
	var numbers []*big.Rat
	random := rand.New(rand.NewPCG(1, 2))
	for _, num := range parts {
		dens := []*big.Int{big.NewInt(1), big.NewInt(1 + random.Int64N(12))}
		for range 2 {
			dens = append(dens, parts[1+random.IntN(len(parts)-1)])
		}
		for _, den := range dens {
			x := new(big.Rat).SetFrac(num, den)
			numbers = append(numbers, x, new(big.Rat).Neg(x))
		}
	}
	return numbers
}

// expect checks the value, that it is in lowest terms, and that it is on words exactly if it fits.
func expect(t *testing.T, operation string, x, y *big.Rat, got Rat, want *big.Rat) {
	t.Helper()
	fits := want.Num().BitLen() <= wordBits && want.Denom().BitLen() <= wordBits
	if got.String() != want.RatString() || fits != (got.wide == nil) || !got.Equal(FromBig(want)) {
		t.Fatalf("%s of %v and %v is %v (on words: %v), want %v", operation, x, y, got, got.wide == nil, want)
	}
}

func TestPairsAgreeWithMathBig(t *testing.T) {
	numbers := samples()
	for _, x := range numbers {
		for _, y := range numbers {
			a, b := FromBig(x), FromBig(y)
			expect(t, "sum", x, y, a.Add(b), new(big.Rat).Add(x, y))
			expect(t, "difference", x, y, a.Sub(b), new(big.Rat).Sub(x, y))
			product := new(big.Rat).Mul(x, y)
			expect(t, "product", x, y, a.Mul(b), product)
			expect(t, "x+xy", x, y, a.AddMul(a, b), product.Add(product, x))
			if a.Cmp(b) != x.Cmp(y) || a.Equal(b) != (x.Cmp(y) == 0) {
				t.Fatalf("%v against %v gives %d", x, y, a.Cmp(b))
			}
			if y.Sign() == 0 {
				continue
			}
			expect(t, "quotient", x, y, a.Quo(b), new(big.Rat).Quo(x, y))
			// In lowest terms x/y is p/q, and then y is q times the divisor.
			steps := new(big.Rat).SetInt(new(big.Rat).Quo(x, y).Denom())
			expect(t, "divisor", x, y, GCD(a, b), steps.Quo(new(big.Rat).Abs(y), steps))
			expect(t, "operand", x, y, a, x)
			expect(t, "operand", x, y, b, y)
		}
	}
}

func TestSingleNumbersAgreeWithMathBig(t *testing.T) {
	for _, x := range samples() {
		a := FromBig(x)
		floor := new(big.Rat).SetInt(new(big.Int).Div(x.Num(), x.Denom()))
		expect(t, "floor", x, nil, a.Floor(), floor)
		if !x.IsInt() {
			floor.Add(floor, big.NewRat(1, 1))
		}
		expect(t, "ceiling", x, nil, a.Ceil(), floor)
		expect(t, "magnitude", x, nil, a.Abs(), new(big.Rat).Abs(x))
		expect(t, "numerator", x, nil, a.Num(), new(big.Rat).SetInt(x.Num()))
		expect(t, "denominator", x, nil, a.Den(), new(big.Rat).SetInt(x.Denom()))
		n, fits := a.Int64()
		if a.Sign() != x.Sign() || a.IsInt() != x.IsInt() || a.Big().Cmp(x) != 0 ||
			a.BitLen() != max(x.Num().BitLen(), x.Denom().BitLen()) ||
			a.BigNum(new(big.Int)).Cmp(x.Num()) != 0 || fits && big.NewRat(n, 1).Cmp(x) != 0 {
			t.Fatalf("%v is misreported", x)
		}
	}
	expect(t, "least word", nil, nil, New(math.MinInt64, -2), big.NewRat(1<<62, 1))
}

func TestWordsDoNotAllocate(t *testing.T) {
	x, y := New(7, 12), New(-5, 18)
	if n := testing.AllocsPerRun(10, func() { x = x.Add(y).Mul(y).Quo(y).Sub(y) }); n != 0 {
		t.Errorf("%v allocations", n)
	}
}

func TestRatioIsCloseEvenPastFloatingPoint(t *testing.T) {
	huge := FromBigInt(new(big.Int).Lsh(big.NewInt(3), 5000))
	for _, x := range samples() {
		want, _ := x.Float64()
		for _, got := range []float64{Ratio(FromBig(x).Mul(huge), huge), BigRatio(x.Num(), x.Denom())} {
			if !(math.Abs(got-want) <= 1e-12*math.Abs(want)) {
				t.Fatalf("%v is about %v, not %v", x, want, got)
			}
		}
	}
}
