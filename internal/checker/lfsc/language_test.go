package lfsc

// The language, case by case, with lfscc as a second judge where it is installed.

import (
	"errors"
	"math/rand/v2"
	"regexp"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/outside"
)

// A sample follows testdata/logic.plf. want is part of its error, or empty if it is a proof.
type sample struct{ text, want string }

const goodCheck = " (check a)"

// agreed are the samples on which lfscc has the same verdict.
var agreed = []sample{
	{"", "without a check command"},
	{"(check a)))) ; more parentheses than are open", ""},
	{"(check (@ do a (@ pi do (same pi do))))", ""},
	{`(check (suppose absurd absurd (\h h)))`, ""},
	{"(check (: (whole 10) (quotient 010 1 _)))", ""},
	{"(check (: (whole (~ 4)) (quotient 7 (~ 2) _)))", ""},
	{"(check (: (whole 3) (quotient (~ 7) (~ 2) _)))", ""},
	{"(check (: (whole 18446744073709551616) (quotient 36893488147419103233 2 _)))", ""},
	{"(check (: (whole 0) (signum 0/5 _)))", ""},
	{"(check (# x thing (reflexive x)))", ""},
	{"(check (: (true (same a a)) (reflexive (@ x b _))))", ""},
	{"(check (@ 1 a (measure a 1)))", ""},
	{"(check (@ one (measure (next a)) (: thing a)))", ""},
	{"(define is (# x thing (true (good x)))) (check (% h (is a) (: (true (good a)) h)))", ""},
	{"(check (% h (true (good a)) (: (true (good a)) (witness _ (\\ x (\\ g h))))))", ""},
	{"(declare use (! f (! x thing claim) (! x thing (true (f x))))) (check (: (true (good a)) (use _ a)))", ""},
	{"(run (size (twice a))) (run (fail thing))" + goodCheck, ""},
	{"(program size2 ((t true)) thing a) (program b ((t thing)) thing t)" + goodCheck, ""},
	{`(program f ((x thing) (y thing)) answer (match x (y yes) (default no)))
	  (declare r (! c (^ (f a a) no) thing)) (check (r))`, ""},

	{"(check c)", "c is not declared"},
	{"(check (next a a))", `expected ")" after the last argument, found "a"`},
	{"(check (reflexive a a))", "reflexive is given too many arguments"},
	{"(check (next absurd))", "absurd has the type claim, but thing is expected"},
	{"(check (next 1))", "1 has the type mpz, but thing is expected"},
	{"(check (signum 1 1))", "1 has the type mpz, but mpq is expected"},
	{"(check (: (true (same a b)) (reflexive a)))", "reflexive has the type (true (same a a))"},
	{"(check (: (true absurd) (reflexive _)))", "is expected"},
	{"(check (reflexive _))", "nothing fills a hole of the type thing"},
	{"(check (: (true absurd) (detach absurd absurd _ _)))", "hole"},
	{"(check _)", "nothing can fill a hole here"},
	{`(check (\ x x))`, "the type of this function is not known"},
	{`(check (: thing (\ x x)))`, "found a function, but thing is expected"},
	{`(check (suppose absurd (good a) (\ h h)))`, "h has the type (true absurd)"},
	{"(check (next (% x thing x)))", "% can only stand at the start of a check"},
	{"(check (% x thing x)) (check x)", "x is not declared"},
	{"(check (^ (size a) 1))", "a side condition can only be"},
	{"(check (~ a))", "~ takes a numeral"},
	{"(check (next a", "found the end of the file"},
	{"(check ())", `expected a term, found ")"`},
	{"(assert a)", `expected a command such as declare, define, program or check, found "assert"`},
	{"(check a) a", `expected a command, found "a"`},
	{"(declare a thing)" + goodCheck, "a is already declared"},
	{"(define mpz a)" + goodCheck, "mpz is already declared"},
	{"(declare c a)" + goodCheck, "a is neither a type nor a kind"},
	{"(declare c (! t type t))" + goodCheck, "type has the type kind"},
	{"(define k type)" + goodCheck, "a kind cannot be defined"},
	{"(opaque c a) (check (: (true (same a c)) (reflexive a)))", "is expected"},

	{"(check (measure (twice a) 2))", "the side condition of measure gives 3, but 2 is expected"},
	{"(check (apart a a))", "gives no, but yes is expected"},
	{"(check (apart (next a) a))", "a variable is needed, not (next a)"},
	{"(check (sorted a a))", "fails: it reaches the fail at p.plf:51, in ordered"},
	{"(check (quotient 1 0 _))", "divides by zero"},
	{"(check (% n mpz (quotient n 1 _)))", "a number is needed, not n"},
	{"(declare r (! t thing (! c (^ (match t (a b)) b) thing))) (check (r b))", "no case matches b"},
	{"(function f ((v thing)) thing (ifmarked v a a)) (declare r (! c (^ (f a) a) thing)) (check (r))", "at a mark"},
	{"(function f ((v thing)) answer (differ v v)) (declare r (! c (^ (f a) no) thing)) (check (r))", "calls the"},
	{"(program size ((t thing)) mpz 1)" + goodCheck, "the program size is already declared"},
	{"(program f () mpz 1)" + goodCheck, "has no parameters"},
	{"(program f ((a thing)) mpz 1)" + goodCheck, "the parameter a is already declared"},
	{"(program f ((t thing)) mpz t)" + goodCheck, "the body of f has the type thing"},
	{"(run (size a a))" + goodCheck, "too many arguments"},
	{"(run (choice a a))" + goodCheck, "too few arguments"},
	{"(run (size yes))" + goodCheck, "argument 1 of size has the type answer"},
	{"(run (reflexive a))" + goodCheck, "has a dependent type"},
	{"(run (mp_add 1 1/1))" + goodCheck, "an operand of mp_add has the type mpq"},
	{"(run (mp_add a a))" + goodCheck, "mp_add takes numbers"},
	{"(run (mp_neg 1 1))" + goodCheck, "mp_neg takes 1 operands, not 2"},
	{"(run (mpz_to_mpq 1/1))" + goodCheck, "takes an mpz"},
	{"(run (ifequal a yes a a))" + goodCheck, "has the type answer"},
	{"(run (ifequal a a a yes))" + goodCheck, "has the type answer"},
	{"(run (markvar 1))" + goodCheck, "takes a variable"},
	{"(run (compare a 1 a a))" + goodCheck, "takes variables"},
	{"(run (markvar33 a))" + goodCheck, "marks are numbered from 1 to 32"},
	{"(run (fail a))" + goodCheck, "fail takes a type"},
	{"(run (match a))" + goodCheck, "expected a case"},
	{"(run (match a (a a) (b yes)))" + goodCheck, "this case has the type answer"},
	{"(run (match a ((choice x y) a)))" + goodCheck, "too few arguments"},
	{"(run (match a ((next x y) a)))" + goodCheck, "too many arguments"},
	{"(run (match a ((twice x) a)))" + goodCheck, "twice is not a constructor"},
	{`(declare r (! g (! x thing thing) (! y thing (! c (^ (match y ((g z) yes) (default no)) no) thing))))
	  (check (r next (next a)))`, "g is a variable, so it cannot start a pattern"},
	{"(run (match a ((next (next x)) a)))" + goodCheck, "expected a name"},
}

