package solver

// What a theory over terms needs beyond theory.go: a last word on a total assignment, a say in
// phases, and new variables and clauses in the middle of a search.

import "slices"

// A FinalChecker is a theory that puts some of its work off until there is nothing left to decide.
type FinalChecker interface {
	// FinalCheck is called on a total assignment that Propagate has accepted. To object, it calls Post,
	// NewVar, AtNextRoot or Wake, and the search goes on. Otherwise the assignment is the model.
	FinalCheck()
}

// A Phaser is a theory that chooses the values of decisions.
type Phaser interface {
	// Phase gives the literal that the solver is about to decide, or its negation.
	Phase(proposed Lit) Lit
}

// A postedClause ends at an index of postedLits.
type postedClause struct {
	end         int
	forgettable bool
}

type refinement struct {
	finalCheckers []FinalChecker
	phasers       []Phaser
	searching     bool
	posted        []postedClause
	postedLits    []Lit
}

func (r *refinement) enlist(t Theory) {
	if checker, checks := t.(FinalChecker); checks {
		r.finalCheckers = append(r.finalCheckers, checker)
	}
	if phaser, chooses := t.(Phaser); chooses {
		r.phasers = append(r.phasers, phaser)
	}
}

// NewVar adds a variable. A theory may call it during a search, except from Explain and Backtrack. It is then
// the next to be decided, once it is frozen or in a clause.
func (s *Solver) NewVar() Var {
	v := Var(len(s.vars))
	s.Grow(len(s.vars) + 1)
	if !s.searching || len(s.links) != int(v) {
		return v
	}
	s.links = extend(s.links, len(s.vars))
	s.flags[v] |= enqueued | touched
	s.enqueue(v)
	s.cursor = v
	if s.usesHeap() {
		s.activity, s.heapSlot = extend(s.activity, len(s.vars)), extend(s.heapSlot, len(s.vars))
		s.activity[v] = s.increment
		s.pushHeap(v)
	}
	return v
}

// Post adds a clause at any time. During a search it waits until propagation has ended, and may be false by
// then. The observer is not told. A forgettable clause is kept only while it is of use, like a learnt one.
func (s *Solver) Post(clause []Lit, forgettable bool) {
	if !s.searching && !forgettable {
		s.AddClause(clause)
		return
	}
	s.postedLits = append(s.postedLits, clause...)
	s.posted = append(s.posted, postedClause{len(s.postedLits), forgettable})
}

func (s *Solver) addPosted() {
	if slices.ContainsFunc(s.postedLits, func(l Lit) bool { return s.flags[l.Var()]&removed != 0 }) {
		s.Unwind()
		s.restoreIfRemoved(s.postedLits...)
		s.watchPending()
		s.syncOrder()
	}
	start, wasIdle := 0, false
	for _, posted := range s.posted {
		clause := s.postedLits[start:posted.end]
		start = posted.end
		wasIdle = wasIdle || slices.ContainsFunc(clause, s.Idle)
		s.addWatched(clause, posted.forgettable)
	}
	s.posted, s.postedLits = s.posted[:0], s.postedLits[:0]
	if wasIdle {
		s.syncOrder()
	}
}

// addWatched adds a clause under any assignment, and takes back the levels that make it false.
func (s *Solver) addWatched(clause []Lit, redundant bool) {
	lits, satisfied := s.withoutFixed(clause)
	if satisfied {
		return
	}
	if len(lits) < 2 || !redundant && !s.AtRoot() {
		s.addAboveRoot(lits)
		return
	}
	if !redundant {
		s.addUnwatched(lits)
		s.watchPending()
		return
	}
	s.moveUnfalsifiedFirst(lits)
	if s.values[lits[0]] == False {
		s.backtrack(s.Level(lits[0]) - 1)
	}
	s.moveUnfalsifiedFirst(lits[1:])
	why := s.addRedundant(lits, len(lits))
	if s.values[lits[0]] == Unassigned && s.values[lits[1]] == False {
		s.assign(lits[0], why)
	}
}

// withoutFixed gives a clause without repeats and without what is false at the root, in scratch space.
func (s *Solver) withoutFixed(clause []Lit) (lits []Lit, satisfied bool) {
	lits = s.scratch[:0]
	for _, l := range clause {
		fixed := s.values[l] != Unassigned && s.Level(l) == 0
		satisfied = satisfied || s.marks[l.Not()] || fixed && s.values[l] == True
		if !fixed && !s.marks[l] {
			s.marks[l] = true
			lits = append(lits, l)
		}
	}
	for _, l := range lits {
		s.marks[l] = false
		s.flags[l.Var()] |= needed
	}
	s.scratch = lits
	return lits, satisfied
}

// theoriesAccept reports whether no theory objects to a total assignment.
func (s *Solver) theoriesAccept() bool {
	vars := len(s.vars)
	for _, checker := range s.finalCheckers {
		checker.FinalCheck()
		awake := slices.ContainsFunc(s.awake, func(word uint64) bool { return word != 0 })
		if awake || len(s.vars) > vars || len(s.posted) > 0 || len(s.errands) > 0 || s.Stopped() {
			return false
		}
	}
	return true
}
