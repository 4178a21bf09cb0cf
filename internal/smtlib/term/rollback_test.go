package term_test

import (
	"math/big"
	"slices"
	"testing"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// fill makes terms of every kind, and enough of them for the table to grow.
func fill(table *term.Table, list term.Sort, first int64) (made []term.ID) {
	sort := table.Instance(list, []term.Sort{table.DeclareSort("U", 0)})
	made = append(made, table.Apply(table.Declare("l", nil, sort)))
	for n := range int64(3000) {
		number := table.Number(big.NewRat(first+n, 1), term.Numeral)
		made = append(made, number, table.Make(term.OpSub, number))
	}
	return made
}

func TestATableThatIsRolledBackIsLikeOneThatNeverGrew(t *testing.T) {
	rolled, plain := term.NewTable(), term.NewTable()
	list := rolled.DeclareSort("List", 1)
	plain.DeclareSort("List", 1)
	fill(rolled, list, 0)
	fill(plain, list, 0)
	mark := rolled.Mark()
	fill(rolled, list, 2000)
	fill(rolled, list, 9000)
	rolled.RollBack(mark)

	made := fill(rolled, list, 1000)
	if !slices.Equal(made, fill(plain, list, 1000)) || rolled.Mark() != plain.Mark() {
		t.Fatalf("the sizes are %v and %v, or the terms differ", rolled.Mark(), plain.Mark())
	}
	for _, id := range made[1:] {
		if rolled.Value(id).Cmp(plain.Value(id)) != 0 {
			t.Fatalf("got %v, want %v", rolled.Value(id), plain.Value(id))
		}
	}
}
