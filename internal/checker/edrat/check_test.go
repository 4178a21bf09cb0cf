package edrat_test

// Small proofs, each with its verdict: the dialects, the kinds of lemma, the tie, and faults.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/edrat"
)

// check takes an empty script for none.
func check(t testing.TB, script, proof string, forward bool) (edrat.Report, error) {
	options := edrat.Options{ProofName: "p", ScriptName: "s", Forward: forward}
	if script != "" {
		options.Script = strings.NewReader(script)
	}
	return edrat.Check(t.Context(), strings.NewReader(proof), options)
}

// verdict gives "verified", or "rejected: " or "error: " and the message.
func verdict(t testing.TB, script, proof string) string {
	_, err := check(t, script, proof, false)
	if _, rejected := errors.AsType[*edrat.Rejection](err); rejected {
		return "rejected: " + err.Error()
	}
	if err != nil {
		return "error: " + err.Error()
	}
	return "verified"
}

func expect(t *testing.T, script, proof, want string) {
	t.Helper()
	if got := verdict(t, script, proof); !strings.HasPrefix(got, want) {
		t.Errorf("got %.300s\nwant %s\nscript: %.500s\nproof: %.1000s", got, want, script, proof)
	}
}

const papersDialect = `(declare-sort T 0)
(declare-fun g (T) T)
(declare-fun u () T)
(declare-fun v () T)
(define-let aux!1 (g u))
(define-let aux!2 (= (g v) (aux!1)))
(define-let aux!3 (= u v))
(define-literal 1 aux!2)
(define-literal 2 aux!3)
a 2 0
a -1 0
t 1 -2 0
0
`

const newSundance = `; a comment
(declare-fun |x (1)| () Int)
(declare-const y Int)
(define-fun less ((a Int) (b Int)) Bool (< a b))
(edrat-literal 7 (let ((?a |x (1)|)) (! (less ?a y) :named n)))
a 7 0
(edrat-literal 2000000000 (< y
  (+ |x (1)| ; a comment with ) in it
1)))
a 2000000000 0
t lia -7 -2000000000 0
d 7 -7 0
0
`

// oldSundance deletes by number, may repeat a definition, and defines a sort without a list of parameters.
const oldSundance = `(define-sort Length Real)
(declare-fun x () Length)
(define-let aux!4 (< x (- 1/2)))
(define-literal 1 aux!4)
a 1 0
(define-let aux!9 (> (* -3 x) 0))
(define-literal 2 aux!9)
(define-literal 1 aux!4)
a -2 0
d 1 0
d 977 0
t -1 2 0
0
`

