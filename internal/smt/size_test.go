package smt_test

// Scripts on which the proof or the memory could grow with the square of their size.

import (
	"bytes"
	"fmt"
	"io"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/smt"
)

// longChain equates many constants one by one, in random order. That implies a disequality, an equality by congruence
// and a predicate for each of them, all of which the refutation needs.
func longChain(length int) string {
	var text, anyFails strings.Builder
	text.WriteString(things + "(declare-fun g (U Bool U) U)(declare-fun P (U) Bool)(declare-const c0 U)")
	for i := 1; i <= length; i++ {
		fmt.Fprintf(&text, "(declare-const c%d U)", i)
		fmt.Fprintf(&anyFails, " (= a c%d) (distinct b (g c%[1]d (P c%[1]d) (f c%[1]d))) (not (P c%[1]d))", i)
	}
	text.WriteString("(assert (and (distinct a c0) (= b (g c0 true (f c0))) (P c0)))")
	for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(length) {
		fmt.Fprintf(&text, "(assert (= c%d c%d))", i, i+1)
	}
	return text.String() + "(assert (or" + anyFails.String() + "))(check-sat)"
}

func TestALongChainOfEqualitiesHasAShortProof(t *testing.T) {
	const length, bytesPerLink = 3000, 2000
	script := longChain(length)
	if got := solveAndCheck(t, script, 0); len(got.satisfiable) != 1 || got.satisfiable[0] {
		t.Fatalf("got %v", got)
	}
	session := smt.NewSession("in", strings.NewReader(script), smt.Options{Responses: io.Discard, KeepProof: true})
	defer session.Close()
	if err := session.Run(t.Context()); err != nil {
		t.Fatal(err)
	}
	var proof bytes.Buffer
	if err := session.WriteProof(&proof); err != nil || proof.Len() > bytesPerLink*length {
		t.Errorf("the proof has %d bytes, %v", proof.Len(), err)
	}
}

func TestVerifyingDoesNotChangeTheSearch(t *testing.T) {
	script := twoReals + "(assert (< x y))"
	for round := range 300 {
		script += fmt.Sprintf("(push 1)(declare-const z Real)(assert (< y (+ z %d) x))(check-sat)(pop 1)", round)
	}
	variables := func(verify bool) int {
		session := smt.NewSession("in", strings.NewReader(script), smt.Options{Responses: io.Discard, Verify: verify})
		defer session.Close()
		if err := session.Run(t.Context()); err != nil {
			t.Fatal(err)
		}
		return session.Stats().Variables
	}
	if plain, verified := variables(false), variables(true); plain != verified {
		t.Errorf("%d variables, and %d with Verify", plain, verified)
	}
}

// Numbers this long are dropped as soon as they are used, by the theory and by the model.
func TestNumbersThatGrowWithTheDepth(t *testing.T) {
	const depth = 5000
	up := strings.Repeat("(let ((x (+ x x 1))) ", depth)
	down := strings.Repeat("(let ((x (/ (- x 1) 2))) ", depth)
	script := twoReals + "(define-fun top () Real " + up + "x" + strings.Repeat(")", depth) + ")" +
		"(define-fun back () Real (let ((x top)) " + down + "x" + strings.Repeat(")", depth) + "))" +
		"(assert (= back 3))(assert (= y top))(check-sat)(get-value (x (= y top) back))" +
		"(assert (< top back))(check-sat)"
	want := "sat ((x 3.0) ((= y top) true) (back 3.0)) unsat"
	if got, err := responsesTo(t.Context(), t, script); got != want || err != nil {
		t.Errorf("got %s, %v", got, err)
	}
}
