package smt_test

// Sessions on scripts of our own. See random_test.go for the comparison with an oracle.

import (
	"bufio"
	"bytes"
	"context"
	"fmt"
	"io"
	"os/exec"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/checker/outside"
	"github.com/monocert/monocert/internal/smt"
)

const (
	booleans = "(declare-const p Bool)(declare-const q Bool)(declare-const r Bool)"
	twoReals = "(declare-const x Real)(declare-const y Real)"
	twoInts  = "(declare-const m Int)(declare-const n Int)"
	things   = "(declare-sort U 0)(declare-const a U)(declare-const b U)(declare-fun f (U) U)"
)

// responsesTo runs a script with every answer verified. If one is unsat, it also checks the last proof against the
// script's text, as a user would.
func responsesTo(ctx context.Context, t *testing.T, script string) (string, error) {
	t.Helper()
	var responses, proof bytes.Buffer
	options := smt.Options{Responses: &responses, Verify: true, KeepProof: true}
	session := smt.NewSession("in", strings.NewReader(script), options)
	defer session.Close()
	err := session.Run(ctx)
	if err == nil && session.HasProof() {
		if err := session.WriteProof(&proof); err != nil {
			t.Fatal(err)
		}
		report, err := edrat.Check(ctx, &proof, edrat.Options{Script: strings.NewReader(script)})
		if ctx.Err() == nil && (err != nil || report.Searched > 0) {
			t.Errorf("the proof of %.500s: %+v, %v", script, report, err)
		}
	}
	return strings.Join(strings.Fields(responses.String()), " "), err
}

// pigeons seats one more than there are places.
func pigeons(places int) string {
	text := "(declare-sort P 0)"
	for i := range places {
		text += fmt.Sprintf("(declare-const place%d P)", i)
	}
	all := ""
	for pigeon := range places + 1 {
		all += fmt.Sprintf(" pigeon%d", pigeon)
		text += fmt.Sprintf("(declare-const pigeon%d P)(assert (or", pigeon)
		for i := range places {
			text += fmt.Sprintf(" (= pigeon%d place%d)", pigeon, i)
		}
		text += "))"
	}
	return text + "(assert (distinct" + all + "))"
}

type dialogue struct {
	name, script, want string
	likeZ3             bool // its responses are the same, word for word
}

