package solver

// Passing what one solver learnt to another whose theories differ. Nothing is taken on trust: a
// clause is kept only if propagation in the new solver proves it again.

import "slices"

// Lessons gives the root assignment and the most valuable learnt clauses.
func (s *Solver) Lessons() (clauses [][]Lit) {
	for l := range Lit(len(s.values)) {
		for _, w := range s.watches.of(l) {
			if w.ref == redundantBinary && l < w.blocker {
				clauses = append(clauses, []Lit{l, w.blocker})
			}
		}
	}
	for _, ref := range s.clauses {
		if s.has(ref, redundantFlag) && s.glue(ref) <= tier2Glue {
			clauses = append(clauses, slices.Clone(s.lits(ref)))
		}
	}
	for _, l := range s.trail {
		clauses = append(clauses, []Lit{l})
	}
	return clauses
}

// Suggest offers a clause for the next search to try to prove. It keeps the slice.
func (s *Solver) Suggest(clause []Lit) { s.suggested = append(s.suggested, clause) }

func (s *Solver) rederive() {
	for _, clause := range s.suggested {
		if s.unsat || s.Stopped() {
			break
		}
		s.tryToProve(clause)
	}
	s.suggested = nil
}

func (s *Solver) tryToProve(clause []Lit) {
	defer s.unwind(0)
	for next := 0; ; next++ {
		if conflict, found := s.propagate(); found {
			s.conflictIsLemma = false
			proved := s.decisionsBehind(nil, conflict)
			s.unwind(0)
			if s.logLearnt(proved...); len(proved) < 2 {
				s.addUnwatched(proved)
			} else {
				s.addRedundant(proved, min(tier2Glue, len(proved)-1))
			}
			return
		}
		if next == len(clause) || s.values[clause[next]] == True || s.Stopped() {
			return
		}
		if s.values[clause[next]] == Unassigned {
			s.decide(clause[next].Not())
		}
	}
}