// unsoundInLfscc are samples that lfscc accepts, although they prove nothing.
var unsoundInLfscc = []sample{
	{"(opaque c (% h (true absurd) h)) (check (: (true absurd) c))", "% can only stand"},
	{`(check (witness _ (\ x (\ h h))))`, "a hole cannot be (good x)"},
	{"(check (: (true absurd) (-> () thing)))", "the function type has the type type"},
	{"(check (@ c a c)) (check c)", "c is not declared"},
	{"(define c (! x thing a))" + goodCheck, "neither a type nor a kind"},
	{"(declare-rule r ((next a)) thing)" + goodCheck, "next has the type thing, but type is expected"},
	{"(declare r (! c (^ 1 1) (! d (^ 1 2) thing))) (check (r))", "gives 1, but 2 is expected"},
	{`(declare leaf (! t thing (! c (^ (size t) 1) (sized t 1))))
	  (check (: (sized (next a) 1) (leaf _)))`, "a hole is matched before it is filled"},
	{`(declare none type) (declare of (! n none claim))
	  (declare ex (! n none (! u (! h (true (of n)) thing) (true absurd))))
	  (check (: (true absurd) (ex _ (\ h a))))`, "nothing fills a hole of the type none"},
	{`(program equal ((x true) (y true)) answer (ifequal x y yes no))
	  (declare r (! p claim (! q claim (! x (true p) (! y (true q) (! c (^ (equal x y) yes) (true q)))))))
	  (check (: (true absurd) (r _ absurd (reflexive a) _)))`, "a hole is compared with a term that may have another"},
}

