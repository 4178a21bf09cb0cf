package solver

import (
	"slices"
	"testing"
)

func TestStrengtheningKeepsLongOccurrenceListsTrue(t *testing.T) {
	const pairs = 3 * maxSubsumeOccurrences
	for _, every := range []int{1, 2, 7} {
		s, hub := New(0, nil), Var(0).Lit()
		s.Grow(1 + 3*pairs)
		for i := range pairs {
			x, y, z := Var(3*i+1).Lit(), Var(3*i+2).Lit(), Var(3*i+3).Lit()
			s.AddClause([]Lit{hub, x, y, z})
			if i%every == every-1 {
				s.AddClause([]Lit{hub.Not(), x, y}) // takes the hub out of the other
			}
		}
		e := &eliminator{Solver: s, limit: minEliminateWork, outdated: map[Lit]int{}}
		e.connect()
		e.subsumeQueued()
		listed := e.occurrences(hub)
		lacksHub := func(w watch) bool { return !slices.Contains(e.lits(w.ref), hub) }
		if want := pairs - pairs/every; len(listed) != want || slices.ContainsFunc(listed, lacksHub) {
			t.Errorf("with one in %d strengthened, %d are listed, want %d", every, len(listed), want)
		}
	}
}
