package main

// monocert modular: solve two CNF formulas that share variables. modular_answer.go has what it prints.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"path/filepath"
	"strings"
	"sync"
	"time"

	"github.com/monocert/monocert/internal/files/atomicfile"
	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/internal/modular"
	"github.com/monocert/monocert/internal/modular/aig"
	"github.com/monocert/monocert/internal/modular/pair"
)

const modularUsage = `Usage: monocert modular MAIN SECONDARY [flags]

Solves two DIMACS files with one numbering, and passes only clauses over their shared variables
between them. Either may be compressed, and one may be - for standard input.
The exit code is 10 for satisfiable, 20 for unsatisfiable and 0 for unknown. An error is 1.

An interpolant is a circuit over the shared variables that SECONDARY implies, and that
contradicts MAIN.

  monocert modular examples/ring.main.cnf examples/ring.secondary.cnf --interpolant ring.aag --verify
  monocert modular examples/ring.main.cnf examples/ring.secondary.cnf --proof out
  monocert check examples/ring.main.cnf examples/ring.secondary.cnf out.mdrup
`

type modularCommand struct {
	con                          console
	prefix                       string
	formula, plain, steps        output // of --proof
	interpolant                  output
	verify, noModel, json, stats bool
	timeout                      timeLimit
	options                      modular.Options

	files     *atomicfile.Set
	progress  *progressLine
	answering sync.Mutex
}

func runModular(ctx context.Context, con console, args []string) (int, error) {
	c := &modularCommand{progress: newProgressLine(con)}
	paths, err := c.parse(con, args)
	if err != nil {
		return 0, err
	}
	c.con = con.beside(c.formula.path, c.plain.path, c.steps.path, c.interpolant.path)
	ctx, cancel := c.timeout.apply(ctx)
	defer cancel()
	c.files = atomicfile.NewSet(paths...)
	defer c.files.Discard()
	code, err := supervise(ctx, &c.answering, func() (int, error) { return c.run(ctx, paths) })
	c.progress.end()
	if errors.Is(err, errGaveUp) {
		return exitUnknown, c.print(c.newAnswer(&modular.Result{}))
	}
	return code, err
}

func (c *modularCommand) parse(con console, args []string) (paths []string, err error) {
	flags := newFlags(con, "modular", modularUsage)
	flags.StringVar(&c.interpolant.path, "interpolant", "",
		"write an interpolant to `FILE`, as ASCII AIGER, or as binary AIGER if it ends in .aig")
	flags.StringVar(&c.prefix, "proof", "",
		"write the modular proof to `PREFIX`.mdrup, and a plain one to PREFIX.cnf and PREFIX.drat")
	flags.BoolVar(&c.verify, "verify", false, "check the model, or the proofs and the interpolant, before answering")
	flags.BoolVar(&c.options.NoSpeculation, "no-speculation", false,
		"let SECONDARY decide only once MAIN is satisfied")
	flags.BoolVar(&c.json, "json", false, "print one JSON object")
	flags.BoolVar(&c.noModel, "no-model", false, "leave the model out")
	c.timeout.register(flags)
	flags.Uint64Var(&c.options.Seed, "seed", 0, "vary the search")
	flags.BoolVar(&c.stats, "stats", false, "show counts and times")
	if err := parse(flags, args); err != nil {
		return nil, err
	}
	switch {
	case flags.NArg() != len(pair.Pair{}):
		return nil, errors.New("modular takes two files, MAIN and SECONDARY: see monocert modular --help")
	case countStdin(flags.Args()) > 1:
		return nil, errors.New("MAIN and SECONDARY cannot both come from standard input")
	case c.prefix != "":
		c.formula.path, c.plain.path, c.steps.path = c.prefix+".cnf", c.prefix+".drat", c.prefix+".mdrup"
	}
	c.options.KeepProof = c.prefix != "" || c.interpolant.path != "" || c.verify
	c.options.Progress = func(stats modular.Stats) {
		c.progress.printf("%d conflicts, %d speculations", stats.Conflicts, stats.Speculations)
	}
	return flags.Args(), checkPrefix("proof", c.prefix)
}

