package simplex

// Pivots that lessen the sum of all violations (King, Barrett and Dutertre, "Simplex with sum of infeasibilities for
// SMT", FMCAD 2013). Each costs more than repairing one row, but that can wander for ever on a large program.
//
// Floating point only chooses the pivots, so rounding can cost time and nothing else.

import (
	"cmp"
	"math"
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/solver"
)

const (
	// roughDelta stands for the infinitesimal.
	roughDelta = 1e-6
	// flat is the share of its terms below which a slope is taken for a rounding error.
	flat = 1e-9
)

// A violation is a row, and the bound that its basic variable is beyond.
type violation struct {
	row   *row
	bound boundID
}

// A slope is how fast the sum of violations grows with a variable, and the sum of its terms' magnitudes.
type slope struct{ total, size float64 }

// A breakpoint is where a basic variable meets a bound, as the entering one moves. The descent is less steep past it.
type breakpoint struct {
	step, bend float64
	cell
	bound boundID
}

type descent struct {
	violations  []violation
	slopes      []slope // by variable
	sloped      []variableID
	breakpoints []breakpoint
}

func (x *number) roughly(divisor rational.Rat) float64 {
	return rational.Ratio(x.real, divisor) + float64(roughDelta*rational.Ratio(x.delta, divisor))
}

// rate gives how fast the basic variable grows with the one at a place.
func (r *row) rate(place int) float64 {
	if r.isWide {
		return -rational.BigRatio(&r.wide[place], &r.wide[0])
	}
	return -float64(r.entries[place].coef) / float64(r.entries[0].coef)
}

// descend takes one step, if it finds one. If it does not, it may give a conflict.
func (s *Simplex) descend() (conflict []solver.Lit, stepped bool) {
	s.violations = s.violations[:0]
	for r, violated := s.nextViolated(); r != nil; r, violated = s.nextViolated() {
		s.violations = append(s.violations, violation{r, violated})
	}
	for _, v := range s.violations {
		s.queue.add(v.row)
	}
	for _, v := range s.violations {
		if s.chooseEntering(v.row, s.bounds[v.bound].side.opposite()) == 0 {
			return s.explainConflict(v.row, v.bound), false
		}
	}
	if len(s.violations) == 0 {
		return nil, false
	}
	entering, towards, steepness := s.steepest()
	if steepness == 0 {
		return s.explainSum(), false
	}
	return nil, s.stepAlong(entering, towards, steepness)
}

// steepest gives a variable whose move lessens the sum of violations fast, for the rows that it disturbs.
func (s *Simplex) steepest() (best variableID, towards side, steepness float64) {
	s.slopes = append(s.slopes, make([]slope, len(s.vars)-len(s.slopes))...)
	s.sloped = s.sloped[:0]
	for _, v := range s.violations {
		sign := float64(s.bounds[v.bound].side.sign())
		for place := 1; place < len(v.row.entries); place++ {
			x, rate := v.row.entries[place].v, v.row.rate(place)
			if s.slopes[x].size == 0 {
				s.sloped = append(s.sloped, x)
			}
			s.slopes[x] = slope{s.slopes[x].total + float64(sign*rate), s.slopes[x].size + math.Abs(rate)}
		}
		s.work += len(v.row.entries)
	}
	bestScore := 0.0
	for _, x := range s.sloped {
		total, size := s.slopes[x].total, s.slopes[x].size
		s.slopes[x] = slope{}
		downhill := lower
		if total < 0 {
			downhill = upper
		}
		if s.vars[x].stuck[downhill] || math.Abs(total) <= flat*size {
			continue
		}
		norm := 1.0
		for _, c := range s.columns[x] {
			rate := c.row.rate(int(c.place))
			norm += float64(rate * rate)
		}
		s.work += len(s.columns[x])
		if score := total * total / norm; score > bestScore {
			best, towards, steepness, bestScore = x, downhill, math.Abs(total), score
		}
	}
	return best, towards, steepness
}

// stepAlong moves a variable for as long as the sum of violations falls, and reports whether it found where to stop.
func (s *Simplex) stepAlong(entering variableID, towards side, steepness float64) bool {
	points := s.breakpoints[:0]
	for _, c := range s.columns[entering] {
		heading := towards.times(c.row.entries[c.place].coef)
		bend := math.Abs(c.row.rate(int(c.place)))
		for _, id := range s.vars[c.row.basic()].bounds {
			// Ahead are the bounds that it would come to violate, and those that it would cease to.
			if b := &s.bounds[id]; id != origin && c.row.violates(b) != (b.side == heading) {
				gap := c.row.sum
				gap.addScaled(c.row.coef(0), &b.number)
				points = append(points, breakpoint{math.Abs(gap.roughly(c.row.coef(0))) / bend, bend, c, id})
			}
		}
	}
	x := &s.vars[entering]
	if own := x.bounds[towards]; own != origin {
		gap := s.bounds[own].minus(&s.bounds[x.at].number)
		points = append(points, breakpoint{step: math.Abs(gap.roughly(rational.Int(1))), bend: math.Inf(1), bound: own})
	}
	s.breakpoints = points
	slices.SortFunc(points, func(a, b breakpoint) int {
		return cmp.Or(cmp.Compare(a.step, b.step), cmp.Compare(b.bend, a.bend))
	})
	level := flat * steepness
	for _, p := range points {
		steepness -= p.bend
		switch {
		case steepness > level:
			continue
		case p.row == nil:
			s.move(entering, p.bound)
		default:
			s.pivot(p.row, int(p.place), p.bound)
		}
		return true
	}
	return false
}

// explainSum gives the conflict of the violated rows' exact sum, or nil if some variable can lessen that after all.
func (s *Simplex) explainSum() []solver.Lit {
	slopes := map[variableID]rational.Rat{}
	s.clause = s.clause[:0]
	for _, v := range s.violations {
		weight := rational.Int(int64(s.bounds[v.bound].side.sign())).Quo(v.row.divisor())
		for place := 1; place < len(v.row.entries); place++ {
			x := v.row.entries[place].v
			slopes[x] = slopes[x].AddMul(weight, v.row.coef(place))
		}
		s.clause = append(s.clause, s.bounds[v.bound].lit.Not())
	}
	for _, v := range s.violations {
		for _, e := range v.row.entries[1:] {
			sign := slopes[e.v].Sign()
			if sign == 0 {
				continue
			}
			delete(slopes, e.v)
			x, downhill := &s.vars[e.v], lower.times(int64(sign))
			if !x.stuck[downhill] {
				return nil
			}
			s.clause = append(s.clause, s.bounds[x.bounds[downhill]].lit.Not())
		}
	}
	return s.clause
}
