package model

// What each operator means, straight from the standard's theories.

import (
	"cmp"
	"math/big"
	"slices"

	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Evaluate gives a term's value.
func (m *Model) Evaluate(root term.ID) Value {
	m.values, m.evaluated = roomy.Extend(m.values, int(root)+1), roomy.Extend(m.evaluated, int(root)+1)
	m.uses = roomy.Extend(m.uses, int(root)+1)
	var bottomUp []term.ID
	m.terms.Walk(root, func(id term.ID) bool { return m.evaluated[id] }, func(id term.ID) {
		bottomUp, m.evaluated[id] = roomy.Append(bottomUp, id), true
		for _, arg := range m.terms.Args(id) {
			m.uses[arg]++
		}
	})
	var args []Value
	for _, id := range bottomUp {
		args = args[:0]
		for _, arg := range m.terms.Args(id) {
			args = append(args, m.use(arg))
		}
		m.values[id] = m.combine(id, args)
	}
	return m.values[root]
}

// maxKeptBits is the length past which a number is dropped after its last use. Numbers can grow with a term's depth.
const maxKeptBits = 4096

func (m *Model) use(id term.ID) Value {
	value := m.values[id]
	m.uses[id]--
	if n := value.Number; m.uses[id] == 0 && n != nil && n.Num().BitLen()+n.Denom().BitLen() > maxKeptBits {
		m.values[id], m.evaluated[id] = Value{}, false
	}
	return value
}

func (m *Model) combine(id term.ID, args []Value) Value {
	switch op := m.terms.Op(id); op {
	case term.OpTrue, term.OpFalse:
		return Truth(op == term.OpTrue)
	case term.OpNumber:
		return Value{Number: m.terms.Value(id)}
	case term.OpApply:
		return m.apply(m.terms.Symbol(id), args)
	case term.OpNot:
		return Truth(!args[0].Holds())
	case term.OpAnd:
		return Truth(countTrue(args) == len(args))
	case term.OpOr:
		return Truth(countTrue(args) > 0)
	case term.OpXor:
		return Truth(countTrue(args)%2 == 1)
	case term.OpImplies:
		last := len(args) - 1
		return Truth(countTrue(args[:last]) < last || args[last].Holds())
	case term.OpIte:
		if args[0].Holds() {
			return args[1]
		}
		return args[2]
	case term.OpDistinct:
		slices.SortFunc(args, compare)
		return Truth(isChain(term.OpLess, args))
	case term.OpAdd, term.OpSub, term.OpMul, term.OpDiv:
		return Value{Number: calculate(op, args)}
	default:
		return Truth(isChain(op, args))
	}
}

func (m *Model) apply(symbol term.Symbol, args []Value) Value {
	f := m.function(symbol)
	elements := make([]int32, len(args))
	for i, arg := range args {
		elements[i] = arg.Element
	}
	if value, listed := f.rows[pointOf(elements)]; listed {
		return value
	}
	return f.Otherwise
}

func countTrue(values []Value) (count int) {
	for _, v := range values {
		if v.Holds() {
			count++
		}
	}
	return count
}

func compare(a, b Value) int {
	if a.Number != nil {
		return a.Number.Cmp(b.Number)
	}
	return cmp.Compare(a.Element, b.Element)
}

// isChain says whether each value stands in a relation to the next.
func isChain(relation term.Op, values []Value) bool {
	for i := range len(values) - 1 {
		var holds bool
		switch order := compare(values[i], values[i+1]); relation {
		case term.OpEqual:
			holds = order == 0
		case term.OpLess:
			holds = order < 0
		case term.OpLessEqual:
			holds = order <= 0
		case term.OpGreater:
			holds = order > 0
		case term.OpGreaterEqual:
			holds = order >= 0
		}
		if !holds {
			return false
		}
	}
	return true
}

func calculate(op term.Op, args []Value) *big.Rat {
	result := new(big.Rat).Set(args[0].Number)
	if op == term.OpSub && len(args) == 1 {
		return result.Neg(result)
	}
	for _, arg := range args[1:] {
		switch op {
		case term.OpAdd:
			result.Add(result, arg.Number)
		case term.OpSub:
			result.Sub(result, arg.Number)
		case term.OpMul:
			result.Mul(result, arg.Number)
		case term.OpDiv:
			result.Quo(result, arg.Number)
		}
	}
	return result
}
