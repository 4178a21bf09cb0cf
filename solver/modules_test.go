package solver

import (
	"math/rand/v2"
	"testing"
)

// A mixWatcher fails on a learnt clause with local variables of both modules.
type mixWatcher struct {
	lemmaLog
	t      *testing.T
	seed   uint64
	scopes []scope
}

func (w *mixWatcher) Learn(clause []Lit) {
	if (&moduleState{scopes: w.scopes}).localsOf(clause) == bothLocal {
		w.t.Fatalf("seed %d: %v mixes the modules", w.seed, clause)
	}
}

// splitClauses gives each variable a random kind, and draws each clause from one module's variables. Some say that
// two are equal.
func splitClauses(random *rand.Rand, variables int) (modules *Modules, clauses [][]Lit) {
	modules = &Modules{}
	var known [2][]Var
	for v := range Var(variables) {
		module := random.IntN(2)
		known[module] = append(known[module], v)
		if random.IntN(3) == 0 {
			known[1-module] = append(known[1-module], v)
			continue
		}
		modules.Local[module] = append(modules.Local[module], v)
		if random.IntN(8) == 0 {
			modules.Prefer[module] = append(modules.Prefer[module], v)
		}
	}
	for i := range 7 * variables / 2 {
		own := known[i%2]
		draw := func() Lit { return own[random.IntN(len(own))].Lit().Is(random.IntN(2) == 0) }
		if a, b := draw(), draw(); random.IntN(25) == 0 {
			clauses = append(clauses, []Lit{a, b}, []Lit{a.Not(), b.Not()})
		} else {
			clauses = append(clauses, []Lit{a, b, draw()})
		}
	}
	return modules, clauses
}

// The usual schedules would wait for a thousand conflicts. Here any task may fall due at any decision.
func TestNoTaskMixesTheModules(t *testing.T) {
	const variables = 90
	statuses := map[Status]int{}
	var refinements, eliminated, probes, rounds int64
	for seed := range uint64(600) {
		random := rand.New(rand.NewPCG(seed, 0))
		modules, clauses := splitClauses(random, variables)
		watcher := &mixWatcher{t: t, seed: seed}
		s, plain := New(seed%3, watcher), New(0, nil)
		s.Grow(variables)
		plain.Grow(variables)
		for _, clause := range clauses {
			s.AddClause(clause)
			plain.AddClause(clause)
		}
		s.Split(modules)
		watcher.scopes = s.modules.scopes
		due := []*int64{
			&s.nextProbe, &s.nextEliminate, &s.nextReduce, &s.nextRephase, &s.modeLength, &s.modules.turnEnd,
		}
		lastHurried := int64(0) // without a conflict in between, the tasks could keep the search at the root
		modules.Speculate = func() bool {
			if s.Stats.Conflicts > lastHurried {
				lastHurried, s.firstTurn = s.Stats.Conflicts, minSearchTicks
				*due[random.IntN(len(due))] = 0
			}
			return random.IntN(4) == 0
		}
		status := s.Solve(nil)
		holds := func(l Lit) bool { return s.Model()[l.Var()] == l.satisfying() }
		if status != plain.Solve(nil) || status == Sat && !satisfies(holds, clauses) {
			t.Fatalf("seed %d: wrong answer %d", seed, status)
		}
		statuses[status]++
		refinements, eliminated = refinements+modules.Refinements, eliminated+s.Stats.Eliminated
		probes, rounds = probes+s.probes, rounds+s.rounds
	}
	if min(int64(statuses[Sat]), int64(statuses[Unsat]), refinements, eliminated, probes, rounds) < 50 {
		t.Error("the pairs were too easy to test much:", statuses, refinements, eliminated, probes, rounds)
	}
}
