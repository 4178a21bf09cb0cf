package congruence

// A distinct of many terms. An atom for each pair would take quadratic space, and a model rarely tries to equate more
// than a few. So a pair gets its clause only if the input equates it, or once an assignment has.

import (
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

type distinct struct {
	lit      solver.Lit
	members  []nodeID
	compared int // the atoms before this one have their clause, if they need one
}

func (t *Theory) addDistinct(id term.ID) solver.Lit {
	d := distinct{lit: t.host.NewAtom(id)}
	for _, arg := range t.terms.Args(id) {
		d.members = append(d.members, t.internalize(arg))
	}
	t.distincts = append(t.distincts, d)
	return d.lit
}

func (t *Theory) separateKnownPairs() {
	for i := range t.distincts {
		d := &t.distincts[i]
		if d.compared == len(t.atoms) {
			continue
		}
		isMember := make(map[nodeID]bool, len(d.members))
		for _, n := range d.members {
			isMember[n] = true
		}
		for _, a := range t.atoms[d.compared:] {
			if isMember[a.left] && isMember[a.right] {
				t.host.Define(d.lit.Not(), a.lit.Not())
			}
		}
		d.compared = len(t.atoms)
	}
}

// FinalCheck adds clauses for each distinct that the assignment gets wrong.
func (t *Theory) FinalCheck() {
	for i := range t.distincts {
		d := &t.distincts[i]
		clashes, holds := t.equalPairs(d.members), t.core.Value(d.lit) == solver.True
		switch {
		case holds && len(clashes) > 0:
			t.core.AtNextRoot(func() {
				for _, pair := range clashes {
					t.host.Define(d.lit.Not(), t.equality(pair.a, pair.b, term.None).Not())
				}
			})
		case !holds && len(clashes) == 0:
			t.core.AtNextRoot(func() { t.expand(d) })
		}
	}
}

// equalPairs pairs each node with the first one of its class.
func (t *Theory) equalPairs(nodes []nodeID) (pairs []equality) {
	first := make(map[nodeID]nodeID, len(nodes))
	for _, n := range nodes {
		if earlier, found := first[t.root[n]]; found {
			pairs = append(pairs, equality{earlier, n})
		} else {
			first[t.root[n]] = n
		}
	}
	return pairs
}

func (t *Theory) expand(d *distinct) {
	clause := []solver.Lit{d.lit}
	for i, a := range d.members {
		for _, b := range d.members[:i] {
			clause = append(clause, t.equality(b, a, term.None))
		}
	}
	t.host.Define(clause...)
}
