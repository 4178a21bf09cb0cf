package horn

// Instantiation by a witness. The witness states premises; the code here works out from the
// instance whether they force the claimed value, and only then writes "premises imply atom".

import (
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/monocert/monocert/horn/witness"
	"github.com/monocert/monocert/problem"
)

// ErrWitness is behind every error that a wrong witness causes.
var ErrWitness = errors.New("a lemma's witness is wrong")

var (
	errOutOfRange  = fmt.Errorf("%w: it names something that the instance does not have", ErrWitness)
	errUnjustified = fmt.Errorf("%w: it does not justify its claim", ErrWitness)
)

// claim is a witness being looked at.
type claim struct {
	*Definitions
	*witness.Witness
	unless       []lit // the negated premises, and in the end the lemma
	lower, upper map[problem.VectorID]uint64
}

// Instantiate writes the clauses that a witness calls for. A wrong witness gives an error or
// useless clauses, never a false one. The lemma that it returns follows from them by unit
// propagation. Only custom predicates need the search.
func (d *Definitions) Instantiate(w *witness.Witness, search Search) (lemma []problem.Lit, err error) {
	if w.Predicate < 0 || int(w.Predicate) >= len(d.Predicates) {
		return nil, errOutOfRange
	}
	d.origin = d.Predicates[w.Predicate].Origin
	c := &claim{Definitions: d, Witness: w}
	err = c.examine(search)
	return slices.DeleteFunc(c.unless, func(l lit) bool { return l == never }), err
}

func (c *claim) examine(search Search) error {
	var okLower, okUpper bool
	c.lower, okLower = c.assumeBounds(c.Lower, true)
	c.upper, okUpper = c.assumeBounds(c.Upper, false)
	if !okLower || !okUpper {
		return errOutOfRange
	}
	switch p := c.Predicates[c.Predicate].Constraint.(type) {
	case *problem.GraphPredicate:
		return c.aboutGraph(p)
	case *problem.Comparison:
		return c.aboutComparison(p)
	case *problem.Linear:
		return c.aboutLinear(p)
	case *problem.Custom:
		return c.aboutCustom(p, search)
	}
	return errOutOfRange
}

// assumeBounds takes as premises each bound's one bits, or its zero bits.
func (c *claim) assumeBounds(bounds []witness.Bound, ones bool) (map[problem.VectorID]uint64, bool) {
	values := map[problem.VectorID]uint64{}
	for _, b := range bounds {
		if c.undefined(b.Vector) || b.Value > c.problem.Vectors[b.Vector].Largest() {
			return nil, false
		}
		values[b.Vector] = b.Value
		for i, l := range c.bits[b.Vector] {
			if (b.Value>>i&1 == 1) == ones {
				c.unless = append(c.unless, -l.Is(ones))
			}
		}
	}
	return values, true
}

// assumeItems takes as premises that the items of On are true, and those of Off false.
func (c *claim) assumeItems(count int, literal func(item int32) lit) error {
	if slices.ContainsFunc(slices.Concat(c.On, c.Off, c.Counted), func(item int32) bool { return item < 0 || int(item) >= count }) {
		return errOutOfRange
	}
	for _, item := range c.On {
		c.unless = append(c.unless, -literal(item))
	}
	for _, item := range c.Off {
		c.unless = append(c.unless, literal(item))
	}
	return nil
}

// extreme gives the greatest, or the least, value that the premises leave an amount.
func (c *claim) extreme(a problem.Amount, greatest bool) *big.Rat {
	if a = c.problem.Resolve(a); a.Constant != nil {
		return a.Constant
	}
	if !greatest {
		return problem.Unsigned(c.lower[a.Vector])
	}
	if value, bounded := c.upper[a.Vector]; bounded {
		return problem.Unsigned(value)
	}
	return problem.Unsigned(c.problem.Vectors[a.Vector].Largest())
}

// conclude writes that the premises give the atom its claimed value, if they were found to.
func (c *claim) conclude(atom lit, justified bool) error {
	if !justified {
		return errUnjustified
	}
	c.unless = append(c.unless, atom.Is(c.Holds))
	slices.Sort(c.unless)
	c.unless = slices.Compact(c.unless)
	c.clause(c.unless...)
	return nil
}

// settles reports whether a relation has the claimed value for every difference in a range.
func (c *claim) settles(relation problem.Relation, least, greatest *big.Int) bool {
	for sign := least.Sign(); sign <= greatest.Sign(); sign++ {
		if relation.Holds(sign) != c.Holds {
			return false
		}
	}
	return true
}

// aboutComparison bounds Left - Right, with the witness's sums replaced by their operands.
func (c *claim) aboutComparison(p *problem.Comparison) error {
	factors := map[problem.VectorID]*big.Int{}
	add := func(v problem.VectorID, factor *big.Int) {
		if factors[v] == nil {
			factors[v] = new(big.Int)
		}
		factors[v].Add(factors[v], factor)
	}
	least, greatest := new(big.Int), new(big.Int)
	if add(p.Left, big.NewInt(1)); p.Right.Constant == nil {
		add(p.Right.Vector, big.NewInt(-1))
	} else {
		greatest.Set(least.Neg(p.Right.Constant.Num()))
	}
	for _, index := range c.Sums {
		if index < 0 || int(index) >= c.constraints {
			return errOutOfRange
		}
		sum, isOperation := c.problem.Constraints[index].(*problem.Operation)
		if !isOperation || sum.Operator != problem.Add || factors[sum.Result] == nil {
			return errUnjustified
		}
		factor := factors[sum.Result]
		delete(factors, sum.Result)
		add(sum.Args[0], factor)
		add(sum.Args[1], factor)
	}
	for v, factor := range factors {
		amount, positive := problem.Amount{Vector: v}, factor.Sign() > 0
		least.Add(least, new(big.Int).Mul(factor, c.extreme(amount, !positive).Num()))
		greatest.Add(greatest, new(big.Int).Mul(factor, c.extreme(amount, positive).Num()))
	}
	return c.conclude(p.Atom, c.settles(p.Relation, least, greatest))
}

// aboutLinear bounds the sum less its bound. problem.MaxLinear keeps that within 64 bits.
func (c *claim) aboutLinear(p *problem.Linear) error {
	if err := c.assumeItems(len(p.Terms), func(item int32) lit { return p.Terms[item].Lit }); err != nil {
		return err
	}
	on, off := setOf(c.On), setOf(c.Off)
	least, greatest := -p.Bound, -p.Bound
	for i, term := range p.Terms {
		if on[int32(i)] {
			least, greatest = least+term.Weight, greatest+term.Weight
		} else if !off[int32(i)] {
			least, greatest = least+min(term.Weight, 0), greatest+max(term.Weight, 0)
		}
	}
	return c.conclude(always, c.settles(p.Relation, big.NewInt(least), big.NewInt(greatest)))
}

func setOf(items []int32) map[int32]bool {
	set := make(map[int32]bool, len(items))
	for _, item := range items {
		set[item] = true
	}
	return set
}
