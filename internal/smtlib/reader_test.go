package smtlib_test

import (
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"
	"testing"
	"testing/iotest"
	"unicode/utf16"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

const (
	reals   = "(declare-const x Real)(declare-const y Real)(declare-const p Bool)(declare-const q Bool)"
	objects = "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun f (U) U)(declare-const p Bool)"
)

func readAll(r *smtlib.Reader) (commands []smtlib.Command, err error) {
	for {
		c, err := r.Next()
		if errors.Is(err, io.EOF) {
			return commands, nil
		} else if err != nil {
			return commands, err
		}
		c.Terms = slices.Clone(c.Terms)
		commands = append(commands, c)
	}
}

func mustRead(t *testing.T, text string) (*smtlib.Reader, []smtlib.Command) {
	t.Helper()
	r := smtlib.NewReader("in", strings.NewReader(text))
	commands, err := readAll(r)
	if err != nil {
		t.Fatal(err)
	}
	return r, commands
}

func show(terms *term.Table, id term.ID) string {
	text := terms.Op(id).String()
	switch terms.Op(id) {
	case term.OpApply:
		text = terms.SymbolInfo(terms.Symbol(id)).Name
	case term.OpNumber:
		text = terms.Value(id).RatString()
	}
	if len(terms.Args(id)) == 0 {
		return text
	}
	for _, arg := range terms.Args(id) {
		text += " " + show(terms, arg)
	}
	return "(" + text + ")"
}

func assertionsOf(r *smtlib.Reader) string {
	var shown []string
	for _, a := range r.Assertions() {
		shown = append(shown, show(r.Table(), a.Term))
	}
	return strings.Join(shown, " ")
}

func TestScriptsGiveTheirAssertions(t *testing.T) {
	for name, c := range map[string]struct{ script, want string }{
		"let is parallel":  {reals + "(assert (let ((x y) (y x)) (< x y)))", "(< y x)"},
		"let ends":         {reals + "(assert (< (let ((x y)) (let ((x (+ x 1))) x)) x))", "(< (+ y 1) x)"},
		"let hides all":    {reals + "(assert (let ((true p) (and q)) (or true and)))", "(or p q)"},
		"operators stay":   {reals + "(assert (=> p q (< x y 3)))", "(=> p q (< x y 3))"},
		"few arguments":    {reals + "(assert (or (and p) (< (+ x) (* y))))", "(or (and p) (< (+ x) (* y)))"},
		"decimals":         {reals + "(assert (< 0.250 010 x))", "(< 1/4 10 x)"},
		"negative literal": {reals + "(assert (< -3 -0.5 x))", "(< (- 3) (- 1/2) x)"},
		"-3 declared":      {"(declare-const -3 Bool)(assert -3)", "-3"},
		"long numeral": {
			reals + "(assert (< x 123456789012345678901234567890))", "(< x 123456789012345678901234567890)"},
		"constant factors": {reals + "(assert (< (* (/ 1 3) x (- 2)) (/ y 2 3)))", "(< (* (/ 1 3) x (- 2)) (/ y 2 3))"},
		"to_real":          {reals + "(assert (< x (to_real 2)))", "(< x 2)"},
		"quoted symbols": {
			"(declare-const |p| Bool)(declare-const |let| Bool)(assert (or p |p| |let|))", "(or p p let)"},
		"comments": {"; (\n(set-info :a \"; \"\" (\")(declare-const |;| Bool) ; |\r(assert |;|)", ";"},
		"annotations": {
			reals + "(assert (! (! p :a :b (c (d)) :named n) :weight 3))(assert (not n))", "p (not p)"},
		"as":           {objects + "(assert (= ((as f U) (as a U)) b))", "(= (f a) b)"},
		"define-const": {reals + "(define-const z Real (+ x 1))(assert (< z z))", "(< (+ x 1) (+ x 1))"},
		"no capture by let": {
			reals + "(define-fun g ((y Real)) Bool (< x y))(assert (let ((x y)) (g x)))", "(< x y)"},
		"no capture by parameters": {
			reals + "(define-fun g ((x Real) (y Real)) Bool (< x y))(define-fun h ((x Real) (y Real)) Bool (g y x))" +
				"(assert (h x y))(assert (h y 1))", "(< y x) (< 1 y)"},
		"linear once applied": {
			reals + "(define-fun times ((a Real) (b Real)) Real (* a b))(assert (< (times 2 x) 1))", "(< (* 2 x) 1)"},
		"sorts with arguments": {
			"(declare-sort L 1)(define-sort LL (T) (L (L T)))(declare-const a (LL Bool))" +
				"(declare-const b (L (L Bool)))(assert (= a b))", "(= a b)"},
		"a name for a built-in sort": {"(define-sort R () Real)(declare-const x R)(assert (< x 0.5))", "(< x 1/2)"},
		"arithmetic's names are free in QF_UF": {
			"(set-logic QF_UF)(declare-sort Int 0)(declare-fun < (Int Int) Bool)(declare-const a Int)(assert (< a a))",
			"(< a a)"},
		"pop": {
			reals + "(assert p)(push 2)(assert q)(push)(assert (not q))(pop 2)(assert (not p))", "p (not p)"},
		"many pushes":      {reals + "(push 2000000000)(assert p)(pop 0)", "p"},
		"reset-assertions": {reals + "(assert p)(reset-assertions)(declare-const p Real)(assert (< p 1))", "(< p 1)"},
		"reset":            {"(set-logic QF_LRA)" + reals + "(reset)(set-logic QF_UF)" + objects + "(assert p)", "p"},
		"global declarations": {
			"(set-option :global-declarations true)(push 1)" + reals + "(pop 1)(reset-assertions)(assert q)", "q"},
	} {
		t.Run(name, func(t *testing.T) {
			r, _ := mustRead(t, c.script)
			if got := assertionsOf(r); got != c.want {
				t.Errorf("got %s, want %s", got, c.want)
			}
		})
	}
}

// doubling defines f0 to fN, each of which has twice the terms of the one before.
func doubling(count int) string {
	text := "(define-fun f0 ((x Real)) Real (+ x 1))"
	for i := range count {
		text += fmt.Sprintf("(define-fun f%d ((x Real)) Real (f%d (f%[2]d (- x))))", i+1, i)
	}
	return text
}

func TestErrorsHaveLineAndCause(t *testing.T) {
	for _, c := range []struct{ script, want string }{
		{"\n(set-logic QF_BV)", `in:2: the logic "QF_BV" is not supported`},
		{"(set-logic QF_UF)\n(set-logic QF_UF)", "in:2: the logic is already set"},
		{"(set-logic QF_LRA)\n(declare-const n Int)", "in:2: the logic QF_LRA has no integers"},
		{"(set-logic QF_IDL)\n(assert (< 1 0.5))", "in:2: the logic QF_IDL has no reals"},
		{"(set-logic QF_IDL)\n(assert (< 1 (/ 1 2)))", "in:2: the logic QF_IDL has no reals"},
		{"(set-logic QF_UF)\n(assert (< 1 2))", "in:2: the logic QF_UF has no arithmetic"},
		{"(set-logic QF_RDL)\n(declare-fun f (Real) Real)", "in:2: the logic QF_RDL has no uninterpreted"},
		{reals + "\n(declare-const n Int)", "in:2: integers together with reals"},
		{reals + "(assert (< 1\n(* x\ny)\n))", "in:2: non-linear term"},
		{reals + "\n(assert (< 1 (/ 1 x)))", "in:2: non-linear term: the divisor"},
		{reals + "\n(assert (< 1 (/ x (- 2 2))))", "in:2: division by zero"},
		{reals + "\n(assert (< 1 (mod x 2)))", `in:2: "mod" is in none of the supported logics`},
		{reals + "\n(assert (forall ((z Real)) p))", "in:2: quantifiers are not supported"},
		{reals + "\n(assert (and p\nx))", `in:2: wrong sort: argument 2 of "and" is Real, not Bool`},
		{reals + "\n(assert (= 1 x p))", `in:2: wrong sort: argument 3 of "=" is Bool, not Real`},
		{reals + "\n(assert (ite p q x))", `in:2: wrong sort: argument 3 of "ite"`},
		{reals + "\n(assert (< p q))", "is Bool, not a number"},
		{reals + "\n(assert x)", "in:2: wrong sort: an assertion must be Bool"},
		{reals + "\n(check-sat-assuming (x))", "in:2: wrong sort: an assumption must be Bool"},
		{reals + "\n(define-fun z () Bool x)", `in:2: wrong sort: "z" is Real, not Bool`},
		{reals + "\n(assert (as p Real))", `in:2: wrong sort: "p" is Bool, not Real`},
		{reals + "\n(assert (not p q))", `in:2: "not" takes 1 argument, not 2`},
		{reals + "\n(assert (= p))", `in:2: "=" takes at least 2 arguments, not 1`},
		{reals + "\n(assert (or p and))", `in:2: "and" needs arguments`},
		{"\n(assert (as and Bool))", `in:2: "and" needs arguments`},
		{reals + "\n(assert (< x |-1|))", `in:2: "-1" is not declared`},
		{"\n(set-info :a |\\|)(assert false)(set-info :b ||)", "in:2: a quoted symbol cannot end in a backslash"},
		{"(push 1)" + reals + "\n(set-option :global-declarations true)", "in:2: :global-declarations must be set"},
		{"\n(get-value ((! true :a \"\x1b[2J\")))", "has a control character"},
		{"(set-option :produce-assertions true)\n(assert (! true :a |\a|))", "has a control character"},
		{reals + "\n(assert (let ((a p) (a q)) a))", `in:2: "a" is bound twice`},
		{reals + "\n(assert (let ((a p) (b a)) b))", `in:2: "a" is not declared`},
		{reals + "\n(assert (let ((not p)) (not q)))", `in:2: "not" is a variable here`},
		{reals + "\n(assert (let () p))", "in:2: expected a binding"},
		{reals + "\n(assert (< x 1e3))", `in:2: "1e3" is not a numeral or a decimal`},
		{reals + "\n(assert (< x 1/2))", `in:2: "1/2" is not a numeral or a decimal`},
		{reals + "\n(assert (< x 1,5))", "in:2: the character ','"},
		{reals + "\n(declare-const x Real)", `in:2: "x" is already declared`},
		{reals + "\n(assert (! p :named q))", `in:2: "q" is already declared`},
		{reals + "\n(assert p\n\n", "in:2: the input ends inside the command"},
		{reals + "\n(assert p q)", `in:2: expected ")", not "q"`},
		{reals + "\n(assert p))", `in:2: expected a command in parentheses, not ")"`},
		{objects + "\n(assert (= a (f p)))", `in:2: wrong sort: argument 1 of "f" is Bool, not "U"`},
		{objects + "\n(assert (= a f))", `in:2: "f" takes 1 argument, not 0`},
		{"\n(declare-fun + (Bool) Bool)", `in:2: "+" is built in`},
		{"\n(declare-const let Bool)", "in:2: expected a name to declare, not the reserved"},
		{"\n(declare-const v (_ BitVec 8))", "in:2: indexed sorts"},
		{"\n(declare-const v (Array Int Int))", `in:2: unknown or unsupported sort "Array"`},
		{"(declare-sort L 1)\n(declare-const v L)", `in:2: the sort "L" takes 1 argument, not 0`},
		{"\n(define-fun g ((p Bool)) Bool (g p))", `in:2: the function "g" is not declared`},
		{"\n(define-fun g ((p Bool)) Bool (! p :named n))", `in:2: the term named "n" contains a parameter`},
		{"(push 1)(declare-const p Bool)(pop 1)\n(assert p)", `in:2: "p" is not declared`},
		{"(declare-const p Bool)(reset-assertions)\n(assert p)", `in:2: "p" is not declared`},
		{"(push 1)\n(pop 2)", "in:2: cannot pop 2"},
		{"\n(push 99999999999)", "in:2: expected a numeral up to"},
		{"\n(declare-const |\x1b[2J| Bool)", `in:2: "\x1b[2J" has a control character`},
		{"\n(echo \"\a\")", `in:2: "\a" has a control character`},
		{"\n(check-sta)", `in:2: unknown command "check-sta"`},
		{"\n(define-let a true)", "in:2: unknown command"},
		{"\n(set-info :source |a\n\n", "in:2: the quoted symbol that starts here never ends"},
		{"(set-info :source |a\r\nb\rc|)\r\n(assert \"\x1b[2J\")", `in:4: expected a term, not "\x1b[2J"`},
		{"\n(assert (< 0 " + strings.Repeat("9", 50_001) + "))", "in:2: a number is past the limit"},
		{"\n(declare-const v " + strings.Repeat("(L ", 1_000_000), "in:2: a sort is past the limit"},
		{"\n" + doubling(60), "in:2: definitions expand past the limit"},
		{"\n(assert (let ((n 3))" + strings.Repeat("(let ((n (* n n)))", 60), "in:2: a constant is past the limit"},
		{reals + "(define-fun times ((a Real) (b Real)) Real (* a b))\n(assert (< (times x y) 1))", "in:2: non-linear"},
	} {
		script, want := c.script, c.want
		r := smtlib.NewReader("in", strings.NewReader(script))
		_, err := readAll(r)
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%.200q gives %v, want %s", script, err, want)
		}
		if _, again := r.Next(); !errors.Is(again, err) {
			t.Errorf("%.200q: after %v comes %v", script, err, again)
		}
	}
}

