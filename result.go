package monocert

// Results, and the values in a model.

import (
	"errors"
	"iter"
	"math/big"
	"slices"

	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/model"
	"github.com/monocert/monocert/solver"
)

// Status is the answer to a query.
type Status uint8

// The answers.
const (
	Unknown Status = iota
	Sat
	Unsat
)

// String gives the word that SAT solvers print.
func (s Status) String() string {
	switch s {
	case Sat:
		return "SATISFIABLE"
	case Unsat:
		return "UNSATISFIABLE"
	}
	return "UNKNOWN"
}

// Result is the outcome of one query. Its fields and values stay valid for good. Its methods that
// return an error look at the instance, and so fail once that has changed.
type Result struct {
	Status Status
	// Failed is, for Unsat, assumptions that cannot all hold. If it is empty, the instance has no
	// model whatever is assumed.
	Failed []Lit
	// Objectives is, for Sat, the value of each of the query's objectives.
	Objectives []*big.Int
	// Optimal says that the query had objectives, and that no model is better.
	Optimal bool
	Stats   Stats

	solver      *Solver
	revision    int
	query       problem.Query
	maxVar      problem.Lit
	vectors     int
	assignment  assignment
	certificate []byte
}

func (r *Result) hasModel() bool { return r.assignment.numbering != nil }

func (r *Result) model() *model.Model {
	return model.New(&r.solver.problem, r.assignment.holds, r.assignment.anonymous)
}

func (r *Result) current() error {
	if r.solver == nil || r.solver.revision != r.revision {
		return errors.New("the instance has changed since this result")
	}
	return r.solver.err
}

// Value gives a literal's value in the model. With no model, or for a literal that the query did
// not have, it is false.
func (r *Result) Value(l Lit) bool {
	return r.hasModel() && l != 0 && l <= Lit(r.maxVar) && l >= -Lit(r.maxVar) && r.assignment.holds(problem.Lit(l))
}

// VectorValue gives a vector's value in the model. With no model, or for a vector that the query
// did not have, it is 0.
func (r *Result) VectorValue(v Vector) uint64 {
	if !r.hasModel() || v.solver != r.solver || int(v.id) >= r.vectors {
		return 0
	}
	return r.model().Vector(v.id)
}

// Model yields each variable's true literal, in order. Where the numbers are both sparse and past a
// million, it skips variables that nothing constrains; those are false.
func (r *Result) Model() iter.Seq[Lit] {
	const alwaysWhole = 1 << 20
	return func(yield func(Lit) bool) {
		if !r.hasModel() {
			return
		}
		a := r.assignment
		whole := min(r.maxVar, problem.Lit(max(alwaysWhole, int(a.dense)+2*len(a.values))))
		if whole < r.maxVar {
			whole = a.dense
		}
		for v := problem.Lit(1); v <= whole; v++ {
			if !yield(Lit(v.Is(a.holds(v)))) {
				return
			}
		}
		var sparse []problem.Lit
		for v := solver.Var(a.direct); int(v) < len(a.values); v++ {
			if outer := a.outer(v.Lit()); outer > whole && outer <= r.maxVar {
				sparse = append(sparse, outer)
			}
		}
		slices.Sort(sparse)
		for _, v := range sparse {
			if !yield(Lit(v.Is(a.holds(v)))) {
				return
			}
		}
	}
}
