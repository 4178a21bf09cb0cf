package congruence

// A distinct of many terms. An atom for each pair would take quadratic space, and a model rarely tries to equate more
// than a few. So a pair gets its clause only if the input equates it, or once an assignment has. Likewise a false
// distinct first tries whether one of a few pairs can be equal.

import (
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

type distinct struct {
	lit      solver.Lit
	members  []nodeID
	compared int // the atoms before this one have their clause, if they need one
	wasted   int // the sizes of the assignments that had it true and two members equal
	offered  int // the pairs that the search has been asked to equate
}

func (t *Theory) addDistinct(id term.ID) solver.Lit {
	d := &distinct{lit: t.host.NewAtom(id)}
	for _, arg := range t.terms.Args(id) {
		d.members = append(d.members, t.internalize(arg))
	}
	t.distincts = append(t.distincts, d)
	return d.lit
}

func (t *Theory) separateKnownPairs() {
	for _, d := range t.distincts {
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

// FinalCheck mends each distinct that the assignment gets wrong.
func (t *Theory) FinalCheck() {
	for _, d := range t.distincts {
		clashes, holds := t.equalPairs(d.members), t.core.Value(d.lit) == solver.True
		switch {
		case holds && len(clashes) > 0:
			d.wasted += t.core.Assigned()
			t.core.AtNextRoot(func() { t.keepApart(d, clashes) })
		case !holds && len(clashes) == 0:
			t.core.AtNextRoot(func() { t.offerPairs(d) })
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

func (d *distinct) pairCount() int { return len(d.members) * (len(d.members) - 1) / 2 }

// firstPairs lists so many pairs of members, or all.
func (d *distinct) firstPairs(count int) (pairs []equality) {
	for i, b := range d.members {
		for _, a := range d.members[:min(i, count-len(pairs))] {
			pairs = append(pairs, equality{a, b})
		}
	}
	return pairs
}

// keepApart adds the clauses of some pairs, or of all once the assignments that broke them have cost as much.
func (t *Theory) keepApart(d *distinct, pairs []equality) {
	const assignmentsPerPair = 4
	if d.wasted > assignmentsPerPair*d.pairCount() {
		pairs = d.firstPairs(d.pairCount())
	}
	for _, pair := range pairs {
		t.host.Define(d.lit.Not(), t.equality(pair.a, pair.b, term.None).Not())
	}
}

// offerPairs gives the search twice as many pairs to try to equate. Only with all of them is there a clause.
func (t *Theory) offerPairs(d *distinct) {
	d.offered = min(2*d.offered+1, d.pairCount())
	clause := []solver.Lit{d.lit}
	for _, pair := range d.firstPairs(d.offered) {
		l := t.equality(pair.a, pair.b, term.None)
		clause, t.offers[l.Var()] = append(clause, l), d.lit
	}
	if d.offered == d.pairCount() {
		t.host.Define(clause...)
	}
}

// Phase tries to equate an offered pair while its distinct is not true.
func (t *Theory) Phase(proposed solver.Lit) solver.Lit {
	if owner, offered := t.offers[proposed.Var()]; offered && t.core.Value(owner) != solver.True {
		return proposed.Var().Lit()
	}
	return proposed
}