func TestDialects(t *testing.T) {
	for _, proof := range []string{papersDialect, newSundance, oldSundance} {
		utf16 := "\xff\xfe" + strings.Join(strings.Split(proof, ""), "\x00") + "\x00"
		for _, saved := range []string{
			proof, strings.TrimSpace(proof), "\xef\xbb\xbf" + proof, utf16, "c as in DRAT\n" + proof,
			strings.ReplaceAll(proof, "\n", "\r\n"), strings.ReplaceAll(proof, "\n", "\r"),
			strings.ReplaceAll(proof, "\n", " \t\n\n"), strings.ReplaceAll(proof, " ", "\t"),
			strings.ReplaceAll(proof, "t ", "t  \t"),
			strings.ReplaceAll(proof, " 0\n", "\n0 "), strings.ReplaceAll(proof, " 0\n", " 0; why\n"),
		} {
			expect(t, "", saved, "verified")
		}
		trickle := iotest.OneByteReader(strings.NewReader(strings.ReplaceAll(proof, "\n", "\r\n") + "x\r\n"))
		_, err := edrat.Check(t.Context(), trickle, edrat.Options{})
		if want := fmt.Sprintf("proof:%d: ", strings.Count(proof, "\n")+1); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
}

func TestMalformedProofs(t *testing.T) {
	const start = "(declare-fun p () Bool)\n(declare-fun x () Real)\n(define-literal 1 p)\na 1 0\na -1 0\n0\n"
	for ending, want := range map[string]string{
		"(define-literal 1 (not p))":    "p:7: variable 1 is already defined",
		"(define-literal 0 p)":          "p:7: 0 is no variable",
		"(define-literal -2 p)":         "p:7: expected a numeral",
		"(define-literal 2 x)":          "p:7: wrong sort",
		"(define-literal 2 nothing)":    `p:7: "nothing" is not declared`,
		"(define-let p true)":           `p:7: "p" is already declared`,
		"(declare-fun x () Int)":        `p:7: "x" is already declared`,
		"(assert p)":                    `p:7: "assert" is not a command of eDRAT`,
		"(define-let n (and p\n1 0\n":   "p:8: ",
		"(define-let |n p)\n1 0\n":      "p:7: the quoted symbol that starts here never ends",
		"\n1 2":                         "p:8: the file ends before the 0",
		"t":                             "p:7: the file ends before the 0",
		"1 2x 0":                        `p:7: expected a literal, found "2x"`,
		"1 - 0":                         `p:7: expected a literal, found "-"`,
		"1 -0":                          `p:7: expected a literal, found "-0"`,
		"1\na 2 0":                      `p:8: expected a literal or the 0 that ends the clause, found "a"`,
		"t foo 1 0":                     `p:7: expected a literal or the 0 that ends the clause, found "foo"`,
		"2147483648 0":                  "p:7: the literal \"2147483648\" is past the limit",
		")":                             "p:7: expected a command in parentheses, or a clause",
		"\x1b[2J":                       `p:7: expected a command in parentheses, or a clause, found "\x1b[2J"`,
		"q -1 2 0":                      `p:7: "q" is a step about quantifiers`,
		"s -1 2 0":                      `p:7: "s" is a step about quantifiers`,
		"(declare-skolem 1 0 k Int)":    "p:7: declare-skolem is a step about quantifiers",
		"(define-let n nothing)\n1 x 0": `p:7: "nothing" is not declared`,

		"(edrat-literal 2 (forall ((y Int)) p))":                        "p:7: quantifiers are not supported",
		"(define-literal 9 p)\n(define-literal 9 (not p))":              "p:8: variable 9 is already defined",
		"(declare-fun i () Int)\n(edrat-literal 2 (< (ite p i 0.5) 1))": "p:8: wrong sort",
	} {
		expect(t, "", start+ending, "error: "+want)
	}
}

func TestAReadErrorIsNotTheEndOfTheProof(t *testing.T) {
	broken := errors.New("broken")
	for cut := range len(papersDialect) + 1 {
		proof := io.MultiReader(strings.NewReader(papersDialect[:cut]), iotest.ErrReader(broken))
		if _, err := edrat.Check(t.Context(), proof, edrat.Options{}); !errors.Is(err, broken) {
			t.Fatalf("cut at %d: %v", cut, err)
		}
	}
}

// The fault may come with the last bytes, or long after the last command that matters.
func TestADamagedScriptIsNotVerified(t *testing.T) {
	const script, proof = "(assert false)(check-sat)(exit)", "a 0\n"
	broken := errors.New("wrong checksum")
	for _, comment := range []string{"", "; check-sat 1\n"} {
		for _, padding := range []int{0, 1 << 20} {
			text := strings.NewReader(script + strings.Repeat("\n", padding))
			damaged := iotest.DataErrReader(io.MultiReader(text, iotest.ErrReader(broken)))
			_, err := edrat.Check(t.Context(), strings.NewReader(comment+proof), edrat.Options{Script: damaged})
			if !errors.Is(err, broken) {
				t.Errorf("%q, %d blank lines: %v", comment, padding, err)
			}
		}
	}
	expect(t, script, proof, "verified")
}

func TestLimits(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	_, err := edrat.Check(ctx, strings.NewReader(papersDialect), edrat.Options{})
	if !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled check gives %v", err)
	}
	long := strings.NewReader(papersDialect + strings.Repeat("1 2 0\n", 100_000))
	_, err = edrat.Check(t.Context(), long, edrat.Options{Room: 1 << 20})
	if !strings.Contains(fmt.Sprint(err), "MiB") {
		t.Errorf("a check without room gives %v", err)
	}
	wide := "(declare-fun x () Real)(edrat-literal 1 (distinct" + strings.Repeat(" x", 10_000) + "))\na 1 0\n"
	expect(t, "", wide, "error: p: distinct compares more than")
}

