package lfsc

// Inputs that are deep, shared, endless or cut up oddly.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"strings"
	"testing"
	"testing/iotest"
)

// A budgetedContext ends after it has been asked so many times.
type budgetedContext struct {
	context.Context
	polls int
}

func (c *budgetedContext) Err() error {
	c.polls--
	if c.polls < 0 {
		return context.DeadlineExceeded
	}
	return nil
}

func nest(before, middle, after string, depth int) string {
	return strings.Repeat(before, depth) + middle + strings.Repeat(after, depth)
}

func TestDeepTerms(t *testing.T) {
	t.Parallel()
	const depth = 100_000
	tower := func(base string) string { return nest("(next ", base, ")", depth) }
	for name, text := range map[string]string{
		"equal terms":  "(check (: (true (same " + tower("a") + tower("a") + ")) (reflexive _)))",
		"recursion":    fmt.Sprintf("(check (measure %s %d))", tower("a"), depth+1),
		"substitution": fmt.Sprintf("(define f (# x thing %s)) (check (measure (f a) %d))", tower("x"), depth+1),
		"premises":     "(check (% h (true absurd) " + nest("(lemma _ _ ", "h", ` (\ g g))`, depth) + "))",
		"assumptions":  "(check " + nest("(# h (true absurd) ", "h", ")", depth) + ")",
		"code":         "(run " + nest("(mp_neg ", "1", ")", depth) + ") (check a)",
		"heads":        "(check " + nest("(", "a", ")", depth) + ")",
		"an open type": "(check " + nest(`(suppose absurd _ (\ h `, "h", "))", depth) + ")",
	} {
		t.Run(name, func(t *testing.T) {
			_, err := checkText(t.Context(), readTestdata(t, "logic.plf")+text)
			wantError(t, err, "")
		})
	}
}

// nearTheLimit checks a text as if the checker were already deep, which spares the test the memory.
func nearTheLimit(t *testing.T, text string) error {
	c := newChecker(t.Context(), 0)
	c.depth = maxDepth - 2*stackLevels
	return c.checkFiles([]File{textFile("p.plf", readTestdata(t, "logic.plf")+text)}, nil)
}

func TestLemmasInSequenceTakeNoDepth(t *testing.T) {
	t.Parallel()
	lemmas := nest(`(@ x a (lemma _ _ h (\ h `, "h", ")))", 3*stackLevels)
	wantError(t, nearTheLimit(t, "(check (% h (true absurd) "+lemmas+"))"), "")
}

func TestRunawayRecursionIsRefused(t *testing.T) {
	t.Parallel()
	for _, text := range []string{
		"(program loop ((t thing)) thing (loop t)) (run (loop a))",
		"(function grow ((t thing)) thing (next (grow (next t)))) (run (grow a))",
		"(check (reflexive " + nest("(next ", "a", ")", 3*stackLevels) + "))",
		"(check " + strings.Repeat("(", 3*stackLevels),
	} {
		wantError(t, nearTheLimit(t, text), "nest more than 2097152 deep")
	}
}

const doubling = `(program tree ((n mpz)) thing
  (mp_ifzero n a (let m (mp_add n (~ 1)) (choice (tree m) (tree m) a)))) (run (tree 100))`

func TestEndlessWorkIsEnded(t *testing.T) {
	t.Parallel()
	signature := readTestdata(t, "logic.plf")
	_, err := checkText(&budgetedContext{t.Context(), 3}, signature+doubling)
	if !errors.Is(err, context.DeadlineExceeded) {
		t.Errorf("got %v, want the context's error", err)
	}
	_, err = Check(t.Context(), textFile("p.plf", signature+doubling), Options{Room: 8 << 20})
	wantError(t, err, "the check needs more than 4 MiB")
	_, err = checkText(t.Context(), "(program square ((n mpz)) mpz (square (mp_mul n n))) (run (square 2))")
	wantError(t, err, "a number of more than 1048576 bits")
	_, err = checkText(t.Context(), "(check "+strings.Repeat("9", 1<<20)+")")
	wantError(t, err, "a word is longer than")
}

// As trees, these terms have 3 to the power of 100 leaves.
func TestSharedTermsAreNotUnfolded(t *testing.T) {
	t.Parallel()
	shared := func(leaf string) string {
		return "(@ t " + leaf + " " + nest("(@ t (choice t t t) ", "t", ")", 100) + ")"
	}
	text := fmt.Sprintf(`(define f (# x thing %s))
	  (check (%% e (true (same a b)) (%% g (true (good %s)) (: (true (good (f b))) (rewrite _ _ _ _ e g)))))
	  (declare wrap (! x thing (! u (true (good %s)) thing)))
	  (declare any (! y thing (! u (true (good y)) (true (good y)))))
	  (check (%% g (true (good (f a))) (wrap _ (any _ g))))`, shared("x"), shared("a"), shared("x"))
	_, err := checkText(&budgetedContext{t.Context(), 10}, readTestdata(t, "logic.plf")+text)
	wantError(t, err, "")
}

func TestHowTheBytesArriveDoesNotMatter(t *testing.T) {
	t.Parallel()
	text := readTestdata(t, "logic.plf") + readTestdata(t, "proofs.plf")
	for _, reader := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader} {
		report, err := Check(t.Context(), File{Name: "p.plf", Reader: reader(strings.NewReader(text))}, Options{})
		if err != nil || report.Checks != 9 {
			t.Errorf("got %+v, %v", report, err)
		}
	}
	broken := io.MultiReader(strings.NewReader(text), iotest.ErrReader(io.ErrUnexpectedEOF))
	_, err := Check(t.Context(), File{Name: "p.plf", Reader: broken}, Options{})
	wantError(t, err, fmt.Sprintf("p.plf:%d: unexpected EOF", strings.Count(text, "\n")+1))
}
