package edrat_test

import (
	"context"
	"errors"
	"strings"
	"testing"
	"time"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/smt/randomsmt"
)

// FuzzEDRAT checks any text alone, and against a satisfiable script, which nothing may refute. The seeds are proofs
// for those scripts with a few more assertions.
func FuzzEDRAT(f *testing.F) {
	var satisfiable []string
	for _, logic := range randomsmt.Logics() {
		for seed, before := uint64(0), len(satisfiable); len(satisfiable) < before+4; seed++ {
			script := randomsmt.New(seed, randomsmt.Options{Logic: logic, Incremental: true})
			proof := prove(f, script.Text)
			if first := script.Queries[0]; first.Satisfiable && strings.Contains(proof, "\nt ") {
				_, proof, _ = strings.Cut(proof, "\n") // which says "; check-sat N"
				f.Add(uint8(len(satisfiable)), proof)
				satisfiable = append(satisfiable, script.Text[:first.End])
			}
		}
	}
	for _, proof := range []string{
		papersDialect, oldSundance, newSundance,
		lemmaProof(symbols, []string{"(= (h p) (h (< (* x y) 1/2)))", "(distinct i (ite q j 2) k)", "(xor p q r)"}),
	} {
		f.Add(uint8(0), proof)
	}
	f.Fuzz(func(t *testing.T, choice uint8, proof string) {
		ctx, cancel := context.WithTimeout(t.Context(), time.Second) // a lemma can be any hard formula
		defer cancel()
		script := satisfiable[int(choice)%len(satisfiable)]
		_, err := edrat.Check(ctx, strings.NewReader(proof), edrat.Options{Script: strings.NewReader(script)})
		if err == nil {
			t.Fatalf("a satisfiable script is verified:\n%s", script)
		}
		_, backward := edrat.Check(ctx, strings.NewReader(proof), edrat.Options{})
		_, forward := edrat.Check(ctx, strings.NewReader(proof), edrat.Options{Forward: true})
		for _, err := range []error{backward, forward} {
			if err != nil && !errors.Is(err, context.DeadlineExceeded) &&
				(!strings.HasPrefix(err.Error(), "proof:") || strings.ContainsAny(err.Error(), "\n\x1b") ||
					strings.Contains(err.Error(), "fault of the checker")) {
				t.Fatalf("a bad message: %q", err)
			}
		}
	})
}
