package solver

// How theories plug in: they read feeds of assignments, imply literals without saying why, and
// explain only those that a conflict turns out to need. feeds.go has the feeds, and agenda.go says
// which theory is called when.

import "slices"

// Theory gives meaning to some variables. They must all be frozen.
type Theory interface {
	// Propagate catches up with the assignment. It is called when the clauses imply nothing more
	// and one of its feeds has news, after it implied something, and after each backtrack. It gives
	// a lemma whose literals are all false, or nil. On a total assignment, nil means that the theory
	// is satisfied, unless the solver is stopped.
	Propagate() *Lemma
	// Explain gives a lemma for a literal that it implied: the literal, and others that were false
	// before that. The tag is the one it gave to Imply.
	Explain(implied Lit, tag int32) *Lemma
	// Backtrack says that only the first so many literals of the trail are still assigned.
	Backtrack(assigned int)
	// Decide suggests an unassigned literal that leads towards a solution, or NoLit.
	Decide() Lit
}

// Lemma is a clause that is true in a theory. The solver may reorder its literals, and is done
// with it before it calls any theory again.
type Lemma struct {
	Lits    []Lit
	Witness any // for the Observer
}

// TheoryID names a theory that was added to a solver.
type TheoryID int32

type lazyReason struct {
	theory   TheoryID
	tag      int32
	position int32
}

type theoryState struct {
	theories   []Theory
	completers []Completer
	agenda
	feedState
	refinement
	lazy []lazyReason
}

// AddTheory adds a theory between searches.
func (s *Solver) AddTheory(t Theory) TheoryID {
	id := s.AddQuietTheory(t)
	s.restless = append(s.restless, id)
	return id
}

// AddQuietTheory adds a theory that hears of a backtrack, and propagates after it, only if it was called
// on one of the levels that are undone. It is asked for a decision only until it has none, and again
// once it has propagated. So it costs nothing while its feeds are silent.
func (s *Solver) AddQuietTheory(t Theory) TheoryID {
	id := TheoryID(len(s.theories))
	s.theories, s.calledAt = append(s.theories, t), append(s.calledAt, 0)
	if completer, completes := t.(Completer); completes {
		s.completers = append(s.completers, completer)
	}
	s.enlist(t)
	s.awake = extend(s.awake, int(id)/wordBits+1)
	s.Wake(id)
	s.rankLast(id)
	return id
}

// Imply assigns an unassigned literal on a theory's word.
func (s *Solver) Imply(l Lit, theory TheoryID, tag int32) {
	s.lazy = append(s.lazy, lazyReason{theory, tag, int32(len(s.trail))})
	s.assign(l, lazyKind|reason(len(s.lazy)-1))
}

// Spend adds a theory's work, in nodes and edges visited, to the solver's clock.
func (s *Solver) Spend(steps int) { s.ticks += int64(steps) / 4 }

// propagate runs the clauses and the theories until one finds a false clause or none has more to say.
func (s *Solver) propagate() (conflict []Lit, found bool) {
	for {
		if conflict := s.propagateClauses(); conflict != nil {
			return conflict, true
		}
		if len(s.theories) == 0 {
			return nil, false
		}
		s.announce()
		for s.head == len(s.trail) {
			id, waits := s.nextAwake()
			if !waits {
				return nil, false
			}
			s.noteCall(id)
			lemma := s.theories[id].Propagate()
			stopped := s.Stopped()
			if s.head < len(s.trail) || stopped {
				s.Wake(id)
			}
			if lemma != nil {
				conflict = s.takeLemma(lemma)
			}
			s.explainRootImplications(lemma != nil)
			if lemma != nil {
				s.conflictRef, s.conflictIsLemma = 0, true
				s.noteSetback(id)
				return conflict, true
			}
			if stopped {
				return nil, false
			}
		}
	}
}

