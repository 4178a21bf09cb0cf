package randomsmt

// Linear forms, and Fourier-Motzkin elimination. On differences with whole bounds it is exact for integers too.

import (
	"fmt"
	"maps"
	"math/big"
	"slices"
)

// A form has the coefficients that are not zero, by variable.
type form map[string]*big.Rat

const constantKey = ""

// plus gives f + factor * other.
func (f form) plus(factor *big.Rat, other form) form {
	sum := maps.Clone(f)
	for name, coefficient := range other {
		product := new(big.Rat).Mul(factor, coefficient)
		if old := sum[name]; old != nil {
			product.Add(product, old)
		}
		sum[name] = product
	}
	maps.DeleteFunc(sum, func(_ string, coefficient *big.Rat) bool { return coefficient.Sign() == 0 })
	return sum
}

func (f form) constant() *big.Rat {
	if c := f[constantKey]; c != nil {
		return c
	}
	return new(big.Rat)
}

// lastVariable gives constantKey if there is none.
func (f form) lastVariable() string {
	last := constantKey
	for name := range f {
		last = max(last, name)
	}
	return last
}

func (f form) isConstant() bool { return f.lastVariable() == constantKey }

func (f form) String() string { return fmt.Sprint(map[string]*big.Rat(f)) }

// A constraint says that a form is at least 0, or above it.
type constraint struct {
	form   form
	strict bool
}

func withSign(f form, sign int, integers bool) []constraint {
	signed := form{}.plus(big.NewRat(int64(sign), 1), f)
	switch {
	case sign == 0:
		return []constraint{{form: f}, {form: form{}.plus(big.NewRat(-1, 1), f)}}
	case integers:
		return []constraint{{form: signed.plus(big.NewRat(-1, 1), form{constantKey: big.NewRat(1, 1)})}}
	}
	return []constraint{{signed, true}}
}

func feasible(constraints []constraint) bool {
	variable := constantKey
	for _, c := range constraints {
		variable = max(variable, c.form.lastVariable())
	}
	if variable == constantKey {
		return !slices.ContainsFunc(constraints, func(c constraint) bool {
			sign := c.form.constant().Sign()
			return sign < 0 || sign == 0 && c.strict
		})
	}
	var rest []constraint
	for _, lower := range constraints {
		up := lower.form[variable]
		if up == nil {
			rest = append(rest, lower)
			continue
		}
		for _, upper := range constraints {
			if down := upper.form[variable]; down != nil && up.Sign() > 0 && down.Sign() < 0 {
				factor := new(big.Rat).Quo(up, down)
				sum := lower.form.plus(factor.Neg(factor), upper.form)
				rest = append(rest, constraint{sum, lower.strict || upper.strict})
			}
		}
	}
	return feasible(strongest(rest))
}

// strongest keeps one of each set of parallel constraints, without which elimination soon has millions.
func strongest(constraints []constraint) []constraint {
	var kept []constraint
	places := map[string]int{}
	for _, c := range constraints {
		if !c.form.isConstant() {
			scale := new(big.Rat).Abs(c.form[c.form.lastVariable()])
			c.form = form{}.plus(scale.Inv(scale), c.form)
		}
		slope := maps.Clone(c.form)
		delete(slope, constantKey)
		key := slope.String()
		place, found := places[key]
		if !found {
			places[key], kept = len(kept), append(kept, c)
		} else if order := c.form.constant().Cmp(kept[place].form.constant()); order < 0 || order == 0 && c.strict {
			kept[place] = c
		}
	}
	return kept
}
