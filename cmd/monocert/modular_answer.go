package main

// The answer of monocert modular: that of solve, and what became of the interpolant.

import (
	"encoding/json"
	"fmt"
	"io"
	"time"

	"github.com/monocert/monocert"
	"github.com/monocert/monocert/cmd/internal/report"
	"github.com/monocert/monocert/internal/modular"
	"github.com/monocert/monocert/internal/modular/aig"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/solver"
)

type modularAnswer struct {
	*report.Answer
	Interpolant *interpolantNote `json:"interpolant,omitempty"`

	code      int
	withStats bool
}

// An interpolantNote has the file that was written, or else the reason why there is none.
type interpolantNote struct {
	File   string   `json:"file,omitempty"`
	Inputs *int     `json:"inputs,omitempty"`
	Gates  *int     `json:"gates,omitempty"`
	Reason string   `json:"reason,omitempty"`
	Older  []string `json:"older_files,omitempty"`
}

// newAnswer starts an answer. Unless that is a refutation, it says why the files that were asked for are missing.
func (c *modularCommand) newAnswer(result *modular.Result) *modularAnswer {
	status, reason := monocert.Unknown, "the answer is unknown"
	switch result.Status {
	case solver.Sat:
		status, reason = monocert.Sat, "the formulas have a common model"
	case solver.Unsat:
		status = monocert.Unsat
	}
	a := &modularAnswer{
		Answer: report.NewAnswer(1, &monocert.Result{Status: status}, false),
		code:   exitCode(status), withStats: c.stats,
	}
	if status != monocert.Unsat && c.prefix != "" {
		a.AddProof(&report.Proof{Reason: reason, Older: olderFiles(c.proofPaths()...)}, false)
	}
	if status != monocert.Unsat && c.interpolant.path != "" {
		a.Interpolant = &interpolantNote{Reason: reason, Older: olderFiles(c.interpolant.path)}
	}
	return a
}

func (a *modularAnswer) addModel(result *modular.Result) {
	a.Model = []monocert.Lit{}
	for l := range result.Model() {
		a.Model = append(a.Model, monocert.Lit(l))
	}
}

func (a *modularAnswer) addProof(paths []string) { a.AddProof(&report.Proof{Files: paths}, false) }

func (a *modularAnswer) addInterpolant(path string, circuit *aig.Circuit) {
	a.Interpolant = &interpolantNote{File: path, Inputs: new(len(circuit.Inputs)), Gates: new(len(circuit.Gates))}
}

func (a *modularAnswer) addSearchStats(in *modular.Instance, stats modular.Stats, reading, solving time.Duration) {
	if !a.withStats {
		return
	}
	a.AddStat("shared_variables", float64(in.Shared()))
	a.AddStat("conflicts", float64(stats.Conflicts))
	a.AddStat("decisions", float64(stats.Decisions))
	a.AddStat("propagations", float64(stats.Propagations))
	a.AddStat("restarts", float64(stats.Restarts))
	a.AddStat("speculations", float64(stats.Speculations))
	a.AddStat("refinements", float64(stats.Refinements))
	a.AddStat("validations", float64(stats.Validations))
	a.AddStat("eliminated_variables", float64(stats.Eliminated))
	a.AddStat("read_seconds", report.Seconds(reading))
	a.AddStat("solve_seconds", report.Seconds(solving))
}

func (a *modularAnswer) addProofStats(size modular.ProofSize, trimming time.Duration) {
	if !a.withStats {
		return
	}
	a.AddStat("lemmas_kept", float64(size.Lemmas))
	a.AddStat("copies_to_main", float64(size.Copies[pair.Main]))
	a.AddStat("copies_to_secondary", float64(size.Copies[pair.Secondary]))
	a.AddStat("trim_seconds", report.Seconds(trimming))
}

func (a *modularAnswer) writeJSON(w io.Writer) error { return json.NewEncoder(w).Encode(a) }

func (a *modularAnswer) writeText(w io.Writer) error {
	err := a.WriteText(w)
	switch note := a.Interpolant; {
	case note == nil || err != nil:
	case note.File != "":
		_, err = fmt.Fprintf(w, "c interpolant: %s (inputs: %d, gates: %d)\n",
			report.Printable(note.File), *note.Inputs, *note.Gates)
	case note.Older != nil:
		_, err = fmt.Fprintf(w, "c no interpolant written: %s; older, and not about this answer: %s\n",
			note.Reason, report.Printable(note.Older[0]))
	default:
		_, err = fmt.Fprintf(w, "c no interpolant written: %s\n", note.Reason)
	}
	return err
}