func TestAReadErrorIsNoEndOfInput(t *testing.T) {
	broken := errors.New("the disk is gone")
	_, err := readAll(smtlib.NewReader("in", io.MultiReader(strings.NewReader(reals+"\n"), iotest.ErrReader(broken))))
	if !errors.Is(err, broken) || !strings.HasPrefix(err.Error(), "in:2: ") {
		t.Errorf("got %v", err)
	}
}

func TestANameDeclaredAgainIsAnotherSymbol(t *testing.T) {
	_, commands := mustRead(t, "(push 1)(declare-const p Bool)(assert p)(pop 1)(declare-const p Bool)(assert p)")
	if commands[2].Terms[0] == commands[5].Terms[0] || !slices.Equal(commands[3].DroppedSymbols, []term.Symbol{0}) {
		t.Errorf("got %+v", commands)
	}
}

func TestTheFragmentFollowsUse(t *testing.T) {
	for script, want := range map[string]smtlib.Fragment{
		"(set-logic ALL)(declare-sort U 0)(declare-const p Bool)": smtlib.Propositional,
		"(declare-fun f (Bool) Bool)":                             smtlib.Equality,
		"(assert (< 1 2))":                                        smtlib.Numerals,
		"(assert (< 1 2))(declare-const n Int)":                   smtlib.Integers,
		"(assert (< 1 2.0))":                                      smtlib.Reals,
	} {
		if r, _ := mustRead(t, script); r.Fragment() != want {
			t.Errorf("%s: got %v, want %v", script, r.Fragment(), want)
		}
	}
}

