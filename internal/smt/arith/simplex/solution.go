package simplex

// Values for the variables, with a real number in the place of the infinitesimal.

import "github.com/monocert/monocert/internal/rational"

// Solution implements linear.Engine.
func (s *Simplex) Solution() []rational.Rat {
	values := s.values()
	delta := rational.Int(1)
	for v, x := range s.vars {
		for _, id := range x.bounds {
			if id == origin {
				continue
			}
			// The bound holds until the infinitesimal parts use up the gap between the real ones.
			gap := values[v].minus(&s.bounds[id].number)
			if gap.real.Sign()*gap.delta.Sign() < 0 {
				if most := gap.real.Quo(gap.delta).Neg(); most.Cmp(delta) < 0 {
					delta = most.Inv().Ceil().Inv()
				}
			}
		}
	}
	solution := make([]rational.Rat, len(s.ofVar))
	for i, v := range s.ofVar {
		solution[i] = values[v].real.AddMul(values[v].delta, delta)
	}
	return solution
}

// values evaluates the system's variables and all that have bounds. It wakes no row, which could fill the tableau.
func (s *Simplex) values() []number {
	values, known := make([]number, len(s.vars)), make([]bool, len(s.vars))
	for v, x := range s.vars {
		switch {
		case x.row == nil:
			values[v], known[v] = s.bounds[x.at].number, true
		case x.row.awake:
			values[v], known[v] = x.row.sum, true
			values[v].scale(x.row.divisor().Inv())
		}
	}
	evaluate := func(r *row) {
		value := &values[r.basic()]
		for place := 1; place < len(r.entries); place++ {
			value.addScaled(r.coef(place), &values[r.entries[place].v])
		}
		value.scale(r.divisor().Inv())
		known[r.basic()] = true
	}
	for _, v := range s.ofVar {
		if !known[v] {
			s.inDependencyOrder(s.vars[v].row, func(r *row) bool { return known[r.basic()] }, evaluate)
		}
	}
	return values
}