// beyondLfscc are samples on which lfscc crashes, or which it refuses for no fault of theirs.
var beyondLfscc = []sample{
	{`(check
	  (@ all (every (\ x (same x x)))
	    (: (true (same (twice b) (next (next b))))
	      (special (\ x (same x x)) (twice b) (: (true all) (general (\ y (same y y)) (\ z (reflexive z))))))))`, ""},
	{"(check (@ partly (choice a b) (measure (partly a) 3)))", ""},
	{"(check (: (true _) (reflexive a)))", ""},
	{`(define id (# p claim (! h (true p) (true p))))
	  (check (@ f (# x thing (: (id _) (\ h h))) (: (id absurd) (f a))))`, ""},
	{"(check\r\n a)\r\n", ""},
	{"(check (suppose absurd absurd (# h (true absurd) h)))", ""},
	{"(define number mpz) (check (: number 1))", ""},
	{"(declare use (! f (! x thing claim) (! u (true (f a)) thing))) (check (% h (true (good a)) (use _ h)))", ""},
	{"(declare use (! f (! x thing claim) (! u (true (f a)) thing))) (check (% h (true absurd) (use _ h)))", "no func"},
	{"(check (suppose absurd absurd (# h (true (good a)) h)))", "h has the type (true (good a))"},
	{"(check (signum 1/0 _))", "1/0 divides by zero"},
	{"(check a\x1b)", "the control character '\\x1b'"},
	{"(check a\u202eb)", `"a\u202eb" is not declared`},
	{"(check a)\u00a0", `expected a command, found "\u00a0"`},
	{`(declare loop (! x thing (! u (! h (true (good x)) (true (good (next x)))) thing)))
	  (check (loop _ (\ h h)))`, "a hole would have to contain itself"},
}

func TestLanguage(t *testing.T) {
	t.Parallel()
	signature, hasLfscc := readTestdata(t, "logic.plf"), outside.Has(t, "lfscc")
	run := func(samples []sample, judge func(t *testing.T, s sample)) {
		for _, s := range samples {
			t.Run(s.text, func(t *testing.T) {
				_, err := checkText(t.Context(), signature+s.text)
				wantError(t, err, s.want)
				if hasLfscc && judge != nil {
					judge(t, s)
				}
			})
		}
	}
	run(append(agreed, sample{text: readTestdata(t, "proofs.plf")}), func(t *testing.T, s sample) {
		if accepts, _ := askLfscc(t, signature+s.text); accepts != (s.want == "") {
			t.Errorf("lfscc's verdict is %t", accepts)
		}
	})
	run(unsoundInLfscc, func(t *testing.T, s sample) {
		if accepts, _ := askLfscc(t, signature+s.text); !accepts {
			t.Log("this version of lfscc refuses it too")
		}
	})
	run(beyondLfscc, nil)
}