func dialogues() []dialogue {
	return []dialogue{
		{"nothing asserted", "(check-sat)(get-model)", "sat ( )", true},
		{"exit", "(check-sat)(exit)(never read", "sat", true},
		{"=> groups to the right", booleans + "(assert (=> p q r))(check-sat-assuming ((not p) (not r)))" +
			"(check-sat-assuming (p q (not r)))", "sat unsat", true},
		{"xor counts", booleans + "(assert (xor p q r))(check-sat-assuming (p q r))(check-sat-assuming (p q (not r)))",
			"sat unsat", true},
		{"= chains", booleans + "(assert (= p q r))(check-sat-assuming (p (not q) (not r)))", "unsat", true},
		{"Bool has two values", booleans + "(assert (distinct p q r))(check-sat)", "unsat", true},
		{"- and / group to the left", twoReals + "(assert (= x (- 9 3 2)))(assert (= y (/ x 3 (- 2))))(check-sat)" +
			"(get-value (x y (< y 0 x)))", "sat ((x 4.0) (y (- (/ 2.0 3.0))) ((< y 0 x) true))", true},
		{"integers", twoInts + "(assert (< (- 4) m n (- 1)))(check-sat)(get-value (m (- n m)))" +
			"(assert (< (- m n) (- 1)))(check-sat)", "sat ((m (- 3)) ((- n m) 1)) unsat", true},
		{"long numbers", twoReals +
			"(assert (< 0.10000000000000000000000000000000000000000000000001 (ite (< y 0) x 0.1)))" +
			"(assert (<= x 0.1))(check-sat)", "unsat", true},
		{"whole literals among reals", "(set-logic QF_LRA)(check-sat)(get-value (2))", "sat ((2 2.0))", true},
		{"pop", booleans + "(push 2)(assert p)(assert (not p))(check-sat)(pop 1)(assert q)(check-sat)" +
			"(push 1)(assert (not q))(check-sat)(pop 2)(assert (not q))(check-sat)", "unsat sat unsat sat", true},
		{"a name with another sort after a pop", "(declare-const p Bool)(check-sat)" +
			"(push 1)(declare-sort S 0)(declare-const v S)(declare-const w S)" +
			"(assert (or p (= v w)))(check-sat)(pop 1)" +
			"(declare-sort S 1)(declare-const v Bool)(define-fun w () Bool (not v))(assert (and v w))(check-sat)",
			"sat sat unsat", true},
		{"the theory comes late", booleans + "(assert p)(check-sat)" + twoInts + "(get-value (m))" +
			"(assert (< m n (+ m 1)))(check-sat)", "sat ((m 0)) unsat", false},
		{"symbols declared since the answer", twoReals + "(assert (< x y))(check-sat)(declare-const z Real)" +
			"(declare-const s Bool)(get-value (z s))", "sat ((z 0.0) (s false))", false},
		{"reset", twoReals + "(assert (< x x))(check-sat)(reset)" + things + "(assert (= a b))(check-sat)",
			"unsat sat", true},
		{"reset-assertions", "(set-option :global-declarations true)" + booleans +
			"(assert (and p (not p)))(check-sat)(reset-assertions)(assert p)(check-sat)", "unsat sat", true},
		{"names like the proof's own", "(declare-const @1 Bool)(declare-const |@@2| Bool)(declare-const |a\n0| Bool)" +
			"(declare-const |1| Bool)(assert (and (or (and @1 @@2) (and @1 |a\n0|) (and |1| @1)) (not @1)))(check-sat)",
			"unsat", true},
		{"model", "(declare-const |a b| Bool)" + twoReals +
			"(assert (and |a b| (= x (/ 1 3)) (= y (- 2))))(check-sat)" +
			"(get-model)", "sat ( (define-fun |a b| () Bool true) (define-fun x () Real (/ 1.0 3.0)) " +
			"(define-fun y () Real (- 2.0)) )", false},
		{"names that other readers reserve", "(declare-const |push| Bool)(declare-const |-1| Bool)" +
			"(assert (and |push| |-1|))(check-sat)(get-model)(assert (not |-1|))(check-sat)",
			"sat ( (define-fun |push| () Bool true) (define-fun |-1| () Bool true) ) unsat", false},
		{"functions", things + "(assert (and (= (f a) b) (= (f b) a) (distinct a b)))(check-sat)" +
			"(get-value ((= (f (f (f a))) b) (= (f a) a)))",
			"sat (((= (f (f (f a))) b) true) ((= (f a) a) false))", true},
		{"assignment", booleans + "(assert (and (! (or p q) :named either) (not (! q :named second))))(check-sat)" +
			"(get-assignment)", "sat ((either true) (second false))", false},
		{"core", "(set-option :produce-unsat-cores true)" + booleans + "(assert (! r :named idle))(assert (=> p q))" +
			"(push 1)(assert (! p :named one))(assert (! (not q) :named |t w o|))(check-sat)(get-unsat-core)(pop 1)" +
			"(check-sat)", "unsat (one |t w o|) sat", true},
		{"a core that was not announced", booleans + "(assert (! r :named idle))(assert (! p :named one))" +
			"(check-sat-assuming (q (not p)))(get-unsat-core)(get-unsat-assumptions)(check-sat)",
			"unsat (one) ((not p)) sat", false},
		{"questions without an answer", booleans + "(get-model)\n(check-sat)(get-unsat-core)\n(assert false)" +
			"(get-value (p))\n(check-sat)(get-model)(get-proof)",
			`(error "in:1: there is no model before check-sat") sat ` +
				`(error "in:2: there is no unsat core: the last answer was sat") ` +
				`(error "in:3: there is no model: the assertions have changed since the last check-sat") unsat ` +
				`(error "in:4: there is no model: the last answer was unsat") unsupported`, false},
		{"assertions", "(set-option :produce-assertions true)" + booleans + "(assert (let ((s  p)) s))" +
			"(push 1)(assert q)(pop 1)(get-assertions)", "((let ((s p)) s))", true},
		{"options", `(set-option :smt.arith.solver 2)(get-option :print-success)(set-option :print-success true)` +
			`(set-option :random-seed 7)(get-option :random-seed)(set-option :other 1)(get-option :other)` +
			`(set-option :regular-output-channel "file")(reset)(get-option :random-seed)(push 1)`,
			"false success success 7 unsupported unsupported unsupported success 0", false},
		{"channels", `(echo "a ""b""")(set-option :regular-output-channel "/dev/null")(echo "c")` +
			`(set-option :regular-output-channel "stdout")(echo "d")`, `"a ""b""" "d"`, false},
		{"info", "(push 3)(get-info :name)(get-info :assertion-stack-levels)(get-info :other)",
			`(:name "monocert") (:assertion-stack-levels 3) unsupported`, false},
		{"a limit on conflicts", pigeons(5) + "(set-option :reproducible-resource-limit 1)(check-sat)" +
			"(get-info :reason-unknown)(set-option :reproducible-resource-limit 0)(check-sat)",
			"unknown (:reason-unknown resourceout) unsat", false},
	}
}

