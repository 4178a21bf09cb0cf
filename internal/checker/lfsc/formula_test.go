package lfsc

// Proofs that are tied to a formula.

import (
	"crypto/sha256"
	"fmt"
	"math/rand/v2"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/drat"
)

func square() cnf { return cnf{{1, 2}, {1, -2}, {-1, 2}, {-1, -2}} }

func splitProof(proof string) (signature, body string) {
	return drat.LFSCSignature(), strings.TrimPrefix(proof, drat.LFSCSignature())
}

// A change to the signature's tokens would disown every proof that has been written.
func TestTheSignatureIsTheReleasedOne(t *testing.T) {
	t.Parallel()
	bare := regexp.MustCompile(`;.*`).ReplaceAllString(drat.LFSCSignature(), "")
	const want = "fe60f2858a7b9454c4b63bea385653b2328f397798528703f05e49fd32101594"
	if got := fmt.Sprintf("%x", sha256.Sum256([]byte(strings.Join(strings.Fields(bare), " ")))); got != want {
		t.Errorf("the signature's hash is %s", got)
	}
}

func TestOurProofsRefuteTheirFormulasAndNoSatisfiableOne(t *testing.T) {
	t.Parallel()
	random := rand.New(rand.NewPCG(3, 4))
	for range 200 {
		formula := barelyUnsatisfiable(random)
		proof := refute(t, formula)
		shuffled := slices.Clone(formula)
		random.Shuffle(len(shuffled), func(i, j int) { shuffled[i], shuffled[j] = shuffled[j], shuffled[i] })
		for _, f := range []cnf{formula, shuffled} {
			report, err := checkAgainst(t.Context(), f, proof)
			if err != nil || report.Clauses != len(f) || report.Used != strings.Count(proof, "\n(declare c")-1 {
				t.Fatalf("got %+v, %v for\n%v%s", report, err, f, proof)
			}
		}
		satisfiable := formula[:len(formula)-1]
		_, err := checkAgainst(t.Context(), satisfiable, proof)
		wantError(t, err, "is not a clause of f.cnf")
		// The last clause now passes as an assumption, by becoming a tautology in both files. So only the
		// rules stand between the damaged proof and a false verdict.
		last := regexp.MustCompile(fmt.Sprintf(`\(declare c%d .*`, len(formula)))
		v := regexp.MustCompile(`\(declare v(\d+)`).FindStringSubmatch(proof)[1]
		var number int32
		if _, err := fmt.Sscan(v, &number); err != nil {
			t.Fatal(err)
		}
		satisfiable = append(slices.Clone(satisfiable), []int32{number, -number})
		forged := last.ReplaceAllString(proof,
			fmt.Sprintf("(declare c%d (holds (or (pos v%s) (neg v%s))))", len(formula), v, v))
		_, err = checkAgainst(t.Context(), satisfiable, forged)
		wantError(t, err, "the side condition of resolve fails")
		for range 5 {
			forged := damage(random, forged, len(drat.LFSCSignature()))
			if _, err := checkAgainst(t.Context(), satisfiable, forged); err == nil {
				t.Fatalf("a satisfiable formula is refuted:\n%v%s", satisfiable, forged)
			}
		}
	}
}