func TestDamagedProofsGetLfsccsVerdict(t *testing.T) {
	t.Parallel()
	outside.Need(t, "lfscc")
	random := rand.New(rand.NewPCG(1, 2))
	signature, resolution := readTestdata(t, "logic.plf"), refute(t, pigeons(3))
	verdicts := map[bool]int{}
	for range 200 {
		for _, text := range []string{
			damage(random, signature+readTestdata(t, "proofs.plf"), len(signature)),
			damage(random, resolution, strings.Index(resolution, "; The proof.")),
		} {
			_, err := checkText(t.Context(), text)
			if accepts, hasVerdict := askLfscc(t, text); hasVerdict && accepts != (err == nil) {
				t.Fatalf("lfscc's verdict is %t, and our error is %v, on\n%s", accepts, err, text)
			}
			verdicts[err == nil]++
		}
	}
	if verdicts[true] < 10 || verdicts[false] < 200 {
		t.Errorf("the damage is one-sided: %v", verdicts)
	}
}

func TestErrorsNameTheFileAndTheLine(t *testing.T) {
	t.Parallel()
	for _, test := range []struct {
		signature, proof, want string
		isRejection            bool
	}{
		{"(declare t type)\n(declare x u)", "(check x)", "s.plf:2: u is not declared", true},
		{"(declare t type) (check t)", "; nothing\n", "p.plf:2: the file ends without a check command", true},
		{"(declare f (! n mpz type))", "\n(check (: mpz\n(f\n1\n)))", "p.plf:3: f has the type type, but mpz", true},
		{"", "; one\r; two\r\n(check x)", "p.plf:3: x is not declared", true},
		{"(declare t", "type) (check t)", "s.plf:1: expected a term, found the end of the file", false},
	} {
		options := Options{Signatures: []File{textFile("s.plf", test.signature)}}
		_, err := Check(t.Context(), textFile("p.plf", test.proof), options)
		wantError(t, err, test.want)
		if _, isRejection := errors.AsType[*Rejection](err); isRejection != test.isRejection {
			t.Errorf("%v: is a rejection: %t", err, isRejection)
		}
	}
}

func TestReport(t *testing.T) {
	t.Parallel()
	proof := "unsat\n(\n(run (mp_div (~ 1/2) 3/1))\n(check a)\n(check (% x thing (# h (true (good x)) h)))\n)"
	options := Options{Signatures: []File{textFile("s.plf", readTestdata(t, "logic.plf")+goodCheck)}}
	report, err := Check(t.Context(), textFile("p.plf", proof), options)
	want := Claim{Line: 5, Type: "(true (good x))", Assumptions: 2}
	if err != nil || report.Checks != 2 || report.Last != want {
		t.Errorf("got %+v, %v", report, err)
	}
	if runs := strings.Join(report.Runs, "\n"); runs != "p.plf:3: run gives (~ 1/6)" {
		t.Errorf("got the runs %q", runs)
	}
}

func TestALongMismatchShowsWhereItIs(t *testing.T) {
	t.Parallel()
	long := func(leaf string) string { return nest("(twice ", leaf, ")", 100) }
	text := "(check (: (true (same " + long("a") + long("b") + ")) (reflexive " + long("a") + ")))"
	_, err := checkText(t.Context(), readTestdata(t, "logic.plf")+text)
	wantError(t, err, "they first differ in a against b")
}

func FuzzCheck(f *testing.F) {
	signature := readTestdata(f, "logic.plf")
	f.Add(readTestdata(f, "proofs.plf"))
	for _, samples := range [][]sample{agreed, unsoundInLfscc, beyondLfscc} {
		for _, s := range samples {
			f.Add(s.text)
		}
	}
	ours, body := splitProof(refute(f, square()))
	f.Add(body)
	hasPlace := regexp.MustCompile(`^p\.plf:\d+: [^\n]*$`)
	f.Fuzz(func(t *testing.T, text string) {
		if _, err := checkText(&budgetedContext{t.Context(), 2}, signature+text); err != nil {
			if !hasPlace.MatchString(err.Error()) {
				t.Errorf("the error is not one line with a place: %v", err)
			}
		}
		if _, err := checkAgainst(&budgetedContext{t.Context(), 8}, square()[1:], ours+text); err == nil {
			t.Error("a satisfiable formula is refuted")
		}
	})
}
