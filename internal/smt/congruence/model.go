package congruence

// Models: each class is an element, and each application fixes one point of its function.

import (
	"encoding/binary"

	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// A Model interprets every sort and function. Elements are numbered from 0 within each sort, and false and true
// are 0 and 1. Boolean constants are the host's.
type Model struct {
	sizes  map[term.Sort]int
	tables map[term.Symbol][]Row
	values map[point]int32
}

// A Row is a function's value at one point.
type Row struct {
	Args  []int32
	Value int32
}

type point struct {
	function term.Symbol
	args     string
}

func pointOf(function term.Symbol, args []int32) point {
	var packed []byte
	for _, arg := range args {
		packed = binary.AppendUvarint(packed, uint64(arg))
	}
	return point{function, string(packed)}
}

// Complete remembers the classes of a total assignment.
func (t *Theory) Complete([]solver.Value) { t.model = append(t.model[:0], t.root...) }

// Model gives the model of the last search that found one.
func (t *Theory) Model() *Model {
	m := &Model{sizes: map[term.Sort]int{}, tables: map[term.Symbol][]Row{}, values: map[point]int32{}}
	elements := make([]int32, len(t.model)) // by root
	for n, root := range t.model {
		if id := t.nodes[n].term; root == nodeID(n) && root > falseNode && id != term.None {
			elements[n] = int32(m.sizes[t.terms.Sort(id)])
			m.sizes[t.terms.Sort(id)]++
		}
	}
	if len(elements) > 0 {
		elements[trueNode] = 1
	}
	for n, root := range t.model {
		id := t.nodes[n].term
		if id == term.None || t.terms.Op(id) != term.OpApply {
			continue
		}
		row := Row{Value: elements[root]}
		for _, arg := range t.terms.Args(id) {
			row.Args = append(row.Args, elements[t.model[t.nodeOf[arg]]])
		}
		at := pointOf(t.terms.Symbol(id), row.Args)
		if _, fixed := m.values[at]; !fixed {
			m.values[at] = row.Value
			m.tables[at.function] = append(m.tables[at.function], row)
		}
	}
	return m
}

// Size gives the number of a declared sort's elements, which is at least 1.
func (m *Model) Size(sort term.Sort) int { return max(1, m.sizes[sort]) }

// Apply gives a function's value at any point. A constant has no arguments.
func (m *Model) Apply(function term.Symbol, args []int32) int32 {
	return m.values[pointOf(function, args)]
}

// Table lists the points of a function that the formula fixes. At all others its value is 0.
func (m *Model) Table(function term.Symbol) []Row { return m.tables[function] }
