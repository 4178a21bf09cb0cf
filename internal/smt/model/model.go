// Package model evaluates terms under an interpretation of their symbols, and writes models. It shares nothing with
// the theories, so that it can judge what they find.
package model

import (
	"encoding/binary"
	"math/big"
	"slices"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Value is a number, a truth value or an element of a declared sort.
type Value struct {
	Number  *big.Rat // nil unless it is a number
	Element int32    // counted from 0 within its sort; false is 0 and true is 1
}

// Truth gives the value of a formula.
func Truth(holds bool) Value {
	if holds {
		return Value{Element: 1}
	}
	return Value{}
}

// Holds says whether a truth value is true.
func (v Value) Holds() bool { return v.Element != 0 }

// A Function is a table with a value for all other arguments. A constant has only that value.
type Function struct {
	Rows      []Row
	Otherwise Value
}

// A Row is a function's value at one point. Only functions over declared sorts and Bool have arguments.
type Row struct {
	Args  []int32
	Value Value
}

// A Model is an interpretation. It uses the same tables for evaluating and for writing, so what was verified is what
// the user gets.
type Model struct {
	terms     *term.Table
	interpret func(term.Symbol) Function
	functions map[term.Symbol]*indexed
	values    []Value // by term
	evaluated []bool
	uses      []int32 // by terms that are still to be evaluated
}

type indexed struct {
	Function
	rows map[string]Value
}

// New makes a model. It asks for each symbol's interpretation at most once.
func New(terms *term.Table, interpret func(term.Symbol) Function) *Model {
	return &Model{terms: terms, interpret: interpret, functions: map[term.Symbol]*indexed{}}
}

func (m *Model) function(symbol term.Symbol) *indexed {
	f := m.functions[symbol]
	if f != nil {
		return f
	}
	f = &indexed{Function: m.interpret(symbol)}
	m.functions[symbol] = f
	if len(f.Rows) > 0 {
		f.rows = make(map[string]Value, len(f.Rows))
	}
	for _, row := range slices.Backward(f.Rows) { // the first row wins, as it does in a chain of ites
		f.rows[pointOf(row.Args)] = row.Value
	}
	return f
}

func pointOf(elements []int32) string {
	var point []byte
	for _, element := range elements {
		point = binary.AppendVarint(point, int64(element))
	}
	return string(point)
}
