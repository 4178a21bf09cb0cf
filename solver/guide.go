package solver

// Decisions by the theories. They take ranking in an order that the search corrects: a theory that
// keeps finding its way blocked goes first from then on, as a router rips up and reorders its nets
// (Nadel, "Routing under constraints", FMCAD 2016).

import (
	"iter"
	"slices"
)

// maxSetbacks is how many conflicts send a theory to the front.
const maxSetbacks = 2

type guidance struct {
	ranking  []TheoryID
	setbacks []int // by theory: its conflicts since it last moved to the front
	promoted bool  // the order has changed, and a restart is due
}

// AtBase reports whether nothing has been decided but the assumptions, as after a restart.
func (s *Solver) AtBase() bool { return len(s.levels) <= len(s.assumptions) }

// Random gives a number from the solver's seeded stream.
func (s *Solver) Random() uint64 { return s.random.Uint64() }

// Implications yields the literals that binary clauses make true along with this one.
func (s *Solver) Implications(l Lit) iter.Seq[Lit] {
	return func(yield func(Lit) bool) {
		for _, w := range s.watches.of(l.Not()) {
			if w.binary() && !yield(w.blocker) {
				return
			}
		}
	}
}

func (s *Solver) askTheories() Lit {
	for _, id := range s.ranking {
		if l := s.theories[id].Decide(); l != NoLit {
			return l
		}
	}
	return NoLit
}

func (s *Solver) noteSetback(id TheoryID) {
	if s.mode != guidedMode {
		return
	}
	if s.setbacks[id]++; s.setbacks[id] < maxSetbacks {
		return
	}
	s.setbacks[id] = 0
	if turn := slices.Index(s.ranking, id); turn > 0 {
		copy(s.ranking[1:], s.ranking[:turn])
		s.ranking[0], s.promoted = id, true
	}
}
