// Package term holds SMT-LIB terms as plain data: a flat table in which equal terms are one entry. Terms stay as the
// file wrote them, since the proof checker trusts this package: nothing here simplifies.
//
// This file is the table. See op.go for the operators, signature.go for sorts and symbols, and walk.go for visiting
// terms without recursion.
package term

import (
	"math/big"
	"slices"

	"github.com/monocert/monocert/internal/smtlib/roomy"
)

// An ID is a term's place in its table. Arguments have smaller IDs than the terms that contain them.
type ID int32

// The terms that every table starts with, and the absence of a term.
const (
	None  ID = -1
	True  ID = 0
	False ID = 1
)

type node struct {
	first, count int32 // the arguments, in Table.args
	label        int32 // the symbol of an application, the position of a parameter, or which number
	value        int32 // in Table.values; 0 unless the term is an arithmetic constant
	sort         Sort
	hash         uint32
	op           Op
	open         bool // contains a parameter
}

// A Table holds sorts, symbols and terms. It only grows, but for RollBack. It also holds terms that no assertion
// contains, such as the bodies of definitions, so start from the terms that matter and do not scan it.
type Table struct {
	nodes   []node
	args    []ID
	slots   []ID // open addressing by hash; True, which is never looked up, marks a free slot
	values  []*big.Rat
	numbers map[string]int32 // the place in values of each number, by its text

	sorts     []SortInfo
	instances map[string]Sort
	symbols   []SymbolInfo
}

const (
	initialSlots = 1 << 11 // a power of two
	initialRoom  = 1 << 13 // in terms; what is not used of it is never paged in
)

// NewTable makes a table that holds True, False and the built-in sorts.
func NewTable() *Table {
	return &Table{
		nodes:     append(make([]node, 0, initialRoom), node{op: OpTrue}, node{op: OpFalse}),
		args:      make([]ID, 0, 2*initialRoom),
		slots:     make([]ID, initialSlots),
		values:    []*big.Rat{nil},
		numbers:   map[string]int32{},
		sorts:     builtinSorts(),
		instances: map[string]Sort{},
	}
}

// Len gives the number of terms. IDs are below it.
func (t *Table) Len() int { return len(t.nodes) }

// Op gives a term's operator.
func (t *Table) Op(id ID) Op { return t.nodes[id].op }

// Sort gives a term's sort.
func (t *Table) Sort(id ID) Sort { return t.nodes[id].sort }

// Args gives a term's arguments. The slice stays valid, and must not be changed.
func (t *Table) Args(id ID) []ID {
	n := &t.nodes[id]
	return t.args[n.first : n.first+n.count : n.first+n.count]
}

// Symbol gives the function or constant of an OpApply term.
func (t *Table) Symbol(id ID) Symbol { return Symbol(t.nodes[id].label) }

// Position gives which parameter an OpParameter term is, from 0.
func (t *Table) Position(id ID) int { return int(t.nodes[id].label) }

// IsOpen says whether a term contains a parameter.
func (t *Table) IsOpen(id ID) bool { return t.nodes[id].open }

// Value gives the value of a number, or of + - * / on numbers alone, such as (- (/ 1 3)). For any other term, and for
// a division by zero, it gives nil. The result must not be changed.
func (t *Table) Value(id ID) *big.Rat { return t.values[t.nodes[id].value] }

// Number gives the term for a value, which the table keeps. The sort is Numeral, for whole numbers only, or Real.
func (t *Table) Number(value *big.Rat, sort Sort) ID {
	text := value.RatString()
	place, known := t.numbers[text]
	if !known {
		place = int32(len(t.values))
		t.numbers[text] = place
		t.values = append(t.values, value)
	}
	return t.intern(node{op: OpNumber, sort: sort, label: place, value: place}, nil)
}

// Apply gives a declared function on arguments, or a declared constant. It does not check them.
func (t *Table) Apply(symbol Symbol, args ...ID) ID {
	return t.intern(node{op: OpApply, sort: t.symbols[symbol].Result, label: int32(symbol)}, args)
}

// Parameter gives the placeholder for an argument in the body of a definition.
func (t *Table) Parameter(position int, sort Sort) ID {
	return t.intern(node{op: OpParameter, sort: sort, label: int32(position), open: true}, nil)
}

// Make gives a built-in operator, OpNot or a later one, on arguments. It does not check them.
func (t *Table) Make(op Op, args ...ID) ID {
	sort := Bool
	switch op {
	case OpDiv:
		sort = Real
	case OpIte:
		sort = t.commonSort(args[1:])
	case OpAdd, OpSub, OpMul:
		sort = t.commonSort(args)
	}
	return t.intern(node{op: op, sort: sort}, args)
}

func (t *Table) commonSort(args []ID) Sort {
	for _, arg := range args {
		if t.Sort(arg) != Numeral {
			return t.Sort(arg)
		}
	}
	return Numeral
}

// intern finds a term, or adds it.
func (t *Table) intern(n node, args []ID) ID {
	const spread = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	hash := (uint64(n.op)<<56 ^ uint64(n.sort)<<32 ^ uint64(n.label)) * spread
	for _, arg := range args {
		hash = (hash ^ hash>>32 + uint64(arg) + 1) * spread
	}
	n.hash = uint32(hash >> 32)
	mask := uint32(len(t.slots) - 1)
	slot := n.hash & mask
	for ; t.slots[slot] != True; slot = (slot + 1) & mask {
		id := t.slots[slot]
		old := &t.nodes[id]
		if old.hash == n.hash && old.op == n.op && old.label == n.label && old.sort == n.sort &&
			slices.Equal(t.Args(id), args) {
			return id
		}
	}

	n.first, n.count = int32(len(t.args)), int32(len(args))
	for _, arg := range args {
		n.open = n.open || t.nodes[arg].open
	}
	if n.op.IsArithmetic() {
		n.value = t.evaluate(n.op, args)
	}
	id := ID(len(t.nodes))
	t.args = append(roomy.Reserve(t.args, len(args)), args...)
	t.nodes = roomy.Append(t.nodes, n)
	t.slots[slot] = id
	if 2*len(t.nodes) > len(t.slots) {
		t.growSlots()
	}
	return id
}

func (t *Table) growSlots() {
	t.slots = make([]ID, 4*len(t.slots))
	mask := uint32(len(t.slots) - 1)
	for id := False + 1; int(id) < len(t.nodes); id++ {
		slot := t.nodes[id].hash & mask
		for t.slots[slot] != True {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = id
	}
}

// evaluate stores the value of an operator on constants and gives its place, or gives 0 if it has none.
func (t *Table) evaluate(op Op, args []ID) int32 {
	for i, arg := range args {
		if t.Value(arg) == nil || op == OpDiv && i > 0 && t.Value(arg).Sign() == 0 {
			return 0
		}
	}
	value := new(big.Rat).Set(t.Value(args[0]))
	if op == OpSub && len(args) == 1 {
		value.Neg(value)
	}
	for _, arg := range args[1:] {
		switch op {
		case OpAdd:
			value.Add(value, t.Value(arg))
		case OpSub:
			value.Sub(value, t.Value(arg))
		case OpMul:
			value.Mul(value, t.Value(arg))
		case OpDiv:
			value.Quo(value, t.Value(arg))
		}
	}
	t.values = append(t.values, value)
	return int32(len(t.values) - 1)
}
