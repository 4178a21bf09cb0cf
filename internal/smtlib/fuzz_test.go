package smtlib_test

import (
	"errors"
	"fmt"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// FuzzReader demands that any text gives well-sorted, linear terms or an error of one line, however it is read.
func FuzzReader(f *testing.F) {
	f.Add("(set-logic QF_LRA)" + reals +
		"(assert (let ((z (* 2.5 x))) (! (=> p (< z (/ y 3) (ite q -1 0))) :named n)))")
	f.Add(objects + "(push 1)(define-fun g ((u U) (c Bool)) U (ite c (f u) a))" +
		"(assert (distinct (g b p) ((as f U) a)))(pop 1)")
	f.Add("(declare-sort L 1)(define-sort M (T) (L T))(declare-const |a b| (M Bool))(get-value (|a b|))(reset)(exit)")
	f.Add("(set-info :source |a\r\nb|) ; c\n(set-option :global-declarations true)(echo \"a\"\"\")(reset-assertions)")
	f.Add("(declare-fun n () Int)(check-sat-assuming ((xor (>= (- n 1) 2) (= n (+ n 1)) false)))(get-info :name)")
	f.Add(reals + "(define-let a (* 1/2 (x)))(define-literal 1 (< (a) -3/4))" + doubling(2))
	f.Add("(check-satÓ")
	f.Fuzz(func(t *testing.T, text string) {
		whole := smtlib.NewReader("in", strings.NewReader(text))
		commands, err := readAll(whole)
		cutCommands, cutErr := readAll(smtlib.NewReader("in", iotest.OneByteReader(strings.NewReader(text))))
		if fmt.Sprint(commands, err) != fmt.Sprint(cutCommands, cutErr) {
			t.Errorf("whole: %v, %v\nbyte by byte: %v, %v", commands, err, cutCommands, cutErr)
		}
		checkError(t, err, text)
		seen := make([]bool, whole.Table().Len())
		for _, a := range whole.Assertions() {
			whole.Table().Walk(a.Term, func(id term.ID) bool { return seen[id] }, func(id term.ID) {
				seen[id] = true
				if !isWellFormed(whole.Table(), id) {
					t.Errorf("the term %d, of %v, is not well formed", id, whole.Table().Op(id))
				}
			})
		}
		_, err = readAll(smtlib.NewProofReader("in", strings.NewReader(text), whole))
		checkError(t, err, text)
	})
}

func checkError(t *testing.T, err error, text string) {
	if err == nil {
		return
	}
	placed, isPlaced := errors.AsType[*smtlib.Error](err)
	if !isPlaced || placed.Line < 1 || placed.Line > len(text)+1 || strings.ContainsAny(err.Error(), "\n\r\x1b") {
		t.Errorf("a poor error: %q", err)
	}
}

func isWellFormed(terms *term.Table, id term.ID) bool {
	args := terms.Args(id)
	all := func(args []term.ID, sort term.Sort) bool {
		return !slices.ContainsFunc(args, func(arg term.ID) bool { return !terms.Sort(arg).Fits(sort) })
	}
	numeric := all(args, term.Int) || all(args, term.Real)
	variables := slices.DeleteFunc(slices.Clone(args), func(arg term.ID) bool { return terms.Value(arg) != nil })
	switch op := terms.Op(id); op {
	case term.OpTrue, term.OpFalse, term.OpNumber:
		return len(args) == 0
	case term.OpApply:
		fits := func(arg term.ID, sort term.Sort) bool { return terms.Sort(arg) == sort }
		return slices.EqualFunc(args, terms.SymbolInfo(terms.Symbol(id)).Params, fits)
	case term.OpNot, term.OpAnd, term.OpOr, term.OpXor, term.OpImplies:
		return all(args, term.Bool)
	case term.OpEqual, term.OpDistinct:
		return len(args) > 1 && (numeric || all(args, terms.Sort(args[0])))
	case term.OpIte:
		return len(args) == 3 && all(args[:1], term.Bool) && all(args[1:], terms.Sort(id))
	case term.OpMul:
		return numeric && len(variables) < 2
	case term.OpDiv:
		isBad := func(divisor term.ID) bool { return terms.Value(divisor) == nil || terms.Value(divisor).Sign() == 0 }
		return all(args, term.Real) && !slices.ContainsFunc(args[1:], isBad)
	default:
		return op != term.OpParameter && numeric && len(args) > 0
	}
}
