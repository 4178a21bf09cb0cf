package linear

// Reasons for implied literals, for engines whose state will have changed by the time that the solver asks.

import "github.com/monocert/monocert/solver"

type reason struct {
	start, end int32 // in Reasons.lits
	position   int32
}

// Reasons is a stack of lists of literals. They become clauses only if a conflict needs them.
type Reasons struct {
	stack []reason
	lits  []solver.Lit
}

// Add copies the reason for the literal that will stand at a position of the trail, and gives its tag.
func (r *Reasons) Add(lits []solver.Lit, position int) (tag int32) {
	start := len(r.lits)
	r.lits = append(r.lits, lits...)
	r.stack = append(r.stack, reason{int32(start), int32(len(r.lits)), int32(position)})
	return int32(len(r.stack) - 1)
}

// Of gives the reason with a tag.
func (r *Reasons) Of(tag int32) []solver.Lit { return r.lits[r.stack[tag].start:r.stack[tag].end] }

// Backtrack drops the reasons of all but the first so many literals of the trail.
func (r *Reasons) Backtrack(assigned int) {
	for len(r.stack) > 0 && int(r.stack[len(r.stack)-1].position) >= assigned {
		r.lits = r.lits[:r.stack[len(r.stack)-1].start]
		r.stack = r.stack[:len(r.stack)-1]
	}
}
