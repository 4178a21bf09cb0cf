package search

// Guessing which assertion a clause was rewritten from: the one with the most similar atoms and symbols.

import (
	"cmp"
	"iter"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// maxGuesses is how many premises are tried for one clause.
const maxGuesses = 8

// A premise is a conjunct of an assertion.
type premise struct {
	lit      plain.Lit
	features int
	isAtom   bool
}

type premises struct {
	all      []premise
	havingIt [][]int32 // by feature: the premises that have it
}

func (s *Searcher) findPremises() *premises {
	p := &premises{havingIt: make([][]int32, len(s.meaning.Variables)+len(s.meaning.Lits))}
	for _, l := range s.conjuncts() {
		if s.steps() > maxSteps {
			break
		}
		features := s.features([]plain.Lit{l})
		for _, feature := range features {
			p.havingIt[feature] = append(p.havingIt[feature], int32(len(p.all)))
		}
		p.all = append(p.all, premise{lit: l, features: len(features), isAtom: s.isAtom(l)})
	}
	return p
}

// conjuncts splits the assertions, and at each gate that is true only if all its inputs are, splits again.
func (s *Searcher) conjuncts() (conjuncts []plain.Lit) {
	m := s.meaning
	var pending []plain.Lit
	for _, assertion := range s.assertions {
		pending = append(pending, m.Lits[assertion])
	}
	seen := make([]bool, 2*len(m.Variables))
	for i := 0; i < len(pending); i++ {
		l, before := pending[i], len(pending)
		if seen[l] || l.Variable() == 0 {
			continue
		}
		seen[l] = true
		if !s.isAtom(l) {
			for _, c := range s.definitions[m.Variables[l.Variable()].Term] {
				if clause := m.ClauseLits[c.Start:c.End]; len(clause) == 2 && clause[0] == l.Not() {
					pending = append(pending, clause[1])
				}
			}
		}
		if len(pending) == before {
			conjuncts = append(conjuncts, l)
		}
	}
	return conjuncts
}

func (s *Searcher) isAtom(l plain.Lit) bool {
	v := s.meaning.Variables[l.Variable()]
	return v.Constraint != plain.NoConstraint || v.Left != term.None ||
		v.Term != term.None && s.meaning.Terms.Op(v.Term) == term.OpApply
}

// features numbers the atoms and the applications of declared symbols that some literals depend on.
func (s *Searcher) features(lits []plain.Lit) (features []int) {
	s.cone.run(lits, wholeClause)
	for _, l := range s.cone.variables {
		if s.isAtom(l) {
			features = append(features, l.Variable())
		}
	}
	for _, t := range s.cone.terms {
		if s.meaning.Terms.Op(t) == term.OpApply {
			features = append(features, len(s.meaning.Variables)+int(t))
		}
	}
	return features
}

// choosePremises gives the sets of premises to try against the denial of a clause, starting with none.
func (s *Searcher) choosePremises(denial []plain.Lit) iter.Seq[[]plain.Lit] {
	return func(yield func([]plain.Lit) bool) {
		if !yield(nil) {
			return
		}
		ranked := s.rankPremises(denial)
		best := ranked[:min(len(ranked), maxGuesses)]
		for _, p := range best {
			if !yield([]plain.Lit{p.lit}) {
				return
			}
		}
		// A solver may also have put asserted values in place of their variables.
		var atoms []plain.Lit
		for _, p := range s.premises.all {
			if p.isAtom {
				atoms = append(atoms, p.lit)
			}
		}
		if len(atoms) == 0 || len(denial) == 0 {
			return
		}
		for _, p := range best {
			if !yield(append(slices.Clip(atoms), p.lit)) {
				return
			}
		}
	}
}

// rankPremises orders the premises that share a feature with some literals, by Jaccard's index.
func (s *Searcher) rankPremises(lits []plain.Lit) (ranked []premise) {
	all, features := s.premises.all, s.features(lits)
	shared := map[int32]int{}
	var places []int32
	for _, feature := range features {
		for _, place := range s.premises.havingIt[feature] {
			if shared[place] == 0 {
				places = append(places, place)
			}
			shared[place]++
		}
	}
	union := func(place int32) int { return len(features) + all[place].features - shared[place] }
	slices.SortStableFunc(places, func(a, b int32) int { return cmp.Compare(shared[b]*union(a), shared[a]*union(b)) })
	for _, place := range places {
		ranked = append(ranked, all[place])
	}
	return ranked
}
