package prooflog

import (
	"fmt"
	"math/rand/v2"
	"path/filepath"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// write gives a refutation's text without its commands.
func write(t *testing.T, r *Refutation) string {
	var text strings.Builder
	if err := r.Write(&text); err != nil {
		t.Fatal(err)
	}
	return text.String()[strings.LastIndex(text.String(), ")\n")+2:]
}

// The text outgrows the memory, and the numbers their spellings. Each refutation ends in another part of the spool.
func TestEachRefutationHasTheClausesBeforeIt(t *testing.T) {
	const variables, rounds = 120_000, 4
	log := New(term.NewTable())
	defer log.Close()
	var all []solver.Lit
	var want strings.Builder
	want.WriteString("a ")
	for v := range solver.Var(variables) {
		log.Define(v, term.True)
		all = append(all, v.Lit())
		fmt.Fprintf(&want, "%d ", v+1)
	}
	log.Input(all)
	want.WriteString("0\n")

	random := rand.New(rand.NewPCG(1, 0))
	wanted := map[*Refutation]string{}
	for range rounds {
		for range 50_000 {
			a, b := random.IntN(variables), random.IntN(variables)
			log.Forget([]solver.Lit{all[a], all[b].Not()})
			fmt.Fprintf(&want, "d %d -%d 0\n", a+1, b+1)
		}
		wanted[log.Refutation([]solver.Lit{all[1].Not()}, Scope{FreePrefix: "@"})] = want.String() + "a -2 0\n0\n"
	}
	if log.file == nil {
		t.Error("nothing went to a file")
	}
	for refutation, want := range wanted {
		if got := write(t, refutation); got != want {
			t.Errorf("got %d bytes that are not the %d wanted", len(got), len(want))
		}
	}
}

func TestALostSpoolIsAnError(t *testing.T) {
	missing := filepath.Join(t.TempDir(), "missing")
	t.Setenv("TMPDIR", missing)
	t.Setenv("TMP", missing)
	log := New(term.NewTable())
	for range inMemory {
		log.Learn(nil)
	}
	if err := log.Refutation(nil, Scope{}).Write(&strings.Builder{}); err == nil {
		t.Error("a proof with a gap was written")
	}
}