func TestForgeriesAreRefused(t *testing.T) {
	t.Parallel()
	const (
		start = "(declare v1 var) (declare v2 var) (declare c1 (holds (or (pos v1) (pos v2))))\n"
		claim = " (check (: (holds empty) c9))"
		cheat = " (opaque c9 (resolve _ _ empty nil c1))" + claim // valid if both literals are marked
	)
	for _, s := range []sample{
		{"", "without a check command"},
		{"(declare c9 (holds empty))" + claim, "the assumption c9 is not a clause of f.cnf: empty"},
		{"(declare c2 (holds (pos v1)))", "c2 is not a clause"},
		{"(declare c2 (holds (or (pos v1) (neg v2))))", "c2 is not a clause"},
		{"(declare c1 (holds empty))", "c1 is already declared"},
		{"(declare-rule c9 () (holds empty))" + claim, "c9 is not a clause"},
		{"(define lie (holds empty)) (declare c9 lie)" + claim, "c9 is not a clause"},
		{"(declare c2 (@ v2 v1 (holds (or (pos v1) (pos v2)))))", "c2 is not a clause"},
		{"(opaque v3 v1) (declare c2 (holds (or (pos v3) (pos v2))))", "c2 is not a clause"},
		{"(opaque k empty) (declare c2 (holds (or k (or (pos v1) (pos v2)))))", "c2 is not a clause"},
		{"(declare v01 var)", "v01 is not named v and a number"},
		{"(declare v-1 var)", "v-1 is not named v and a number"},
		{"(declare v4294967297 var)", "is not named v and a number"},
		{"(declare any (! c clause (holds c))) (opaque c9 (any empty))" + claim, "any is declared, but is neither"},
		{"(declare s (proved (plus v1 (pos v1))))", "s is declared, but is neither"},
		{"(declare-type t ())", "t is declared, but is neither"},
		{"(define empty (pos v1))", "empty is already declared"},
		{"(program mark ((c clause)) outcome ok)", "cannot have a new program"},
		{"(run (mark (or (pos v1) (pos v2))))" + cheat, "cannot have the command run"},
		{
			"(opaque f (: (! r (^ (mark (or (pos v1) (pos v2))) ok) var) (\\ r v1))) (opaque x (f))" + cheat,
			"cannot have a new side condition",
		},
		{cheat, "the side condition of resolve fails"},
		{"(check (% c9 (holds empty) (: (holds empty) c9)))", "cannot have an assumption made with %"},
		{"(opaque c9 (% h (holds empty) h))" + claim, "cannot have an assumption made with %"},
		{"(check-assuming ((: h (holds empty))) (holds empty) h)", "an assumption made with check-assuming"},
		{"(check (# h (holds empty) h))", "does not prove (holds empty) outright"},
		{"(check (@ empty (or (pos v1) (pos v2)) (: (holds empty) c1)))", "does not prove (holds empty)"},
		{"(check (holds empty))", "does not prove (holds empty)"},
		{"(opaque c9 (resolve _ empty empty nil _))" + claim, "hole"},
		{"(opaque c9 (: (holds empty) (-> () var)))" + claim, "the function type has the type type"},
	} {
		t.Run(s.text, func(t *testing.T) {
			_, err := checkAgainst(t.Context(), cnf{{1, 2}}, drat.LFSCSignature()+start+s.text)
			wantError(t, err, s.want)
		})
	}
}

// The hole in "any" is for a proof of an arbitrary clause. If it outlived the binder, then one use of
// "any" could fill it with a true clause's proof, and the next would get any clause for nothing.
func TestAHoleCannotOutliveAVariableOfItsType(t *testing.T) {
	t.Parallel()
	const text = `(declare v1 var) (declare c1 (holds (pos v1)))
	  (opaque tag (# c clause (# h (holds c) var)))
	  (define key (# c clause (# h (holds c) (! z (tag c h) (tag c h)))))
	  (define locked (# c clause (# h (holds c) (! k (key c h) (holds c)))))
	  (opaque unlock (# c clause (# h (holds c) (# k (key c h) h))))
	  (check (@ any (# c clause (: (locked c _) (\ k (unlock _ _ k))))
	    (@ used (any (pos v1) (: (key (pos v1) c1) (\ z z)))
	      (: (holds empty) (any empty (\ z z))))))`
	_, err := checkAgainst(t.Context(), cnf{{1}}, drat.LFSCSignature()+text)
	wantError(t, err, "a hole of the type (holds c) is still unfilled outside the scope of a variable")
}

func TestOnlyTheSignaturesTokensMatter(t *testing.T) {
	t.Parallel()
	proof := refute(t, square())
	for _, test := range []struct{ old, new, want string }{
		{"\n", "\r\n", ""},
		{"\n", "\r", ""},
		{"(declare ", "( ; remark\n\tdeclare  ", ""},
		{"; A signature", "\ufeff;", ""},
		{"(fail outcome)", "ok", `p.plf:47: the signature is not monocert's, which has "(" in place of "ok"`},
		{"(all_marked last)", "", "the signature is not monocert's"},
		{"(declare var type)", "(declare x type) (declare var type)", "the signature is not monocert's"},
	} {
		_, err := checkAgainst(t.Context(), square(), strings.ReplaceAll(proof, test.old, test.new))
		wantError(t, err, test.want)
	}
}

func TestTheSignatureMayBeAFileOfItsOwn(t *testing.T) {
	t.Parallel()
	signature, body := splitProof(refute(t, square()))
	for extra, want := range map[string]string{"": "", "(declare lie (holds empty))": "s.plf:74: the assumption lie"} {
		formula := textFile("f.cnf", square().String())
		options := Options{Formula: &formula, Signatures: []File{textFile("s.plf", signature+extra)}}
		_, err := Check(t.Context(), textFile("p.plf", body), options)
		wantError(t, err, want)
	}
}

func TestAClauseWithSharedPartsIsNotUnfolded(t *testing.T) {
	t.Parallel()
	clause := "(@ c (pos v1) " + nest("(@ c (or c c) ", "c", ")", 100) + ")"
	text := drat.LFSCSignature() + "(declare v1 var) (declare c1 (holds " + clause + "))"
	_, err := checkAgainst(t.Context(), cnf{{1}}, text)
	wantError(t, err, "without a check command")
}
