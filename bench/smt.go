// This file is the smt command.

package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"runtime"
	"slices"
	"time"

	"github.com/monocert/monocert/bench/internal/harness"
	"github.com/monocert/monocert/bench/internal/report"
	"github.com/monocert/monocert/bench/internal/suite"
)

const smtUsage = `Usage: go run ./bench smt FOLDER [flags]

Times monocert smt and each peer on PATH, one program at a time, on FOLDER's .smt2 files,
compressed or not, and checks that they agree. It prints Markdown, and with --out writes
results.csv and report.md.

A file's answer is that of its last check-sat, and its family is the folder that holds it.
FOLDER/expected.tsv may give, in columns with these names: file, and answer (sat, unsat or ?).

Stages:
  solve   monocert smt
  proof   monocert smt --proof                        (unsat)
  check   monocert check, on the file and that proof  (unsat)
  model   monocert smt --verify                       (sat)
Peers: z3, cvc5 and yices-smt2.
`

const defaultSMTTimeout = 20 * time.Second

func smtCommand(ctx context.Context, con console, args []string) error {
	flags := newFlags(con, smtUsage)
	var config harness.Config
	flags.StringVar(&config.Binary, "binary", filepath.Join("bin", "monocert"), "the monocert `PROGRAM` to measure")
	stageList := flags.String("stages", "all", "a `LIST` of stages with commas, all or none")
	peerList := flags.String("peers", "all", "a `LIST` of peers with commas, all or none")
	flags.DurationVar(&config.Timeout, "timeout", defaultSMTTimeout, "the limit on each run")
	flags.IntVar(&config.Repeat, "repeat", 0, "take the median of `N` runs (default: 3 to 15 under a second, else 1)")
	out := flags.String("out", "", "the `DIR` for results.csv and report.md")
	match := flags.String("match", "", "take only the files whose name matches `REGEXP`")
	skip := flags.String("skip", "", "leave out the files whose name matches `REGEXP`")
	if err := flags.Parse(args); err != nil {
		return err
	}
	switch {
	case flags.NArg() != 1:
		return errors.New("smt takes one folder")
	case config.Timeout <= 0:
		return errors.New("--timeout must be positive")
	case config.Repeat < 0:
		return errors.New("--repeat must not be negative")
	}
	stages, stageErr := choose("--stages", *stageList, harness.SMTStages())
	peers, peerErr := choose("--peers", *peerList, harness.SMTPeers())
	instances, folderErr := suite.ScriptsIn(flags.Arg(0))
	if err := cmp.Or(stageErr, peerErr, folderErr); err != nil {
		return err
	}
	config.Stages = slices.Concat(stages, peers)
	instances, err := filter(instances, *match, *skip)
	if err != nil {
		return err
	}
	h, err := harness.New(config, instances)
	if err != nil {
		return err
	}

	conditions := fmt.Sprintf("System: %s/%s, %d cores. Time-out: %v.\n\n",
		runtime.GOOS, runtime.GOARCH, runtime.NumCPU(), config.Timeout)
	for _, note := range slices.Concat(h.Versions(ctx), h.Notes) {
		conditions += "- " + note + "\n"
	}
	markdown := func(results []harness.Result) string { return conditions + "\n" + report.SMTMarkdown(results) }
	save, err := saver(*out, markdown)
	if err != nil {
		return err
	}
	results, err := measureAll(ctx, con, h, instances, save)
	if len(results) > 0 {
		fmt.Fprint(con.stdout, markdown(results))
	}
	return err
}
