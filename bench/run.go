// This file is the run command.

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"regexp"
	"slices"

	"github.com/monocert/monocert/bench/internal/harness"
	"github.com/monocert/monocert/bench/internal/report"
	"github.com/monocert/monocert/bench/internal/suite"
)

const runUsage = `Usage: go run ./bench run [FOLDER] [flags]

Times monocert and each peer on PATH, one program at a time, and checks that they
agree. It takes FOLDER's .gnf and .cnf files, compressed or not, or else generates a
suite. It prints Markdown, and with --out writes results.csv, report.md and cactus.svg.

A file's answer is that of its last query. FOLDER/expected.tsv may give, in columns with
these names: file, answer (SAT, UNSAT or ?), tier (the family), and either monosat_flags
(MonoSAT's own flags; none if the cell is empty) or best_flags (its flag sets default,
no-pre, ruc, decide and flow, joined by +). Without either, MonoSAT tries each set with
and without no-pre, and keeps its best.
` + stagesUsage

// maxInstances bounds --instances: far more than any run has time for.
const maxInstances = 1000

func runCommand(ctx context.Context, con console, args []string) error {
	flags := newFlags(con, runUsage)
	measuring := addMeasureFlags(flags, "all", "all")
	out := flags.String("out", "", "the `DIR` for results.csv, report.md and cactus.svg")
	match := flags.String("match", "", "take only the instances whose name matches `REGEXP`")
	skip := flags.String("skip", "", "leave out the instances whose name matches `REGEXP`")
	count := flags.Int("instances", 2, "without a folder, generate `N` instances of each family")
	firstSeed := flags.Uint64("suite-seed", 1, "without a folder, the seed of each family's first instance")
	if err := flags.Parse(args); err != nil {
		return err
	}

	var instances []suite.Instance
	var err error
	switch {
	case flags.NArg() > 1:
		err = errors.New("run takes at most one folder")
	case flags.NArg() == 1 && (flags.Changed("instances") || flags.Changed("suite-seed")):
		err = errors.New("--instances and --suite-seed are for the generated suite, not for a folder")
	case flags.NArg() == 1:
		instances, err = suite.FromFolder(flags.Arg(0))
	case *count < 1 || *count > maxInstances:
		err = fmt.Errorf("--instances must be from 1 to %d", maxInstances)
	default:
		instances = suite.Default(*firstSeed, *count)
	}
	if err != nil {
		return err
	}
	instances, err = filter(instances, *match, *skip)
	if err != nil {
		return err
	}
	h, err := measuring.harness(instances)
	if err != nil {
		return err
	}

	markdown := func(results []harness.Result) string { return measuring.conditions(h) + report.Markdown(results) }
	save, err := saver(*out, markdown)
	if err != nil {
		return err
	}
	results, err := measureAll(ctx, con, h, instances, save)
	if len(results) == 0 {
		return err
	}
	fmt.Fprint(con.stdout, markdown(results))
	if *out != "" {
		// The plot comes last: its fonts would raise the least memory that can be measured.
		plot := func(w io.Writer) error { return report.Cactus(w, results) }
		err = cmp.Or(err, writeFile(filepath.Join(*out, "cactus.svg"), plot))
	}
	return err
}

// saver gives a function that writes results.csv and report.md into a folder, unless its name is empty.
func saver(folder string, markdown func([]harness.Result) string) (func([]harness.Result) error, error) {
	if folder == "" {
		return func([]harness.Result) error { return nil }, nil
	}
	return func(results []harness.Result) error {
		return cmp.Or(
			writeFile(filepath.Join(folder, "results.csv"), func(w io.Writer) error { return report.CSV(w, results) }),
			writeFile(filepath.Join(folder, "report.md"), func(w io.Writer) error {
				_, err := io.WriteString(w, markdown(results))
				return err
			}),
		)
	}, os.MkdirAll(folder, 0o777)
}

func filter(instances []suite.Instance, match, skip string) ([]suite.Instance, error) {
	wanted, err := regexp.Compile(match)
	if err != nil {
		return nil, fmt.Errorf("--match: %w", err)
	}
	unwanted, err := regexp.Compile(skip)
	if err != nil {
		return nil, fmt.Errorf("--skip: %w", err)
	}
	instances = slices.DeleteFunc(instances, func(i suite.Instance) bool {
		return !wanted.MatchString(i.Name) || skip != "" && unwanted.MatchString(i.Name)
	})
	if len(instances) == 0 {
		return nil, errors.New("--match and --skip leave no instance")
	}
	return instances, nil
}
