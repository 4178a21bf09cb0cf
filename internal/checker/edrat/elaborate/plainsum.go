package elaborate

// The commonest certificate by far, which takes no elimination: a cycle of differences adds up as it stands.

import (
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/rational"
)

// plainSum gives the certificate with all multipliers 1 or -1, if the lemma is all inequalities and that refutes them.
func (a *arithmetic) plainSum(lemma []plain.Lit) *plain.Farkas {
	if !a.cancelsOut(lemma) {
		return nil
	}
	var total rational.Rat
	anyStrict := false
	for _, l := range lemma {
		c, at := a.inequality(l.Not())
		if at == lower {
			total = total.Add(fromPlain(c.Bound))
		} else {
			total = total.Sub(fromPlain(c.Bound))
		}
		strict := (c.Relation == plain.Above) == (at == lower)
		if strict && a.meaning.Forms[c.Form].Integer {
			total, strict = total.Add(rational.Int(1)), false
		}
		anyStrict = anyStrict || strict
		multiplier := plain.Number{Num: int64(at.sign()), Den: 1}
		a.factors = append(a.factors, plain.Factor{Lit: l.Not(), Multiplier: multiplier})
	}
	if total.Sign() < 0 || total.IsZero() && !anyStrict {
		return nil
	}
	return a.keep(plain.Farkas{Factors: a.factors})
}

// inequality gives the constraint of a literal and the side that it bounds, or nil.
func (a *arithmetic) inequality(l plain.Lit) (*plain.Constraint, side) {
	place := a.meaning.Variables[l.Variable()].Constraint
	if place == plain.NoConstraint || a.meaning.Constraints[place].Relation == plain.Equal {
		return nil, lower
	}
	if l.Negated() {
		return &a.meaning.Constraints[place], upper
	}
	return &a.meaning.Constraints[place], lower
}

// cancelsOut borrows columnOf for the sums, which cannot overflow since only coefficients 1 and -1 get that far.
func (a *arithmetic) cancelsOut(lemma []plain.Lit) bool {
	a.order = a.order[:0]
	cancels := true
	for i := 0; i < len(lemma) && cancels; i++ {
		c, at := a.inequality(lemma[i].Not())
		if c == nil {
			cancels = false
			break
		}
		for _, m := range a.meaning.Forms[c.Form].Monomials {
			cancels = cancels && (m.Coefficient.Num == 1 || m.Coefficient.Num == -1)
			a.columnOf[m.Unknown] += int32(m.Coefficient.Num) * int32(at.sign())
			a.order = append(a.order, m.Unknown)
		}
	}
	for _, unknown := range a.order {
		cancels = cancels && a.columnOf[unknown] == 0
		a.columnOf[unknown] = 0
	}
	return cancels
}
