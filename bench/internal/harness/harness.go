// Package harness times monocert, its peers and the proof checkers on an instance, one program at
// a time, and checks that they agree.
//
// This file settles what will run. See stages.go for our commands, peers.go for the peers',
// baseline.go for bit-blasting, shuffled.go for another spelling, smt.go for SMT-LIB files, and
// trial.go for repeating and judging a run.
package harness

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"slices"
	"time"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/process"
	"github.com/monocert/monocert/bench/internal/suite"
)

// Config says what to measure.
type Config struct {
	Binary  string  // monocert
	Stages  []Stage // peers included
	Timeout time.Duration
	Seeds   int // monocert runs with seeds 0 to Seeds-1
	Repeat  int // runs of each command, or 0 to repeat only the short ones
	// Flags go to every monocert solve. Versus, unless nil, replaces them in the stage of that name.
	Flags, Versus []string
	ShuffleSeed   uint64
}

// Harness measures instances.
type Harness struct {
	config Config
	// Notes say which stages were skipped or added, and why.
	Notes []string
	run   func(ctx context.Context, c process.Command) (process.Outcome, error)
	// lastBest is the flag set that MonoSAT last won with. Instances come by family, so trying it
	// first cuts the other tries short.
	lastBest string
}

// New checks the configuration against PATH and the instances, so that a long run fails at once
// or not at all.
func New(config Config, instances []suite.Instance) (*Harness, error) {
	for _, instance := range instances {
		if instance.Format == suite.GNF && instance.BestFlags != "" {
			if _, err := monoSATFlags(instance.BestFlags); err != nil {
				return nil, fmt.Errorf("best_flags of %s: %w", instance.Name, err)
			}
		}
	}
	h := &Harness{config: config, run: process.Run}
	h.config.Stages = nil
	for _, stage := range config.Stages {
		programs := outsidePrograms(stage)
		missing := slices.IndexFunc(programs, notOnPath)
		switch {
		case missing >= 0:
			h.Notes = append(h.Notes, fmt.Sprintf("skipping %s: %s is not on PATH", stage, programs[missing]))
		case stage == Versus && config.Versus == nil:
			h.Notes = append(h.Notes, "skipping versus: --versus is not given")
		default:
			h.config.Stages = append(h.config.Stages, stage)
		}
	}
	if config.Versus != nil && !h.wants(Versus) {
		h.add(Versus, "its flags are given")
	}
	if h.wants(Versus) && !h.wants(Solve) {
		h.add(Solve, "versus is compared with it")
	}
	if h.wants(Prove) && !h.wants(Logging) {
		h.add(Logging, "prove needs its certificate")
	}
	if h.wants(DratTrim, Check) && !h.wants(Prove, Proof) {
		h.add(Proof, "the checkers need a proof")
	}
	if h.wants(CompactDratTrim) && !h.wants(Compact) {
		h.add(Compact, "compact-drat-trim needs its proof")
	}
	if h.wants(EncodeCaDiCaL) && !h.wants(Encode) {
		h.add(Encode, "encode-cadical needs its formula")
	}
	if len(h.config.Stages) == 0 {
		return nil, errors.New("nothing to run: no stage is chosen whose programs are on PATH")
	}
	if h.wants(Solve, Logging, Proof, Compact, Model, Encode, Shuffled, ForeignCheck) && notOnPath(config.Binary) {
		return nil, fmt.Errorf("cannot run %s: build it with make, or give --binary", config.Binary)
	}
	return h, nil
}

// outsidePrograms lists what a stage needs besides monocert.
func outsidePrograms(stage Stage) []string {
	switch stage {
	case MonoSAT, CaDiCaL, Gini, DratTrim, Z3, CVC5, Yices:
		return []string{string(stage)}
	case ShuffledMonoSAT:
		return []string{string(MonoSAT)}
	case CompactDratTrim:
		return []string{string(DratTrim)}
	case ForeignCheck, EncodeCaDiCaL:
		return []string{string(CaDiCaL)}
	case ForeignDratTrim:
		return []string{string(CaDiCaL), string(DratTrim)}
	}
	return nil
}

func notOnPath(program string) bool {
	_, err := exec.LookPath(program)
	return err != nil
}

// wants reports whether any of the stages is to run.
func (h *Harness) wants(stages ...Stage) bool {
	return slices.ContainsFunc(stages, func(stage Stage) bool { return slices.Contains(h.config.Stages, stage) })
}

func (h *Harness) add(stage Stage, reason string) {
	h.config.Stages = append(h.config.Stages, stage)
	h.Notes = append(h.Notes, fmt.Sprintf("adding %s: %s", stage, reason))
}

// Measure runs every stage that applies to the instance. An error means that the run cannot go on;
// what a program did wrong is in the result.
func (h *Harness) Measure(ctx context.Context, instance suite.Instance) (result Result, err error) {
	folder, err := os.MkdirTemp("", "monocert-bench-")
	if err != nil {
		return Result{}, err
	}
	defer func() { err = cmp.Or(err, os.RemoveAll(folder)) }()
	file, size, err := instance.Save(folder)
	if err != nil {
		return Result{}, err
	}

	t := &trial{
		Harness: h, folder: folder, file: file, samples: map[Stage][]Measurement{},
		result:  Result{Instance: instance, Bytes: size, Stages: map[Stage]Measurement{}},
		claimed: instance.Expected, claimant: "the expected answer",
	}
	if instance.Format == suite.SMT {
		t.runScript(ctx)
	} else {
		for seed := range h.config.Seeds {
			t.runOurs(ctx, seed)
		}
		t.runPeers(ctx)
		t.runBaseline(ctx)
		t.runShuffled(ctx)
		t.runForeignProof(ctx)
	}
	// Until there was an answer, a proof and a model could both be charged with a time-out.
	switch t.claimed {
	case answer.Sat:
		delete(t.samples, Proof)
		delete(t.samples, Compact)
	case answer.Unsat:
		delete(t.samples, Model)
	}
	for stage, samples := range t.samples {
		t.result.Stages[stage] = median(samples)
	}
	return t.result, t.err
}
