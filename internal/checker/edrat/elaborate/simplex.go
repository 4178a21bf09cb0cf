package elaborate

// The simplex method of Dutertre and de Moura, on the rows that relate the slacks. Rows are few, so their values are
// worked out afresh in each round.

import (
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/rational"
)

// A repair moves a row's slack to a bound, by trading places with another.
type repair struct {
	row      *row
	at       side
	entering int32
}

// solve gives a certificate that the bounds have no solution. Otherwise the slacks' values are one, unless time has
// run out.
func (a *arithmetic) solve() *plain.Farkas {
	for i := range a.slacks {
		for _, at := range [...]side{lower, upper} {
			if s := &a.slacks[i]; s.violates(at) {
				s.value = s.bounds[at].value
			}
		}
	}
	for pivots := 0; ; pivots++ {
		// Short rows keep the others short. Bland's rule, the least slack first, is slower but cannot cycle.
		bland := pivots > 2*len(a.slacks)
		var best repair
		for i := range a.rows {
			next, violated := a.inspect(&a.rows[i])
			switch {
			case !violated:
			case next.entering < 0:
				return a.explain(next)
			case best.row == nil, bland && next.row.column < best.row.column,
				!bland && len(next.row.entries) < len(best.row.entries):
				best = next
			}
		}
		if best.row == nil || a.isOutOfTime() {
			return nil
		}
		a.pivot(best)
	}
}

// inspect gives a row's slack its value. If that is beyond a bound, it finds the least slack that can mend it, or -1.
func (a *arithmetic) inspect(r *row) (fix repair, violated bool) {
	a.effort.steps += int64(len(r.entries))
	var total value
	for _, e := range r.entries {
		v := &a.slacks[e.column].value
		total.number = total.number.AddMul(e.coefficient, v.number)
		if !v.tiny.IsZero() {
			total.tiny = total.tiny.AddMul(e.coefficient, v.tiny)
		}
	}
	s := &a.slacks[r.column]
	s.value, fix = total, repair{row: r, at: lower, entering: -1}
	if s.violates(upper) {
		fix.at = upper
	} else if !s.violates(lower) {
		return fix, false
	}
	for _, e := range r.entries {
		b := a.obstacle(e, fix.at)
		canMove := b.lit == plain.True || b.compare(a.slacks[e.column].value) != 0
		if canMove && (fix.entering < 0 || e.column < fix.entering) {
			fix.entering = e.column
		}
	}
	return fix, true
}

// obstacle gives the bound that an entry moves towards, as it brings its row back to the violated side.
func (a *arithmetic) obstacle(e entry, violated side) *bound {
	if e.coefficient.Sign() == violated.sign() {
		return &a.slacks[e.column].bounds[upper]
	}
	return &a.slacks[e.column].bounds[lower]
}

// explain reads the multipliers off a row that cannot be mended.
func (a *arithmetic) explain(stuck repair) *plain.Farkas {
	start, sign := len(a.factors), rational.Int(int64(stuck.at.sign()))
	a.addFactor(a.slacks[stuck.row.column].bounds[stuck.at].lit, sign)
	for _, e := range stuck.row.entries {
		a.addFactor(a.obstacle(e, stuck.at).lit, e.coefficient.Mul(sign).Neg())
	}
	return a.keep(plain.Farkas{Factors: a.factors[start:]})
}

func (a *arithmetic) pivot(fix repair) {
	one, solved := rational.Int(1), fix.row
	leaving := &a.slacks[solved.column]
	leaving.value = leaving.bounds[fix.at].value
	a.addRow(one, solved.entries)
	a.sum.add(solved.column, one, one.Neg())
	scale := a.sum.take(fix.entering).Inv().Neg()
	solved.column, solved.entries = fix.entering, a.sum.drain(solved.entries[:0], scale)
	for i := range a.rows {
		r := &a.rows[i]
		if slices.ContainsFunc(r.entries, func(e entry) bool { return e.column == fix.entering }) {
			a.addRow(one, r.entries)
			a.addRow(a.sum.take(fix.entering), solved.entries)
			r.entries = a.sum.drain(r.entries[:0], one)
		}
	}
}

func (a *arithmetic) addRow(factor rational.Rat, entries []entry) {
	a.effort.steps += int64(len(entries))
	for _, e := range entries {
		a.sum.add(e.column, factor, e.coefficient)
	}
}
