package solver

// Var is a variable, counted from 0.
type Var uint32

// Lit is twice its variable, plus one if negated.
type Lit uint32

// NoLit stands where a literal could be, and is not.
const NoLit = ^Lit(0)

// Lit gives the variable's positive literal.
func (v Var) Lit() Lit { return Lit(v << 1) }

// Var gives the literal's variable.
func (l Lit) Var() Var { return Var(l >> 1) }

// Not gives the opposite literal.
func (l Lit) Not() Lit { return l ^ 1 }

// Negated reports whether the literal is its variable's negation.
func (l Lit) Negated() bool { return l&1 != 0 }

// Is gives the literal that holds when l has the given value.
func (l Lit) Is(value bool) Lit {
	if value {
		return l
	}
	return l ^ 1
}

// Value is a literal's state under a partial assignment.
type Value int8

// The values. Negating a literal negates its value.
const (
	False      Value = -1
	Unassigned Value = 0
	True       Value = 1
)

// satisfying gives the value of the literal's variable that makes the literal true.
func (l Lit) satisfying() Value { return 1 - 2*Value(l&1) }
