package simplex

// Rows that sleep. A basic variable without bounds cannot be violated, so pivots leave its row alone. The row stays a
// true equation, though some of its variables become basic, and is brought up to date when its variable gets a bound.
// Most slack variables have no bound most of the time, and most of the user's never have one.
//
// A sleeping row has only variables that were not basic when it fell asleep, so those that sleep now fell asleep
// later, and rows never depend on each other in a circle.

// A visit is a sleeping row, and the next of its entries to look at.
type visit struct {
	row  *row
	next int
}

func (s *Simplex) sleep(r *row) {
	for _, e := range r.entries[1:] {
		s.unlink(e)
	}
	r.awake = false
}

// inDependencyOrder calls finish on a row, after doing so on the rows of its basic variables that are not done.
func (s *Simplex) inDependencyOrder(root *row, done func(*row) bool, finish func(*row)) {
	stack := append(s.visits[:0], visit{root, 1})
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		if top.next == len(top.row.entries) {
			finish(top.row)
			stack = stack[:len(stack)-1]
			continue
		}
		needed := s.vars[top.row.entries[top.next].v].row
		top.next++
		if needed != nil && !done(needed) {
			stack = append(stack, visit{needed, 1})
		}
	}
	s.visits = stack
}

func (s *Simplex) wake(r *row) {
	if !r.awake {
		s.inDependencyOrder(r, func(r *row) bool { return r.awake }, s.refresh)
	}
}

// refresh wakes a row whose basic variables all have rows that are awake.
func (s *Simplex) refresh(r *row) {
	// Backwards, since an elimination fills its gaps from the end, and adds no variable that is basic.
	for place := len(r.entries) - 1; place > 0; place = min(place, len(r.entries)) - 1 {
		if defining := s.vars[r.entries[place].v].row; defining != nil {
			s.source.spread(defining)
			s.eliminate(r, place)
			s.source.gather()
		}
	}
	r.awake, r.sum = true, number{}
	for place := 1; place < len(r.entries); place++ {
		s.link(r, place)
		if at := s.vars[r.entries[place].v].at; !s.bounds[at].isZero {
			r.sum.addScaled(r.coef(place), &s.bounds[at].number)
		}
	}
	s.work += len(r.entries)
}
