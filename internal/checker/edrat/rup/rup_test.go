package rup

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

const variables = 7

// randomClause may repeat a variable.
func randomClause(random *rand.Rand, size int) (clause []int32) {
	for range size {
		clause = append(clause, (1+random.Int32N(variables))*(1-2*random.Int32N(2)))
	}
	return clause
}

// naiveRUP visits every clause until nothing changes.
func naiveRUP(clauses [][]int32, goal []int32) bool {
	holds := map[int32]bool{}
	for _, l := range goal {
		if holds[l] {
			return true
		}
		holds[-l] = true
	}
	for range variables + 1 {
		for _, clause := range clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l int32) bool { return holds[-l] })
			if len(open) == 0 {
				return true
			}
			if slices.Min(open) == slices.Max(open) {
				holds[open[0]] = true
			}
		}
	}
	return false
}

// entails tries every assignment.
func entails(clauses [][]int32, goal []int32) bool {
	for assignment := range 1 << variables {
		holds := func(l int32) bool { return assignment>>(max(l, -l)-1)&1 == 1 == (l > 0) }
		fails := func(clause []int32) bool { return !slices.ContainsFunc(clause, holds) }
		if fails(goal) && !slices.ContainsFunc(clauses, fails) {
			return false
		}
	}
	return true
}

func toPlain(clause []int32) (lits []plain.Lit) {
	for _, l := range clause {
		lits = append(lits, plain.Lit(max(2*l, 1-2*l)))
	}
	return lits
}

func TestThePropagatorFindsWhatANaiveOneDoesAndNothingFalse(t *testing.T) {
	answers := map[bool]int{}
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 6))
		p := NewPropagator(variables+1, 0)
		var clauses [][]int32
		for range 20 {
			clauses = append(clauses, randomClause(random, min(1+random.IntN(20), 2+random.IntN(4))))
			p.Add(toPlain(clauses[len(clauses)-1]))
			shared := randomClause(random, 1)
			for range 8 {
				goal := slices.Concat(shared[:min(1, random.IntN(4))], randomClause(random, random.IntN(4)))
				want := naiveRUP(clauses, goal)
				if got := p.Implies(toPlain(goal)); got != want && (want || !entails(clauses, goal)) {
					t.Fatalf("%v from %v should give %v", goal, clauses, want)
				}
				answers[want]++
			}
		}
	}
	if min(answers[true], answers[false]) < 10_000 {
		t.Errorf("the answers are lopsided: %v", answers)
	}
}

func TestNoHintsDeriveWhatDoesNotFollow(t *testing.T) {
	const given, numbers = 14, 20
	derived, refuted := 0, 0
	for seed := range uint64(300) {
		random := rand.New(rand.NewPCG(seed, 7))
		r := NewReplay(variables, numbers, 0)
		var clauses [][]int32
		for number := range int32(given) {
			clauses = append(clauses, randomClause(random, 2+random.IntN(4)/3))
			r.Give(number+1, clauses[number])
		}
		for range 100 {
			goal, hints := randomClause(random, random.IntN(3)), make([]int32, 30)
			for i := range hints {
				hints[i] = 1 + random.Int32N(given+random.Int32N(numbers-given+1)*random.Int32N(2))
			}
			if r.Derive(given+1+random.Int32N(numbers-given), goal, hints) {
				derived++
				if !entails(clauses, goal) || r.Refuted() && !entails(clauses, nil) {
					t.Fatalf("%v was derived from %v", goal, clauses)
				}
			}
		}
		if r.Refuted() {
			refuted++
		}
	}
	if derived < 3000 || refuted < 10 {
		t.Errorf("only %d clauses were derived, and %d formulas refuted", derived, refuted)
	}
}

// A long trail is kept for the next clause, which must not get the benefit unless it has the same first literal.
func TestASharedAssumptionIsWithdrawn(t *testing.T) {
	const last = 2 * longTrail
	p := NewPropagator(last+2, 0)
	for v := int32(1); v < last; v++ {
		p.Add(toPlain([]int32{v + 1, -v}))
	}
	for _, c := range []struct {
		goal    []int32
		follows bool
	}{
		{[]int32{-1, last}, true}, {[]int32{-1, last - 1}, true}, {[]int32{-1, last + 1}, false},
		{[]int32{last}, false}, {[]int32{-1, -last}, false}, {[]int32{1, last}, false}, {[]int32{-last, 1}, false},
	} {
		if p.Implies(toPlain(c.goal)) != c.follows {
			t.Errorf("%v should give %v", c.goal, c.follows)
		}
	}
}
