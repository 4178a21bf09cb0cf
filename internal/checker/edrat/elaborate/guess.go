package elaborate

// Guessing, in floating point, which of many bounds are in conflict. Exact pivots on a wide lemma with many needless
// literals fill the rows with long fractions. The dual simplex method on floats finds the few bounds that matter a
// thousand times faster, and exact elimination then needs no pivot. A wrong guess only costs time.

import (
	"math"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/rational"
)

const (
	minSurplus     = 32      // of forms over unknowns, for a guess to be worth making
	maxCells       = 1 << 24 // of the dense tableau
	roundsPerSlack = 10
	epsilon        = 1e-5 // stands for the margin of a strict bound
	tolerance      = 1e-9 // below which a violation or a coefficient is taken for rounding
	cellsPerStep   = 16   // about as much work as one exact operation on words
	isUnknown      = -1   // in place of a slack
)

// A floatTableau is dense. A row whose slack has traded places with an unknown is dropped.
type floatTableau struct {
	bounds  [][2]float64 // by slack and side
	rows    []floatRow
	columns []floatColumn
}

type floatRow struct {
	slack int32
	value float64
	cells []float64
}

type floatColumn struct {
	slack int32   // or isUnknown
	at    side    // the bound that the slack rests on
	cost  float64 // of moving away from that bound. The costs are arbitrary, and keep the search from cycling
}

func toFloat(r rational.Rat) float64 {
	if n, fits := r.Int64(); fits {
		return float64(n)
	}
	f, _ := r.Big().Float64()
	return f
}

// newFloatTableau needs the unknowns numbered.
func (a *arithmetic) newFloatTableau() *floatTableau {
	t := &floatTableau{columns: make([]floatColumn, len(a.columns)-len(a.slacks))}
	for j := range t.columns {
		t.columns[j].slack = isUnknown
	}
	for s := range int32(len(a.slacks)) {
		row, bounds := floatRow{slack: s, cells: make([]float64, len(t.columns))}, [2]float64{math.Inf(-1), math.Inf(1)}
		for _, m := range a.monomials(s) {
			row.cells[int(a.columnOf[m.Unknown])-len(a.slacks)] = toFloat(fromPlain(m.Coefficient))
		}
		for at, b := range a.slacks[s].bounds {
			if b.lit != plain.True {
				bounds[at] = toFloat(b.number) + epsilon*float64(b.tiny.Sign())
			}
		}
		t.rows, t.bounds = append(t.rows, row), append(t.bounds, bounds)
	}
	return t
}

// guessConflict gives the slacks whose bounds seem to conflict, or says that they all seem to have a solution.
func (a *arithmetic) guessConflict() (conflict []slack, seemsFeasible bool) {
	t := a.newFloatTableau()
	for round := 0; round < roundsPerSlack*len(a.slacks) && a.effort.ctx.Err() == nil; round++ {
		row, at := t.mostViolated()
		if row < 0 {
			a.startFrom(t)
			return nil, true
		}
		if column := t.entering(&t.rows[row], at); column >= 0 {
			a.effort.steps += int64(len(t.rows) + t.pivot(row, at, column)/cellsPerStep)
			continue
		}
		conflict = append(conflict, a.slacks[t.rows[row].slack])
		for j, cell := range t.rows[row].cells {
			if math.Abs(cell) > tolerance {
				conflict = append(conflict, a.slacks[t.columns[j].slack])
			}
		}
		break
	}
	return conflict, false
}

// startFrom has the exact search begin at the corner where the floats ended.
func (a *arithmetic) startFrom(t *floatTableau) {
	for _, row := range t.rows {
		a.slacks[row.slack].late = true
	}
	for _, c := range t.columns {
		if c.slack != isUnknown {
			a.slacks[c.slack].value = a.slacks[c.slack].bounds[c.at].value
		}
	}
}

func (t *floatTableau) mostViolated() (row int, at side) {
	row, worst := -1, tolerance
	for i, r := range t.rows {
		for s, bound := range t.bounds[r.slack] {
			if violation := float64(side(s).sign()) * (bound - r.value); violation > worst {
				row, at, worst = i, side(s), violation
			}
		}
	}
	return row, at
}

// entering gives the column that mends a row at the least cost, an unknown if it can, or -1.
func (t *floatTableau) entering(row *floatRow, violated side) int {
	best, least := -1, math.Inf(1)
	for j, cell := range row.cells {
		if math.Abs(cell) <= tolerance {
			continue
		}
		c, ratio := t.columns[j], -math.Abs(cell)
		if c.slack != isUnknown {
			helps := cell*float64(violated.sign()*c.at.sign()) > 0
			if !helps || t.bounds[c.slack][lower] == t.bounds[c.slack][upper] {
				continue
			}
			ratio = max(0, c.cost) / math.Abs(cell)
		}
		if ratio < least {
			best, least = j, ratio
		}
	}
	return best
}

// pivot moves a row's slack to its violated bound and into a column, and gives the number of cells that it changed.
// The conversions to float64 keep a product from being fused with a sum, which only some processors do.
func (t *floatTableau) pivot(row int, at side, column int) (work int) {
	solved, entering := t.rows[row], t.columns[column]
	pivot := solved.cells[column]
	move := (t.bounds[solved.slack][at] - solved.value) / pivot
	for j := range solved.cells {
		solved.cells[j] /= -pivot
	}
	solved.cells[column] = 1 / pivot
	for i := range t.rows {
		r := &t.rows[i]
		if factor := r.cells[column]; i != row && factor != 0 {
			r.value, r.cells[column] = r.value+float64(factor*move), 0
			for j, cell := range solved.cells[:len(r.cells)] {
				r.cells[j] += float64(factor * cell)
			}
			work += len(r.cells)
		}
	}
	if entering.slack == isUnknown {
		t.columns[column] = floatColumn{slack: solved.slack, at: at, cost: 1 + math.Mod(float64(column)*math.Phi, 1)}
		t.rows[row] = t.rows[len(t.rows)-1]
		t.rows = t.rows[:len(t.rows)-1]
		return work
	}
	t.columns[column] = floatColumn{slack: solved.slack, at: at}
	for j := range t.columns {
		c := &t.columns[j]
		c.cost += float64(entering.cost * solved.cells[j] * float64(entering.at.sign()*c.at.sign()))
	}
	t.rows[row].slack, t.rows[row].value = entering.slack, t.bounds[entering.slack][entering.at]+move
	return work
}
