package elaborate

// From a lemma to bounds on its forms, and the cases of its disequalities. See eliminate.go for how the unknowns go,
// and simplex.go for the search among the forms.

import (
	"cmp"
	"math"
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/rational"
)

// maxSplits bounds the cases of one lemma. Disequalities between integers can take exponentially many.
const maxSplits = 1 << 12

// stepsForUnlikely bounds the exact work on a wide lemma that is false in floating point, to a few seconds.
const stepsForUnlikely = 1_000_000

// A value is number + tiny * ε, for an ε that is positive and small enough.
type value struct{ number, tiny rational.Rat }

func (v value) compare(w value) int {
	if order := v.number.Cmp(w.number); order != 0 {
		return order
	}
	return v.tiny.Cmp(w.tiny)
}

// A side is the lower or the upper one.
type side int

const (
	lower side = iota
	upper
)

// sign is the direction in which the side pushes.
func (s side) sign() int { return 1 - 2*int(s) }

// A bound holds because lit is assumed. It is absent if that is plain.True.
type bound struct {
	value
	lit plain.Lit
}

// A slack stands for one of the lemma's forms.
type slack struct {
	form   int32
	bounds [2]bound // by side
	value  value
	late   bool // the solution that was guessed rests on other slacks' bounds
}

// violates says whether the slack is beyond a bound.
func (s *slack) violates(at side) bool {
	return s.bounds[at].lit != plain.True && s.value.compare(s.bounds[at].value) == -at.sign()
}

type disequality struct {
	slack  int32
	number rational.Rat
	lit    plain.Lit
}

type arithmetic struct {
	meaning *plain.Meaning
	effort  *effort
	places  []int32 // by form: its slack, plus one

	slacks        []slack
	disequalities []disequality
	splitsLeft    int
	lastStep      int64
	rows          []row
	sum           accumulator
	elimination

	// The certificate's storage.
	factors []plain.Factor
	nodes   []plain.Farkas
}

func newArithmetic(meaning *plain.Meaning, effort *effort) *arithmetic {
	a := &arithmetic{meaning: meaning, effort: effort, places: make([]int32, len(meaning.Forms))}
	a.columnOf = make([]int32, len(meaning.Unknowns))
	return a
}

func fromPlain(n plain.Number) rational.Rat {
	switch {
	case n.Big != nil:
		return rational.FromBig(n.Big)
	case n.Den == 1:
		return rational.Int(n.Num)
	}
	return rational.New(n.Num, n.Den)
}

func toPlain(r rational.Rat) plain.Number {
	num, numFits := r.Num().Int64()
	den, denFits := r.Den().Int64()
	if numFits && denFits {
		return plain.Number{Num: num, Den: den}
	}
	return plain.Number{Big: r.Big()}
}

func (a *arithmetic) certify(lemma []plain.Lit) *plain.Farkas {
	a.slacks, a.disequalities, a.factors, a.nodes = a.slacks[:0], a.disequalities[:0], a.factors[:0], a.nodes[:0]
	a.effort.steps += int64(len(lemma))
	if certificate := a.plainSum(lemma); certificate != nil {
		return certificate
	}
	for _, l := range lemma {
		a.assume(l.Not())
	}
	for i := range a.slacks {
		a.places[a.slacks[i].form] = 0
	}
	for i := range a.slacks {
		if crossed := a.crossedBounds(int32(i)); crossed != nil {
			return crossed
		}
	}
	a.splitsLeft, a.lastStep = maxSplits, math.MaxInt64
	a.numberUnknowns()
	if unknowns := len(a.columns) - len(a.slacks); len(a.slacks) >= unknowns+minSurplus &&
		len(a.slacks)*unknowns <= maxCells {
		if certificate := a.followGuess(); certificate != nil {
			return certificate
		}
		a.numberUnknowns()
	}
	a.eliminateUnknowns()
	return a.refute()
}

// followGuess tries the bounds that seem to conflict. It leaves the unknowns without numbers.
func (a *arithmetic) followGuess() *plain.Farkas {
	conflict, seemsFeasible := a.guessConflict()
	a.forgetUnknowns()
	if seemsFeasible {
		a.lastStep = a.effort.steps + stepsForUnlikely
	}
	all := a.slacks
	defer func() { a.slacks = all }()
	a.slacks = conflict
	a.numberUnknowns()
	a.eliminateUnknowns()
	return a.solve()
}

// isOutOfTime also makes a note if the lemma has had its share.
func (a *arithmetic) isOutOfTime() bool {
	if a.effort.steps > a.lastStep || a.splitsLeft < 0 {
		a.effort.gaveUp = true
		return true
	}
	return a.effort.ctx.Err() != nil
}

