package arith

// Numeric ites. One is either a variable of the system that equals one of its branches, or is lifted out of an atom:
// x < (ite c a b) becomes (ite c (x < a) (x < b)). Lifting turns a comparison of constants into pure logic and keeps
// the system small, but copies the ite for each atom that has it.

import (
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Lifting may go on for so many steps, and so many more for each ite, since sums of ites have exponentially many
// cases. Past that an ite becomes a variable.
const (
	baseLifts   = 20_000
	liftsPerIte = 32
)

// For integers lifting may be the only way to differences. So they get more, afresh for each search.
const (
	baseIntegerLifts = 500_000
	liftsPerNewAtom  = 32
)

// A lift copies its relation, so it counts for one more step for each so many summands, and bits of the limit.
const (
	summandsPerStep = 8
	bitsPerStep     = 2048
)

type ite struct {
	uses int // the atoms and the other ites' branches that have it
	// constant says that it ends in numbers only, the least and the greatest of which these are.
	constant    bool
	least, most rational.Rat
	// plain says that as a variable it needs only differences.
	plain bool
	// equals has the literals that equate it with its branches, once it is a variable.
	equals [2]solver.Lit
	// witnesses has such literals for the proof alone, once it has been lifted.
	witnesses [2]solver.Lit
	variable  bool
	lifted    bool
	// bypassed has the relations that it was lifted from. If it becomes a variable, the engine must know them too.
	bypassed []opening
}

func (t *Theory) branches(leaf term.ID) [2]*form {
	args := t.terms.Args(leaf)
	return [2]*form{t.forms.of(args[1]), t.forms.of(args[2])}
}

// noteUses counts a use of each ite in a sum, and describes those that are new.
func (t *Theory) noteUses(summands []summand) {
	var fresh []term.ID
	count := func(summands []summand) {
		for _, s := range summands {
			if t.terms.Op(s.leaf) != term.OpIte {
				continue
			}
			if t.ites[s.leaf] == nil {
				t.ites[s.leaf] = &ite{}
				fresh = append(fresh, s.leaf)
			}
			t.ites[s.leaf].uses++
		}
	}
	count(summands)
	for i := 0; i < len(fresh); i++ {
		for _, branch := range t.branches(fresh[i]) {
			count(branch.sum)
		}
	}
	slices.Sort(fresh) // inner ones first
	for _, leaf := range fresh {
		t.describe(leaf)
	}
}

func (t *Theory) describe(leaf term.ID) {
	info := t.ites[leaf]
	info.constant, info.plain = true, true
	for i, branch := range t.branches(leaf) {
		least, most := branch.constant, branch.constant
		if len(branch.sum) > 0 {
			inner := t.ites[branch.sum[0].leaf]
			shifted := len(branch.sum) == 1 && branch.sum[0].coef.Equal(one)
			info.plain = info.plain && shifted && (inner == nil || inner.plain)
			info.constant = info.constant && shifted && inner != nil && inner.constant
			if info.constant {
				least, most = least.Add(inner.least), most.Add(inner.most)
			}
		}
		if i == 0 || least.Cmp(info.least) < 0 {
			info.least = least
		}
		if i == 0 || most.Cmp(info.most) > 0 {
			info.most = most
		}
	}
}

// iteToLift gives the ite to lift out of a relation, or None.
func (t *Theory) iteToLift(r relation) term.ID {
	if len(t.ites) == 0 || r.sum.inSystem >= 0 {
		return term.None
	}
	if t.system.Integral && t.lifts < t.integerLiftLimit {
		if leaf := t.iteInTheWay(r.sum.summands); leaf != term.None {
			return leaf
		}
	}
	only := term.None
	ranged := false // the sum has a variable whose range may rest on that of the other ite
	for _, s := range r.sum.summands {
		info := t.ites[s.leaf]
		ranged = ranged || info != nil && info.variable && info.constant
		if info != nil && !info.variable {
			if only != term.None {
				return term.None
			}
			only = s.leaf
		}
	}
	if only == term.None || t.lifts >= baseLifts+liftsPerIte*len(t.ites) {
		return term.None
	}
	info := t.ites[only]
	amongNumbers := info.constant && len(r.sum.summands) == 1
	unshared := info.uses == 1 && len(r.sum.summands) <= 2 && (!info.constant || !ranged)
	if amongNumbers || unshared {
		return only
	}
	return term.None
}

// iteInTheWay gives an ite that keeps a sum from being a difference of variables, or None.
func (t *Theory) iteInTheWay(summands []summand) term.ID {
	last, lastConstant := term.None, term.None
	for _, s := range summands {
		switch info := t.ites[s.leaf]; {
		case info == nil:
		case !info.plain && !info.variable:
			return s.leaf
		case info.constant:
			lastConstant = s.leaf
		default:
			last = s.leaf
		}
	}
	switch {
	case isDifference(summands):
		return term.None
	case lastConstant != term.None:
		return lastConstant
	}
	return last
}

// lift makes a relation's literal that of the same relation on whichever branch the ite takes.
func (t *Theory) lift(o opening, leaf term.ID) {
	t.lifts += 1 + len(o.sum.summands)/summandsPerStep + o.limit.BitLen()/bitsPerStep
	info, args := t.ites[leaf], t.terms.Args(leaf)
	condition := t.host.Literal(args[0])
	if !info.lifted {
		info.lifted = true
		t.core.Keep(condition) // or elimination could drop the witnesses' clauses before a later atom needs them
		for i, branch := range args[1:] {
			info.witnesses[i] = t.host.NewAtom(t.terms.Make(term.OpEqual, leaf, branch))
		}
		theory.DefineIte(t.host, condition, info.witnesses[0], info.witnesses[1])
	}
	if !info.variable && (!t.system.Integral || isDifference(o.sum.summands)) {
		info.bypassed = append(info.bypassed, o)
	}
	var cases [2]solver.Lit
	for i, branch := range t.branches(leaf) {
		f := t.blankForm()
		f.constant = o.limit.Neg()
		for _, s := range o.sum.summands {
			if s.leaf == leaf {
				f.add(s.coef, branch)
			} else {
				f.sum = append(f.sum, s)
			}
		}
		cases[i] = t.compare(f, o.comparison, term.None)
	}
	for _, value := range []bool{true, false} {
		whole := o.lit.Is(value)
		for i, part := range cases {
			t.liftedClause(info.witnesses[i], condition.Is(i == 0), part.Is(value), whole)
		}
		// Redundant, but it propagates while the condition is open.
		if truth := t.host.True(); cases[0].Is(value) != truth.Not() && cases[1].Is(value) != truth.Not() {
			t.host.Derive(theory.Lasting, cases[0].Is(!value), cases[1].Is(!value), whole)
		}
	}
}

// liftedClause adds that the whole holds if a branch is taken and the part holds. The witness says that it is taken.
func (t *Theory) liftedClause(witness, taken, part, whole solver.Lit) {
	switch truth := t.host.True(); part {
	case truth.Not():
	case truth:
		t.host.Lemma(theory.ProofOnly, witness.Not(), whole)
		t.host.Derive(theory.Lasting, taken.Not(), whole)
	default:
		t.host.Lemma(theory.ProofOnly, witness.Not(), part.Not(), whole)
		t.host.Derive(theory.Lasting, taken.Not(), part.Not(), whole)
	}
}

// define ties an ite that has become a variable to its branches.
func (t *Theory) define(leaf term.ID) {
	info, args := t.ites[leaf], t.terms.Args(leaf)
	t.open = append(t.open, info.bypassed...)
	info.variable, info.bypassed = true, nil
	for i, branch := range args[1:] {
		info.equals[i] = t.compare(t.difference(leaf, branch), equal, t.terms.Make(term.OpEqual, leaf, branch))
	}
	theory.DefineIte(t.host, t.host.Literal(args[0]), info.equals[0], info.equals[1])
	if info.constant {
		t.unranged = append(t.unranged, leaf)
	}
}

// boundRanges keeps each new variable for an ite of numbers between the least and the greatest of them. An engine
// would not know that until the conditions are decided.
func (t *Theory) boundRanges() {
	slices.Sort(t.unranged) // inner ones first
	for _, leaf := range t.unranged {
		branches := t.branches(leaf)
		for _, fromAbove := range []bool{false, true} {
			inRange := t.rangeLiteral(leaf, fromAbove)
			for i, branch := range branches {
				clause := []solver.Lit{t.ites[leaf].equals[i].Not(), inRange}
				if len(branch.sum) > 0 {
					clause = append(clause, t.rangeLiteral(branch.sum[0].leaf, fromAbove).Not())
				}
				t.host.Lemma(theory.ProofOnly, clause...)
			}
			t.host.Derive(theory.Lasting, inRange)
		}
	}
	t.unranged = t.unranged[:0]
}

func (t *Theory) rangeLiteral(leaf term.ID, fromAbove bool) solver.Lit {
	alone := t.sumOf([]summand{{leaf, one}})
	if fromAbove {
		return t.literalOf(relation{alone, atMost, t.ites[leaf].most}, term.None, true)
	}
	return t.literalOf(relation{alone, below, t.ites[leaf].least}, term.None, true).Not()
}
