package modular

// Checking an answer against the two formulas, with no trust in the search.

import (
	"context"
	"fmt"
	"io"
	"slices"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/mdrup"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// VerifyModel evaluates the model on both formulas.
func (r *Result) VerifyModel() error {
	for _, f := range r.instance.pair {
		number := 0
		for clause := range f.Clauses.All() {
			number++
			if !slices.ContainsFunc(clause, r.Holds) {
				return fmt.Errorf("the model breaks clause %d of %s", number, f.Name)
			}
		}
	}
	return nil
}

// Verify has the checkers read both proofs as they are written.
func (r *Refutation) Verify(ctx context.Context) error {
	formulas := r.instance.pair
	formula, plain, modular := piped(formulas.WriteCNF), piped(r.WriteDRAT), piped(r.WriteModular)
	defer formula.Close() //nolint:errcheck // it cannot fail
	defer plain.Close()   //nolint:errcheck // likewise
	defer modular.Close() //nolint:errcheck // likewise
	_, err := drat.Check(ctx, formula, plain, drat.CheckOptions{
		Options: drat.Options{RUPOnly: true}, Format: drat.DRAT, Encoding: drat.Text, ProofName: "the plain proof",
	})
	if err != nil {
		return err
	}
	_, err = mdrup.Check(ctx, &formulas[pair.Main].Clauses, &formulas[pair.Secondary].Clauses, modular,
		mdrup.Options{Name: "the modular proof"})
	return err
}

// piped gives what a function writes. Closing the reader ends the function.
func piped(write func(io.Writer) error) io.ReadCloser {
	reader, writer := io.Pipe()
	go func() { writer.CloseWithError(write(writer)) }()
	return reader
}

// Verify checks that the circuit reads only shared variables. It then has the DRAT checker confirm two
// refutations: of the main formula with the circuit true, and of the secondary one with the circuit false.
func (i *Interpolant) Verify(ctx context.Context) error {
	formulas := i.instance.pair
	for _, variable := range i.Inputs {
		if i.instance.modulesOf(variable) != bothModules {
			return fmt.Errorf("the interpolant reads variable %d, which is not shared", variable)
		}
	}
	fresh := max(formulas[pair.Main].MaxVar, formulas[pair.Secondary].MaxVar) + 1
	for module, f := range formulas {
		proof, value := drat.NewProof(), pair.Module(module) == pair.Main
		addInput := inNumbers(proof.AddInput)
		for clause := range f.Clauses.All() {
			addInput(clause...)
		}
		i.Encode(value, fresh, addInput)
		i.refute(pair.Module(module), fresh, inNumbers(proof.AddLemma))
		if _, err := proof.Refute(ctx, drat.Options{}); err != nil {
			return fmt.Errorf("%s with the interpolant %t: %w", f.Name, value, err)
		}
	}
	return nil
}

func inNumbers(add func([]int32) drat.ID) func(...problem.Lit) {
	var numbers []int32
	return func(clause ...problem.Lit) {
		numbers = numbers[:0]
		for _, l := range clause {
			numbers = append(numbers, int32(l))
		}
		add(numbers)
	}
}