const symbols = `(declare-sort U 0) (declare-const a U) (declare-const b U) (declare-const c U) (declare-const d U)
(declare-fun f (U) U) (declare-fun g (U) U) (declare-fun h (Bool) U) (declare-fun P (U) Bool)
(declare-const p Bool) (declare-const q Bool) (declare-const r Bool) (declare-fun m (Real) Real)
(declare-const x Real) (declare-const y Real) (declare-const z Real)
(declare-const i Int) (declare-const j Int) (declare-const k Int)
`

// lemmaProof has the lemma as its only one, and assumes that each of its literals is false.
func lemmaProof(declarations string, literals []string) string {
	var proof, lemma strings.Builder
	proof.WriteString(declarations)
	for i, literal := range literals {
		fmt.Fprintf(&proof, "(edrat-literal %d %s) a -%d 0 ", i+1, literal, i+1)
		fmt.Fprintf(&lemma, "%d ", i+1)
	}
	return fmt.Sprintf("%s\nt %s0\n0\n", &proof, &lemma)
}

func TestLemmas(t *testing.T) {
	const huge = "340282366920938463463374607431768211456"
	for lemma, valid := range map[string]bool{
		"(< x 0); (= x 0); (> x 0)":                                      true,
		"(< x 0); (> x 0)":                                               false,
		"(< x y); (< y z); (< z x); (= x z)":                             true,
		"(< x y); (< y z); (= x z)":                                      false,
		"(distinct x y); (distinct y z); (= x 1); (= y 2); (= x z)":      true,
		"(<= x 0); (>= x 1)":                                             false,
		"(<= i 0); (>= i 1)":                                             true,
		"(>= i j); (>= j k); (>= k (+ i 2))":                             true,
		"(>= x y); (>= y z); (>= z (+ x 2))":                             false,
		"(< i 0); (> i 2); (= i 0); (= i 1); (= i 2)":                    true,
		"(< i 0); (> i 3); (= i 0); (= i 1); (= i 2)":                    false,
		"(distinct (* 2 i) (+ (* 4 j) 1))":                               true,
		"(distinct (* 2 x) (+ (* 4 y) 1))":                               false,
		"(<= (/ i 2) 0.0); (>= (/ i 2) 1.0)":                             false,
		"(< x 1/" + huge + "); (> (* " + huge + " x) 0.5)":               true,
		"(< x 1/" + huge + "); (> (* " + huge + " x) 1.5)":               false,
		"(< (* x y) 1); (> (* x y) 0)":                                   true,
		"(< (* x y) 1); (> (* x z) 0)":                                   false,
		"(distinct y z); (= (* x y) (* x z))":                            true,
		"(= (/ x 0) 0)":                                                  false,
		"(= (/ 1 0) (/ 2 0))":                                            false,
		"(distinct x y); (= (m x) (m y))":                                true,
		"(distinct x y); (= (+ x z) (- y z))":                            false,
		"(not (= a b)); (not (= b c)); (= (f a) (f c))":                  true,
		"(not (= a b)); (= (f a) (g b))":                                 false,
		"(not (= (f a) (f b))); (= a b)":                                 false,
		"(not (= (f (f (f a))) a)); (not (= (f (f a)) a)); (= (f a) a)":  true,
		"(not (= a b)); (not (P a)); (P b)":                              true,
		"(not (P a)); (P b)":                                             false,
		"(= (h p) (h q)); (= (h p) (h r)); (= (h q) (h r))":              true,
		"(= (h p) (h q)); (= (h p) (h r))":                               false,
		"p; (= (h (not p)) (h true))":                                    true,
		"p; (= (h p) (h true))":                                          false,
		"(not (= a b)); (= (h (= (f a) (f b))) (h true))":                true,
		"(= (ite p a b) a); (= (ite p a b) b)":                           true,
		"(not p); (= (ite p a b) b)":                                     false,
		"(< (ite p x y) x); (< (ite p x y) y); (>= (ite p x y) (- x 1))": true,
		"(not (distinct a b c)); (not (= (f a) c)); (not (= (f a) b))":   true,
		"(distinct a b c); (= a b); (= b c)":                             false,
		"(not (distinct p q r))":                                         true,
		"(=> (and (< x y) (< y z)) (< x z))":                             true,
		"(=> (or (< x y) (< y z)) (< x z))":                              false,
		"(xor p q); (= p q); r":                                          true,
		"p; (not p); q":                                                  true,
		"(< x 0); (< x 0); (>= x 0)":                                     true,
		"p; (= a d); (< i j); (< x 1); (not (P c)); (> x 0); (< y z)":    true,
		"p; (< x y); (not (= a b)); (< i j); (= (f a) (f b))":            true,
		"p; (< x y); (not (= a b)); (< i j); (= (f a) (f c))":            false,
		"(= a a)": true, "(< 1 2)": true, "(< 2 1)": false, "(< x x)": false, "true": true, "false": false,
	} {
		want := "rejected: p:7: theory lemma (1"
		if valid {
			want = "verified"
		}
		expect(t, "", lemmaProof(symbols, strings.Split(lemma, "; ")), want)
	}
}

