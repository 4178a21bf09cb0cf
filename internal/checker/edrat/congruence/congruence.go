// Package congruence validates the certificates of lemmas about equality, by replaying their merges. It is trusted.
package congruence

import (
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Validator serves one goroutine.
type Validator struct {
	meaning *plain.Meaning
	assumed []bool    // by literal
	parents []term.ID // by term, a union-find; between calls each term is its own parent
	merged  []term.ID
}

// New makes a validator for lemmas over the variables of a meaning.
func New(meaning *plain.Meaning) *Validator {
	v := &Validator{
		meaning: meaning,
		assumed: make([]bool, 2*len(meaning.Variables)),
		parents: make([]term.ID, len(meaning.Lits)),
	}
	for t := range v.parents {
		v.parents[t] = term.ID(t)
	}
	return v
}

// Valid says whether the certificate shows that the lemma's literals cannot all be false.
func (v *Validator) Valid(lemma []plain.Lit, certificate *plain.Congruence) bool {
	v.assumed[plain.True] = true
	for _, l := range lemma {
		v.assumed[l.Not()] = true
	}
	valid := v.replay(certificate)
	for _, l := range lemma {
		v.assumed[l.Not()] = false
	}
	for _, t := range v.merged {
		v.parents[t] = t
	}
	v.merged = v.merged[:0]
	return valid
}

func (v *Validator) replay(c *plain.Congruence) bool {
	for _, merge := range c.Merges {
		a, b, ok := v.justify(merge)
		if !ok {
			return false
		}
		a = v.find(a)
		v.parents[a] = v.find(b)
		v.merged = append(v.merged, a)
	}
	if c.Violated == plain.True {
		return v.find(term.True) == v.find(term.False)
	}
	a, b, ok := v.sides(c.Violated)
	return ok && c.Violated.Negated() && v.find(a) == v.find(b)
}

// justify gives the two terms that a merge joins, if its rule applies.
func (v *Validator) justify(m plain.Merge) (a, b term.ID, ok bool) {
	switch m.Rule {
	case plain.Given:
		a, b, ok = v.sides(m.Lit)
		return a, b, ok && !m.Lit.Negated()
	case plain.Valued:
		if !v.isTerm(m.A) || v.meaning.Lits[m.A] == plain.NoLit {
			return m.A, m.A, false
		}
		if v.assumed[v.meaning.Lits[m.A]] {
			return m.A, term.True, true
		}
		return m.A, term.False, v.assumed[v.meaning.Lits[m.A].Not()]
	}
	return m.A, m.B, v.isTerm(m.A) && v.isTerm(m.B) && v.congruent(m.A, m.B)
}

func (v *Validator) isTerm(t term.ID) bool { return t >= 0 && int(t) < len(v.parents) }

// sides gives the terms of an equality or disequality, if it is assumed.
func (v *Validator) sides(l plain.Lit) (a, b term.ID, ok bool) {
	if l < 0 || int(l) >= len(v.assumed) || !v.assumed[l] {
		return term.None, term.None, false
	}
	variable := v.meaning.Variables[l.Variable()]
	return variable.Left, variable.Right, variable.Left != term.None
}

// congruent holds for built-in operators too, since each is a function of its arguments.
func (v *Validator) congruent(a, b term.ID) bool {
	terms := v.meaning.Terms
	op, left, right := terms.Op(a), terms.Args(a), terms.Args(b)
	if op != terms.Op(b) || op == term.OpApply && terms.Symbol(a) != terms.Symbol(b) ||
		len(left) == 0 || len(left) != len(right) {
		return false
	}
	for i := range left {
		if v.find(left[i]) != v.find(right[i]) {
			return false
		}
	}
	return true
}

// find halves the path that it takes.
func (v *Validator) find(t term.ID) term.ID {
	for v.parents[t] != t {
		v.parents[t] = v.parents[v.parents[t]]
		t = v.parents[t]
	}
	return t
}
