package congruence_test

// The theory under its real host. Each answer passes --verify, and the checker goes over every lemma of each proof.

import (
	"bytes"
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/smt"
)

const header = `(set-logic QF_UF)(declare-sort U 0)
(declare-fun f (U) U)(declare-fun g (U U) U)(declare-fun h (Bool) U)(declare-fun k (U U U U) U)
(declare-fun P (U) Bool)(declare-const a U)(declare-const b U)(declare-const c U)
(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)
`

func run(t *testing.T, commands string, keepsProof bool) (answers string, stats smt.Stats) {
	t.Helper()
	var responses strings.Builder
	session := smt.NewSession("test.smt2", strings.NewReader(header+commands),
		smt.Options{Responses: &responses, KeepProof: keepsProof, Verify: keepsProof})
	defer session.Close()
	if err := session.Run(t.Context()); err != nil {
		t.Fatalf("%v\n%.2000s", err, commands)
	}
	if session.HasProof() {
		var proof bytes.Buffer
		if err := session.WriteProof(&proof); err != nil {
			t.Fatal(err)
		}
		options := edrat.Options{Script: strings.NewReader(header + commands), Forward: true}
		if _, err := edrat.Check(t.Context(), &proof, options); err != nil {
			t.Fatalf("%v\n%.2000s", err, commands)
		}
	}
	return strings.Join(strings.Fields(responses.String()), " "), session.Stats()
}

func expect(t *testing.T, want, commands string) smt.Stats {
	t.Helper()
	got, stats := run(t, commands, true)
	if got != want {
		t.Errorf("got %s, want %s:\n%.2000s", got, want, commands)
	}
	return stats
}

// repeat joins copies of a pattern, in which # counts from 0 and + is one more.
func repeat(count int, pattern string) string {
	var text strings.Builder
	for i := range count {
		text.WriteString(strings.NewReplacer("#", fmt.Sprint(i), "+", fmt.Sprint(i+1)).Replace(pattern))
	}
	return text.String()
}

func TestSmallFormulas(t *testing.T) {
	for formula, want := range map[string]string{
		"(= (f (f (f a))) a) (= (f (f (f (f (f a))))) a) (distinct (f a) a)": "unsat",
		"(= (f (f a)) a) (= (f (f (f (f a)))) a) (distinct (f a) a)":         "sat",
		"(distinct (g a b) (g b a))":                                         "sat",
		"(= a b) (distinct (k a b c a) (k b a c b))":                         "unsat",
		"(= a b) (distinct (k a b c a) (k a c b a))":                         "sat",
		"(P a) (not (P c)) (= a b) (= b c)":                                  "unsat",
		"(distinct (h p) (h q))":                                             "sat",
		"(distinct (h p) (h q) (h r))":                                       "unsat",
		"(distinct (h (not p)) (h p) (h (= a b)))":                           "unsat",
		"(distinct (h (and p true)) (h p))":                                  "unsat",
		"(distinct (h (= a b)) (h (= b a)))":                                 "unsat",
		"(P a) (distinct (h (P b)) (h true)) (= a b)":                        "unsat",
		"(distinct (f (ite p a b)) (ite p (f a) (f b)))":                     "unsat",
		"(distinct (f (ite p a b)) (ite q (f a) (f b)))":                     "sat",
	} {
		expect(t, want, "(assert (and "+formula+"))(check-sat)")
	}
}

func TestWhatFollowsNeedsNoSearch(t *testing.T) {
	// Each clause has one literal that the theory makes false, and one that then lets it go on.
	stats := expect(t, "unsat", `(declare-const d U)(assert (= a b))(assert (distinct b c))
		(assert (or (distinct (f a) (f b)) (P a))) (assert (or (not (P b)) (= d c)))
		(assert (or (= a d) (= (f c) a))) (assert (or (= (f d) c) (distinct (f d) b)))(check-sat)`)
	if stats.Decisions != 0 {
		t.Errorf("%d decisions", stats.Decisions)
	}
}

func TestTermsJoinBetweenQueries(t *testing.T) {
	expect(t, "sat unsat sat unsat sat", `(assert (= a b))(assert (P a))(check-sat)
		(check-sat-assuming ((distinct (g a c) (g b c))))
		(push 1)(assert (= c (f a)))(check-sat)(assert (distinct (h (P b)) (h (= c (f b)))))(check-sat)(pop 1)
		(assert (distinct c (f b)))(check-sat)`)
}

func TestDeepTerms(t *testing.T) {
	const depth = 100_000
	nest := func(open, leaf, closing string) string {
		return strings.Repeat(open, depth) + leaf + strings.Repeat(closing, depth)
	}
	apart := "(assert (distinct " + nest("(f ", "a", ")") + " " + nest("(f ", "b", ")") + "))"
	expect(t, "sat unsat", apart+"(check-sat)(assert (= a b))(check-sat)")
}