func TestDialogues(t *testing.T) {
	for _, d := range dialogues() {
		t.Run(d.name, func(t *testing.T) {
			if got, err := responsesTo(t.Context(), t, d.script); got != d.want || err != nil {
				t.Errorf("got  %s, %v\nwant %s", got, err, d.want)
			}
		})
	}
}

func askZ3(t *testing.T, script string) string {
	outside.Need(t, "z3")
	z3 := exec.CommandContext(t.Context(), "z3", "-in")
	z3.Stdin = strings.NewReader(script)
	output, err := z3.Output()
	if err != nil {
		t.Errorf("z3: %v", err)
	}
	return strings.Join(strings.Fields(string(output)), " ")
}

func TestZ3RespondsAlike(t *testing.T) {
	for _, d := range dialogues() {
		if !d.likeZ3 {
			continue
		}
		if got := askZ3(t, d.script); got != d.want {
			t.Errorf("%s: Z3 gives %s, and we %s", d.name, got, d.want)
		}
	}
}

// The model's text must be a model too, so it takes the place of the declarations.
func TestAWrittenModelSatisfiesTheScript(t *testing.T) {
	const sorts = "(declare-sort U 0)(declare-sort V 0)"
	const formula = "(assert (and (distinct a b (g a true)) (= (g (g a true) false) b) (h b v) (not (h a v))))"
	model, err := responsesTo(t.Context(), t, sorts+"(declare-const a U)(declare-const b U)(declare-const v V)"+
		"(declare-fun g (U Bool) U)(declare-fun h (U V) Bool)"+formula+"(check-sat)(get-model)")
	if err != nil {
		t.Fatal(err)
	}
	definitions := strings.TrimSuffix(strings.TrimPrefix(model, "sat ("), ")")
	elements, ofU := "(declare-const @V_0 V)", ""
	for _, element := range slices.Compact(slices.Sorted(slices.Values(
		regexp.MustCompile(`@U_\d+`).FindAllString(model, -1)))) {
		elements, ofU = elements+"(declare-const "+element+" U)", ofU+" "+element
	}
	script := sorts + elements + "(assert (distinct" + ofU + "))" + definitions +
		strings.Replace(formula, "(assert", "(assert (not", 1) + ")(check-sat)"
	if got, err := responsesTo(t.Context(), t, script); got != "unsat" {
		t.Errorf("%s gives %s, %v", script, got, err)
	}
	if got := askZ3(t, script); got != "unsat" {
		t.Errorf("%s: Z3 gives %s", script, got)
	}
}

func TestAnErrorEndsTheSession(t *testing.T) {
	var crowd, names string
	for i := range 3000 {
		crowd, names = crowd+fmt.Sprintf("(declare-const v%d Real)", i), names+fmt.Sprintf(" v%d", i)
	}
	for _, c := range []struct{ script, want string }{
		{"(check-sat)\n(assert \"p\")", `sat (error "in:2: expected a term, not ""p""")`},
		{"\n(set-option :print-success 1)", "in:2: :print-success must be true or false"},
		{"\n(set-option :random-seed -1)", "in:2: :random-seed must be a numeral"},
		{twoInts + "(assert (< m n))\n(assert (distinct (+ m m) n 7))\n", "in:2: an integer atom here is not a"},
		{twoInts + "(assert (< m n))\n(assert (= (+ m n) 1))\n", "in:2: an integer atom here is not a difference"},
		{crowd + "(assert (distinct" + names + "))", "in:1: distinct compares more than the limit"},
	} {
		got, err := responsesTo(t.Context(), t, c.script+"(check-sat)")
		if err == nil || !strings.Contains(got, c.want) || !strings.HasSuffix(got, `")`) {
			t.Errorf("%.200s gives %s, %v", c.script, got, err)
		}
	}
}

