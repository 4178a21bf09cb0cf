package search

// Asking the theories about an assignment.

import (
	"slices"
	"sort"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

// violatedLemma gives a lemma that the solver's full assignment makes false, or nil. It asks only about the literals
// that the facts rest on: the others have whatever value the search gave them, and would be a source of idle conflicts.
func (s *Searcher) violatedLemma(facts []plain.Lit) []plain.Lit {
	holds := s.solver.holds
	s.relevant.run(facts, func(clause []plain.Lit) []plain.Lit {
		var support []plain.Lit
		for i, l := range clause {
			if holds[l] && s.relevant.hasVariable[l.Variable()] {
				return nil
			}
			if holds[l] && (support == nil || s.solver.level(l) < s.solver.level(support[0])) {
				support = clause[i : i+1]
			}
		}
		return support
	})
	var denial []plain.Lit
	for _, l := range s.relevant.variables[1:] { // without plain.True
		if holds[l] {
			l = l.Not()
		}
		denial = append(denial, l)
	}
	if certificate := s.elaborator.Farkas(denial); certificate != nil {
		return distinct(farkasLits(nil, certificate))
	}
	if certificate := s.elaborator.Congruence(denial); certificate != nil {
		return s.shrink(distinct(s.congruenceLits(certificate)))
	}
	return nil
}

func distinct(lits []plain.Lit) []plain.Lit {
	slices.Sort(lits)
	return slices.Compact(lits)
}

func farkasLits(lemma []plain.Lit, certificate *plain.Farkas) []plain.Lit {
	if certificate.Below != nil {
		return farkasLits(farkasLits(lemma, certificate.Below), certificate.Above)
	}
	for _, f := range certificate.Factors {
		lemma = append(lemma, f.Lit.Not())
	}
	return lemma
}

func (s *Searcher) congruenceLits(certificate *plain.Congruence) []plain.Lit {
	lemma := []plain.Lit{certificate.Violated.Not()}
	for _, merge := range certificate.Merges {
		switch l := s.meaning.Lits[merge.A]; {
		case merge.Rule == plain.Given:
			lemma = append(lemma, merge.Lit.Not())
		case merge.Rule == plain.Valued && s.solver.holds[l]:
			lemma = append(lemma, l.Not())
		case merge.Rule == plain.Valued:
			lemma = append(lemma, l)
		}
	}
	return lemma
}

// shrink drops the literals that congruence does not need. The shortest valid prefix ends in a needed literal, which
// moves to the front, until the front is enough.
func (s *Searcher) shrink(lemma []plain.Lit) []plain.Lit {
	for needed := 0; needed < len(lemma) && s.steps() <= s.limit; needed++ {
		isEnough := func(more int) bool { return s.elaborator.Congruence(lemma[:needed+more]) != nil }
		more := sort.Search(len(lemma)-needed, isEnough)
		lemma = lemma[:needed+more]
		if more > 0 {
			lemma[needed], lemma[len(lemma)-1] = lemma[len(lemma)-1], lemma[needed]
		}
	}
	return lemma
}
