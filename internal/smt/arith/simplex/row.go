package simplex

// Rows of the tableau, and the one operation on them: eliminating a variable with another row. A row is an equation
// over coprime integers, so that the inner loop multiplies and adds words and takes no common divisors. double.go
// and wide.go have the same operation for numbers that outgrow words.

import (
	"math"
	"math/big"
	"math/bits"

	"github.com/monocert/monocert/internal/rational"
)

// productBits is the most bits that a product may have, so that the sum of two fits a word.
const productBits = 62

type entry struct {
	v    variableID
	slot int32 // in the variable's column, if the row is awake and the variable is not its basic one
	coef int64 // in a wide row, only the sign
}

// A cell is where a variable occurs in a row that is awake.
type cell struct {
	row   *row
	place int32
}

// A row says that its entries add up to 0. The first is the basic variable, and has a negative coefficient.
type row struct {
	entries []entry
	wide    []big.Int // the coefficients, if isWide
	mask    int64     // unless isWide, no coefficient's magnitude has more bits than this
	sum     number    // if awake, the value of all entries but the first
	isWide  bool
	awake   bool // see sleep.go
	queued  bool // its basic variable may be out of bounds
	touched bool // it may imply a bound
}

func (r *row) basic() variableID { return r.entries[0].v }

func (r *row) coef(place int) rational.Rat {
	if r.isWide {
		return rational.FromBigInt(&r.wide[place])
	}
	return rational.Int(r.entries[place].coef)
}

// divisor gives the positive number by which the sum is divided to give the basic variable's value.
func (r *row) divisor() rational.Rat { return r.coef(0).Neg() }

func (r *row) negate() {
	for i := range r.entries {
		r.entries[i].coef = -r.entries[i].coef
		if r.isWide {
			r.wide[i].Neg(&r.wide[i])
		}
	}
}

// A source is a row that is spread out, to eliminate its basic variable from other rows.
type source struct {
	*row
	places []int32 // by variable: its place in the row, or 0
	met    []bool  // by place: the target has this variable too
	// shift is the row's value, with its basic variable still at the value that the targets' sums assume.
	shift number
}

func (s *source) spread(r *row) {
	s.row = r
	for place, e := range r.entries {
		s.places[e.v] = int32(place)
	}
	for len(s.met) < len(r.entries) {
		s.met = append(s.met, false)
	}
}

func (s *source) gather() {
	for _, e := range s.entries {
		s.places[e.v] = 0
	}
}

func (s *Simplex) link(r *row, place int) {
	e := &r.entries[place]
	column := &s.columns[e.v]
	e.slot = int32(len(*column))
	*column = append(*column, cell{r, int32(place)})
}

func (s *Simplex) unlink(e entry) {
	column := s.columns[e.v]
	last := column[len(column)-1]
	column[e.slot] = last
	last.row.entries[last.place].slot = e.slot
	s.columns[e.v] = column[:len(column)-1]
}

// remove replaces an entry by the row's last.
func (s *Simplex) remove(r *row, place int) {
	if r.awake {
		s.unlink(r.entries[place])
	}
	last := len(r.entries) - 1
	moved := r.entries[last]
	r.entries[place] = moved
	r.entries = r.entries[:last]
	if r.isWide {
		r.wide[place], r.wide[last] = r.wide[last], r.wide[place] // keeps the digits for reuse
		r.wide = r.wide[:last]
	}
	if r.awake && place != last {
		s.columns[moved.v][moved.slot].place = int32(place)
	}
}

func (s *Simplex) push(r *row, v variableID, coef int64) {
	r.entries = append(r.entries, entry{v: v, coef: coef})
	if r.awake {
		s.link(r, len(r.entries)-1)
	}
}

