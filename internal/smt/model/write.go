package model

// Values and definitions, as get-value and get-model give them.

import (
	"fmt"
	"strings"

	"github.com/monocert/monocert/internal/smt/syntax"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Text gives a value of a sort. An element of a declared sort is an abstract value, such as (as @U_0 U).
func (m *Model) Text(value Value, sort term.Sort) string {
	switch {
	case sort == term.Bool:
		return fmt.Sprint(value.Holds())
	case sort.IsNumeric():
		return syntax.Number(value.Number, sort == term.Real)
	}
	name := fmt.Sprintf("@%s_%d", m.terms.SortInfo(sort).Name, value.Element)
	return "(as " + syntax.Symbol(name) + " " + syntax.Sort(m.terms, sort) + ")"
}

// Definition gives a symbol's define-fun.
func (m *Model) Definition(symbol term.Symbol) string {
	info, f := m.terms.SymbolInfo(symbol), m.function(symbol)
	params := make([]string, len(info.Params))
	for i, sort := range info.Params {
		params[i] = fmt.Sprintf("(x!%d %s)", i, syntax.Sort(m.terms, sort))
	}
	var text strings.Builder
	fmt.Fprintf(&text, "(define-fun %s (%s) %s",
		syntax.Symbol(info.Name), strings.Join(params, " "), syntax.Sort(m.terms, info.Result))
	for _, row := range f.Rows {
		fmt.Fprintf(&text, "\n    (ite %s %s", m.condition(row.Args, info.Params), m.Text(row.Value, info.Result))
	}
	text.WriteString(" " + m.Text(f.Otherwise, info.Result) + strings.Repeat(")", len(f.Rows)+1))
	return text.String()
}

func (m *Model) condition(args []int32, sorts []term.Sort) string {
	tests := make([]string, len(args))
	for i, element := range args {
		tests[i] = fmt.Sprintf("(= x!%d %s)", i, m.Text(Value{Element: element}, sorts[i]))
	}
	if len(tests) == 1 {
		return tests[0]
	}
	return "(and " + strings.Join(tests, " ") + ")"
}
