// This file runs commands on one instance: it repeats short ones, and judges how each ended.

package harness

import (
	"cmp"
	"context"
	"fmt"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"time"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/process"
)

// A command shorter than shortRun is repeated for about repeatFor, within minRuns and maxRuns: one
// run of it varies by more than the few percent that logging costs.
const (
	shortRun         = time.Second
	repeatFor        = 2 * time.Second
	minRuns, maxRuns = 3, 15
)

// The exit codes of solvers. Some give 0 with an answer.
const exitError, exitSat, exitUnsat = 1, 10, 20

// quoted is how many characters of a program's complaint go into a table's cell.
const quoted = 200

// role says what a command must do to succeed.
type role int

const (
	solver      role = iota // print an answer
	interpreter             // print an answer to an SMT-LIB script, perhaps before a long model
	prover                  // exit with 0
	encoder                 // print a formula and exit with 0, or refuse one that is too large
	checker                 // print s VERIFIED: checkers' exit codes mislead
)

type command struct {
	stage Stage
	role  role
	argv  []string
	flags string // MonoSAT's flags, or the names of their sets
	// The files that it writes, if any. A solver writes them only with a refutation.
	formula, proof string
}

// trial is the work on one instance.
type trial struct {
	*Harness
	folder, file string
	samples      map[Stage][]Measurement // one for each seed
	result       Result
	// claimed is the answer that all must give, and claimant the first to give it.
	claimed  answer.Answer
	claimant string
	// err is the first error that ends the run. After it, nothing more is started.
	err error
}

// measure times those of the commands that are wanted, and records each one's median. Repeats
// alternate between the commands, so that a drift in the machine's speed touches all alike.
func (t *trial) measure(ctx context.Context, commands ...command) map[Stage]Measurement {
	commands = slices.DeleteFunc(commands, func(c command) bool { return !t.wants(c.stage) })
	runs := map[Stage][]Measurement{}
	rounds := 1
	for round := 0; round < rounds; round++ {
		for _, c := range commands {
			earlier := runs[c.stage]
			if round > 0 && earlier[len(earlier)-1].Status != Done {
				continue
			}
			run := t.once(ctx, c, t.config.Timeout)
			runs[c.stage] = append(earlier, run)
			if round == 0 && run.Status == Done {
				rounds = max(rounds, t.runsFor(run.Wall))
			}
		}
	}
	medians := map[Stage]Measurement{}
	for stage, stageRuns := range runs {
		medians[stage] = median(stageRuns)
		t.samples[stage] = append(t.samples[stage], medians[stage])
	}
	return medians
}

// finishes measures a command, and reports whether it was wanted and did its work.
func (t *trial) finishes(ctx context.Context, c command) bool {
	measured := t.measure(ctx, c)
	m, ran := measured[c.stage]
	return ran && m.Status == Done
}

// runsFor gives the number of runs for a command that took that long.
func (t *trial) runsFor(wall time.Duration) int {
	switch {
	case t.config.Repeat > 0:
		return t.config.Repeat
	case wall >= shortRun:
		return 1
	}
	// An odd number has a true middle.
	return min(max(int(repeatFor/max(wall, 1))|1, minRuns), maxRuns)
}

