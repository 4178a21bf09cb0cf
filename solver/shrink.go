package solver

// Shrinking a learnt clause: all its literals of one level give way to a single one that implies them,
// where that brings in nothing new from other levels (Fleury and Biere, SAT 2021).

import "slices"

func (s *Solver) shrink() {
	var locals scope
	if s.modules != nil {
		locals = s.modules.localsOf(s.learnt)
	}
	keys := s.keys[:0]
	for _, l := range s.learnt[1:] {
		keys = append(keys, uint64(s.Position(l))<<32|uint64(l))
	}
	s.keys, s.learnt = sortByHighHalf(keys), s.learnt[:1]
	for rest := s.keys; len(rest) > 0; {
		level, size := s.Level(Lit(rest[0])), 1
		for size < len(rest) && s.Level(Lit(rest[size])) == level {
			size++
		}
		block := rest[:size]
		rest = rest[size:]
		cause := s.singleCause(block, int32(level))
		if cause != NoLit && (s.modules == nil || s.modules.admit(cause, &locals)) {
			s.learnt = append(s.learnt, cause.Not())
			continue
		}
		for _, key := range block {
			s.learnt = append(s.learnt, Lit(key))
		}
	}
	slices.Reverse(s.learnt[1:]) // the latest are the likeliest to be free again, and to take a watch
}

// singleCause gives the latest literal of a level that makes all of a block false, or NoLit. The block has
// a literal in the low half of each key, in trail order.
func (s *Solver) singleCause(block []uint64, level int32) Lit {
	if len(block) == 1 {
		return NoLit
	}
	s.shrinking = s.shrinking[:0]
	defer s.clearShrinking()
	for _, key := range block {
		s.markShrinking(Lit(key).Var())
	}
	for position, resolved := s.Position(Lit(block[len(block)-1])), 0; ; position-- {
		pivot := s.trail[position]
		if s.seen[pivot.Var()]&inBlock == 0 {
			continue
		}
		resolved++
		if resolved == len(s.shrinking) {
			return pivot
		}
		if why := s.vars[pivot.Var()].reason; why == noReason || why.isLazy() {
			return NoLit
		}
		for _, l := range s.antecedents(pivot.Var()) {
			if s.vars[l.Var()].level == level {
				s.markShrinking(l.Var())
			} else if !s.followsFromClause(l.Var(), 1) {
				return NoLit
			}
		}
	}
}

func (s *Solver) markShrinking(v Var) {
	if s.seen[v]&inBlock == 0 {
		s.seen[v] |= inBlock
		s.shrinking = append(s.shrinking, v)
	}
}

func (s *Solver) clearShrinking() {
	for _, v := range s.shrinking {
		s.seen[v] &^= inBlock
	}
}
