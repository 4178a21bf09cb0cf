package main

// The part of "monocert check" for eDRAT.

import (
	"context"
	"errors"

	"github.com/monocert/monocert/internal/budget"
	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/edrat"
)

// checkEDRAT takes a nil script for a proof that stands alone.
func (job checkJob) checkEDRAT(ctx context.Context, script, proof *checkInput) (verdict checkVerdict, err error) {
	collectRarely()
	options := edrat.Options{
		ProofName: proof.name, Forward: job.options.Forward, Room: budget.Room(), Progress: job.progress.showCheck,
	}
	if script != nil {
		options.Script, options.ScriptName = script, script.name
	}
	report, err := edrat.Check(ctx, proof, options)
	verdict.notef("read %d input clauses, %d theory lemmas and %d derived clauses of eDRAT",
		report.Inputs.Read, report.Lemmas.Read, report.Derived.Read)
	if rejection, rejected := errors.AsType[*edrat.Rejection](err); rejected {
		verdict.rejection = rejection
		verdict.isDerivation = options.Forward && errors.Is(rejection, drat.ErrNoConflict)
		return verdict, nil
	}
	if err != nil {
		return verdict, err
	}
	verdict.notef("the refutation uses %d input clauses, %d theory lemmas and %d derived clauses",
		report.Inputs.Used, report.Lemmas.Used, report.Derived.Used)
	if script == nil {
		verdict.notef("the input clauses were taken on trust: to confirm them, give the SMT-LIB file before the proof")
		return verdict, nil
	}
	if report.Searched > 0 {
		verdict.notef("a search derived %d of the input clauses, which rewrite the assertions", report.Searched)
	}
	verdict.notef("every input clause follows from %s, whose check-sat %d on line %d is unsat",
		script.name, report.CheckSat, report.Line)
	return verdict, nil
}