// once runs a command, and notes a wrong answer or a failure of ours as a problem.
func (t *trial) once(ctx context.Context, c command, limit time.Duration) Measurement {
	program := process.Command{Argv: c.argv, Limit: limit}
	if c.role == encoder {
		program.Output = c.formula
	}
	if c.role == interpreter {
		program.Output = filepath.Join(t.folder, "responses")
	}
	if t.err == nil && c.role == interpreter && c.proof != "" {
		t.err = os.RemoveAll(c.proof) // replacing a file has some file systems flush it, which would count as our time
	}
	var outcome process.Outcome
	if t.err == nil {
		outcome, t.err = t.run(ctx, program)
	}
	if t.err == nil && c.role == interpreter && !outcome.TimedOut {
		var responses []byte
		responses, t.err = os.ReadFile(program.Output)
		outcome.Stdout = string(responses)
	}
	if t.err != nil {
		return Measurement{Status: Failed}
	}
	m := Measurement{Wall: outcome.Wall, Peak: outcome.Peak, Runs: 1, Flags: c.flags}
	if outcome.TimedOut {
		m.Status, m.TimeOuts = TimedOut, 1
		return m
	}
	m.Failure = failure(c.role, outcome)
	switch {
	case c.role == encoder && outcome.ExitCode == exitError && strings.Contains(outcome.Stderr, "past the limit"):
		m.Status, m.Failure = Refused, "past the limit on added clauses"
		return m
	case m.Failure != "":
		m.Status = Failed
		// CaDiCaL may run out of memory on our encoding, but it must be able to read it.
		if !c.stage.ByPeer() || c.stage == EncodeCaDiCaL && strings.Contains(outcome.Stderr, "parse error") {
			t.problem("%s: %s", c.stage, m.Failure)
		}
		return m
	case c.role == interpreter:
		m.Answer = answer.OfScript(outcome.Stdout)
		t.claim(string(c.stage), m.Answer)
		if outcome.ExitCode != 0 && !c.stage.ByPeer() { // a peer may balk at an option, or at get-model after unsat
			t.problem("%s: exit code %d after its answer", c.stage, outcome.ExitCode)
		}
	case c.role == solver:
		m.Answer = answer.Of(outcome.Stdout)
		t.claim(strings.TrimSpace(string(c.stage)+" "+c.flags), m.Answer)
	}
	if c.formula != "" && m.Answer != answer.Sat {
		size, err := sizeOf(c.formula, c.proof)
		if err != nil {
			t.problem("%s: %v", c.stage, err)
			return Measurement{Status: Failed, Wall: m.Wall, Runs: 1, Failure: err.Error()}
		}
		m.Size = size
	}
	return m
}

// failure says what a program that ended by itself did wrong, or nothing.
func failure(r role, outcome process.Outcome) string {
	var what string
	switch {
	case r == solver && answer.Of(outcome.Stdout) == answer.Unknown,
		r == interpreter && answer.OfScript(outcome.Stdout) == answer.Unknown:
		what = "no answer"
	case r == solver && !slices.Contains([]int{0, exitSat, exitUnsat}, outcome.ExitCode):
		what = "failed after its answer"
	case r == encoder && outcome.ExitCode != 0:
		what = "no encoding"
	case r == prover && outcome.ExitCode != 0:
		what = "no proof"
	case r == checker && answer.Status(outcome.Stdout) != "VERIFIED":
		what = "proof rejected"
	default:
		return ""
	}
	// An error or a panic opens standard error, while standard output ends with the verdict.
	stdout := strings.TrimSpace(outcome.Stdout)
	firstError, _, _ := strings.Cut(strings.TrimSpace(outcome.Stderr), "\n")
	said := cmp.Or(firstError, stdout[strings.LastIndexAny(stdout, "\r\n")+1:], "no output")
	return fmt.Sprintf("%s (exit code %d: %.*s)", what, outcome.ExitCode, quoted, strings.TrimSpace(said))
}

func (t *trial) claim(who string, given answer.Answer) {
	t.result.Answer = cmp.Or(t.result.Answer, given)
	if t.claimed == answer.Unknown {
		t.claimed, t.claimant = given, "that of "+who
	} else if given != t.claimed {
		t.problem("%s says %s, but %s is %s", who, given, t.claimant, t.claimed)
	}
}

// problem records a problem, once however many repeats show it.
func (t *trial) problem(format string, args ...any) {
	text := fmt.Sprintf(format, args...)
	if !slices.Contains(t.result.Problems, text) {
		t.result.Problems = append(t.result.Problems, text)
	}
}
