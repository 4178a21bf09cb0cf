package arith_test

// Whole scripts. The session evaluates each model on the script's own terms and has each proof checked, so an answer
// without an error is right.

import (
	"context"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/smt"
)

const (
	reals    = "(set-logic QF_LRA)(declare-const x Real)(declare-const y Real)(declare-const z Real)\n"
	integers = "(set-logic QF_IDL)(declare-const x Int)(declare-const y Int)(declare-const z Int)\n"
	booleans = "(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)\n"
)

func answers(script string) (string, error) { return run(script, true) }

func run(script string, verify bool) (string, error) {
	var out strings.Builder
	session := smt.NewSession("script", strings.NewReader(script), smt.Options{Responses: &out, Verify: verify})
	defer session.Close()
	err := session.Run(context.Background())
	return strings.Join(strings.Fields(out.String()), " "), err
}

func TestScriptsGetTheirAnswers(t *testing.T) {
	const huge, depth = "100000000000000000000000000000", 3000
	const word = "9223372036854775000"
	doubled := strings.Repeat("(let ((s (+ s s))) ", 200) + "(< s 0)" + strings.Repeat(")", 200)
	var many, manySum string
	for i := range 20 {
		many += fmt.Sprintf("(declare-const v%d Real)(assert (> v%[1]d 0))", i)
		manySum += fmt.Sprintf(" v%d", i)
	}
	for _, c := range []struct{ name, script, want string }{
		{"no integer between", integers + "(assert (< x y (+ x 1)))(check-sat)", "unsat"},
		{"a real between", reals + "(assert (< x y z (+ x (/ 1 " + huge + "))))(check-sat)", "sat"},
		{"repeats", integers + "(assert (< 0 (- (+ x x x) (+ y y y)) 4))(check-sat)" +
			"(assert (distinct x (+ y 1)))(check-sat)", "sat unsat"},
		{"half an integer", integers + "(assert (= (+ x x) (+ y y 1)))(check-sat)", "unsat"},
		{"from graph to simplex by size", integers + "(assert (< x y z))(check-sat)(assert (> (- y x) " + huge +
			"))(check-sat)(assert (< (- z x) (+ 2 " + huge + ")))(check-sat)", "sat sat unsat"},
		{"from graph to simplex by shape", reals + "(assert (< 0 x y))(check-sat)(assert (< y 0.001))(check-sat)" +
			"(assert (< (+ x y) 0))(check-sat)", "sat sat unsat"},
		{"an ite that is lifted and then a variable", reals + booleans + "(define-fun t () Real (ite p 1 2))" +
			"(assert (or q (= t 1) (<= t 2)))(check-sat)(assert (> (+ t x) 3))(assert (< x 1))(check-sat)",
			"sat unsat"},
		{"a difference within an ite", integers + booleans + "(assert (> (ite p (- x y) (- y x)) (ite q 1 2)))" +
			"(check-sat)(assert (<= (- 1) (- x y) 1))(check-sat)", "sat unsat"},
		{"a limit as fine as the graph's steps", reals + "(assert (< x y z))(check-sat)(assert (<= (- z x) 0.25))" +
			"(check-sat)", "sat sat"},
		{"limits that fit words, and a path that does not", integers + "(assert (> (- y x) " + word +
			"))(assert (> (- z y) " + word + "))(check-sat)(assert (< z x))(check-sat)", "sat unsat"},
		{"each strict step within one unit", reals + "(assert (< 0 x y z 1))(check-sat)" + many +
			"(assert (< z" + manySum + " 1))(check-sat)(assert (<= v19 x))(check-sat)", "sat sat unsat"},
		{"a coefficient that grows with the depth", reals + "(assert (= x 1))(assert (distinct " +
			strings.Repeat("(/ ", 400) + strings.Repeat("(* 3 ", 400) + "x" + strings.Repeat(")", 400) +
			strings.Repeat(" 3)", 400) + " 1))(check-sat)", "unsat"},
		{"a long sum, shared", reals + many + "(assert (let ((s (+" + manySum + "))) " + doubled + "))(check-sat)",
			"unsat"},
		{"a long sum, deep", reals + many + "(assert (< " + strings.Repeat("(- (+ x ", depth) + "(+" + manySum + ")" +
			strings.Repeat(") x)", depth) + " 0))(check-sat)", "unsat"},
	} {
		if got, err := answers(c.script); got != c.want || err != nil {
			t.Errorf("%s: got %q and %v, want %q", c.name, got, err, c.want)
		}
	}
}

