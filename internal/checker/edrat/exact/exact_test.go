package exact

import (
	"math"
	"math/big"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

func TestAgainstMathBigAtTheEdgesOfWords(t *testing.T) {
	edges := []int64{1, 2, 6, 1<<31 - 1, 1 << 31, 1<<31 + 1, 1<<32 - 1, 3037000500, 1 << 62, math.MaxInt64}
	numbers := []*big.Rat{new(big.Rat), big.NewRat(math.MinInt64, 1), big.NewRat(math.MinInt64, 3)}
	for _, num := range edges {
		for _, den := range edges {
			r := big.NewRat(num, den)
			numbers = append(numbers, r, new(big.Rat).Neg(r), new(big.Rat).Mul(r, r))
		}
	}
	same := func(got plain.Number, want *big.Rat) {
		t.Helper()
		canonical := FromBig(want)
		if toBig(got).Cmp(want) != 0 || got.Num != canonical.Num || got.Den != canonical.Den ||
			Sign(got) != want.Sign() || IsWhole(got) != want.IsInt() {
			t.Fatalf("got %+v, want %v", got, want)
		}
	}
	for _, a := range numbers {
		for _, b := range numbers {
			same(Add(FromBig(a), FromBig(b)), new(big.Rat).Add(a, b))
			same(Mul(FromBig(a), FromBig(b)), new(big.Rat).Mul(a, b))
		}
		same(Neg(FromBig(a)), new(big.Rat).Neg(a))
		same(Denominator(FromBig(a)), new(big.Rat).SetInt(a.Denom()))
		if a.Sign() != 0 {
			same(Inverse(FromBig(a)), new(big.Rat).Inv(a))
		}
		floor := Floor(FromBig(a))
		rest := new(big.Rat).Sub(a, toBig(floor))
		if !IsWhole(floor) || rest.Sign() < 0 || rest.Cmp(big.NewRat(1, 1)) >= 0 {
			t.Fatalf("the floor of %v is not %+v", a, floor)
		}
	}
}
