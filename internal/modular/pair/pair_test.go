package pair

import (
	"fmt"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/monocert/monocert/problem"
)

func TestPreferencesInAnySpelling(t *testing.T) {
	const text = "c prefer 3 -1 0\np cnf 3 2\n1 2 0\nc prefer short clauses\n  c\tprefer\t2 x 1 0\n-3 0\nc prefer 1"
	const want = `[{3 1} {1 1} {2 5} {1 7}] [f:5: "x" is no variable: the rest of the line is ignored] 2`
	for _, ending := range []string{"\n", "\r\n", "\r"} {
		for _, pace := range []func(io.Reader) io.Reader{iotest.OneByteReader, iotest.DataErrReader} {
			saved := "\xef\xbb\xbf" + strings.ReplaceAll(text, "\n", ending)
			f, err := Read(t.Context(), "f", pace(strings.NewReader(saved)))
			if err != nil {
				t.Fatal(err)
			}
			if got := fmt.Sprint(f.Prefer, f.Warnings, f.Clauses.Len()); got != want {
				t.Errorf("with %q: %s", ending, got)
			}
		}
	}
}

func TestOnlyPlainCNFIsAModule(t *testing.T) {
	for text, want := range map[string]string{
		"1 0\ndigraph int 2 1 0\nedge 0 0 1 1\n": `f:2: "digraph" is a GNF statement`,
		"symbol 1 on\n1 0\namo 1 2 0\n":          `f:3: "amo" is a GNF statement`,
		"1 2 0\nsolve 1\n":                       `f:2: "solve" is a GNF statement`,
		"1 2 0\nsolve\n-1 0\n":                   `f:2: "solve" is a GNF statement`,
		"1 2 0 amo 1 2 0\n":                      "f: a GNF statement follows a clause on its line",
		"1 2 0\n3":                               "f:2: the file ends inside a clause",
		"symbol 1 on\n1 2 0\nsolve\n":            "<nil>",
	} {
		if _, err := Read(t.Context(), "f", strings.NewReader(text)); !strings.HasPrefix(fmt.Sprint(err), want) {
			t.Errorf("%q: got %v, want %s", text, err, want)
		}
	}
}

func TestPreferencesAmongManyClauses(t *testing.T) {
	for seed := range uint64(30) {
		random, end := rand.New(rand.NewPCG(seed, 0)), []string{"\n", "\r\n", "\r"}[seed%3]
		var text strings.Builder
		var want []Preference
		for line := 1; line < 20_000; line++ {
			variable := problem.Lit(1 + random.IntN(1000))
			if random.IntN(1500) == 0 {
				want = append(want, Preference{variable, line})
				text.WriteString(" c prefer" + strings.Repeat(" ", 1+random.IntN(3*pieceSize)))
			}
			fmt.Fprint(&text, variable, " 0", end)
		}
		f, err := Read(t.Context(), "f", strings.NewReader(text.String()))
		if err != nil {
			t.Fatal(err)
		}
		if !slices.Equal(f.Prefer, want) {
			t.Errorf("seed %d: got %v, want %v", seed, f.Prefer, want)
		}
	}
}
