// Package syntax writes SMT-LIB's symbols, sorts, numbers and strings.
package syntax

import (
	"math/big"
	"strings"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Symbol gives a name with bars around it, if any reader needs them.
func Symbol(name string) string {
	if smtlib.IsPlainSymbol(name) && !isReservedElsewhere(name) {
		return name
	}
	return "|" + name + "|"
}

// isReservedElsewhere covers what our reader lets pass: the rest of the standard's reserved words (SMT-LIB 2.6,
// section 3.1), and names such as -1, which Z3 takes for numbers.
func isReservedElsewhere(name string) bool {
	switch name {
	case "BINARY", "DECIMAL", "HEXADECIMAL", "NUMERAL", "STRING", "par",
		"assert", "check-sat", "check-sat-assuming", "declare-const", "declare-datatype", "declare-datatypes",
		"declare-fun", "declare-sort", "define-fun", "define-fun-rec", "define-funs-rec", "define-sort", "echo", "exit",
		"get-assertions", "get-assignment", "get-info", "get-model", "get-option", "get-proof", "get-unsat-assumptions",
		"get-unsat-core", "get-value", "pop", "push", "reset", "reset-assertions", "set-info", "set-logic",
		"set-option":
		return true
	}
	return len(name) > 1 && name[0] == '-' && '0' <= name[1] && name[1] <= '9'
}

// String gives a string literal.
func String(text string) string { return `"` + strings.ReplaceAll(text, `"`, `""`) + `"` }

// Sort gives a sort by the names that it was declared with.
func Sort(terms *term.Table, sort term.Sort) string {
	return SortNamed(terms, sort, func(head term.Sort) string { return Symbol(terms.SortInfo(head).Name) })
}

// SortNamed gives a sort, with each declaration in it written as name says.
func SortNamed(terms *term.Table, sort term.Sort, name func(head term.Sort) string) string {
	info := terms.SortInfo(sort)
	if len(info.Args) == 0 {
		return name(sort)
	}
	text := "(" + name(info.Head)
	for _, arg := range info.Args {
		text += " " + SortNamed(terms, arg, name)
	}
	return text + ")"
}

// Number gives a value such as 3, (- 3.0) or (/ 1.0 3.0). Reals have a decimal point, so that any reader sorts them.
func Number(value *big.Rat, isReal bool) string {
	point := ""
	if isReal {
		point = ".0"
	}
	text := strings.TrimPrefix(value.Num().String(), "-") + point
	if !value.IsInt() {
		text = "(/ " + text + " " + value.Denom().String() + point + ")"
	}
	if value.Sign() < 0 {
		return "(- " + text + ")"
	}
	return text
}

// Literal gives a term.OpNumber, in such a way that one that a script wrote is read back as the same term.
func Literal(terms *term.Table, number term.ID) string {
	value, isReal := terms.Value(number), terms.Sort(number) == term.Real
	if !value.IsInt() && value.Sign() > 0 {
		if places, exact := value.FloatPrec(); exact {
			return value.FloatString(places)
		}
	}
	return Number(value, isReal)
}
