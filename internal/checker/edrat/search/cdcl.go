package search

// A small conflict-driven search, which keeps every clause that it learns. It decides on the variable that was in a
// conflict most recently.

import (
	"cmp"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

const noVariable = -1

type variable struct {
	level        int
	reason       []plain.Lit // with the implied literal first
	phase        plain.Lit   // the literal that held last
	seen         bool
	older, newer int // in the queue
	stamp        int64
}

type solver struct {
	variables []variable
	holds     []bool          // by literal
	watches   [][][]plain.Lit // by literal: the clauses that have it among their first two
	steps     int64

	active     []plain.Lit
	trail      []plain.Lit
	decisions  []int // places in the trail
	propagated int
	newest     int
	cursor     int // all newer variables have a value
	clock      int64
	refuted    bool
	proof      []Step
}

func newSolver(variables int) *solver {
	return &solver{
		variables: make([]variable, variables),
		holds:     make([]bool, 2*variables), watches: make([][][]plain.Lit, 2*variables),
	}
}

// reset starts afresh, on some of the variables. It decides on the first ones first.
func (s *solver) reset(active []plain.Lit) {
	for _, l := range s.active {
		s.holds[l], s.holds[l.Not()] = false, false
		s.watches[l], s.watches[l.Not()] = s.watches[l][:0], s.watches[l.Not()][:0]
	}
	*s = solver{
		variables: s.variables, holds: s.holds, watches: s.watches, steps: s.steps,
		active: append(s.active[:0], active...), newest: noVariable,
	}
	for _, l := range slices.Backward(active) {
		s.variables[l.Variable()] = variable{phase: l.Not()}
		s.enqueue(l.Variable())
	}
	s.cursor = s.newest
}

func (s *solver) enqueue(v int) {
	s.clock++
	s.variables[v].older, s.variables[v].newer, s.variables[v].stamp = s.newest, noVariable, s.clock
	if s.newest != noVariable {
		s.variables[s.newest].newer = v
	}
	s.newest = v
}

// bump moves a variable that has a value to the front of the queue.
func (s *solver) bump(v int) {
	older, newer := s.variables[v].older, s.variables[v].newer
	if newer == noVariable {
		return
	}
	s.variables[newer].older = older
	if older != noVariable {
		s.variables[older].newer = newer
	}
	s.enqueue(v)
}

func (s *solver) level(l plain.Lit) int { return s.variables[l.Variable()].level }

// add takes a clause before the search.
func (s *solver) add(clause []plain.Lit) {
	if slices.ContainsFunc(clause, func(l plain.Lit) bool { return s.holds[l] }) {
		return
	}
	clause = distinct(slices.DeleteFunc(slices.Clone(clause), func(l plain.Lit) bool { return s.holds[l.Not()] }))
	switch len(clause) {
	case 0:
		s.refuted = true
	case 1:
		s.assign(clause[0], nil)
	default:
		s.watch(clause)
	}
}

func (s *solver) watch(clause []plain.Lit) {
	for _, l := range clause[:2] {
		s.watches[l] = append(s.watches[l], clause)
	}
}

func (s *solver) assign(l plain.Lit, reason []plain.Lit) {
	v := &s.variables[l.Variable()]
	s.holds[l], v.level, v.reason, v.phase = true, len(s.decisions), reason, l
	s.trail = append(s.trail, l)
}

func (s *solver) backtrack(level int) {
	if level == len(s.decisions) {
		return
	}
	size := s.decisions[level]
	for _, l := range s.trail[size:] {
		s.holds[l] = false
		if s.cursor == noVariable || s.variables[l.Variable()].stamp > s.variables[s.cursor].stamp {
			s.cursor = l.Variable()
		}
	}
	s.trail, s.decisions, s.propagated = s.trail[:size], s.decisions[:level], size
}

// advance learns from one conflict or makes one decision, or else says that every variable has a value.
func (s *solver) advance() (complete bool) {
	if conflict := s.propagate(); conflict != nil {
		s.learn(conflict)
		return false
	}
	for ; s.cursor != noVariable; s.cursor = s.variables[s.cursor].older {
		s.steps++
		if l := s.variables[s.cursor].phase; !s.holds[l] && !s.holds[l.Not()] {
			s.decisions = append(s.decisions, len(s.trail))
			s.assign(l, nil)
			return false
		}
	}
	return true
}

func (s *solver) propagate() (conflict []plain.Lit) {
	for ; conflict == nil && s.propagated < len(s.trail); s.propagated++ {
		falsified := s.trail[s.propagated].Not()
		clauses := s.watches[falsified]
		kept := clauses[:0]
		s.steps += int64(1 + len(clauses))
		for _, clause := range clauses {
			if clause[0] == falsified {
				clause[0], clause[1] = clause[1], clause[0]
			}
			switch {
			case conflict != nil, s.holds[clause[0]]:
			case s.moveWatch(clause):
				continue
			case s.holds[clause[0].Not()]:
				conflict = clause
			default:
				s.assign(clause[0], clause)
			}
			kept = append(kept, clause)
		}
		s.watches[falsified] = kept
	}
	return conflict
}

// moveWatch replaces a clause's second literal by a later one that is not false, if there is one.
func (s *solver) moveWatch(clause []plain.Lit) bool {
	for i := 2; i < len(clause); i++ {
		s.steps++
		if !s.holds[clause[i].Not()] {
			clause[1], clause[i] = clause[i], clause[1]
			s.watches[clause[1]] = append(s.watches[clause[1]], clause)
			return true
		}
	}
	return false
}

func (s *solver) sortByLevel(lits []plain.Lit) {
	slices.SortStableFunc(lits, func(a, b plain.Lit) int { return cmp.Compare(s.level(b), s.level(a)) })
}

// learnLemma takes a theory lemma whose literals are distinct and false.
func (s *solver) learnLemma(lemma []plain.Lit) {
	s.proof = append(s.proof, Step{Clause: slices.Clone(lemma), IsLemma: true})
	s.sortByLevel(lemma)
	s.backtrack(s.level(lemma[0]))
	if len(lemma) > 1 && s.level(lemma[0]) == s.level(lemma[1]) { // or else it is learned as it stands
		s.watch(lemma)
	}
	s.learn(lemma)
}

// learn resolves a false clause back to the first unique implication point, and jumps back to where that propagates.
func (s *solver) learn(conflict []plain.Lit) {
	if len(s.decisions) == 0 {
		s.refuted = true
		return
	}
	learned, pending := []plain.Lit{plain.NoLit}, 0
	var seen []int
	for clause, i := conflict, len(s.trail); learned[0] == plain.NoLit; {
		for _, l := range clause {
			if v := &s.variables[l.Variable()]; !v.seen && v.level > 0 {
				v.seen, seen = true, append(seen, l.Variable())
				if v.level == len(s.decisions) {
					pending++
				} else {
					learned = append(learned, l)
				}
			}
		}
		for i--; !s.variables[s.trail[i].Variable()].seen; {
			i--
		}
		pending, clause = pending-1, s.variables[s.trail[i].Variable()].reason
		if pending == 0 {
			learned[0] = s.trail[i].Not()
		}
	}
	s.steps += int64(len(seen))
	slices.SortFunc(seen, func(v, w int) int { return cmp.Compare(s.variables[v].stamp, s.variables[w].stamp) })
	for _, v := range seen {
		s.variables[v].seen = false
		s.bump(v)
	}
	s.cursor = s.newest
	s.proof = append(s.proof, Step{Clause: slices.Clone(learned)})
	s.sortByLevel(learned)
	if len(learned) == 1 {
		s.backtrack(0)
	} else {
		s.backtrack(s.level(learned[1]))
		s.watch(learned)
	}
	s.assign(learned[0], learned)
}
