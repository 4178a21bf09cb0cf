package solver

// The frame around simplification at the root, and the extension stack that gives removed
// variables their values back.

import "slices"

// simplify runs a technique at the root, and leaves the solver ready to search.
func (s *Solver) simplify(technique func()) {
	s.backtrack(0)
	// A lemma that came late may still have to fire here.
	if s.head = 0; s.propagateClauses() != nil {
		s.unsat = true
		return
	}
	searchTicks := s.ticks
	technique()
	s.modeStart += s.ticks - searchTicks
	if !s.unsat {
		s.syncOrder()
	}
}

func (s *Solver) probe() {
	budget := (s.ticks - s.probedTicks) / 8
	s.substituteEquivalents()
	if !s.unsat {
		s.vivify(budget)
	}
	s.probedTicks = s.ticks
}

// rewrite replaces each literal of the unwatched clauses by its image, if images is not nil,
// and applies the root assignment. Satisfied clauses are not reported as forgotten: a checker may
// hold them as the reasons of its own root assignment.
func (s *Solver) rewrite(images []Lit) {
	binaries := s.pending
	s.pending = nil
	for _, c := range binaries {
		if lits, alive := s.rewritten([]Lit{c.a, c.b}, images); alive {
			s.addShort(lits, c.redundant)
		}
	}
	for _, ref := range s.clauses {
		if s.has(ref, garbageFlag|unwatchedFlag) {
			continue
		}
		old := s.lits(ref)
		lits, alive := s.rewritten(old, images)
		if alive && len(lits) > 2 {
			if copy(old, lits) < len(old) {
				s.shorten(ref, len(lits))
			}
			continue
		}
		if s.touch(old); alive {
			s.addShort(lits, s.has(ref, redundantFlag))
		}
		s.set(ref, garbageFlag|inProofFlag)
	}
}

func (s *Solver) rewritten(old, images []Lit) (lits []Lit, alive bool) {
	lits, alive = s.scratch[:0], true
	changed := false
	for _, l := range old {
		if images != nil && images[l] != l {
			l, changed = images[l], true
		}
		if s.values[l] == True || s.marks[l.Not()] {
			alive = false
			break
		}
		if s.values[l] == Unassigned && !s.marks[l] {
			s.marks[l] = true
			lits = append(lits, l)
		}
	}
	for _, l := range lits {
		s.marks[l] = false
	}
	if s.scratch = lits; alive && (changed || len(lits) < len(old)) {
		s.logLearnt(lits...)
		s.logForgotten(old...)
		s.touch(lits)
	}
	return lits, alive
}

func (s *Solver) addShort(lits []Lit, redundant bool) {
	if len(lits) == 2 {
		s.pending = append(reserve(s.pending, 1), binaryClause{lits[0], lits[1], redundant})
	} else {
		s.addUnwatched(lits)
	}
}

func (s *Solver) touch(lits []Lit) {
	for _, l := range lits {
		s.flags[l.Var()] |= touched
	}
}

// rewatch ends a technique that took the watches down.
func (s *Solver) rewatch() {
	s.compact()
	s.watchPending()
	if s.propagateClauses() != nil {
		s.unsat = true
	}
}

// pushExtension records a removed clause. A model that breaks it is mended by making witness true.
// Such a clause stays in the proof, since a later query may bring it back.
func (s *Solver) pushExtension(witness Lit, clause []Lit) {
	s.extension = append(append(reserve(s.extension, len(clause)+2), clause...), witness, Lit(len(clause)))
}

// popExtension splits the newest record off a stack.
func popExtension(stack []Lit) (rest []Lit, witness Lit, clause []Lit) {
	end := len(stack) - 2
	start := end - int(stack[end+1])
	return stack[:start], stack[end], stack[start:end]
}

func (s *Solver) extractModel() {
	model := make([]Value, len(s.vars))
	for v := range model {
		if model[v] = s.values[Var(v).Lit()]; model[v] == Unassigned {
			model[v] = False
		}
	}
	holds := func(l Lit) bool { return model[l.Var()] == l.satisfying() }
	for stack := s.extension; len(stack) > 0; {
		rest, witness, clause := popExtension(stack)
		if stack = rest; !slices.ContainsFunc(clause, holds) {
			model[witness.Var()] = witness.satisfying()
		}
	}
	s.model = model
}

// restoreIfRemoved brings every removed clause back if one of the literals was removed. Its
// variable is frozen, so that the same use does not undo the work again.
func (s *Solver) restoreIfRemoved(lits ...Lit) {
	needed := false
	for _, l := range lits {
		if s.flags[l.Var()]&removed != 0 {
			s.flags[l.Var()] |= frozen
			needed = true
		}
	}
	if !needed {
		return
	}
	for v := range s.flags {
		s.flags[v] &^= removed
	}
	stack := s.extension
	for s.extension = nil; len(stack) > 0; {
		rest, _, clause := popExtension(stack)
		s.AddClause(clause)
		stack = rest
	}
}
