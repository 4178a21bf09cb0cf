package solver

// Equivalent literals: each cycle of binary implications is replaced by one of its literals.

import (
	"cmp"
	"slices"
)

func (s *Solver) substituteEquivalents() {
	images, found := s.findEquivalents()
	if s.unsat || !found && len(s.trail) == s.cleanedAtUnits {
		return
	}
	var links []binaryClause
	for v := range Var(len(s.vars)) {
		l := v.Lit()
		image := images[l]
		if image == l {
			continue
		}
		s.logLearnt(l.Not(), image)
		s.logLearnt(l, image.Not())
		if s.flags[v]&frozen != 0 {
			// A theory still reads it, so it stays tied to the literal that takes its place.
			links = append(links, binaryClause{l.Not(), image, false}, binaryClause{l, image.Not(), false})
			continue
		}
		s.pushExtension(l.Not(), []Lit{l.Not(), image})
		s.pushExtension(l, []Lit{l, image.Not()})
		s.remove(v)
	}
	s.cleanedAtUnits = len(s.trail)
	s.unwatchAll()
	s.rewrite(images)
	s.pending = append(s.pending, links...)
	s.rewatch()
}

// findEquivalents maps each literal to its component's representative, by Tarjan's algorithm.
// It reports whether that can remove a variable or is the first look.
func (s *Solver) findEquivalents() (images []Lit, found bool) {
	const finished = ^uint32(0)
	type frame struct {
		lit         Lit
		next, index uint32
	}
	images = make([]Lit, len(s.values))
	for l := range images {
		images[l] = Lit(l)
	}
	low := make([]uint32, len(s.values))
	var frames []frame
	var open []Lit
	count := uint32(0)
	enter := func(l Lit) {
		count++
		low[l], open, frames = count, append(open, l), append(frames, frame{l, 0, count})
	}
	for root := range Lit(len(s.values)) {
		if low[root] != 0 || !s.decidable(root.Var()) {
			continue
		}
		enter(root)
		for len(frames) > 0 {
			top := &frames[len(frames)-1]
			if implied := s.watches.of(top.lit.Not()); int(top.next) < len(implied) {
				w := implied[top.next]
				if w.binary() && s.decidable(w.blocker.Var()) {
					if low[w.blocker] == 0 {
						enter(w.blocker) // the same watch is looked at again on return
						continue
					}
					low[top.lit] = min(low[top.lit], low[w.blocker])
				}
				top.next++
				continue
			}
			frames = frames[:len(frames)-1]
			if low[top.lit] != top.index {
				continue
			}
			start := len(open) - 1
			for open[start] != top.lit {
				start--
			}
			for _, l := range open[start:] {
				low[l] = finished
			}
			found = s.mergeComponent(open[start:], images) || found
			open = open[:start]
		}
	}
	return images, found
}

// mergeComponent picks by variable, so that a component and its negation pick opposite literals.
func (s *Solver) mergeComponent(component, images []Lit) (worthwhile bool) {
	if len(component) == 1 || s.unsat {
		return false
	}
	representative := slices.MinFunc(component, func(a, b Lit) int {
		return cmp.Or(cmp.Compare(s.claimToStay(b.Var()), s.claimToStay(a.Var())), cmp.Compare(a.Var(), b.Var()))
	})
	for _, l := range component {
		if l == representative.Not() {
			s.logLearnt(l)
			s.unsat = true
		}
		images[l] = representative
		worthwhile = worthwhile || l != representative && s.flags[l.Var()]&frozen == 0
	}
	return worthwhile || s.probes <= 1
}

// claimToStay is highest for a shared variable, the only kind that may enter the clauses of both modules. Being
// frozen is not enough for that, since a module's preferred variables are frozen too.
func (s *Solver) claimToStay(v Var) int {
	switch {
	case s.modules != nil && s.modules.scopes[v] == shared:
		return 2
	case s.flags[v]&frozen != 0:
		return 1
	}
	return 0
}
