package main

// The part of "monocert check" for DRAT and LRAT, and the files that it can make from a DRAT proof.

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/monocert/monocert/internal/budget"
	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/files/atomicfile"
)

// A checkExport is a file that check can make from a verified DRAT proof.
type checkExport struct {
	flag, short, help string
	needsHints        bool
	write             func(r *drat.Refutation, w io.Writer, binary bool) error

	path string
	file io.Writer
}

func checkExports() []*checkExport {
	text := func(write func(*drat.Refutation, io.Writer) error) func(*drat.Refutation, io.Writer, bool) error {
		return func(r *drat.Refutation, w io.Writer, _ bool) error { return write(r, w) }
	}
	return []*checkExport{
		{flag: "core", short: "c", help: "the clauses that the proof uses", write: text((*drat.Refutation).WriteCore)},
		{flag: "trimmed", short: "l", help: "the trimmed DRAT proof", write: (*drat.Refutation).WriteDRAT},
		{flag: "lrat", short: "L", help: "the proof as LRAT", needsHints: true, write: (*drat.Refutation).WriteLRAT},
		{flag: "lfsc", help: "the proof as LFSC", needsHints: true, write: text((*drat.Refutation).WriteLFSC)},
		{
			flag: "tracecheck", help: "the proof as TraceCheck", needsHints: true,
			write: text((*drat.Refutation).WriteTraceCheck),
		},
	}
}

func countStdout(exports []*checkExport) (count int) {
	for _, export := range exports {
		if atomicfile.IsStdout(export.path) {
			count++
		}
	}
	return count
}

func (job checkJob) checkClausal(ctx context.Context, formula, proof *checkInput) (verdict checkVerdict, err error) {
	options := job.options
	options.FormulaName, options.ProofName = formula.name, proof.name
	options.Progress, options.Room = job.progress.showCheck, budget.Room()
	if info, err := os.Stat(proof.path); err == nil {
		options.ProofSize = info.Size()
	}
	for _, export := range job.exports {
		export.file, err = job.outputs.Create(export.path)
		if err != nil {
			return verdict, err
		}
	}
	report, err := drat.Check(ctx, formula, proof, options)
	verdict.notef("read %d clauses, and %d lemmas of %v %v",
		report.Clauses, report.Lemmas, report.Encoding, report.Format)
	if rejection, rejected := errors.AsType[*drat.Rejection](err); rejected {
		verdict.rejection = rejection
		verdict.isDerivation = options.Forward && errors.Is(rejection, drat.ErrNoConflict)
		return verdict, nil
	}
	if err != nil {
		return verdict, err
	}
	if report.Refutation != nil {
		clauses, lemmas := report.Refutation.Size()
		verdict.notef("the refutation uses %d clauses and %d lemmas", clauses, lemmas)
	}
	for _, export := range job.exports {
		if report.Refutation == nil {
			return verdict, fmt.Errorf("--%s needs a DRAT proof, and %s is LRAT", export.flag, proof.name)
		}
		if err := export.write(report.Refutation, export.file, job.binaryExports); err != nil {
			return verdict, err
		}
	}
	return verdict, nil
}