// Other atoms with the same normal form must not hide the sides of an equality.
func TestCongruenceOverNumbers(t *testing.T) {
	const others = symbols + "(edrat-literal 8 (= (- x y) 0)) (edrat-literal 9 (= (+ (m x) 1) (+ (m y) 1))) "
	for lemma, want := range map[string]string{
		"(distinct x y); (= (m x) (m y))":                         "verified",
		"(distinct (+ x 1) (+ 1 x)); (= (m (+ x 1)) (m (+ 1 x)))": "verified",
		"(distinct x y); (= (- x y) 0)":                           "verified",
		"(distinct (* 2 i) 1)":                                    "verified",
		"(distinct x z); (= (m x) (m y))":                         "rejected",
		"(= (+ x 1) x); (= (m x) (m y))":                          "rejected",
		"(distinct (+ x 1) (+ 1 x)); (= (m (+ x 1)) (m (+ x x)))": "rejected",
	} {
		proof := lemmaProof(others, strings.Split(lemma, "; "))
		expect(t, "", proof+"a 8 9 0", want)
		expect(t, "", strings.Replace(proof, "a -1 0", "a 8 9 0 a -1 0", 1), want)
	}
}

func TestSteps(t *testing.T) {
	const bounds = "(declare-const x Real)(edrat-literal 1 (< x 0))(edrat-literal 2 (>= x 1))" +
		"(edrat-literal 3 (>= x 2))\n"
	for steps, want := range map[string]string{
		"":                                       "rejected: p: the proof ends without a conflict",
		"a 1 0\n0":                               "rejected: p:3: the empty derived clause does not follow",
		"t 0":                                    "rejected: p:2: the empty theory lemma is not valid",
		"a 0":                                    "verified",
		"a 4 0\na -4 0":                          "verified",
		"a 4 0\nt -4 0":                          "rejected: p:3: theory lemma (-4) is not valid",
		"a 4 0\nt -4 4 0\nt -4 1 -1 0\n0":        "rejected: p:5: the empty derived clause",
		"a 1 0\na 3 0\n0\nt -1 -3 0":             "verified", // a lemma may come after its use
		"t 5 6 0\na 1 0\na 3 0\nt -1 -3 0":       "verified",
		"t 1 2 0\nt 1 3 0\na -1 0\na -2 -3 0\n0": "rejected: p:2: theory lemma (1 2)",
		// 1 is RAT, but leaves only the models that arithmetic excludes.
		"a -1 2 0\na 1 3 0\na 2 -3 0\n1 0\nt -1 -2 0\n0": "rejected: p:5: derived clause (1) does not follow",
	} {
		expect(t, "", bounds+steps, want)
	}
}

