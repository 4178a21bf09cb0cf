// This file has the commands for an SMT-LIB file, ours and the peers'.

package harness

import (
	"context"
	"fmt"
	"os"
	"path/filepath"
	"regexp"
	"slices"
	"strings"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/process"
)

// runScript measures each peer by itself, since the repeats that suit our time may not suit theirs.
func (t *trial) runScript(ctx context.Context) {
	text, err := os.ReadFile(t.file)
	if err != nil {
		t.err = err
		return
	}
	incremental := isIncremental(text)
	t.runOursOnScript(ctx)
	for _, peer := range SMTPeers() {
		argv := []string{string(peer), t.file}
		if incremental && peer != Z3 { // which needs no flag
			argv = slices.Insert(argv, 1, "--incremental")
		}
		t.measure(ctx, command{stage: peer, role: interpreter, argv: argv})
	}
}

func (t *trial) runOursOnScript(ctx context.Context) {
	smt := func(stage Stage, flags ...string) command {
		argv := append([]string{t.config.Binary, "smt", t.file}, flags...)
		return command{stage: stage, role: interpreter, argv: argv}
	}
	prefix := filepath.Join(t.folder, "proof")
	commands := []command{smt(Solve)}
	if t.claimed != answer.Sat {
		proving := smt(Proof, "--proof", prefix)
		proving.proof = prefix + ".edrat"
		commands = append(commands, proving)
	}
	measured := t.measure(ctx, commands...)
	if measured[Proof].Answer == answer.Unsat {
		t.measure(ctx, t.check(Check, t.file, prefix+".edrat"))
	}
	if m, ran := measured[Solve]; ran && m.Status != Done {
		t.inherit(m, Model)
	} else if t.claimed != answer.Unsat {
		t.measure(ctx, smt(Model, "--verify"))
	}
}

// isIncremental says whether a script pushes or asks twice. A peer is faster if it knows that it does not.
func isIncremental(script []byte) bool {
	// Comments, quoted symbols and strings match first, and hide what is in them.
	pattern := regexp.MustCompile(`;[^\n]*|\|[^|]*\||"[^"]*"|\(\s*(check-sat-assuming|check-sat|push)[\s()]`)
	queries := 0
	for _, match := range pattern.FindAllSubmatch(script, -1) {
		switch string(match[1]) {
		case "push":
			return true
		case "check-sat", "check-sat-assuming":
			queries++
		}
	}
	return queries > 1
}

// Versions gives what each chosen SMT peer says of itself.
func (h *Harness) Versions(ctx context.Context) (lines []string) {
	for _, peer := range SMTPeers() {
		if !h.wants(peer) {
			continue
		}
		outcome, err := h.run(ctx, process.Command{Argv: []string{string(peer), "--version"}, Limit: h.config.Timeout})
		version, _, _ := strings.Cut(strings.TrimSpace(outcome.Stdout), "\n")
		if err != nil {
			version = err.Error()
		}
		lines = append(lines, fmt.Sprintf("%s: %.*s", peer, quoted, version))
	}
	return lines
}
