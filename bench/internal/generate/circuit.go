// This file encodes gates and comparisons with constants as Tseitin clauses.

package generate

// circuit folds no constants and shares no gates, like the encoders that network tools use: the
// solver's loader is meant to face that waste.
type circuit struct {
	*builder
	truth literal
}

// A field is an unsigned number, highest bit first.
type field []literal

func newCircuit(b *builder) circuit {
	c := circuit{b, b.variable()}
	c.clause(c.truth)
	return c
}

func (c circuit) field(width int) field {
	bits := make(field, width)
	for i := range bits {
		bits[i] = c.variable()
	}
	return bits
}

func (c circuit) and(inputs ...literal) literal {
	gate := c.variable()
	for _, input := range inputs {
		c.clause(input, -gate)
	}
	c.clause(append(negated(inputs), gate)...)
	return gate
}

func (c circuit) or(inputs ...literal) literal { return -c.and(negated(inputs)...) }

// constantBit gives the literal for the bit of value that lines up with f[i].
func (c circuit) constantBit(f field, value uint32, i int) literal {
	if value>>(len(f)-1-i)&1 == 1 {
		return c.truth
	}
	return -c.truth
}

// hasPrefix holds if the top length bits of f are those of value.
func (c circuit) hasPrefix(f field, value uint32, length int) literal {
	same := c.truth
	for i, bit := range f[:length] {
		if c.constantBit(f, value, i) != c.truth {
			bit = -bit
		}
		same = c.and(same, bit)
	}
	return same
}

func (c circuit) equals(f field, value uint32) literal { return c.hasPrefix(f, value, len(f)) }

// atLeast holds if f ≥ value.
func (c circuit) atLeast(f field, value uint32) literal {
	above, notBelow := -c.truth, c.truth
	for i, bit := range f {
		constant := c.constantBit(f, value, i)
		above = c.or(above, c.and(notBelow, c.and(bit, -constant)))
		notBelow = c.and(notBelow, c.or(bit, -constant))
	}
	return c.or(above, notBelow)
}

// within holds if low ≤ f ≤ high. Complementing both sides turns the upper bound into a lower one.
func (c circuit) within(f field, low, high uint32) literal {
	return c.and(c.atLeast(f, low), c.atLeast(negated(f), ^high))
}