// explainRootImplications logs why literals of level 0 hold: conflict analysis never asks. A stop cuts
// that short, unless they end in a conflict, whose proof may rest on them.
func (s *Solver) explainRootImplications(refuted bool) {
	if !s.AtRoot() {
		return
	}
	ticks := s.ticks // put back, so that keeping a log does not change the course of the search
	for _, why := range s.lazy {
		if s.observer != nil && (refuted || !s.Stopped()) {
			lemma := s.askWhy(why)
			s.observer.Lemma(lemma.Lits, len(lemma.Lits), lemma.Witness)
		} else if s.observer != nil {
			s.retract(int(why.position))
			break
		}
		s.Stats.Lemmas++
	}
	s.lazy, s.ticks = s.lazy[:0], ticks
}

// retract takes back root implications that there is no time to explain. Nothing has seen them yet.
func (s *Solver) retract(position int) {
	for _, l := range s.trail[position:] {
		s.values[l], s.values[l.Not()] = Unassigned, Unassigned
	}
	s.offerAgain(s.trail[position:])
	s.trail = s.trail[:position]
	s.dropLazy()
	for id := range s.theories {
		s.rewind(TheoryID(id))
	}
}

// takeLemma logs a lemma, and gives it without repeats and without what is false at the root.
func (s *Solver) takeLemma(lemma *Lemma) []Lit {
	s.Stats.Lemmas++
	lits, kept := s.lemma[:0], 0
	for _, l := range lemma.Lits {
		if s.marks[l] {
			continue
		}
		s.marks[l] = true
		lits = append(lits, l)
		if s.vars[l.Var()].level > 0 {
			lits[kept], lits[len(lits)-1] = l, lits[kept]
			kept++
		}
	}
	for _, l := range lits {
		s.marks[l] = false
	}
	s.lemma = lits
	if s.observer != nil {
		if s.AtRoot() {
			// The root implications that it rests on are still to be logged.
			s.observer.Lemma(lits, len(lits), lemma.Witness)
		} else {
			s.observer.Lemma(lits, kept, lemma.Witness)
		}
	}
	return lits[:kept]
}

// askWhy gets an implication's lemma. A theory that finds an earlier conflict on looking back
// leaves the implied literal out, and the lemma is as true with it.
func (s *Solver) askWhy(why lazyReason) *Lemma {
	implied := s.trail[why.position]
	lemma := s.theories[why.theory].Explain(implied, why.tag)
	if !slices.Contains(lemma.Lits, implied) {
		lemma.Lits = append(lemma.Lits, implied)
	}
	return lemma
}

// explain replaces a variable's lazy reason by a clause.
func (s *Solver) explain(v Var) reason {
	why := s.lazy[s.vars[v].reason&^lazyKind]
	implied := s.trail[why.position]
	lits := s.takeLemma(s.askWhy(why))
	if len(lits) == 1 {
		s.lateUnits = append(s.lateUnits, implied)
		s.vars[v].reason = s.unitReason(implied)
	} else {
		s.moveLatestFirst(lits)
		s.moveLatestFirst(lits[1:])
		s.vars[v].reason = s.addRedundant(lits, s.glueOfExplanation(lits))
	}
	return s.vars[v].reason
}

// glueOfExplanation counts each premise over terms, until a conflict finds the clause of use again. Such a theory
// implies much on one level, and its explanations would otherwise all be kept for good.
func (s *Solver) glueOfExplanation(lits []Lit) int {
	if s.Bias == Terms {
		return len(lits) - 1
	}
	return s.countLevels(lits[1:])
}

func (s *Solver) moveLatestFirst(lits []Lit) {
	latest := 0
	for i, l := range lits {
		if s.vars[l.Var()].position > s.vars[lits[latest].Var()].position {
			latest = i
		}
	}
	lits[0], lits[latest] = lits[latest], lits[0]
}

func (s *Solver) backtrackTheories() {
	heard := s.announced > len(s.trail)
	s.dropLazy()
	s.rewindFeeds()
	s.rewindCalled()
	for i := 0; heard && i < len(s.restless); i++ {
		s.rewind(s.restless[i])
	}
}

func (s *Solver) dropLazy() {
	for len(s.lazy) > 0 && int(s.lazy[len(s.lazy)-1].position) >= len(s.trail) {
		s.lazy = s.lazy[:len(s.lazy)-1]
	}
}
