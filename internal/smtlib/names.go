package smtlib

// What each name stands for, and for how long.

import (
	"slices"
	"strings"

	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A name is a symbol's text, with all that it means at present. Sorts and functions do not share a namespace.
type name struct {
	text     string
	local    term.ID // what the innermost let or parameter list binds it to, or None
	binder   int32   // the last let or parameter list that bound it
	op       term.Op // the built-in operator that it names, or noOp
	reserved bool    // unless it is quoted
	function *function
	sort     *sortMeaning

	hash       uint32
	sameBucket *name
}

const noOp = term.NumOps

// A function is declared or defined. A constant is one without parameters.
type function struct {
	params []term.Sort
	result term.Sort
	symbol term.Symbol // if declared; otherwise undeclared
	body   term.ID     // of a definition or a constant; otherwise None
	named  bool        // by the attribute :named
}

const undeclared term.Symbol = -1

// An entry records that a name got a meaning, which a pop below its level takes away.
type entry struct {
	name   *name
	level  int
	isSort bool
}

// IsPlainSymbol says whether this reader takes a name without bars.
func IsPlainSymbol(text string) bool {
	if text == "" || isDigits(text[:1]) || isReserved(text) {
		return false
	}
	for i := range len(text) {
		if !inSymbol[text[i]] {
			return false
		}
	}
	return true
}

// isReserved covers the reserved words that can stand in a term. The standard also reserves the names of commands,
// which files do use as symbols.
func isReserved(text string) bool {
	switch text {
	case "let", "!", "as", "_", "forall", "exists", "match":
		return true
	}
	return false
}

func (r *Reader) addBuiltinNames() {
	for op := term.OpNot; op < term.NumOps; op++ {
		r.intern([]byte(op.String())).op = op
	}
	r.intern([]byte("true")).function = &function{symbol: undeclared, body: term.True}
	r.intern([]byte("false")).function = &function{symbol: undeclared, body: term.False}
}

func (r *Reader) intern(text []byte) *name {
	if n := r.names.find(text); n != nil {
		return n
	}
	r.checkPrintable(text)
	n := &name{text: string(text), local: term.None, op: noOp}
	n.reserved = isReserved(n.text)
	r.names.add(n)
	r.leadingAts = max(r.leadingAts, len(text)-len(strings.TrimLeft(n.text, "@")))
	return n
}

// currentName gives the symbol that is the current token.
func (r *Reader) currentName(wanted string) *name {
	if !r.atSymbol() {
		r.unexpected(wanted)
	}
	n := r.intern(r.text)
	if n.reserved && r.kind == tokenSymbol {
		r.fail("expected %s, not the reserved word %s", wanted, n.text)
	}
	return n
}

func (r *Reader) nextName(wanted string) *name {
	r.advance()
	return r.currentName(wanted)
}

// hasArithmetic says whether the names of arithmetic are taken. A proof names no logic, and so may declare them.
func (r *Reader) hasArithmetic() bool { return !r.isProof && r.logic != "QF_UF" }

func (r *Reader) addFunction(n *name, f *function) {
	if n.function != nil {
		r.fail("%s is already declared or defined", Shown(n.text))
	}
	if n.op < term.OpLess || n.op != noOp && r.hasArithmetic() {
		r.fail("%s is built in, and cannot be declared or defined", Shown(n.text))
	}
	n.function = f
	r.record(entry{name: n})
}

func (r *Reader) record(e entry) {
	if r.globalDeclarations {
		r.permanent = append(r.permanent, e)
		return
	}
	e.level = r.level
	r.scoped = roomy.Append(r.scoped, e)
}

// dropAbove removes the assertions and the meanings of higher levels, and notes the symbols and sorts that go.
func (r *Reader) dropAbove(level int, c *Command) {
	for len(r.assertions) > 0 && r.assertions[len(r.assertions)-1].Level > level {
		r.assertions = r.assertions[:len(r.assertions)-1]
	}
	for len(r.scoped) > 0 && r.scoped[len(r.scoped)-1].level > level {
		e := r.scoped[len(r.scoped)-1]
		r.scoped = r.scoped[:len(r.scoped)-1]
		if e.isSort {
			if e.name.sort.declared {
				c.DroppedSorts = append(c.DroppedSorts, e.name.sort.sort)
			}
			e.name.sort = nil
			continue
		}
		if e.name.function.symbol != undeclared {
			c.DroppedSymbols = append(c.DroppedSymbols, e.name.function.symbol)
		}
		e.name.function = nil
	}
}

// Symbols gives the declared functions and constants that are in scope, oldest first.
func (r *Reader) Symbols() (symbols []term.Symbol) {
	for _, e := range slices.Concat(r.permanent, r.scoped) {
		if !e.isSort && e.name.function.symbol != undeclared {
			symbols = append(symbols, e.name.function.symbol)
		}
	}
	slices.Sort(symbols)
	return symbols
}

// A NamedTerm has the attribute :named.
type NamedTerm struct {
	Name string
	Term term.ID
}

// NamedTerms gives those that are in scope.
func (r *Reader) NamedTerms() (named []NamedTerm) {
	for _, e := range slices.Concat(r.permanent, r.scoped) {
		if !e.isSort && e.name.function.named {
			named = append(named, NamedTerm{e.name.text, e.name.function.body})
		}
	}
	return named
}

// FreePrefix gives a text that starts no name that was read since the last reset.
func (r *Reader) FreePrefix() string { return strings.Repeat("@", r.leadingAts+1) }
