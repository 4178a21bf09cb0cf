package horn

// The paper's general method, for predicates that users define in CNF: the monotonic
// transformation (definition 6), a witness found by a SAT call, and instantiation (lemma 3).

import (
	"fmt"
	"slices"

	"github.com/monocert/monocert/problem"
)

// Search gives a model of some clauses, or nil if they have none. It is not trusted.
type Search func(clauses [][]problem.Lit) (model func(problem.Lit) bool, err error)

// oneSided is a CNF that implies its goal exactly where a monotonic predicate has one of its values.
// Variables 1 to n are the inputs, n+1 is the atom, and any others are its own.
type oneSided struct {
	clauses [][]lit
	helpful []lit // per input, the literal that works towards the goal
	goal    lit
}

func sideOf(p *problem.Custom, value bool) oneSided {
	side := oneSided{clauses: p.Negative, goal: lit(len(p.Inputs) + 1).Is(value)}
	if value {
		side.clauses = p.Positive
	}
	for i, increasing := range p.Increasing {
		side.helpful = append(side.helpful, lit(i+1).Is(increasing == value))
	}
	return side
}

// monotonic moves the clauses onto copies of the inputs and the atom. Each helpful input implies
// its copy, and the copy of the goal implies the goal.
func (s oneSided) monotonic() oneSided {
	shift := s.goal.Var()
	copyOf := func(l lit) lit { return (l.Var() + shift).Is(l > 0) }
	moved := oneSided{[][]lit{{-copyOf(s.goal), s.goal}}, s.helpful, s.goal}
	for _, l := range s.helpful {
		moved.clauses = append(moved.clauses, []lit{-l, copyOf(l)})
	}
	for _, clause := range s.clauses {
		copied := make([]lit, len(clause))
		for i, l := range clause {
			copied[i] = copyOf(l)
		}
		moved.clauses = append(moved.clauses, copied)
	}
	return moved
}

// without looks for a way to satisfy the clauses on the given inputs with the goal false.
func (s oneSided) without(inputs []lit, search Search) (func(lit) bool, error) {
	clauses := append(slices.Clip(s.clauses), []lit{-s.goal})
	for _, l := range inputs {
		clauses = append(clauses, []lit{l})
	}
	return search(clauses)
}

// instantiate fixes a definition's own variables and makes its goal false. On inputs that satisfy
// the clauses that remain, the goal is not implied: so there the atom has the other value.
func (c *claim) instantiate(s oneSided, values func(lit) bool, inputs []lit, atom lit) error {
	for _, clause := range s.clauses {
		var remains []lit
		satisfied := false
		for _, l := range clause {
			if l.Var() < s.goal.Var() {
				remains = append(remains, inputs[l.Var()-1].Is(l > 0))
			} else if l == -s.goal || l != s.goal && values(l.Var()) == (l > 0) {
				satisfied = true
			}
		}
		switch {
		case satisfied:
		case len(remains) == 0:
			return errUnjustified
		default:
			// The transformation leaves one input to a clause, so the literal that the paper's
			// footnote 6 makes up for "this clause is broken" is that input's negation. Were
			// there more, demanding the first would still be sound.
			c.unless = append(c.unless, -remains[0])
		}
	}
	return c.conclude(atom, true)
}

func (c *claim) aboutCustom(p *problem.Custom, search Search) error {
	if err := c.assumeItems(len(p.Inputs), func(i int32) lit { return p.Inputs[i] }); err != nil {
		return err
	}
	c.unless = nil // the instantiation finds its own premises
	opposite := sideOf(p, !c.Holds)
	worst := slices.Clone(opposite.helpful)
	for _, i := range c.On {
		worst[i] = lit(i + 1)
	}
	for _, i := range c.Off {
		worst[i] = -lit(i + 1)
	}
	fault := func(value bool, what string) error {
		return fmt.Errorf("custom predicate %q is %t on the inputs %v, but its definition for %t %s", p.Name, c.Holds, worst, value, what)
	}
	// The proof does not need this first call. It catches a definition that says too little,
	// which the proof would silently trust.
	if model, err := sideOf(p, c.Holds).without(worst, search); err != nil {
		return err
	} else if model != nil {
		return fault(c.Holds, "does not imply that")
	}
	definition := opposite.monotonic()
	model, err := definition.without(worst, search)
	if err != nil {
		return err
	} else if model == nil {
		return fault(!c.Holds, "rules that out")
	}
	return c.instantiate(definition, model, p.Inputs, p.Atom)
}