func TestEveryWayOfSavingReadsAlike(t *testing.T) {
	clean := "; größer\n(declare-const |é\n| Real)\n(assert (< 1.5\n|é\n|)) ; done\n" +
		"(get-value ((+ 1 ; one\n  |é\n|)))"
	windows := "\ufeff" + strings.ReplaceAll(clean, "\n", "\r\n")
	var wide []byte
	for _, unit := range utf16.Encode([]rune(windows)) {
		wide = append(wide, byte(unit), byte(unit>>8))
	}
	for _, text := range []string{clean, windows, string(wide), strings.ReplaceAll(clean, "\n", "\r")} {
		r := smtlib.NewReader("in", iotest.OneByteReader(strings.NewReader(text)))
		commands, err := readAll(r)
		if err != nil {
			t.Fatal(err)
		}
		last := commands[len(commands)-1]
		if got := assertionsOf(r); got != "(< 3/2 é\n)" || last.Line != 7 || last.Texts[0] != "(+ 1 |é\n|)" {
			t.Errorf("%q gives %q and %+v", text, got, last)
		}
	}
}

func TestACommandEndsAtItsLastParenthesis(t *testing.T) {
	for _, command := range []string{"(exit)", `(echo "a")`, "(assert true)", "(push)", "(set-option :a)", "(push 1)"} {
		waiting := iotest.ErrReader(errors.New("the reader asked for more"))
		if _, err := smtlib.NewReader("in", io.MultiReader(strings.NewReader(command), waiting)).Next(); err != nil {
			t.Errorf("%s: %v", command, err)
		}
	}
}

