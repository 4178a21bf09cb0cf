package aig

// A conjunction of clauses, factored: the clauses that have the commonest literal l become "l or their rests".

import (
	"cmp"
	"maps"
	"slices"

	"github.com/monocert/monocert/problem"
)

// A Lemma says that one of some literals holds, or else a wire. The slice is valid only during the call.
type Lemma func(lits []problem.Lit, wire Wire)

// Clauses gives the conjunction of some clauses, none of which repeats a literal. It tells note the lemmas that
// lead from the clauses to that wire, each by unit propagation.
func (b *Builder) Clauses(clauses [][]problem.Lit, note Lemma) Wire {
	own := make([][]problem.Lit, len(clauses))
	for i, clause := range clauses {
		own[i] = slices.Clone(clause)
	}
	return b.factor(own, nil, note)
}

// factor uses up the clauses, from each of which the same literals have been taken already.
func (b *Builder) factor(clauses [][]problem.Lit, taken []problem.Lit, note Lemma) Wire {
	switch {
	case slices.ContainsFunc(clauses, func(c []problem.Lit) bool { return len(c) == 0 }):
		return False
	case len(clauses) == 1:
		return b.disjunction(clauses[0])
	}
	g := newGrouping(clauses)
	all := True
	for common, rests := g.takeGroup(); rests != nil; common, rests = g.takeGroup() {
		group := b.Or(b.disjunction(common), b.factor(rests, append(taken, common...), note))
		note(taken, group)
		all = b.And(all, group)
	}
	note(taken, all)
	return all
}

// disjunction goes by the order of the variables, so that clauses that start alike share gates.
func (b *Builder) disjunction(clause []problem.Lit) Wire {
	slices.SortFunc(clause, func(x, y problem.Lit) int { return cmp.Compare(x.Var(), y.Var()) })
	some := False
	for _, l := range clause {
		some = b.Or(some, b.Input(l))
	}
	return some
}

// A grouping hands out clauses by their commonest literal.
type grouping struct {
	clauses     [][]problem.Lit // nil once taken
	occurrences map[problem.Lit][]int
	counts      map[problem.Lit]int // in the clauses not yet taken
	byCount     [][]problem.Lit     // each literal, at or above its count
}

func newGrouping(clauses [][]problem.Lit) *grouping {
	g := &grouping{
		clauses: clauses, occurrences: map[problem.Lit][]int{}, counts: map[problem.Lit]int{},
		byCount: make([][]problem.Lit, len(clauses)+1),
	}
	for i, clause := range clauses {
		for _, l := range clause {
			g.occurrences[l] = append(g.occurrences[l], i)
			g.counts[l]++
		}
	}
	for _, l := range slices.Sorted(maps.Keys(g.counts)) {
		g.byCount[g.counts[l]] = append(g.byCount[g.counts[l]], l)
	}
	return g
}

// commonest gives 0 if no clause is left.
func (g *grouping) commonest() problem.Lit {
	for top := len(g.byCount) - 1; top > 0; top-- {
		for len(g.byCount[top]) > 0 {
			l := g.byCount[top][0]
			if g.counts[l] == top {
				return l
			}
			g.byCount[top] = g.byCount[top][1:]
			g.byCount[g.counts[l]] = append(g.byCount[g.counts[l]], l)
		}
		g.byCount = g.byCount[:top]
	}
	return 0
}

// takeGroup takes the clauses of the commonest literal. It gives the literals that they all have, and the rest of
// each, or nil if no clause is left.
func (g *grouping) takeGroup() (common []problem.Lit, rests [][]problem.Lit) {
	inGroup := map[problem.Lit]int{}
	for _, i := range g.occurrences[g.commonest()] {
		if g.clauses[i] == nil {
			continue
		}
		for _, l := range g.clauses[i] {
			g.counts[l]--
			inGroup[l]++
		}
		rests, g.clauses[i] = append(rests, g.clauses[i]), nil
	}
	inAll := func(l problem.Lit) bool { return inGroup[l] == len(rests) }
	for l := range inGroup {
		if inAll(l) {
			common = append(common, l)
		}
	}
	for i, clause := range rests {
		rests[i] = slices.DeleteFunc(clause, inAll)
	}
	return common, rests
}
