package elaborate

// Gaussian elimination of the unknowns. None has a bound of its own, since a bound on one is a bound on a slack, so
// each can be solved for and forgotten. What is left are the linear relations between the slacks. A lemma with no
// needless literal has just one, and that is its certificate, so the simplex seldom pivots at all.

import (
	"math/bits"
	"slices"

	"github.com/monocert/monocert/internal/rational"
)

// An entry is a multiple of a column. The slacks are the first columns, and the lemma's unknowns follow.
type entry struct {
	column      int32
	coefficient rational.Rat
}

// A row says that a column is the sum of some entries.
type row struct {
	column  int32
	entries []entry
}

// An accumulator is a sum of entries. It is zero between uses.
type accumulator struct {
	cells   []rational.Rat // by column
	listed  []bool         // by column: it is in columns
	columns []int32
}

func (s *accumulator) reserve(columns int) {
	for len(s.cells) < columns {
		s.cells, s.listed = append(s.cells, rational.Rat{}), append(s.listed, false)
	}
}

// add adds factor * coefficient to a column.
func (s *accumulator) add(column int32, factor, coefficient rational.Rat) {
	if !s.listed[column] {
		s.listed[column] = true
		s.columns = append(s.columns, column)
	}
	s.cells[column] = s.cells[column].AddMul(factor, coefficient)
}

// take gives a column's coefficient, and makes it zero.
func (s *accumulator) take(column int32) rational.Rat {
	coefficient := s.cells[column]
	s.cells[column] = rational.Rat{}
	return coefficient
}

// drain appends the sum times a scale to entries.
func (s *accumulator) drain(entries []entry, scale rational.Rat) []entry {
	for _, column := range s.columns {
		s.listed[column] = false
		if coefficient := s.take(column); !coefficient.IsZero() {
			entries = append(entries, entry{column, coefficient.Mul(scale)})
		}
	}
	s.columns = s.columns[:0]
	return entries
}

type elimination struct {
	columnOf  []int32 // by unknown of the meaning; 0 between lemmas
	columns   []columnState
	order     []int32  // of the slacks
	solutions []row    // each may mention unknowns that are solved after it, and none before
	due       []uint64 // a bit for each solution that the sum may need
	storage   []entry  // of the solutions
}

type columnState struct {
	formsLeft int32 // how many forms that are still to come have the unknown
	solution  int32 // its place in solutions, plus one
}

// eliminateUnknowns needs the unknowns numbered, and leaves them without numbers.
func (a *arithmetic) eliminateUnknowns() {
	a.rows, a.solutions, a.storage = a.rows[:0], a.solutions[:0], a.storage[:0]
	slices.SortStableFunc(a.order, a.byUrgency)
	one := rational.Int(1)
	for _, s := range a.order {
		if a.isOutOfTime() { // with fewer rows, a certificate is still right
			break
		}
		for _, m := range a.monomials(s) {
			a.columns[a.columnOf[m.Unknown]].formsLeft--
			a.addNoting(a.columnOf[m.Unknown], one, fromPlain(m.Coefficient))
		}
		a.substituteSolutions()
		unknown, found := a.rarestUnknown()
		if !found {
			a.rows = slices.Grow(a.rows, 1)[:len(a.rows)+1] // with the storage of an earlier lemma's row
			last := &a.rows[len(a.rows)-1]
			last.column, last.entries = s, a.sum.drain(last.entries[:0], one)
			continue
		}
		a.sum.add(s, one, one.Neg())
		start, scale := len(a.storage), a.sum.take(unknown).Inv().Neg()
		a.storage = a.sum.drain(a.storage, scale)
		a.solutions = append(a.solutions, row{column: unknown, entries: a.storage[start:]})
		a.columns[unknown].solution = int32(len(a.solutions))
	}
	a.forgetUnknowns()
}

func (a *arithmetic) forgetUnknowns() {
	for _, s := range a.order {
		for _, m := range a.monomials(s) {
			a.columnOf[m.Unknown] = 0
		}
	}
}

func (a *arithmetic) numberUnknowns() {
	a.order, a.columns = a.order[:0], append(a.columns[:0], make([]columnState, len(a.slacks))...)
	for s := range int32(len(a.slacks)) {
		a.order = append(a.order, s)
		for _, m := range a.monomials(s) {
			if a.columnOf[m.Unknown] == 0 {
				a.columnOf[m.Unknown] = int32(len(a.columns))
				a.columns = append(a.columns, columnState{})
			}
			a.columns[a.columnOf[m.Unknown]].formsLeft++
		}
	}
	a.effort.steps += int64(len(a.columns))
	a.sum.reserve(len(a.columns))
	a.due = append(a.due[:0], make([]uint64, len(a.slacks)/64+1)...)
}

// addNoting adds to the sum, and notes if the column has a solution.
func (a *arithmetic) addNoting(column int32, factor, coefficient rational.Rat) {
	a.sum.add(column, factor, coefficient)
	if solution := a.columns[column].solution - 1; solution >= 0 {
		a.due[solution/64] |= 1 << (solution % 64)
	}
}

// substituteSolutions goes from the oldest, so that it needs each once.
func (a *arithmetic) substituteSolutions() {
	for word := range a.due {
		for a.due[word] != 0 {
			solution := &a.solutions[64*word+bits.TrailingZeros64(a.due[word])]
			a.due[word] &= a.due[word] - 1
			factor := a.sum.take(solution.column)
			if factor.IsZero() {
				continue
			}
			a.effort.steps += int64(len(solution.entries))
			for _, e := range solution.entries {
				a.addNoting(e.column, factor, e.coefficient)
			}
		}
	}
}

// rarestUnknown picks the unknown of the sum whose solution will be copied the least.
func (a *arithmetic) rarestUnknown() (unknown int32, found bool) {
	for _, column := range a.sum.columns {
		if int(column) >= len(a.slacks) && !a.sum.cells[column].IsZero() &&
			(!found || a.columns[column].formsLeft < a.columns[unknown].formsLeft) {
			unknown, found = column, true
		}
	}
	return unknown, found
}
