// This file has the commands of monocert and of the checkers, and the order that they need.

package harness

import (
	"context"
	"path/filepath"
	"strconv"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/suite"
)

// runOurs takes one seed from the bare answer to a checked model or proof.
func (t *trial) runOurs(ctx context.Context, seed int) {
	solve := func(stage Stage, flags ...string) command {
		argv := []string{t.config.Binary, "solve", t.file, "--no-model", "--seed", strconv.Itoa(seed)}
		return command{stage: stage, role: solver, argv: append(argv, flags...)}
	}
	certificate := filepath.Join(t.folder, "certificate")
	// The two ways to a proof write apart, so that a half-written one never hides a whole one.
	staged, direct := filepath.Join(t.folder, "staged"), filepath.Join(t.folder, "direct")

	first := t.measure(ctx, solve(Solve), solve(Logging, "--certificate", certificate))
	if m, ran := first[Solve]; ran && m.Status != Done {
		t.inherit(m, Proof)
		t.inherit(m, Model)
		return
	}
	prefix := ""
	if first[Logging].Answer == answer.Unsat {
		argv := []string{t.config.Binary, "prove", t.file, certificate, "--proof", staged, "--binary"}
		if m, ran := t.measure(ctx, command{stage: Prove, role: prover, argv: argv})[Prove]; ran && m.Status == Done {
			prefix = staged
		}
	}
	if t.result.Answer != answer.Sat {
		if t.measure(ctx, solve(Proof, "--proof", direct, "--binary"))[Proof].Answer == answer.Unsat {
			prefix = direct
		}
	}
	if prefix != "" {
		t.runCheckers(ctx, DratTrim, Check, prefix+".cnf", prefix+".drat")
	}
	if t.result.Answer != answer.Unsat {
		t.measure(ctx, solve(Model, "--verify"))
	}
}

// inherit charges a stage with the time-out of the bare search, which it would only repeat. Left
// out, the stage's median would see the lucky seeds alone.
func (t *trial) inherit(bare Measurement, stage Stage) {
	if bare.Status == TimedOut && t.wants(stage) {
		t.samples[stage] = append(t.samples[stage], bare)
	}
}

// runForeignProof compares the two checkers on CaDiCaL's proof of an unsatisfiable CNF file.
func (t *trial) runForeignProof(ctx context.Context) {
	if t.result.Instance.Format != suite.CNF || t.claimed == answer.Sat || !t.wants(ForeignDratTrim, ForeignCheck) {
		return
	}
	proof := filepath.Join(t.folder, "foreign.drat")
	if t.once(ctx, cadical(t.file, proof), t.config.Timeout).Answer == answer.Unsat {
		t.runCheckers(ctx, ForeignDratTrim, ForeignCheck, t.file, proof)
	}
}

// runCheckers times both checkers on a binary proof. drat-trim may take one for text without -i.
func (t *trial) runCheckers(ctx context.Context, theirs, ours Stage, formula, proof string) {
	t.measure(ctx,
		command{stage: theirs, role: checker, argv: []string{string(DratTrim), formula, proof, "-i", "-w"}},
		command{stage: ours, role: checker, argv: []string{t.config.Binary, "check", formula, proof}},
	)
}
