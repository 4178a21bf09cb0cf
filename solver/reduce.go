package solver

// Forgetting learnt clauses, in three tiers by glue (Oh, SAT 2015).

import "slices"

const (
	tier1Glue = 2 // kept for good
	tier2Glue = 6 // kept while used in one of the last two rounds
)

func (s *Solver) reduce() {
	var idle []uint64
	for _, ref := range s.clauses {
		if !s.has(ref, redundantFlag) || s.glue(ref) <= tier1Glue && s.size(ref) <= 30 {
			continue
		}
		if s.has(ref, usedMask) {
			s.arena[ref+metaWord] -= usedOnce
		} else if s.impliedBy(ref) == NoLit {
			idle = append(idle, uint64(min(s.glue(ref), 1<<16-1))<<48|uint64(min(s.size(ref), 1<<16-1))<<32|uint64(^ref))
		}
	}
	slices.Sort(idle)
	for _, key := range idle[len(idle)/4:] {
		s.set(^clauseRef(key), garbageFlag)
	}
	s.collect()
}
