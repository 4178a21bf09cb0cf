//go:build invariants

package solver

// What must hold whenever propagation has ended without a conflict. A build with the tag "invariants"
// checks it, and has each theory with a Check method check its own.

import (
	"fmt"
	"slices"
)

// Require panics unless an invariant holds.
func Require(holds bool, what string, about ...any) {
	if !holds {
		panic(fmt.Sprint("broken invariant: ", what, " ", about))
	}
}

// Checking everything at each decision would make the tests quadratic.
const checkEvery = 61

func (s *Solver) checkInvariants() {
	if total := s.nextVar() == noVar; !total && s.Stats.Decisions%checkEvery != 0 {
		return
	}
	s.checkTrail()
	s.checkClauses()
	for _, theory := range s.theories {
		if checked, ok := theory.(interface{ Check() }); ok {
			checked.Check()
		}
	}
}

func (s *Solver) checkTrail() {
	level := 0
	for position, l := range s.trail {
		for level < len(s.levels) && int(s.levels[level]) <= position {
			level++
		}
		state := s.vars[l.Var()]
		Require(s.values[l] == True && s.values[l.Not()] == False, "the trail's literals are true", l)
		Require(int(state.position) == position && int(state.level) == level, "a variable knows its place", l)
		Require(s.flags[l.Var()]&removed == 0, "no removed variable has a value", l)
		if level == 0 || state.reason == noReason || state.reason.isLazy() {
			continue
		}
		for _, cause := range s.antecedents(l.Var()) {
			isEarlier := s.values[cause] == False && s.Position(cause) < position
			Require(cause == l || isEarlier, "reasons come first", l, cause)
		}
	}
	Require(s.head == len(s.trail), "all is propagated")
}

func (s *Solver) checkClauses() {
	watchers := map[clauseRef]int{}
	for l := range Lit(len(s.values)) {
		for _, w := range s.watches.of(l) {
			if w.binary() {
				Require(s.values[l] != False || s.values[w.blocker] != False, "no binary clause is false", l, w.blocker)
				s.checkOneModule([]Lit{l, w.blocker})
				continue
			}
			watchers[w.ref]++
			Require(slices.Contains(s.lits(w.ref)[:2], l), "a clause is watched by its first two literals", l)
		}
	}
	for _, ref := range s.clauses {
		if s.has(ref, garbageFlag|unwatchedFlag) {
			continue
		}
		lits := s.lits(ref)
		Require(watchers[ref] == 2, "a clause has two watches", lits)
		Require(slices.ContainsFunc(lits, func(l Lit) bool { return s.values[l] != False }), "no clause is false", lits)
		s.checkOneModule(lits)
	}
}

func (s *Solver) checkOneModule(clause []Lit) {
	if s.modules != nil {
		Require(s.modules.localsOf(clause) != bothLocal, "no clause has local variables of both modules", clause)
	}
}
