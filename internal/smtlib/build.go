package smtlib

// Making terms from names and arguments: the sort rules, and linearity.

import (
	"fmt"
	"math/big"
	"strings"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// A few nested lets can square a number until it fills the memory, and exact arithmetic takes quadratic time.
const (
	maxDigits     = 50_000
	maxNumberBits = 1 << 19
)

func isDigits(text string) bool { return text != "" && strings.Trim(text, digits) == "" }

// number gives the term for a numeral or a decimal, or in a proof for a fraction such as 1/2.
func (r *Reader) number(token []byte) term.ID {
	if id, known := r.numbers[string(token)]; known {
		return id
	}
	text := string(token)
	if len(text) > maxDigits {
		r.fail("a number is past the limit of %d digits", maxDigits)
	}
	whole, fraction, isDecimal := strings.Cut(text, ".")
	above, below, isFraction := strings.Cut(text, "/")
	var id term.ID
	switch {
	case isDigits(text):
		r.need(Numerals)
		id = r.table.Number(new(big.Rat).SetInt(wholeNumber(text)), term.Numeral)
	case isDecimal && isDigits(whole) && isDigits(fraction):
		r.need(Reals)
		scale := wholeNumber("1" + strings.Repeat("0", len(fraction)))
		id = r.table.Number(new(big.Rat).SetFrac(wholeNumber(whole+fraction), scale), term.Real)
	case isFraction && r.isProof && isDigits(above) && isDigits(below):
		id = r.build(term.OpDiv, []term.ID{r.number([]byte(above)), r.number([]byte(below))}, r.tokenLine)
	default:
		r.fail("%s is not a numeral or a decimal", Shown(text))
	}
	r.numbers[text] = id
	return id
}

func wholeNumber(decimalDigits string) *big.Int {
	number, _ := new(big.Int).SetString(decimalDigits, 10) // the caller has checked them
	return number
}

// constant gives the term for a name that stands alone.
func (r *Reader) constant(n *name) term.ID {
	switch {
	case n.local != term.None:
		return n.local
	case n.function != nil:
		return r.apply(n, nil, r.tokenLine)
	case n.op != noOp:
		r.fail("%s needs arguments", Shown(n.text))
	case r.kind == tokenSymbol && len(n.text) > 1 && n.text[0] == '-' && isDigits(n.text[1:2]):
		// To the standard, -3 is a symbol. Unless it is declared or quoted, it can only be meant as a number.
		return r.table.Make(term.OpSub, r.number([]byte(n.text[1:])))
	}
	r.fail("%s is not declared", Shown(n.text))
	return term.None
}

// apply gives the term for a name with arguments.
func (r *Reader) apply(n *name, args []term.ID, line int) term.ID {
	f := n.function
	switch {
	case n.local != term.None && len(args) == 0:
		return n.local
	case n.local != term.None:
		r.failAt(line, "%s is a variable here, and takes no arguments", Shown(n.text))
	case f == nil && n.op != noOp:
		return r.build(n.op, args, line)
	case f == nil && n.text == "to_real" && len(args) == 1 && r.table.Sort(args[0]) == term.Numeral:
		r.need(Reals)
		return args[0]
	case f == nil:
		r.failAt(line, "%s", whyNoFunction(n))
	case len(args) != len(f.params):
		r.failAt(line, "%s takes %s, not %d", Shown(n.text), arguments(len(f.params)), len(args))
	}
	for i, arg := range args {
		if !r.table.Sort(arg).Fits(f.params[i]) {
			r.failArgument(line, n.text, i, arg, r.shownSort(f.params[i]))
		}
	}
	if f.body == term.None {
		return r.table.Apply(f.symbol, args...)
	}
	return r.expand(f.body, args, line)
}

func whyNoFunction(n *name) string {
	switch n.text {
	case "div", "mod", "abs", "to_real", "to_int", "is_int", "select", "store":
		return Shown(n.text) + " is in none of the supported logics"
	}
	return "the function " + Shown(n.text) + " is not declared"
}

func arguments(count int) string {
	if count == 1 {
		return "1 argument"
	}
	return fmt.Sprint(count, " arguments")
}

func (r *Reader) failArgument(line int, head string, position int, arg term.ID, wanted string) {
	r.failAt(line, "wrong sort: argument %d of %s is %s, not %s",
		position+1, Shown(head), r.shownSort(r.table.Sort(arg)), wanted)
}

// ofSort gives back a term that has the wanted sort.
func (r *Reader) ofSort(id term.ID, wanted term.Sort, line int, what string) term.ID {
	if sort := r.table.Sort(id); !sort.Fits(wanted) {
		r.failAt(line, "wrong sort: %s is %s, not %s", Shown(what), r.shownSort(sort), r.shownSort(wanted))
	}
	return id
}

// build gives a built-in operator on arguments. Like other solvers, it lets and, or, + and * have fewer than two.
func (r *Reader) build(op term.Op, args []term.ID, line int) term.ID {
	switch op {
	case term.OpNot:
		r.checkCount(op, args, 1, true, line)
		r.checkBoolean(op, args, line)
	case term.OpAnd, term.OpOr:
		r.checkBoolean(op, args, line)
	case term.OpXor, term.OpImplies:
		r.checkCount(op, args, 2, false, line)
		r.checkBoolean(op, args, line)
	case term.OpEqual, term.OpDistinct:
		r.checkCount(op, args, 2, false, line)
		r.checkAlike(op, args, 0, line)
	case term.OpIte:
		r.checkCount(op, args, 3, true, line)
		r.checkBoolean(op, args[:1], line)
		r.checkAlike(op, args, 1, line)
	case term.OpAdd, term.OpSub, term.OpMul:
		r.checkCount(op, args, 1, false, line)
		return r.buildArithmetic(op, args, line)
	default:
		r.checkCount(op, args, 2, false, line)
		return r.buildArithmetic(op, args, line)
	}
	return r.table.Make(op, args...)
}

func (r *Reader) checkCount(op term.Op, args []term.ID, count int, exactly bool, line int) {
	if exactly && len(args) != count {
		r.failAt(line, "%q takes %s, not %d", op, arguments(count), len(args))
	}
	if len(args) < count {
		r.failAt(line, "%q takes at least %s, not %d", op, arguments(count), len(args))
	}
}

func (r *Reader) checkBoolean(op term.Op, args []term.ID, line int) {
	for i, arg := range args {
		if r.table.Sort(arg) != term.Bool {
			r.failArgument(line, op.String(), i, arg, "Bool")
		}
	}
}

// checkAlike demands one sort of the arguments from first on.
func (r *Reader) checkAlike(op term.Op, args []term.ID, first, line int) {
	common := r.table.Sort(args[first])
	for i := first + 1; i < len(args); i++ {
		if sort := r.table.Sort(args[i]); common.Fits(sort) {
			common = sort
		} else if !sort.Fits(common) {
			r.failArgument(line, op.String(), i, args[i], r.shownSort(common))
		}
	}
}

func (r *Reader) buildArithmetic(op term.Op, args []term.ID, line int) term.ID {
	if !r.table.Sort(args[0]).IsNumeric() {
		r.failArgument(line, op.String(), 0, args[0], "a number")
	}
	r.checkAlike(op, args, 0, line)
	if op == term.OpDiv {
		r.need(Reals)
	}
	if op == term.OpMul || op == term.OpDiv {
		r.checkLinear(op, args, line)
	}
	id := r.table.Make(op, args...)
	if value := r.table.Value(id); value != nil {
		r.checkBits(bitsOf(value), line)
	}
	return id
}

// checkLinear leaves a definition's parameters alone: they may be given constants, and are checked then.
func (r *Reader) checkLinear(op term.Op, args []term.ID, line int) {
	variables, bits := 0, 0
	for i, arg := range args {
		value, divides := r.table.Value(arg), op == term.OpDiv && i > 0
		switch {
		case r.table.IsOpen(arg):
		case r.isProof && (value == nil || value.Sign() == 0): // to a checker, a non-linear term is just an unknown
		case value == nil && divides:
			r.failAt(line, "non-linear term: the divisor is not a constant")
		case value == nil:
			variables++
		case value.Sign() == 0 && divides:
			r.failAt(line, "division by zero")
		default:
			bits += bitsOf(value)
		}
	}
	if variables > 1 {
		r.failAt(line, "non-linear term: more than one factor is not a constant")
	}
	r.checkBits(bits, line)
}

func bitsOf(value *big.Rat) int {
	if value.IsInt() {
		return value.Num().BitLen()
	}
	return value.Num().BitLen() + value.Denom().BitLen()
}

func (r *Reader) checkBits(bits, line int) {
	if bits > maxNumberBits {
		r.failAt(line, "a constant is past the limit of %d bits", maxNumberBits)
	}
}
