package modular

// What a lemma's home gets in place of the other module's links.

import (
	"slices"

	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// mostCopiesTried keeps the search for an earlier copy linear in the proof.
const mostCopiesTried = 1000

// premiseFor gives a clause that does a link's work, and that a module has or can be given.
func (d *divider) premiseFor(home pair.Module, k link) *heldClause {
	if k.clause.steps[home] != 0 {
		return k.clause
	}
	if c := d.earlierCopy(home, k); c != nil {
		return c
	}
	if k.clause.localTo == 0 {
		return k.clause
	}
	return d.reason(home.Other(), k)
}

// earlierCopy gives a clause that the module was given before and that implies the link's literal as well, or nil.
// That saves up to half of the copies.
func (d *divider) earlierCopy(m pair.Module, k link) *heldClause {
	notFalseYet := func(l problem.Lit) bool {
		index := d.index(l)
		isFalse := d.setBy[index] != 0 && d.falsified[index] == l
		return l != k.implied && (!isFalse || d.setBy[index] > d.setBy[d.index(k.implied)])
	}
	copies := d.copies[m][k.implied]
	for _, c := range copies[max(0, len(copies)-mostCopiesTried):] {
		if !slices.ContainsFunc(c.lits, notFalseYet) {
			return c
		}
	}
	return nil
}

// reason has a module resolve its link back to shared literals, and gives the clause that it so derives.
func (d *divider) reason(m pair.Module, k link) *heldClause {
	d.reasons++
	var lits []problem.Lit
	if k.implied != 0 {
		lits, d.visited[d.index(k.implied)] = append(lits, k.implied), d.reasons
	}
	used := []*heldClause{k.clause}
	for next := 0; next < len(used); next++ {
		for _, l := range used[next].lits {
			index := d.index(l)
			if d.visited[index] == d.reasons {
				continue
			}
			d.visited[index] = d.reasons
			if place := d.setBy[index]; place > 0 && d.resolvesAway(m, index, d.links[place-1].clause) {
				used = append(used, d.links[place-1].clause)
			} else {
				lits = append(lits, l)
			}
		}
	}
	reason := d.intern(lits)
	if reason.steps == [2]stepID{} {
		premises := make([]stepID, len(used))
		for i, c := range used {
			premises[i] = c.steps[m]
		}
		reason.steps[m] = d.proof.add(derivation, m, reason.lits, premises)
	}
	return reason
}

// resolvesAway reports whether a module's reason leaves out a variable that this clause implies: a local one, or
// one that the module has fixed. Going on through other shared ones gave larger interpolants.
func (d *divider) resolvesAway(m pair.Module, variable int32, c *heldClause) bool {
	return d.occursIn[variable] == only(m) || len(c.lits) == 1 && c.steps[m] != 0
}
