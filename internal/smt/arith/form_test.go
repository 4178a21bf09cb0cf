package arith

import (
	"math/big"
	"testing"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Keeping the form of each level would take memory in proportion to the square of the depth.
func TestGrowingCoefficientsAreKeptOnlyWhereAsked(t *testing.T) {
	const depth = 5000
	terms := term.NewTable()
	two, half := terms.Number(big.NewRat(2, 1), term.Real), terms.Number(big.NewRat(1, 2), term.Real)
	leaf := terms.Make(term.OpIte, terms.Make(term.OpLess, two, half), two, half)
	nested := leaf
	for range depth {
		nested = terms.Make(term.OpAdd, leaf, terms.Make(term.OpMul, two, nested))
	}
	fs := forms{terms: terms, long: &form{}}
	want := rational.FromBigInt(new(big.Int).Lsh(big.NewInt(2), depth)).Sub(one)
	if got := fs.of(nested); len(got.sum) != 1 || !got.sum[0].coef.Equal(want) {
		t.Fatalf("got %v", got)
	}
	for id, f := range fs.known[:nested] {
		if f != nil && f.bitLen() > maxShortBits {
			t.Fatalf("term %d keeps %d bits", id, f.bitLen())
		}
	}
}
