package lfsc

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/monocert/monocert/internal/checker/drat"
)

func textFile(name, text string) File { return File{Name: name, Reader: strings.NewReader(text)} }

func checkText(ctx context.Context, text string) (Report, error) {
	return Check(ctx, textFile("p.plf", text), Options{})
}

func checkAgainst(ctx context.Context, formula cnf, text string) (Report, error) {
	file := textFile("f.cnf", formula.String())
	return Check(ctx, textFile("p.plf", text), Options{Formula: &file})
}

// wantError fails unless the error has the given text. No text means no error.
func wantError(t *testing.T, err error, want string) {
	t.Helper()
	if (err == nil) != (want == "") || err != nil && !strings.Contains(err.Error(), want) {
		t.Errorf("got the error %v, want %q", err, want)
	}
}

func readTestdata(t testing.TB, name string) string {
	t.Helper()
	text, err := os.ReadFile(filepath.Join("testdata", name))
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// askLfscc says whether lfscc accepts the text. It has no verdict if it crashes or hangs.
func askLfscc(t *testing.T, text string) (accepts, hasVerdict bool) {
	t.Helper()
	path := filepath.Join(t.TempDir(), "p.plf")
	if err := os.WriteFile(path, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	ctx, cancel := context.WithTimeout(t.Context(), 20*time.Second)
	defer cancel()
	output, err := exec.CommandContext(ctx, "lfscc", path).Output()
	if exit, failed := errors.AsType[*exec.ExitError](err); failed {
		return false, exit.ExitCode() == 1
	}
	return err == nil && strings.Contains(string(output), "success"), err == nil
}

type cnf [][]int32

func (f cnf) variables() (count int32) {
	for _, l := range slices.Concat(f...) {
		count = max(count, l, -l)
	}
	return count
}

func (f cnf) String() string {
	var text strings.Builder
	fmt.Fprintf(&text, "p cnf %d %d\n", f.variables(), len(f))
	for _, clause := range f {
		fmt.Fprintln(&text, strings.Trim(fmt.Sprint(clause), "[]"), 0)
	}
	return text.String()
}

// search tries every assignment that extends the literals. If none is a model, it adds their negation as
// a lemma.
func (f cnf) search(literals []int32, variables int32, addLemma func([]int32)) (satisfiable bool) {
	isFalse := func(clause []int32) bool {
		return !slices.ContainsFunc(clause, func(l int32) bool {
			return int(max(l, -l)) > len(literals) || literals[max(l, -l)-1] == l
		})
	}
	if !slices.ContainsFunc(f, isFalse) {
		next := int32(len(literals)) + 1
		if next > variables || f.search(append(literals, next), variables, addLemma) ||
			f.search(append(literals, -next), variables, addLemma) {
			return true
		}
		var lemma []int32
		for _, l := range literals {
			lemma = append(lemma, -l)
		}
		addLemma(lemma)
	}
	return false
}

func (f cnf) isSatisfiable() bool { return f.search(nil, f.variables(), func([]int32) {}) }

// refute gives the LFSC proof that monocert writes for an unsatisfiable formula.
func refute(t testing.TB, f cnf) string {
	t.Helper()
	proof := drat.NewProof()
	for _, clause := range f {
		proof.AddInput(clause)
	}
	f.search(nil, f.variables(), func(lemma []int32) { proof.AddLemma(lemma) })
	refutation, err := proof.Refute(t.Context(), drat.Options{RUPOnly: true, Hints: true})
	if err != nil {
		t.Fatal(err)
	}
	var text strings.Builder
	if err := refutation.WriteLFSC(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()
}

// pigeons puts one pigeon too many in the holes.
func pigeons(holes int32) (f cnf) {
	for pigeon := range holes + 1 {
		var somewhere []int32
		for hole := int32(1); hole <= holes; hole++ {
			somewhere = append(somewhere, pigeon*holes+hole)
			for other := range pigeon {
				f = append(f, []int32{-pigeon*holes - hole, -other*holes - hole})
			}
		}
		f = append(f, somewhere)
	}
	return f
}

// barelyUnsatisfiable gives a random formula that is satisfiable without its last clause. Clauses may
// repeat literals, or be tautologies.
func barelyUnsatisfiable(random *rand.Rand) (f cnf) {
	variables := 2 + random.Int32N(6)
	for f.isSatisfiable() {
		clause := make([]int32, 2+random.IntN(2))
		for i := range clause {
			clause[i] = (1 + random.Int32N(variables)) * (1 - 2*random.Int32N(2))
		}
		f = append(f, clause)
	}
	return f
}

var wordPattern = regexp.MustCompile(`[^\s()]+`)

// damage changes one word of the text after the offset: to another word from there, to a hole, or to nothing.
func damage(random *rand.Rand, text string, offset int) string {
	body := regexp.MustCompile(`;.*`).ReplaceAllString(text[offset:], "")
	words := wordPattern.FindAllStringIndex(body, -1)
	victim, donor := words[random.IntN(len(words))], words[random.IntN(len(words))]
	// A word with the same initial is likely to have the same type, so that the damage goes deeper.
	for tries := 20 * random.IntN(2); tries > 0 && body[donor[0]] != body[victim[0]]; tries-- {
		donor = words[random.IntN(len(words))]
	}
	other := body[donor[0]:donor[1]]
	replacement := []string{other, other, other, other, "_", ""}[random.IntN(6)]
	return text[:offset] + body[:victim[0]] + replacement + body[victim[1]:]
}
