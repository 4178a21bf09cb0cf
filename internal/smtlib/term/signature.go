package term

// Sorts and function symbols. Each declaration makes a new one, so two may have the same name.

import (
	"fmt"

	"github.com/monocert/monocert/internal/smtlib/roomy"
)

// A Sort is a place in a table's list of sorts.
type Sort int32

// The built-in sorts. Declared ones follow.
const (
	Bool Sort = iota
	Int
	Real
	// Numeral is the sort of terms whose only numbers are whole literals: 3, (- 3), (ite c 1 2). They may stand for
	// an Int or a Real, so that the same text is the same term in every logic, and in a proof, which names none.
	Numeral
)

// IsNumeric says whether the sort is Int, Real or Numeral.
func (s Sort) IsNumeric() bool { return Int <= s && s <= Numeral }

// IsDeclared says whether the sort is uninterpreted.
func (s Sort) IsDeclared() bool { return s > Numeral }

// Fits says whether a term of this sort may stand where the other is wanted.
func (s Sort) Fits(wanted Sort) bool { return s == wanted || s == Numeral && wanted.IsNumeric() }

// SortInfo describes a sort, or a declared name that takes sorts as arguments and is itself the sort of no term.
type SortInfo struct {
	Name  string
	Arity int    // how many arguments it still needs
	Head  Sort   // the declaration that it comes from: itself, unless it has Args
	Args  []Sort // S, for (List S)
}

func builtinSorts() []SortInfo {
	return []SortInfo{
		Bool:    {Name: "Bool", Head: Bool},
		Int:     {Name: "Int", Head: Int},
		Real:    {Name: "Real", Head: Real},
		Numeral: {Name: "Int", Head: Numeral},
	}
}

// NumSorts gives the number of sorts, with the built-in ones.
func (t *Table) NumSorts() int { return len(t.sorts) }

// SortInfo describes a sort.
func (t *Table) SortInfo(sort Sort) SortInfo { return t.sorts[sort] }

// DeclareSort makes a new uninterpreted sort.
func (t *Table) DeclareSort(name string, arity int) Sort {
	sort := Sort(len(t.sorts))
	t.sorts = append(t.sorts, SortInfo{Name: name, Arity: arity, Head: sort})
	return sort
}

// Instance gives a declared sort on its arguments, which the table keeps.
func (t *Table) Instance(head Sort, args []Sort) Sort {
	if len(args) == 0 {
		return head
	}
	key := instanceKey(head, args)
	sort, known := t.instances[key]
	if !known {
		sort = Sort(len(t.sorts))
		t.instances[key] = sort
		t.sorts = append(t.sorts, SortInfo{Name: t.sorts[head].Name, Head: head, Args: args})
	}
	return sort
}

func instanceKey(head Sort, args []Sort) string { return fmt.Sprint(head, args) }

// A Symbol is a declared function or constant: a place in a table's list of them.
type Symbol int32

// SymbolInfo describes a symbol.
type SymbolInfo struct {
	Name   string // without the bars of a quoted symbol
	Params []Sort // none for a constant
	Result Sort
}

// NumSymbols gives the number of symbols.
func (t *Table) NumSymbols() int { return len(t.symbols) }

// SymbolInfo describes a symbol.
func (t *Table) SymbolInfo(symbol Symbol) SymbolInfo { return t.symbols[symbol] }

// Declare makes a new symbol. The table keeps params.
func (t *Table) Declare(name string, params []Sort, result Sort) Symbol {
	t.symbols = roomy.Append(t.symbols, SymbolInfo{Name: name, Params: params, Result: result})
	return Symbol(len(t.symbols) - 1)
}
