// Package linear holds the constraints that the arithmetic engines decide: bounds on sums of variables, each tied to a
// literal. Package arith writes them, and packages simplex and difference read them.
package linear

import (
	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/solver"
)

// A Var is a numeric variable, counted from 0.
type Var int32

// A Monomial is a multiple of a variable.
type Monomial struct {
	Var  Var
	Coef rational.Rat
}

// A Sum has each variable once, and no coefficient 0.
type Sum []Monomial

// IsDifference reports whether a normalised sum is x, or x-y.
func (s Sum) IsDifference() bool {
	return len(s) == 1 || len(s) == 2 && s[0].Coef.Add(s[1].Coef).IsZero()
}

// An Atom is a literal that holds exactly if a sum is at most a limit or, if strict, below it.
type Atom struct {
	Lit    solver.Lit
	Sum    int32 // in System.Sums
	Strict bool
	Limit  rational.Rat
}

// A Fact is an atom with a truth value: twice its place in System.Atoms, plus one if it is false.
type Fact int32

// Holds gives the fact that an atom is true.
func Holds(atom int) Fact { return Fact(2 * atom) }

// Atom gives the place of the fact's atom.
func (f Fact) Atom() int { return int(f >> 1) }

// IsUpper reports whether the atom is true, so that the fact bounds its sum from above.
func (f Fact) IsUpper() bool { return f&1 == 0 }

// Not gives the opposite fact.
func (f Fact) Not() Fact { return f ^ 1 }

// A System only grows, and only between searches.
type System struct {
	Vars int
	// Sums are distinct and normalised: the coefficients are coprime integers, and the first is positive.
	Sums  []Sum
	Atoms []Atom
	// Integral says that the variables are integers. Then each sum is a difference, each limit is an integer, and no
	// atom is strict.
	Integral bool
}

// Lit gives the literal of a fact.
func (s *System) Lit(f Fact) solver.Lit { return s.Atoms[f.Atom()].Lit.Is(f.IsUpper()) }

// An Engine decides whether facts can hold together. The clauses that it gives are valid until its next call.
type Engine interface {
	// Extend takes in what the system has gained. If it cannot, it reports false and is of no more use.
	Extend() bool
	// Assert takes facts whose literals have become true, in the order of the trail. It gives a clause that is false,
	// or nil if all its facts can hold, and may imply literals. If a stop of the solver leaves it unfinished, those of
	// the facts that still hold must be given again.
	Assert(facts []Fact) (conflict []solver.Lit, finished bool)
	// Explain gives the clause for a literal that it implied with this tag.
	Explain(implied solver.Lit, tag int32) []solver.Lit
	// Backtrack forgets the facts past the first so many literals of the trail.
	Backtrack(assigned int)
	// Favours reports whether a fact is a good guess, after Assert found no conflict: as a rule, whether the solution
	// at hand agrees with it.
	Favours(fact Fact) bool
	// Solution gives each variable a value, so that all asserted facts hold.
	Solution() []rational.Rat
}
