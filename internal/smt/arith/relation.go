package arith

// Atoms in normal form, so that those which say the same have one literal, and those about one sum share it.

import (
	"encoding/binary"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

type comparison uint8

const (
	atMost comparison = iota
	below
	equal
)

// holds reports whether the comparison is true of two numbers, given the sign of their difference.
func (c comparison) holds(sign int) bool { return sign == 0 && c != below || sign < 0 && c != equal }

// A sum has coprime integer coefficients, the first of them positive.
type sum struct {
	summands []summand
	term     term.ID // or None until a new atom needs it
	inSystem int32   // or -1
	ladder   []int   // its atoms in the system, in ascending order after each Prepare
}

// A relation compares a sum with a limit.
type relation struct {
	sum        *sum
	comparison comparison
	limit      rational.Rat
}

type relationKey struct {
	sum        *sum
	comparison comparison
	num, den   int64
	digits     string // instead, for a limit that does not fit words
}

func (r relation) key() relationKey {
	num, numFits := r.limit.Num().Int64()
	den, denFits := r.limit.Den().Int64()
	if numFits && denFits {
		return relationKey{sum: r.sum, comparison: r.comparison, num: num, den: den}
	}
	return relationKey{sum: r.sum, comparison: r.comparison, digits: r.limit.String()}
}

// An opening is a relation whose literal has no meaning yet. Prepare gives it one.
type opening struct {
	relation
	lit    solver.Lit
	origin term.ID // the host's atom that led to it
}

// Atom implements theory.Theory.
func (t *Theory) Atom(atom term.ID) solver.Lit {
	left, right := t.terms.Args(atom)[0], t.terms.Args(atom)[1]
	op, c := t.terms.Op(atom), atMost
	switch op {
	case term.OpEqual:
		c = equal
	case term.OpLess, term.OpGreater:
		c = below
	}
	if op == term.OpGreater || op == term.OpGreaterEqual {
		left, right = right, left
	}
	t.origin = atom
	t.newAtoms++
	older := len(t.open)
	l := t.compare(t.difference(left, right), c, atom)
	if len(t.open) > older {
		t.noteUses(t.open[older].sum.summands)
	}
	if t.forms.overflowed { // all the forms that the atom will need are known by now
		t.refuse(errTooManyBits)
	}
	return l
}

// difference gives left-right, in scratch space.
func (t *Theory) difference(left, right term.ID) *form {
	f := t.blankForm()
	f.add(one, t.forms.of(left))
	f.add(minusOne, t.forms.of(right))
	return f
}

func (t *Theory) blankForm() *form {
	t.scratch = form{sum: t.scratch.sum[:0]}
	return &t.scratch
}

// compare gives the literal that compares a form with 0, and uses the form up. The atom says the same, or is None.
func (t *Theory) compare(f *form, c comparison, atom term.ID) solver.Lit {
	f.tidy()
	if len(f.sum) == 0 {
		return t.host.True().Is(c.holds(f.constant.Sign()))
	}
	var divisor rational.Rat
	for _, s := range f.sum {
		divisor = rational.GCD(divisor, s.coef)
	}
	same := true
	if f.sum[0].coef.Sign() < 0 {
		divisor = divisor.Neg()
		if c != equal {
			c, same = atMost+below-c, false // -s <= k is not s < -k
		}
	}
	scale := divisor.Inv()
	for i := range f.sum {
		f.sum[i].coef = f.sum[i].coef.Mul(scale)
	}
	r := relation{t.sumOf(f.sum), c, f.constant.Neg().Mul(scale)}
	return t.literalOf(r, atom, same).Is(same)
}

// literalOf gives a relation's literal. The atom is None, or says the same or else the opposite.
func (t *Theory) literalOf(r relation, atom term.ID, same bool) solver.Lit {
	if t.system.Integral && r.comparison == below {
		r.comparison, r.limit = atMost, r.limit.Ceil().Sub(one)
	} else if t.system.Integral && r.comparison == atMost {
		r.limit = r.limit.Floor()
	}
	key := r.key()
	l, known := t.literals[key]
	if known {
		return l
	}
	if atom == term.None {
		atom, same = t.termOf(r), true
	}
	l = t.host.NewAtom(atom).Is(same)
	t.literals[key] = l
	t.open = append(t.open, opening{r, l, t.origin})
	return l
}

func (t *Theory) sumOf(summands []summand) *sum {
	key := t.keyBuffer[:0]
	for _, s := range summands {
		key = append(s.coef.Append(binary.LittleEndian.AppendUint32(key, uint32(s.leaf))), ' ')
	}
	t.keyBuffer = key
	s := t.sums[string(key)]
	if s == nil {
		s = &sum{summands: append([]summand(nil), summands...), term: term.None, inSystem: -1}
		t.sums[string(key)] = s
	}
	return s
}

// termOf spells a relation for the proof.
func (t *Theory) termOf(r relation) term.ID {
	if r.sum.term == term.None {
		parts := make([]term.ID, len(r.sum.summands))
		for i, s := range r.sum.summands {
			parts[i] = s.leaf
			if !s.coef.Equal(one) {
				parts[i] = t.terms.Make(term.OpMul, t.number(s.coef), s.leaf)
			}
		}
		r.sum.term = parts[0]
		if len(parts) > 1 {
			r.sum.term = t.terms.Make(term.OpAdd, parts...)
		}
	}
	op := [...]term.Op{atMost: term.OpLessEqual, below: term.OpLess, equal: term.OpEqual}[r.comparison]
	return t.terms.Make(op, r.sum.term, t.number(r.limit))
}

func (t *Theory) number(value rational.Rat) term.ID {
	key := relation{limit: value}.key()
	number, known := t.numbers[key]
	if !known {
		sort := term.Real
		if value.IsInt() {
			sort = term.Numeral
		}
		number = t.terms.Number(value.Big(), sort)
		t.numbers[key] = number
	}
	return number
}
