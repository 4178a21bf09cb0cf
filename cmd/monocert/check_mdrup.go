package main

// The part of "monocert check" for modular proofs.

import (
	"bytes"
	"context"
	"errors"

	"github.com/monocert/monocert/internal/checker/mdrup"
	"github.com/monocert/monocert/internal/modular/pair"
)

func (job checkJob) checkModular(ctx context.Context, main, secondary, proof *checkInput) (checkVerdict, error) {
	var verdict checkVerdict
	var formulas pair.Pair
	for module, input := range []*checkInput{main, secondary} {
		f, err := pair.Read(ctx, input.name, input)
		if err != nil {
			return verdict, err
		}
		formulas[module] = f
	}
	mainClauses, secondaryClauses := &formulas[pair.Main].Clauses, &formulas[pair.Secondary].Clauses
	verdict.notef("read %d main clauses and %d secondary ones", mainClauses.Len(), secondaryClauses.Len())
	report, err := mdrup.Check(ctx, mainClauses, secondaryClauses, proof, mdrup.Options{
		Name:     proof.name,
		Progress: func(lines int) { job.progress.printf("checked %d lines", lines) },
	})
	if rejection, rejected := errors.AsType[*mdrup.Rejection](err); rejected {
		verdict.rejection = rejection
		return verdict, nil
	}
	verdict.notef("checked %d asserted clauses, %d lemmas and %d copies", report.Asserted, report.Lemmas, report.Copies)
	return verdict, err
}

// isModularProof goes by the header, to tell a user who has left out a formula.
func (in *checkInput) isModularProof() bool {
	return bytes.HasPrefix(in.statements(), []byte("p mdrup"))
}
