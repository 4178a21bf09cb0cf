// Package plain holds the data that the trusted and the untrusted parts of the eDRAT checker exchange: what the
// variables mean, and the certificates of lemmas. It has no algorithms, so that the two sides share none.
package plain

import (
	"math/big"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Lit is twice the place of a variable in Meaning.Variables, plus one if it is negated. These are the checker's own
// variables: several of a proof's may have the same one.
type Lit int32

// The literals of variable 0, and the absence of a literal.
const (
	True  Lit = 0
	False Lit = 1
	NoLit Lit = -1
)

// Not negates a literal.
func (l Lit) Not() Lit { return l ^ 1 }

// Variable gives a literal's place in Meaning.Variables.
func (l Lit) Variable() int { return int(l >> 1) }

// Negated says whether the literal is the negation of its variable.
func (l Lit) Negated() bool { return l&1 != 0 }

// A Number is the rational Big, or if that is nil, Num/Den with a positive Den.
type Number struct {
	Num, Den int64
	Big      *big.Rat
}

// A Meaning says what the variables stand for. Nothing changes it once it is made.
type Meaning struct {
	Terms       *term.Table
	Lits        []Lit // by term: the literal that is equivalent to it, or NoLit
	Variables   []Variable
	Constraints []Constraint
	Forms       []Form
	Unknowns    []term.ID // the numeric terms that are no linear combination of others

	// The defining clauses. Every model of the terms extends to them.
	Clauses    []Clause
	ClauseLits []Lit
}

// A Variable is a gate, an atom, or a free Boolean.
type Variable struct {
	Term        term.ID // the term that first needed it, or term.None
	Left, Right term.ID // unless they are term.None, the variable says that these two are equal
	Constraint  int32   // unless it is NoConstraint, the variable says that this holds
}

// NoConstraint marks a variable that says nothing about numbers.
const NoConstraint = -1

// A Relation compares a form with a number.
type Relation uint8

// The relations. The other three are their negations.
const (
	AtLeast Relation = iota
	Above
	Equal
)

// A Constraint says that a form, by its place in Meaning.Forms, has a relation to a bound.
type Constraint struct {
	Form     int32
	Relation Relation
	Bound    Number
}

// A Form is a sum of monomials in distinct unknowns.
type Form struct {
	Monomials []Monomial
	Integer   bool // it takes whole values only
}

// A Monomial is a multiple of an unknown, by its place in Meaning.Unknowns.
type Monomial struct {
	Unknown     int32
	Coefficient Number
}

// A Clause is ClauseLits[Start:End], and is part of the definition of Owner.
type Clause struct {
	Owner      term.ID
	Start, End int32
}

// A Farkas certificate refutes assumed literals by adding up their constraints. If Below is not nil it is a choice
// instead: Split is an assumed disequality, which Below reads as "less" and Above as "greater".
type Farkas struct {
	Factors      []Factor
	Split        Lit
	Below, Above *Farkas
}

// A Factor multiplies the form and the bound of an assumed literal. The multiplier is positive for a lower bound,
// negative for an upper bound, and either for an equality.
type Factor struct {
	Lit        Lit
	Multiplier Number
}

// A Congruence certificate refutes assumed literals by merging classes of terms, until the sides of the assumed
// disequality Violated are in one class. If Violated is True, those sides are the terms true and false.
type Congruence struct {
	Merges   []Merge
	Violated Lit
}

// A Rule is a reason for a merge.
type Rule uint8

// The rules.
const (
	Given     Rule = iota // Lit is an assumed equality
	Valued                // the literal of the Boolean term A is assumed, or its negation is
	Congruent             // A and B apply one function to arguments in the same classes
)

// A Merge joins two classes.
type Merge struct {
	Rule Rule
	Lit  Lit
	A, B term.ID
}