func (a *arithmetic) assume(l plain.Lit) {
	place := a.meaning.Variables[l.Variable()].Constraint
	if place == plain.NoConstraint {
		return
	}
	c := &a.meaning.Constraints[place]
	if a.places[c.Form] == 0 {
		a.slacks = append(a.slacks, slack{form: c.Form})
		a.places[c.Form] = int32(len(a.slacks))
	}
	s, number := a.places[c.Form]-1, fromPlain(c.Bound)
	switch {
	case c.Relation == plain.Equal && l.Negated():
		a.disequalities = append(a.disequalities, disequality{slack: s, number: number, lit: l})
	case c.Relation == plain.Equal:
		a.tighten(s, lower, number, false, l)
		a.tighten(s, upper, number, false, l)
	case l.Negated():
		a.tighten(s, upper, number, c.Relation == plain.AtLeast, l)
	default:
		a.tighten(s, lower, number, c.Relation == plain.Above, l)
	}
}

// tighten sets a bound, unless the slack has one that is as tight.
func (a *arithmetic) tighten(place int32, at side, number rational.Rat, strict bool, l plain.Lit) {
	s, b := &a.slacks[place], bound{value: value{number: number}, lit: l}
	if strict && a.meaning.Forms[s.form].Integer {
		b.number = number.Add(rational.Int(int64(at.sign())))
	} else if strict {
		b.tiny = rational.Int(int64(at.sign()))
	}
	if s.bounds[at].lit == plain.True || b.compare(s.bounds[at].value) == at.sign() {
		s.bounds[at] = b
	}
}

// crossedBounds gives the certificate that a slack's lower bound is above its upper bound, or nil.
func (a *arithmetic) crossedBounds(place int32) *plain.Farkas {
	low, high := &a.slacks[place].bounds[lower], &a.slacks[place].bounds[upper]
	if low.lit == plain.True || high.lit == plain.True || low.compare(high.value) <= 0 {
		return nil
	}
	start := len(a.factors)
	a.addFactor(low.lit, rational.Int(1))
	a.addFactor(high.lit, rational.Int(-1))
	return a.keep(plain.Farkas{Factors: a.factors[start:]})
}

func (a *arithmetic) addFactor(l plain.Lit, multiplier rational.Rat) {
	a.factors = append(a.factors, plain.Factor{Lit: l, Multiplier: toPlain(multiplier)})
}

// keep stores a node. Those before it stay valid where they are, even if the storage moves.
func (a *arithmetic) keep(node plain.Farkas) *plain.Farkas {
	a.nodes = append(a.nodes, node)
	return &a.nodes[len(a.nodes)-1]
}

// refute splits a disequality only once a solution of the bounds violates it.
func (a *arithmetic) refute() *plain.Farkas {
	if conflict := a.solve(); conflict != nil {
		return conflict
	}
	i := slices.IndexFunc(a.disequalities, func(d disequality) bool {
		return a.slacks[d.slack].value.compare(value{number: d.number}) == 0
	})
	a.effort.steps += int64(len(a.disequalities))
	a.splitsLeft--
	if i < 0 || a.isOutOfTime() {
		return nil
	}
	d := a.disequalities[i]
	below := a.refuteCase(d, upper)
	if below == nil || !uses(below, d.lit) {
		return below
	}
	above := a.refuteCase(d, lower)
	if above == nil || !uses(above, d.lit) {
		return above
	}
	return a.keep(plain.Farkas{Split: d.lit, Below: below, Above: above})
}

func (a *arithmetic) refuteCase(d disequality, at side) *plain.Farkas {
	before := a.slacks[d.slack].bounds[at]
	a.tighten(d.slack, at, d.number, true, d.lit)
	certificate := a.crossedBounds(d.slack)
	if certificate == nil {
		certificate = a.refute()
	}
	a.slacks[d.slack].bounds[at] = before
	return certificate
}

func uses(c *plain.Farkas, l plain.Lit) bool {
	if c.Below != nil {
		return uses(c.Below, l) || uses(c.Above, l)
	}
	return slices.ContainsFunc(c.Factors, func(f plain.Factor) bool { return f.Lit == l })
}

// byUrgency orders slacks by the number of unknowns in their forms, with the late ones last.
func (a *arithmetic) byUrgency(s, t int32) int {
	if a.slacks[s].late != a.slacks[t].late {
		if a.slacks[s].late {
			return 1
		}
		return -1
	}
	return cmp.Compare(len(a.monomials(s)), len(a.monomials(t)))
}

func (a *arithmetic) monomials(slack int32) []plain.Monomial {
	return a.meaning.Forms[a.slacks[slack].form].Monomials
}