func TestDeepTerms(t *testing.T) {
	const depth = 100_000
	nest := func(opening, core, closing string) string {
		return strings.Repeat(opening, depth) + core + strings.Repeat(closing, depth)
	}
	for name, c := range map[string]struct{ declarations, formula, refuting string }{
		"not":         {booleans, nest("(not ", "p", ")"), "(not p)"},
		"and, or":     {booleans, nest("(or q (and r ", "p", "))"), "(not (or p q))"},
		"xor":         {booleans, nest("(xor q ", "p", ")"), "(and q (not p))"},
		"shared":      {booleans, nest("(let ((p (and p p))) ", "p", ")"), "(not p)"},
		"sum":         {twoReals, "(< " + nest("(+ 1 ", "x", ")") + " y)", "(< y x)"},
		"application": {things, "(distinct b " + nest("(f ", "a", ")") + ")", "(= a b (f a))"},
		"definition": {
			booleans + "(define-fun g ((s Bool)) Bool " + nest("(=> q ", "s", ")") + ")", "(g p)", "(and q (not p))"},
	} {
		t.Run(name, func(t *testing.T) {
			got, err := responsesTo(t.Context(), t, fmt.Sprintf(
				"%s(assert %s)(check-sat)(get-value (%[2]s))(assert %s)(check-sat)",
				c.declarations, c.formula, c.refuting))
			if err != nil || !strings.HasPrefix(got, "sat (((") || !strings.HasSuffix(got, " true)) unsat") {
				t.Errorf("got %.100s, %v", got, err)
			}
		})
	}
}

// Each round leaves variables behind, so the engine is made afresh several times.
func TestALongSeriesOfQueries(t *testing.T) {
	script, want := twoReals+"(assert (< x y))", ""
	for round := range 300 {
		script += fmt.Sprintf("(push 1)(declare-const z Real)(assert (< y (+ z %d)))(check-sat)"+
			"(check-sat-assuming ((< (+ z %[1]d) x)))(pop 1)", round)
		want += " sat unsat"
	}
	if got, err := responsesTo(t.Context(), t, script+"(check-sat)"); got != want[1:]+" sat" || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}

func TestNoAnswerOnceTheContextHasEnded(t *testing.T) {
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var responses bytes.Buffer
	script := pigeons(30) + "(check-sat)(get-info :reason-unknown)(check-sat)"
	options := smt.Options{Responses: &responses, Progress: func(smt.Stats) { cancel() }}
	err := smt.NewSession("in", strings.NewReader(script), options).Run(ctx)
	if want := "unknown\n(:reason-unknown interrupted)\nunknown\n"; responses.String() != want || err != nil {
		t.Errorf("got %q, %v", &responses, err)
	}
}

// A driver sends nothing more, not even the end of a line, until it has its response.
func TestAPipeIsAnsweredCommandByCommand(t *testing.T) {
	commands, toSession := io.Pipe()
	fromSession, responses := io.Pipe()
	ended := make(chan error)
	go func() { ended <- smt.NewSession("in", commands, smt.Options{Responses: responses}).Run(t.Context()) }()
	lines := bufio.NewScanner(fromSession)
	for _, turn := range [][2]string{
		{"(set-option :print-success true)", "success"},
		{`(set-option :diagnostic-output-channel "stdout")`, "success"},
		{"(set-logic QF_LRA)", "success"},
		{"(declare-fun x () Real)", "success"},
		{"(assert (= (* 2 x) 1))", "success"},
		{"(check-sat)", "sat"},
		{"(get-value (x))", "((x (/ 1.0 2.0)))"},
		{"(exit)", "success"},
	} {
		if _, err := io.WriteString(toSession, turn[0]); err != nil || !lines.Scan() || lines.Text() != turn[1] {
			t.Fatalf("%s gives %q, %v", turn[0], lines.Text(), err)
		}
	}
	if err := <-ended; err != nil {
		t.Error(err)
	}
}

// FuzzSession demands that whatever is read gets answers that pass their own checks.
func FuzzSession(f *testing.F) {
	for _, d := range dialogues() {
		f.Add(d.script)
	}
	f.Fuzz(func(t *testing.T, script string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second)
		defer cancel()
		if _, err := responsesTo(ctx, t, script); err != nil && strings.Contains(err.Error(), "failed its own check") {
			t.Error(err)
		}
	})
}
