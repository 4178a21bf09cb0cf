package main

// The part of "monocert check" for LFSC.

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/monocert/monocert/internal/budget"
	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/lfsc"
	"github.com/monocert/monocert/internal/files/source"
)

// checkLFSC takes a nil formula for a proof that stands alone.
func (job checkJob) checkLFSC(ctx context.Context, formula, proof *checkInput) (verdict checkVerdict, err error) {
	options := lfsc.Options{Room: budget.Room()}
	if formula != nil {
		if formula.isScript() {
			return verdict, errors.New(formula.name + ": an LFSC proof can be tied only to a DIMACS formula; " +
				"to check its types alone, leave this file out")
		}
		if formula.kindAsProof() == lfscProof {
			return verdict, errors.New(formula.name + ": this is LFSC, not a DIMACS formula; " +
				"give a signature with --signature")
		}
		options.Formula = &lfsc.File{Name: formula.name, Reader: formula}
	}
	for _, path := range job.signatures {
		content, err := source.Open(path, job.stdin)
		if err != nil {
			return verdict, err
		}
		defer content.Close() //nolint:errcheck // it was only read
		options.Signatures = append(options.Signatures, lfsc.File{Name: source.Name(path), Reader: content})
	}
	text := &watchedProof{Reader: proof, progress: job.progress}
	report, err := lfsc.Check(ctx, lfsc.File{Name: proof.name, Reader: text}, options)
	verdict.notes = report.Runs
	if rejection, rejected := errors.AsType[*lfsc.Rejection](err); rejected {
		verdict.rejection = rejection
		return verdict, nil
	}
	if formula != nil {
		verdict.notef("read %d clauses, and an LFSC proof with monocert's signature", report.Clauses)
		verdict.notef("its %d assumptions are clauses of the formula, and it proves the empty clause", report.Used)
		return verdict, err
	}
	claim := report.Last.Type
	if report.Last.Assumptions > 0 {
		claim += fmt.Sprintf(" under %d local assumptions", report.Last.Assumptions)
	}
	verdict.notef("checks passed: %d; the last, on line %d, has the type %s", report.Checks, report.Last.Line, claim)
	verdict.notef("the proof is only well typed: its signature and its assumptions were taken on trust")
	return verdict, err
}

// A watchedProof shows how much has been read, which for LFSC is how much has been checked.
type watchedProof struct {
	io.Reader
	progress *progressLine
	done     int64
}

func (p *watchedProof) Read(buffer []byte) (int, error) {
	count, err := p.Reader.Read(buffer)
	p.done += int64(count)
	p.progress.showCheck(drat.ReadingProof, p.done, 0)
	return count, err
}
