package arith

// A plain oracle: Fourier-Motzkin elimination on math/big.

import (
	"math/big"
	"slices"
)

// An inequality says that coefs·x is at most the limit or, if strict, below it.
type inequality struct {
	coefs  []*big.Rat
	limit  *big.Rat
	strict bool
}

func (q inequality) times(factor *big.Rat) inequality {
	scaled := inequality{limit: new(big.Rat).Mul(q.limit, factor), strict: q.strict}
	for _, coef := range q.coefs {
		scaled.coefs = append(scaled.coefs, new(big.Rat).Mul(coef, factor))
	}
	return scaled
}

func (q inequality) negated() inequality {
	opposite := q.times(big.NewRat(-1, 1))
	opposite.strict = !q.strict
	return opposite
}

// tightened rounds the limit of an inequality with whole coefficients.
func (q inequality) tightened() inequality {
	floor := new(big.Int).Div(q.limit.Num(), q.limit.Denom())
	if q.strict && q.limit.IsInt() {
		floor.Sub(floor, big.NewInt(1))
	}
	return inequality{coefs: q.coefs, limit: new(big.Rat).SetInt(floor)}
}

func (q inequality) holds(values []*big.Rat) bool {
	total := new(big.Rat)
	for v, coef := range q.coefs {
		total.Add(total, new(big.Rat).Mul(coef, values[v]))
	}
	order := total.Cmp(q.limit)
	return order < 0 || order == 0 && !q.strict
}

func feasible(system []inequality, vars int) bool {
	for v := range vars {
		var rest, uppers, lowers []inequality
		for _, q := range system {
			switch size := new(big.Rat).Abs(q.coefs[v]); q.coefs[v].Sign() {
			case 0:
				rest = append(rest, q)
			case 1:
				uppers = append(uppers, q.times(size.Inv(size)))
			default:
				lowers = append(lowers, q.times(size.Inv(size)))
			}
		}
		for _, upper := range uppers {
			for _, lower := range lowers {
				both := inequality{limit: new(big.Rat).Add(upper.limit, lower.limit)}
				both.strict = upper.strict || lower.strict
				for i := range vars {
					both.coefs = append(both.coefs, new(big.Rat).Add(upper.coefs[i], lower.coefs[i]))
				}
				rest = append(rest, both)
			}
		}
		system = rest
	}
	return !slices.ContainsFunc(system, func(q inequality) bool {
		return q.limit.Sign() < 0 || q.limit.Sign() == 0 && q.strict
	})
}
