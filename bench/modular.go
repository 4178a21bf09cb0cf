// This file is the modular command.

package main

import (
	"context"
	"errors"
	"fmt"
	"math"
	"os"
	"path/filepath"
	"strings"
	"time"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/pairs"
	"github.com/monocert/monocert/bench/internal/process"
)

const modularUsage = `Usage: go run ./bench modular [FOLDER] [flags]

Times monocert modular beside CaDiCaL on both formulas together, one run each, and checks that
the answers agree. It prints Markdown. The pairs are FOLDER's NAME.main.cnf and
NAME.secondary.cnf, compressed or not, or else the paper's SHA-1 queries at 16 to 40 rounds.

Columns:
  cadical          the conjunction
  automatic        the pair, without its "c prefer" lines
  guided           with them, if it has any
  no speculation   likewise, and with --no-speculation
`

const (
	defaultModularTimeout  = time.Minute
	defaultBaselineTimeout = 2 * time.Second
)

// A namedPair is made only when its turn comes.
type namedPair struct {
	name string
	want answer.Answer
	make func() (*pairs.Pair, error)
}

type modularRun struct {
	binary, peer, folder string
	timeout, baseline    time.Duration
}

func modularCommand(ctx context.Context, con console, args []string) error {
	var run modularRun
	flags := newFlags(con, modularUsage)
	flags.StringVar(&run.binary, "binary", filepath.Join("bin", "monocert"), "the monocert `PROGRAM` to measure")
	flags.StringVar(&run.peer, "cadical", "cadical", "the `PROGRAM` to compare with")
	flags.DurationVar(&run.timeout, "timeout", defaultModularTimeout, "the limit on each run")
	flags.DurationVar(&run.baseline, "baseline-timeout", defaultBaselineTimeout,
		"the limit without speculation; 0 leaves that out")
	twoWay := flags.Bool("two-way", false, "give the SHA-1 queries a hash in each module")
	seed := flags.Uint64("suite-seed", 1, "the generator's seed")
	if err := flags.Parse(args); err != nil {
		return err
	}
	var suite []namedPair
	var err error
	switch {
	case flags.NArg() > 1:
		err = errors.New("modular takes at most one folder")
	case run.timeout <= 0:
		err = errors.New("--timeout must be positive")
	case flags.NArg() == 1:
		suite, err = pairsIn(ctx, flags.Arg(0))
	default:
		suite = sha1Pairs(*twoWay, *seed)
	}
	if err != nil {
		return err
	}
	run.folder, err = os.MkdirTemp("", "monocert-bench-")
	if err != nil {
		return err
	}
	return errors.Join(run.table(ctx, con, suite), os.RemoveAll(run.folder))
}

func sha1Pairs(twoWay bool, seed uint64) (suite []namedPair) {
	for _, want := range []answer.Answer{answer.Sat, answer.Unsat} {
		for _, rounds := range []int{16, 21, 26, 31, 36, 40} {
			suite = append(suite, namedPair{fmt.Sprintf("%d rounds", rounds), want, func() (*pairs.Pair, error) {
				return pairs.SHA1(rounds, want == answer.Sat, twoWay, seed), nil
			}})
		}
	}
	return suite
}

func pairsIn(ctx context.Context, folder string) (suite []namedPair, err error) {
	entries, err := os.ReadDir(folder)
	for _, entry := range entries {
		if name, ending, found := strings.Cut(entry.Name(), ".main.cnf"); found {
			suite = append(suite, namedPair{name, answer.Unknown, func() (*pairs.Pair, error) {
				prefix := filepath.Join(folder, name)
				return pairs.Read(ctx, prefix+".main.cnf"+ending, prefix+".secondary.cnf"+ending)
			}})
		}
	}
	if err == nil && suite == nil {
		err = fmt.Errorf("%s has no file NAME.main.cnf", folder)
	}
	return suite, err
}

func (run modularRun) table(ctx context.Context, con console, suite []namedPair) error {
	fmt.Fprint(con.stdout, "| Pair | Answer | cadical | automatic | guided | no speculation |\n")
	fmt.Fprint(con.stdout, "|---|---|--:|--:|--:|--:|\n")
	logRatios := 0.0
	for _, named := range suite {
		outcomes, err := run.measure(ctx, &named)
		if err != nil {
			return fmt.Errorf("%s: %w", named.name, err)
		}
		row := fmt.Sprintf("| %s | %s |", strings.ReplaceAll(named.name, "|", `\|`), named.want)
		for _, outcome := range outcomes {
			switch {
			case outcome == nil:
				row += " |"
			case outcome.TimedOut:
				row += fmt.Sprintf(" over %g |", outcome.Wall.Seconds())
			default:
				row += fmt.Sprintf(" %.3f |", outcome.Wall.Seconds())
			}
		}
		fmt.Fprintln(con.stdout, row)
		logRatios += math.Log(outcomes[0].Wall.Seconds() / outcomes[1].Wall.Seconds())
	}
	fmt.Fprintf(con.stdout, "\nSeconds of wall clock. In the geometric mean, with a time-out at its limit, "+
		"cadical takes %.2f times as long as automatic.\n", math.Exp(logRatios/float64(len(suite))))
	return nil
}

// measure gives the outcomes by column, with nil for one that is left out. It notes the answer in the pair.
func (run modularRun) measure(ctx context.Context, named *namedPair) (outcomes []*process.Outcome, err error) {
	p, err := named.make()
	if err != nil {
		return nil, err
	}
	file := func(name string, guided bool, formulas ...*pairs.Formula) string {
		path := filepath.Join(run.folder, name)
		err = errors.Join(err, os.WriteFile(path, p.DIMACS(guided, formulas...), 0o600))
		return path
	}
	ours := func(main, secondary string, flags ...string) []string {
		return append([]string{run.binary, "modular", "--no-model", main, secondary}, flags...)
	}
	main, secondary := file("guided-main", true, &p.Main), file("guided-secondary", true, &p.Secondary)
	guidedLimit := run.timeout
	if !p.HasGuidance() {
		guidedLimit = 0
	}
	commands := []process.Command{
		{Argv: []string{run.peer, "-q", "-n", file("both", false, &p.Main, &p.Secondary)}, Limit: run.timeout},
		{Argv: ours(file("main", false, &p.Main), file("secondary", false, &p.Secondary)), Limit: run.timeout},
		{Argv: ours(main, secondary), Limit: guidedLimit},
		{Argv: ours(main, secondary, "--no-speculation"), Limit: run.baseline},
	}
	outcomes = make([]*process.Outcome, len(commands))
	for column, command := range commands {
		if err == nil && command.Limit > 0 {
			outcomes[column], err = named.run(ctx, command)
		}
	}
	return outcomes, err
}

func (named *namedPair) run(ctx context.Context, command process.Command) (*process.Outcome, error) {
	outcome, err := process.Run(ctx, command)
	switch got := answer.Of(outcome.Stdout); {
	case err != nil || outcome.TimedOut:
	case got == answer.Unknown:
		err = fmt.Errorf("%s gave no answer: %s", command.Argv[0], strings.TrimSpace(outcome.Stderr))
	case named.want == answer.Unknown:
		named.want = got
	case got != named.want:
		err = fmt.Errorf("%s answers %s, and not %s", command.Argv[0], got, named.want)
	}
	return &outcome, err
}