func TestTermsNestAMillionDeep(t *testing.T) {
	const depth = 1_000_000
	for _, opening := range []string{"(not ", "(let ((p (not p))) "} {
		formula := strings.Repeat(opening, depth) + "p" + strings.Repeat(")", depth)
		r, _ := mustRead(t, "(declare-const p Bool)(assert "+formula+")")
		seen := make([]bool, r.Table().Len())
		count := 0
		r.Table().Walk(r.Assertions()[0].Term, func(id term.ID) bool { return seen[id] }, func(id term.ID) {
			seen[id] = true
			count++
		})
		if count != depth+1 {
			t.Errorf("%s: %d terms", opening, count)
		}
	}
}

func TestAProofSharesTheScriptsSymbols(t *testing.T) {
	script, _ := mustRead(t, reals+"(assert (< (* (/ 1 2) x) (- 3)))")
	proof := "(declare-fun x () Real)(define-let a!1 (* 1/2 (x)))(define-literal 7 (< (a!1) -3))"
	commands, err := readAll(smtlib.NewProofReader("proof", strings.NewReader(proof), script))
	if err != nil || commands[2].Number != 7 || commands[2].Terms[0] != script.Assertions()[0].Term {
		t.Errorf("got %+v, %v", commands, err)
	}
	for proof, want := range map[string]string{
		"(declare-fun x () Int)":                  `"x" has other sorts in in`,
		"(define-literal 1 p)":                    `"p" is not declared`,
		"(define-let a true)(define-let a false)": `"a" is already declared`,
		"(assert false)":                          `"assert" is not a command of eDRAT`,
	} {
		_, err := readAll(smtlib.NewProofReader("proof", strings.NewReader(proof), script))
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gives %v, want %s", proof, err, want)
		}
	}
}
