package arith

// From relations to the engines' atoms. An equality is its two bounds, and binary clauses order the bounds of a sum.

import (
	"slices"

	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A meaning is what a variable of the solver says about numbers.
type meaning struct {
	kind meaningKind
	fact linear.Fact   // of a bound: what the positive literal says
	both [2]solver.Lit // of an equality: the bounds that hold exactly if its positive literal does
}

type meaningKind uint8

const (
	meansNothing meaningKind = iota
	meansBound
	meansEquality
)

func (t *Theory) setMeaning(v solver.Var, m meaning) {
	if int(v) >= len(t.meanings) {
		t.meanings = append(t.meanings, make([]meaning, t.core.Vars()-len(t.meanings))...)
	}
	t.meanings[v] = m
}

// settle gives each open relation its meaning, which may open others.
func (t *Theory) settle() {
	for next := 0; next < len(t.open) && t.refusal == nil; next++ {
		o := t.open[next]
		t.origin = o.origin
		switch leaf := t.iteToLift(o.relation); {
		case t.system.Integral && !o.limit.IsInt():
			t.host.Lemma(theory.Lasting, o.lit.Not()) // only an equality keeps such a limit
		case leaf != term.None:
			t.lift(o, leaf)
		case t.system.Integral && !isDifference(o.sum.summands) && t.lifts >= t.integerLiftLimit:
			t.refuse(errTooManyCases)
		case t.system.Integral && !isDifference(o.sum.summands):
			t.refuse(errNoDifference)
		case o.comparison == equal:
			t.enter(o.sum)
			t.splitEquality(o)
		default:
			t.enter(o.sum)
			t.addBound(o)
		}
	}
	t.open = t.open[:0]
}

func isDifference(summands []summand) bool {
	return len(summands) == 1 || len(summands) == 2 && summands[0].coef.Add(summands[1].coef).IsZero()
}

// enter puts a sum into the system.
func (t *Theory) enter(s *sum) {
	if s.inSystem >= 0 {
		return
	}
	monomials := make(linear.Sum, len(s.summands))
	for i, part := range s.summands {
		monomials[i] = linear.Monomial{Var: t.variableOf(part.leaf), Coef: part.coef}
	}
	s.inSystem = int32(len(t.system.Sums))
	t.system.Sums = append(t.system.Sums, monomials)
	t.onlyDifferences = t.onlyDifferences && monomials.IsDifference()
}

func (t *Theory) variableOf(leaf term.ID) linear.Var {
	v, known := t.variables[leaf]
	if !known {
		v = linear.Var(t.system.Vars)
		t.variables[leaf] = v
		t.system.Vars++
		if t.terms.Op(leaf) == term.OpIte {
			t.define(leaf)
		}
	}
	return v
}

func (t *Theory) splitEquality(o opening) {
	noMore := t.literalOf(relation{o.sum, atMost, o.limit}, term.None, true)
	noLess := t.literalOf(relation{o.sum, below, o.limit}, term.None, true).Not()
	t.host.Lemma(theory.Lasting, o.lit.Not(), noMore)
	t.host.Lemma(theory.Lasting, o.lit.Not(), noLess)
	t.host.Lemma(theory.Lasting, o.lit, noMore.Not(), noLess.Not())
	t.setMeaning(o.lit.Var(), meaning{kind: meansEquality, both: [2]solver.Lit{noMore, noLess}})
}

func (t *Theory) addBound(o opening) {
	atom := len(t.system.Atoms)
	t.system.Atoms = append(t.system.Atoms,
		linear.Atom{Lit: o.lit, Sum: o.sum.inSystem, Strict: o.comparison == below, Limit: o.limit})
	if len(o.sum.ladder) == 0 || o.sum.ladder[len(o.sum.ladder)-1] < t.ordered {
		t.unordered = append(t.unordered, o.sum)
	}
	o.sum.ladder = append(o.sum.ladder, atom)

	fact := linear.Holds(atom)
	if o.lit.Negated() {
		fact = fact.Not()
	}
	t.setMeaning(o.lit.Var(), meaning{kind: meansBound, fact: fact})
	for _, f := range []linear.Fact{fact, fact.Not()} {
		t.core.Observe(t.feed, t.system.Lit(f), int32(f))
		if t.core.Value(t.system.Lit(f)) == solver.True {
			t.backlog = append(t.backlog, f)
		}
	}
}

// orderBounds has each new bound imply the next looser one of its sum, and follow from the next tighter one.
func (t *Theory) orderBounds() {
	atoms := t.system.Atoms
	for _, s := range t.unordered {
		slices.SortFunc(s.ladder, func(a, b int) int {
			if order := atoms[a].Limit.Cmp(atoms[b].Limit); order != 0 || a == b {
				return order
			}
			if atoms[a].Strict {
				return -1
			}
			return 1
		})
		for i, looser := range s.ladder[1:] {
			if tighter := s.ladder[i]; max(tighter, looser) >= t.ordered {
				t.host.Lemma(theory.Lasting, atoms[tighter].Lit.Not(), atoms[looser].Lit)
			}
		}
	}
	t.unordered, t.ordered = t.unordered[:0], len(atoms)
}