// eliminate rids a row of the source's basic variable, which it has at this place.
func (s *Simplex) eliminate(r *row, place int) {
	from := &s.source
	s.work += len(r.entries) + len(from.entries)
	if r.isWide || from.isWide {
		s.eliminateWide(r, place)
		return
	}
	own, other := -from.entries[0].coef, r.entries[place].coef
	if common := rational.GCD64(own, other); common != 1 {
		own, other = own/common, other/common
	}
	common, fits := -r.entries[0].coef, true
	if bitLen(own)+bitLen(r.mask) <= productBits && bitLen(other)+bitLen(from.mask) <= productBits {
		s.remove(r, place)
		s.combine(r, own, other)
		common = r.reduce(common)
	} else {
		common, fits = s.combineDouble(r, place, own, other)
	}
	if !fits {
		s.eliminateWide(r, place)
		return
	}
	if r.awake {
		if own != 1 {
			r.sum.scale(rational.Int(own))
		}
		r.sum.addScaled(rational.Int(other), &from.shift)
		if common != 1 {
			r.sum.scale(rational.New(1, common))
		}
	}
}

// combine makes a row own times itself plus other times the source, leaving out the source's basic variable.
func (s *Simplex) combine(r *row, own, other int64) {
	places, met, added := s.source.places, s.source.met, s.source.entries
	var mask int64
	// Backwards, so that a removal moves an entry that is done.
	for i := len(r.entries) - 1; i >= 0; i-- {
		e := &r.entries[i]
		coef := e.coef * own
		if place := places[e.v]; place != 0 {
			met[place] = true
			coef += other * added[place].coef
			if coef == 0 {
				s.remove(r, i)
				continue
			}
		}
		e.coef = coef
		mask |= max(coef, -coef)
	}
	for place := 1; place < len(added); place++ {
		if met[place] {
			met[place] = false
			continue
		}
		coef := other * added[place].coef
		mask |= max(coef, -coef)
		s.push(r, added[place].v, coef)
	}
	r.mask = mask
}

// reduce divides a combined row by the greatest common divisor of its coefficients, and gives that. Since both rows
// were reduced, it shares no factor with the row's multiplier, and so divides the basic variable's old coefficient.
func (r *row) reduce(oldDivisor int64) int64 {
	if oldDivisor == 1 {
		return 1
	}
	// The last entry is likely from the source alone, and then has little else in common with the row.
	common := rational.GCD64(oldDivisor, r.entries[len(r.entries)-1].coef)
	if common == 1 {
		return 1
	}
	by := newExactDivisor(common)
	for _, e := range r.entries[1:] {
		if by.divides(e.coef) {
			continue
		}
		common = rational.GCD64(common, e.coef)
		if common == 1 {
			return 1
		}
		by = newExactDivisor(common)
	}
	r.mask = 0
	for i := range r.entries {
		coef := by.quotient(r.entries[i].coef)
		r.entries[i].coef = coef
		r.mask |= max(coef, -coef)
	}
	return common
}

// An exactDivisor divides its multiples by multiplying (Granlund and Montgomery, PLDI 1994).
type exactDivisor struct {
	twos    int
	inverse uint64 // of its odd part, modulo 2^64
	most    uint64 // the greatest quotient of a word
}

func newExactDivisor(positive int64) exactDivisor {
	twos := bits.TrailingZeros64(uint64(positive))
	odd := uint64(positive) >> twos
	inverse := odd // right in three bits, and each of Newton's steps doubles them
	for right := 3; right < 64; right *= 2 {
		inverse *= 2 - odd*inverse
	}
	return exactDivisor{twos, inverse, math.MaxUint64 / uint64(positive)}
}

func (d exactDivisor) divides(n int64) bool {
	return bits.RotateLeft64(uint64(max(n, -n))*d.inverse, -d.twos) <= d.most
}

func (d exactDivisor) quotient(multiple int64) int64 { return multiple >> d.twos * int64(d.inverse) }

func bitLen(n int64) int { return bits.Len64(uint64(max(n, -n))) }
