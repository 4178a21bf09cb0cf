package simplex

// Conflicts: a row whose variables all stand at the bounds that keep its basic variable from its own.

import "github.com/monocert/monocert/solver"

// explainConflict gives the clause of a row's bounds, none of which can be left out. Where the row misses its bound
// by enough, an earlier and weaker bound takes the place of a later one, so that the solver jumps further back.
func (s *Simplex) explainConflict(r *row, violated boundID) []solver.Lit {
	missed := s.bounds[violated].side
	excess := r.sum // the row's value with every variable at its bound, which has the sign of the missed side
	excess.addScaled(r.coef(0), &s.bounds[violated].number)
	s.clause = s.clause[:0]
	for place, e := range r.entries {
		b := &s.bounds[s.vars[e.v].bounds[missed.opposite().times(e.coef)]]
		for b.replaced != origin && b.position >= 0 {
			weaker := &s.bounds[b.replaced]
			step, rest := weaker.minus(&b.number), excess
			rest.addScaled(r.coef(place), &step)
			if rest.sign() != missed.sign() {
				break
			}
			b, excess = weaker, rest
		}
		s.clause = append(s.clause, b.lit.Not())
	}
	return s.clause
}
