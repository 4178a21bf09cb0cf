package monocert

// Objectives. Each better model is found by assuming an atom that says "better than this".

import (
	"math/big"

	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/solver"
)

// Objective is a quantity to make least or greatest: a [Vector] or a [Sum].
type Objective interface {
	objective(*Solver) problem.Objective
}

// Sum is a weighted sum of literals.
type Sum []Term

func (sum Sum) objective(s *Solver) problem.Objective {
	return problem.Objective{Vector: problem.NoVector, Terms: s.terms(sum, 0)}
}

func (v Vector) objective(s *Solver) problem.Objective { return problem.Objective{Vector: s.vector(v)} }

// Minimize adds an objective to the next query, and to that one only. Earlier objectives matter more.
func (s *Solver) Minimize(o Objective) { s.addObjective(o, false) }

// Maximize is Minimize with the opposite aim.
func (s *Solver) Maximize(o Objective) { s.addObjective(o, true) }

func (s *Solver) addObjective(o Objective, maximize bool) {
	if o == nil {
		s.failf("an objective is nil")
	} else if objective := o.objective(s); s.change() {
		objective.Maximize = maximize
		s.objectives = append(s.objectives, len(s.problem.Objectives))
		s.problem.Objectives = append(s.problem.Objectives, objective)
	}
}

// ideal gives the best value that an objective could have if nothing constrained it.
func (s *Solver) ideal(o problem.Objective) *big.Int {
	total := new(big.Int)
	if o.Vector != problem.NoVector && o.Maximize {
		total.SetUint64(s.problem.Vectors[o.Vector].Largest())
	}
	for _, term := range o.Terms {
		if (term.Weight > 0) == o.Maximize {
			total.Add(total, big.NewInt(term.Weight))
		}
	}
	return total
}

func (s *Solver) noteModel(result *Result) {
	result.assignment, result.Objectives = s.engine.assignment(), nil
	var reported []*big.Int
	for _, index := range result.query.Objectives {
		value := result.model().Objective(s.problem.Objectives[index])
		result.Objectives, reported = append(result.Objectives, value), append(reported, new(big.Int).Set(value))
	}
	if s.options.Improved != nil {
		s.options.Improved(reported)
	}
}

func (s *Solver) optimize(result *Result, assumptions []solver.Lit) error {
	if len(result.query.Objectives) == 0 {
		return nil
	}
	s.noteModel(result)
	for rank, index := range result.query.Objectives {
		if proved, err := s.improve(result, assumptions, rank); !proved {
			return err
		}
		asGood, err := s.engine.bound(index, result.Objectives[rank], false)
		if err != nil {
			return err
		}
		assumptions = append(assumptions, asGood)
	}
	result.Optimal = true
	return nil
}

// improve takes one objective to its optimum. Its strides double while they succeed, and never
// cross half of the range that is left, so a 64-bit objective takes at most a few hundred calls.
// The last call shows that one step is too many, which is what the proof needs.
func (s *Solver) improve(result *Result, assumptions []solver.Lit, rank int) (proved bool, err error) {
	index := result.query.Objectives[rank]
	unbeatable, stride := s.ideal(s.problem.Objectives[index]), big.NewInt(0)
	for {
		best := result.Objectives[rank]
		step := new(big.Int).Sub(unbeatable, best)
		if step.Quo(step, big.NewInt(2)); step.CmpAbs(stride) > 0 {
			step.Mul(stride, big.NewInt(int64(step.Sign())))
		}
		toBeat := new(big.Int).Add(best, step)
		better, err := s.engine.bound(index, toBeat, true)
		if err != nil {
			return false, err
		}
		switch s.engine.Solve(append(assumptions, better)) {
		case solver.Unknown:
			return false, nil
		case solver.Sat:
			s.noteModel(result)
			stride.Lsh(stride, 1).Add(stride, big.NewInt(1))
		case solver.Unsat:
			if step.Sign() == 0 {
				return true, nil
			}
			unbeatable = toBeat
		}
	}
}