func TestLargeDistinct(t *testing.T) {
	const count = 101 // the least that the host does not expand
	symbols, all := repeat(count, "(declare-const x# U)"), "(distinct"+repeat(count, " (f x#)")+")"
	stats := expect(t, "sat unsat unsat sat", symbols+"(assert "+all+`)(check-sat)
		(check-sat-assuming ((= (f x3) (f x70))))
		(check-sat-assuming ((or (= x1 x2) (= x3 x100))))
		(check-sat-assuming ((or (= x1 x2) (= x3 a))))`)
	if stats.Variables > count {
		t.Errorf("%d variables", stats.Variables)
	}
	if stats := expect(t, "sat", symbols+"(assert (not "+all+"))(check-sat)"); stats.Variables > count {
		t.Errorf("%d variables to deny it", stats.Variables)
	}
	choices := repeat(count, "(declare-const y# U)") + "(assert (distinct" + repeat(count, " y#") + "))"
	for i := range count {
		choices += "(assert (or" + repeat(count, fmt.Sprintf(" (= y%d (f x#))", i)) + "))"
	}
	expect(t, "sat", symbols+choices+"(assert "+all+")(check-sat)")
	inverse := repeat(count, "(assert (= (g a (f x#)) x#))") + "(assert (distinct" + repeat(count, " x#") + "))"
	expect(t, "sat unsat", symbols+inverse+"(assert (or p (not "+all+")))(check-sat)(assert (not p))(check-sat)")
}

// Without new atoms, each of these takes 2^links conflicts.
func TestChainsOfChoicesTakeFewConflicts(t *testing.T) {
	const links = 60
	symbols := repeat(links+1, "(declare-const x# U)(declare-const y# U)(declare-const z# U)(declare-const s# Bool)")
	ends := fmt.Sprintf("(distinct x0 x%d)", links)
	for name, test := range map[string]struct {
		link, goal       string
		conflictsPerLink int64
	}{
		"disjunctions": {"(or (and (= x# y#) (= y# x+)) (and (= x# z#) (= z# x+)))", ends, 2},
		"nested ones": {
			"(ite s# (= x# x+) (and (= x# y#) (=> (not (= y# x+)) (and (= y# z#) (= z# x+)))))", ends, 2,
		},
		"clauses": {
			"(and (or s# (= x# y#)) (or s# (= y# x+)) (or (not s#) (= x# z#)) (or (not s#) (= z# x+)))", ends, 100,
		},
		"congruences": {
			"(and (= x+ (g x# (ite s# a b))) (= y+ (ite s# (g y# a) (g y# b))))",
			fmt.Sprintf("(and (= x0 y0) (P x%d) (not (P y%d)))", links, links), 100,
		},
	} {
		commands := symbols + repeat(links, "(assert "+test.link+")") + "(assert " + test.goal + ")(check-sat)"
		limit := fmt.Sprintf("(set-option :reproducible-resource-limit %d)", links*test.conflictsPerLink)
		if got, _ := run(t, limit+commands, true); got != "unsat" {
			t.Errorf("%s: %s", name, got)
		}
	}
}

// latinSquare has g be a quasigroup on so many elements.
func latinSquare(order int) string {
	text := repeat(order, "(declare-const e# U)") + "(assert (distinct" + repeat(order, " e#") + "))"
	for i := range order {
		text += fmt.Sprintf("(assert (distinct%s))(assert (distinct%s))",
			repeat(order, fmt.Sprintf(" (g e%d e#)", i)), repeat(order, fmt.Sprintf(" (g e# e%d)", i)))
		for j := range order {
			text += "(assert (or" + repeat(order, fmt.Sprintf(" (= (g e%d e%d) e#)", i, j)) + "))"
		}
	}
	return text
}

// Random laws make searches long enough for bridges, reductions and simplification, between pushes and pops.
func TestRandomLawsOfQuasigroups(t *testing.T) {
	const order, scripts, laws = 4, 8, 5
	counts := map[string]int{}
	for seed := range uint64(scripts) {
		random := rand.New(rand.NewPCG(seed, 0))
		var word func(depth int) string
		word = func(depth int) string {
			switch {
			case depth == 0:
				return []string{"X", "Y"}[random.IntN(2)]
			case random.IntN(6) == 0:
				return "(ite (P " + word(depth-1) + ") " + word(0) + " (f " + word(0) + "))"
			}
			return "(g " + word(depth-1) + " " + word(random.IntN(depth)) + ")"
		}
		commands := latinSquare(order)
		for range laws {
			law := "(assert (= " + word(3) + " " + word(random.IntN(3)) + "))"
			commands += "(push 1)"
			for i := range order {
				commands += repeat(order, strings.NewReplacer("X", fmt.Sprint("e", i), "Y", "e#").Replace(law))
			}
			commands += "(check-sat)(pop 1)"
		}
		answers, proving := run(t, commands, true)
		if _, plain := run(t, commands, false); plain.Conflicts != proving.Conflicts {
			t.Errorf("seed %d: %d conflicts with a proof, and %d without", seed, proving.Conflicts, plain.Conflicts)
		}
		for answer := range strings.FieldsSeq(answers) {
			counts[answer]++
		}
	}
	if counts["sat"] == 0 || counts["unsat"] == 0 || counts["sat"]+counts["unsat"] != scripts*laws {
		t.Errorf("the answers are %v", counts)
	}
}