func (c *modularCommand) run(ctx context.Context, paths []string) (int, error) {
	began := time.Now()
	if err := create(c.files, &c.formula, &c.plain, &c.steps, &c.interpolant); err != nil {
		return 0, err
	}
	formulas, err := c.readBoth(ctx, paths)
	if err != nil {
		return 0, err
	}
	instance := modular.New(formulas)
	for _, warning := range instance.Warnings() {
		fmt.Fprintln(c.con.stderr, "monocert: warning:", warning)
	}
	read := time.Now()
	result, err := instance.Solve(ctx, c.options)
	if err != nil {
		return 0, err
	}
	answer := c.newAnswer(result)
	answer.addSearchStats(instance, result.Stats, read.Sub(began), time.Since(read))
	switch answer.code {
	case exitSat:
		err = c.giveModel(result, answer)
	case exitUnsat:
		err = c.giveRefutation(ctx, formulas, result, answer)
	}
	if err != nil {
		return 0, err
	}
	return answer.code, c.publish(answer)
}

// readBoth reads the files side by side, which also suits one program that feeds two pipes.
func (c *modularCommand) readBoth(ctx context.Context, paths []string) (pair.Pair, error) {
	var formulas pair.Pair
	var failures [2]error
	var reading sync.WaitGroup
	for module, path := range paths {
		reading.Go(func() { formulas[module], failures[module] = c.read(ctx, path) })
	}
	reading.Wait()
	return formulas, cmp.Or(failures[:]...)
}

func (c *modularCommand) read(ctx context.Context, path string) (*pair.Formula, error) {
	input, err := openInput(c.con, path)
	if err != nil {
		return nil, err
	}
	defer input.Close() //nolint:errcheck // it was only read
	if c.prefix == "" {
		return pair.Read(ctx, source.Name(path), input)
	}
	text, sum := hashed(input, false)
	f, err := pair.Read(ctx, source.Name(path), text)
	if err == nil {
		f.SHA256, err = sum()
	}
	return f, err
}

func (c *modularCommand) giveModel(result *modular.Result, answer *modularAnswer) error {
	if c.verify {
		if err := result.VerifyModel(); err != nil {
			return failedOwnCheck(err)
		}
		answer.Verified = true
	}
	if !c.noModel {
		answer.addModel(result)
	}
	return nil
}

func (c *modularCommand) giveRefutation(
	ctx context.Context, formulas pair.Pair, result *modular.Result, answer *modularAnswer,
) error {
	if !c.options.KeepProof {
		return nil
	}
	began := time.Now()
	refutation, err := result.Refute(ctx, c.progress.showCheck)
	if err != nil {
		return err
	}
	answer.addProofStats(refutation.Size(), time.Since(began))
	if c.verify {
		if err := refutation.Verify(ctx); err != nil {
			return failedOwnCheck(err)
		}
		answer.Verified = true
	}
	if c.interpolant.path != "" {
		interpolant := refutation.Interpolant()
		if c.verify {
			c.progress.printf("checking the interpolant")
			if err := interpolant.Verify(ctx); err != nil {
				return failedOwnCheck(err)
			}
		}
		answer.addInterpolant(c.interpolant.path, interpolant.Circuit)
		err = c.writeCircuit(interpolant.Circuit)
	}
	if c.prefix == "" || err != nil {
		return err
	}
	answer.addProof(c.proofPaths())
	return cmp.Or(
		formulas.WriteCNF(c.formula.writer),
		refutation.WriteDRAT(c.plain.writer),
		refutation.WriteModular(c.steps.writer),
	)
}

// writeCircuit goes by the file's name, as AIGER's readers do.
func (c *modularCommand) writeCircuit(circuit *aig.Circuit) error {
	if strings.EqualFold(filepath.Ext(c.interpolant.path), ".aig") {
		return circuit.WriteBinary(c.interpolant.writer)
	}
	return circuit.Write(c.interpolant.writer)
}

func (c *modularCommand) proofPaths() []string {
	return []string{c.formula.path, c.plain.path, c.steps.path}
}

// publish puts a refutation's files in place before its answer shows. Any other answer has none.
func (c *modularCommand) publish(answer *modularAnswer) error {
	c.answering.Lock()
	defer c.answering.Unlock()
	c.progress.end()
	if answer.code == exitUnsat {
		if err := c.files.Commit(); err != nil {
			return err
		}
	}
	return c.print(answer)
}

// print first removes the files that were not committed, since a closed pipe ends the program on the spot.
func (c *modularCommand) print(answer *modularAnswer) error {
	c.files.Discard()
	if c.json {
		return answer.writeJSON(c.con.stdout)
	}
	return answer.writeText(c.con.stdout)
}