func TestForwardChecksWhatIsNotUsed(t *testing.T) {
	const start, end = "(declare-const x Real)(edrat-literal 1 (< x 0))(edrat-literal 2 (> x 1))\n", "a 1 0\na 2 0\n"
	for unused, want := range map[string]string{"t 5 6 0\n": "p:2: theory lemma", "5 6 0\n": "p:2: derived clause"} {
		proof := start + unused + "a 1 7 0\na 1 -7 0\na 2 7 0\na 2 -7 0\nt -1 -2 0\n1 0\n0\n"
		expect(t, "", proof, "verified")
		if _, err := check(t, "", proof, true); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("got %v, want %s", err, want)
		}
	}
	if _, err := check(t, "", start+"t -1 -2 0\n", true); !errors.Is(err, drat.ErrNoConflict) {
		t.Errorf("true steps that refute nothing give %v", err)
	}
	if _, err := check(t, "", start+"t -1 2 0\n", true); err == nil || errors.Is(err, drat.ErrNoConflict) {
		t.Errorf("a false lemma that refutes nothing gives %v", err)
	}
	if _, err := check(t, "", start+end+"t -1 -2 0\n0\nt 1 0\n", true); err == nil {
		t.Error("a false lemma after the end is accepted")
	}
}

func TestTheTie(t *testing.T) {
	const (
		reals    = "(declare-const x Real)\n"
		integers = "(declare-const x Int)\n"
		between  = "(edrat-literal 1 (> x 0))\n(edrat-literal 2 (< x 1))\na 1 0\na 2 0\nt -1 -2 0\n0\n"
		opposite = "(edrat-literal 1 (> x 1))\n(edrat-literal 2 (< x 0))\na 1 0\na 2 0\nt -1 -2 0\n0\n"
		both     = reals + "(assert (> x 1))(assert (< x 0))"
		notFirst = "rejected: p:4: input clause (1) does not follow from s"
		notLater = "rejected: p:5: input clause (2) does not follow from s"
	)
	for _, c := range []struct{ script, proof, want string }{
		{both + "(check-sat)", reals + opposite, "verified"},
		{reals + "(assert (and (< 2 (* 2 x)) (not (>= (+ x x) x))))(check-sat)", reals + opposite, "verified"},
		{reals + "(assert (> x 1))(check-sat)", reals + opposite, notLater},
		{reals + "(assert (or (> x 1) (< x 0)))(check-sat)", reals + opposite, notFirst},
		{both + "(check-sat)", reals + opposite + "a 3 0", "rejected: p:8: input clause (3) does not follow from s"},
		{both + "(check-sat)", reals + opposite + "a 0", "rejected: p:8: the empty input clause does not follow"},

		// Which check-sat, and what is in force there.
		{both, reals + opposite, "error: s has no check-sat"},
		{both + "(exit)(check-sat)", reals + opposite, "error: s has no check-sat"},
		{reals + "(assert (> x 1))(check-sat)(assert (< x 0))", reals + opposite, notLater},
		{reals + "(assert (> x 1))(check-sat)(assert (< x 0))(check-sat)", reals + opposite, "verified"},
		{reals + "(assert (> x 1))(check-sat-assuming ((< x 0)))(get-model)", reals + opposite, "verified"},
		{reals + "(assert (> x 1))(check-sat-assuming ((< x 0)))(check-sat)", reals + opposite, notLater},
		{"(push)" + both + "(check-sat)(pop)", reals + opposite, "verified"},
		{both + "(check-sat)(reset)", reals + opposite, "verified"},
		{"(push)" + both + "(check-sat)(pop)(check-sat)", reals + opposite, notFirst},
		{"(push)" + both + "(check-sat)(pop)(check-sat)", "; check-sat 1\n" + reals + opposite, "verified"},
		{"(push)" + both + "(pop)" + reals + "(check-sat)", reals + opposite, notFirst},
		{both + "(reset-assertions)(check-sat)", reals + opposite, notFirst},
		{both + "(check-sat)", "; check-sat 2\n" + reals + opposite, "error: p:1: the proof is for check-sat 2"},
		{both + "(check-sat)", "; check-sat 0\n" + reals + opposite, "error: p:1: there is no check-sat 0"},
		{both + "(check-sat)", "; check-sat 4294967297\n" + reals + opposite, "error: p:1: there is no check-sat 4"},
		{
			"(push)" + both + "(check-sat)(pop)\n(check-sat)", reals + opposite,
			notFirst + " by clausifying or rewriting an assertion, at check-sat 2 on line 3",
		},
		{both + "(check-sat)\n(assert", reals + opposite, "error: s:3: "},

		// Names and sorts.
		{integers + "(assert (< 0 x 1))(check-sat)", integers + between, "verified"},
		{reals + "(assert (< 0 x 1))(check-sat)", integers + between, `error: p:1: "x" has other sorts in s`},
		{"(push)(declare-const x Bool)(pop)" + both + "(check-sat)", reals + opposite, "verified"},
		{"(push)" + reals + "(pop)(declare-const x Bool)(check-sat)", reals + opposite, "error: p:1: "},
		{reals + "(assert (< 0 x 1))(check-sat)", "(declare-const y Int)(define-let x y)\n" + between, notFirst},
		{both + "(check-sat)", "(declare-const y Real)(define-let x y)\n" + opposite, notFirst},
		{
			"(declare-const y Real)(define-fun x () Real (+ y 1))(assert (> y 0))(assert (< y (- 1)))(check-sat)",
			reals + opposite, "verified",
		},
		{
			"(declare-const p Bool)(assert (! (not p) :named n))(check-sat)",
			"(declare-const p Bool)(define-let n p)(define-literal 1 n)(define-literal 2 p)\na -2 0\na 1 0\nt -1 2 0",
			"rejected: p:3: input clause (1)",
		},

		// Rewriting.
		{
			reals + "(assert (= 1 (ite (> x 1) 1 0)))(assert (= 2 (ite (< x 0) (+ 1 1) 3)))(check-sat)",
			reals + opposite, "verified",
		},
		{reals + "(assert (= 1 (ite (> x 1) 1 (- x))))(assert (< x 0))(check-sat)", reals + opposite, notFirst},
		{
			reals + "(declare-const y Real)(assert (= y 1))(assert (> x y))(assert (< (+ x 1) y))(check-sat)",
			reals + "(edrat-literal 1 (> x 1))\na 1 0\n", "rejected: p: the proof ends without a conflict",
		},
	} {
		expect(t, c.script, c.proof, c.want)
	}
}

func TestTheReport(t *testing.T) {
	script := "(declare-sort T 0)(declare-fun g (T) T)(declare-const u T)(declare-const v T)(check-sat)\n" +
		"(assert (= u v))(assert (distinct (g u) (g v)))\n(check-sat)"
	report, err := check(t, script, papersDialect+"t 1 -1 0\na 1 2 0\n", false)
	want := edrat.Report{
		Inputs: edrat.Count{Read: 3, Used: 2}, Lemmas: edrat.Count{Read: 2, Used: 1}, Derived: edrat.Count{Read: 1},
		CheckSat: 2, Line: 3,
	}
	if err != nil || report != want {
		t.Errorf("got %+v and %v, want %+v", report, err, want)
	}
}
