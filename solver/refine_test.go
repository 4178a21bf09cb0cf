package solver

// Clauses and variables that arrive in the middle of a search, against a solver that had them from the start.

import (
	"math/rand/v2"
	"slices"
	"testing"
)

// withholder keeps clauses back until an assignment breaks them, or its turn to propagate comes by chance. It splits
// some by a new variable.
type withholder struct {
	core   *Solver
	random *rand.Rand
	hidden [][]Lit
	phase  bool
}

func (*withholder) Explain(Lit, int32) *Lemma { return nil }
func (*withholder) Backtrack(int)             {}
func (*withholder) Decide() Lit               { return NoLit }

func (w *withholder) Phase(proposed Lit) Lit { return proposed.Var().Lit().Is(w.phase) }

func (w *withholder) Propagate() *Lemma {
	if len(w.hidden) > 0 && w.random.IntN(2) == 0 {
		w.core.Post(w.hidden[w.random.IntN(len(w.hidden))], true)
	}
	return nil
}

func (w *withholder) FinalCheck() {
	for _, clause := range w.hidden {
		if slices.ContainsFunc(clause, func(l Lit) bool { return w.core.Value(l) == True }) {
			continue
		}
		if w.random.IntN(3) > 0 {
			w.core.Post(clause, w.random.IntN(2) == 0)
			continue
		}
		link := w.core.NewVar().Lit()
		w.core.Post([]Lit{clause[0], link}, false)
		w.core.Post(append([]Lit{link.Not()}, clause[1:]...), false)
	}
}

func TestClausesThatArriveDuringTheSearch(t *testing.T) {
	const vars, clauses, rounds = 40, 170, 300
	counts := map[Status]int{}
	for seed := range uint64(rounds) {
		random := rand.New(rand.NewPCG(seed, 0))
		draw := func() Lit { return Lit(random.IntN(2 * vars)) }
		eager, lazy := New(0, nil), New(seed, nil)
		eager.Grow(vars)
		lazy.Grow(vars)
		lazy.Bias = []Bias{Terms, Unguided}[seed%2]
		theory := &withholder{core: lazy, random: random, phase: seed%3 == 0}
		lazy.AddTheory(theory)
		for v := range Var(vars) {
			lazy.Freeze(v.Lit())
		}
		for range clauses {
			clause := []Lit{draw(), draw(), draw()}
			eager.AddClause(clause)
			theory.hidden = append(theory.hidden, clause)
		}
		for _, assumptions := range [][]Lit{{draw(), draw()}, nil} {
			got, want := lazy.Solve(assumptions), eager.Solve(assumptions)
			if got != want {
				t.Fatalf("seed %d: got %v, want %v", seed, got, want)
			}
			counts[got]++
		}
	}
	if min(counts[Sat], counts[Unsat]) < rounds/4 {
		t.Errorf("the answers are %v", counts)
	}
}

func TestPhaserChoosesTheValues(t *testing.T) {
	for phase, want := range map[bool]Value{true: True, false: False} {
		s := New(0, nil)
		s.AddTheory(&withholder{core: s, phase: phase})
		s.Freeze(s.NewVar().Lit())
		if status := s.Solve(nil); status != Sat || s.Model()[0] != want {
			t.Errorf("the phase %v gives %v, %v", phase, status, s.Model())
		}
	}
}

func TestSeedsVaryASearchOverTerms(t *testing.T) {
	const vars, clauses, seeds = 100, 450, 4
	courses := map[Stats]bool{}
	for seed := range uint64(seeds) {
		random := rand.New(rand.NewPCG(0, 0))
		draw := func() Lit { return Lit(random.IntN(2 * vars)) }
		s := New(seed, nil)
		s.Bias = Terms
		s.Grow(vars)
		for range clauses {
			s.AddClause([]Lit{draw(), draw(), draw()})
		}
		s.Solve(nil)
		courses[s.Stats] = true
	}
	if len(courses) != seeds {
		t.Errorf("%d seeds give %d searches", seeds, len(courses))
	}
}