func TestAnIntegerSumIsAnErrorWithItsLine(t *testing.T) {
	got, err := answers(integers + "(assert (< x y))\n(assert (< (+ x y) z))\n(check-sat)")
	if err == nil || !strings.Contains(err.Error(), "script:3") || strings.HasPrefix(got, "sat") {
		t.Errorf("got %q and %v", got, err)
	}
}

// countOfItes asserts that a quarter of so many new Booleans hold.
func countOfItes(prefix string, count int) string {
	var declarations, sum strings.Builder
	for i := range count {
		fmt.Fprintf(&declarations, "(declare-const %s%d Bool)", prefix, i)
		fmt.Fprintf(&sum, " (ite %s%d 1 0)", prefix, i)
	}
	return fmt.Sprintf("%s(assert (= (+%s) %d))", &declarations, &sum, count/4)
}

func TestEachSearchMayLiftAfresh(t *testing.T) {
	const count = 250 // takes more than half of the steps
	got, err := run(integers+countOfItes("a", count)+"(check-sat)"+countOfItes("b", count)+"(check-sat)", false)
	if got != "sat sat" || err != nil {
		t.Errorf("got %q and %v", got, err)
	}
}

func TestAnAtomPastALimitIsAnErrorWithItsLine(t *testing.T) {
	power := "(let ((c " + strings.Repeat("7", 20_000) + ")) " +
		strings.Repeat("(* c ", 9) + "x" + strings.Repeat(")", 10)
	for _, c := range []struct{ script, want string }{
		{integers + countOfItes("a", 700), "past the limit of cases"},
		{reals + "(assert (< y " + power + "))", "a coefficient is past the limit"},
		{reals + "(assert (< y (ite (< x z) 0 " + power + ")))", "a coefficient is past the limit"},
	} {
		got, err := run(c.script+"\n(check-sat)", false)
		if err == nil || !strings.Contains(err.Error(), "script:2") || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %q and %v, want %q", got, err, c.want)
		}
	}
}

// An iteWriter makes terms that share ites, so that one is lifted from some atoms and is a variable in others.
type iteWriter struct {
	*rand.Rand
	numbers, shifted []string // terms that end in numbers, and in a constant and a number
}

func (w *iteWriter) pick(among ...string) string { return among[w.IntN(len(among))] }

func (w *iteWriter) grow(terms []string) []string {
	condition := w.pick("p", "q", "r", "(< x y)", "(= y z)")
	return append(terms, fmt.Sprintf("(ite %s %s (+ %s %d))", condition, w.pick(terms...), w.pick(terms...), w.IntN(3)))
}

func (w *iteWriter) atom() string {
	number, other := w.pick(w.numbers...), w.pick(w.shifted...)
	sides := w.pick(
		number+" "+w.pick(w.numbers...),
		number+" "+other,
		other+" "+w.pick(w.shifted...),
		fmt.Sprintf("(- %s %s) %s", other, w.pick(w.shifted...), number))
	return fmt.Sprintf("(%s %s)", w.pick("<", "<=", "=", "distinct", ">"), sides)
}

func TestRandomItesAreVerified(t *testing.T) {
	counts := map[string]int{}
	for seed := range uint64(150) {
		w := &iteWriter{rand.New(rand.NewPCG(seed, 0)), []string{"0", "1", "3"}, []string{"x", "y", "z"}}
		script := w.pick(reals, integers) + booleans
		for range 6 {
			w.numbers, w.shifted = w.grow(w.numbers), w.grow(w.shifted)
			script += fmt.Sprintf("(assert (or %s %s))(push 1)(assert (and %s %s))(check-sat)(pop 1)\n",
				w.atom(), w.atom(), w.atom(), w.atom())
		}
		got, err := answers(script)
		if err != nil {
			t.Fatalf("%v in\n%s", err, script)
		}
		for _, answer := range strings.Fields(got) {
			counts[answer]++
		}
	}
	if len(counts) != 2 || min(counts["sat"], counts["unsat"]) < 100 {
		t.Errorf("answers: %v", counts)
	}
}
