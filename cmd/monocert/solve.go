package main

// monocert solve: answer each query of a GNF file.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"math/big"
	"strings"
	"sync"
	"sync/atomic"
	"time"

	"github.com/monocert/monocert"
	"github.com/monocert/monocert/cmd/internal/report"
	"github.com/monocert/monocert/internal/files/atomicfile"
	"github.com/monocert/monocert/internal/files/source"
)

const solveUsage = `Usage: monocert solve FILE [flags]
       monocert FILE PROOF [flags]

Answers each query of a GNF or DIMACS file, which may be compressed. "-" is standard input.
The exit code is the last query's: 10 satisfiable, 20 unsatisfiable, 0 unknown. An error is 1.
The second form is the SAT competition's: FILE is plain CNF, and its DRAT proof goes to PROOF.

  monocert solve examples/network.gnf --proof out; drat-trim out.cnf out.drat
  monocert solve examples/network.gnf --verify --explain
  monocert solve examples/escape.gnf --certificate escape.cert --timeout 10m
`

// defaultThreads does not follow the number of cores, so that a run repeats on any machine.
const defaultThreads = 2

type solveCommand struct {
	con                                   console
	proof                                 proofFlags
	certificate, core, dot                output
	verify, noModel, explain, json, stats bool
	minimalCore                           bool
	timeout                               timeLimit
	seed                                  uint64
	threads                               int

	files     *atomicfile.Set
	lastProof *proofFiles // of --proof; guarded by answering
	eachProof *proofFiles // of --proof-each, for the query at hand; likewise
	digest    digest
	solver    *monocert.Solver
	progress  *progressLine
	answering sync.Mutex
	answered  atomic.Int32
}

func runSolve(ctx context.Context, con console, args []string) (int, error) {
	c := &solveCommand{con: con, progress: newProgressLine(con)}
	flags := newFlags(con, "solve", solveUsage)
	c.proof.register(flags)
	flags.StringVar(&c.proof.eachPrefix, "proof-each", "",
		"write `PREFIX`.N.cnf and its proof for each refuted query N")
	flags.StringVar(&c.certificate.path, "certificate", "",
		"write only the solver's log to `FILE`, for prove to finish")
	flags.StringVar(&c.core.path, "core", "", "write the lines that the refutation uses to `FILE`, as GNF")
	flags.BoolVar(&c.minimalCore, "minimal-core", false, "shrink the failed assumptions until none can be left out")
	flags.BoolVar(&c.verify, "verify", false, "check each model or refutation before answering")
	flags.BoolVar(&c.explain, "explain", false,
		"show the paths, flows and cuts behind the answer, and the vectors' values")
	flags.StringVar(&c.dot.path, "dot", "", "draw the graphs to `FILE`, with the paths and cuts marked")
	flags.BoolVar(&c.json, "json", false, "print one JSON object per query")
	flags.BoolVar(&c.noModel, "no-model", false, "leave the model out")
	c.timeout.register(flags)
	flags.Uint64Var(&c.seed, "seed", 0, "vary the search")
	flags.IntVar(&c.threads, "threads", defaultThreads, "run up to `N` differently set searches side by side")
	flags.BoolVar(&c.stats, "stats", false, "show counts and times")
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	c.proof.path = flags.Arg(1)
	if flags.NArg() != 1 && (flags.NArg() != 2 || c.proof.path == "") {
		return 0, errors.New("solve takes one FILE, or - for standard input, and perhaps a PROOF: " +
			"see monocert solve --help")
	}
	if c.threads < 1 || c.threads > monocert.MaxThreads {
		return 0, fmt.Errorf("--threads must be from 1 to %d, not %d", monocert.MaxThreads, c.threads)
	}
	if err := c.proof.check(); err != nil {
		return 0, err
	}
	c.con = con.beside(append(c.proof.paths(), c.certificate.path, c.core.path, c.dot.path)...)
	ctx, cancel := c.timeout.apply(ctx)
	defer cancel()
	c.files = atomicfile.NewSet(flags.Arg(0))
	defer c.files.Discard()
	code, err := supervise(ctx, &c.answering, func() (int, error) { return c.run(ctx, flags.Arg(0)) })
	if errors.Is(err, errGaveUp) {
		answer := report.NewAnswer(int(c.answered.Load())+1, &monocert.Result{}, false)
		answer.AddProof(c.eachProof.abandon(whyNoProof(nil)), false)
		answer.AddProof(c.lastProof.abandon(whyNoProof(nil)), false)
		return exitUnknown, c.print(answer)
	}
	return code, err
}

func (c *solveCommand) run(ctx context.Context, path string) (int, error) {
	input, err := openInput(c.con, path)
	if err != nil {
		return 0, err
	}
	defer input.Close() //nolint:errcheck // it was only read
	if err := checkNoFormula(c.proof.path); err != nil {
		return 0, err
	}
	lastProof, err := c.proof.create(c.files)
	if err != nil {
		return 0, err
	}
	c.answering.Lock()
	c.lastProof = lastProof
	c.answering.Unlock()
	if err := create(c.files, &c.certificate, &c.core, &c.dot); err != nil {
		return 0, err
	}
	var text io.Reader = input
	if c.proof.wanted() {
		text, c.digest = hashed(input, c.proof.eachPrefix != "")
	}
	if c.proof.path != "" {
		text, err = plainCNF(ctx, source.Name(path), text)
		if err != nil {
			return 0, err
		}
	}
	c.solver = monocert.New(monocert.Options{
		Seed:        c.seed,
		Threads:     c.threads,
		KeepProof:   c.proof.wanted() || c.verify || c.explain || c.core.writer != nil || c.dot.writer != nil,
		Certificate: c.certificate.writer,
		Progress:    c.progress.show,
		Improved:    c.improved,
	})
	return c.answerAll(ctx, c.solver.ReadGNF(source.Name(path), text))
}

func (c *solveCommand) improved(values []*big.Int) {
	c.answering.Lock()
	defer c.answering.Unlock()
	c.progress.clear()
	if !c.json {
		fmt.Fprintln(c.con.stdout, "o", strings.Join(report.Values(values), " "))
	}
}

// solved is a query with its answer, not yet printed.
type solved struct {
	result   *monocert.Result
	evidence []monocert.Evidence
	answer   *report.Answer
}

func (c *solveCommand) answerAll(ctx context.Context, reader *monocert.GNFReader) (int, error) {
	// Files belong to the last query, and are whole before its answer shows. Only then is it worth
	// holding an answer back until the next query has been read.
	holdBack := c.lastProof != nil || c.certificate.writer != nil || c.core.writer != nil || c.dot.writer != nil
	var last *solved
	for readContext := ctx; ; readContext = context.WithoutCancel(ctx) {
		began := time.Now()
		assumptions, err := reader.Next(readContext)
		atEnd := errors.Is(err, io.EOF)
		if atEnd && holdBack {
			return exitCode(last.result.Status), c.finish(ctx, last)
		} else if atEnd {
			return exitCode(last.result.Status), nil
		}
		if last != nil && holdBack {
			err = errors.Join(c.publish(last.answer, false), err)
		}
		if err != nil {
			return 0, err
		}
		printWarnings(c.con, reader)
		last, err = c.solveAndProve(ctx, assumptions, time.Since(began))
		if err != nil {
			return 0, err
		}
		unknown := last.result.Status == monocert.Unknown
		if unknown {
			last.answer.AddProof(c.lastProof.abandon(whyNoProof(nil)), false)
		}
		if unknown || !holdBack {
			if err := c.publish(last.answer, false); unknown || err != nil {
				return exitUnknown, err
			}
		}
	}
}

// solveAndProve answers a query and, for --proof-each, puts its proof in place.
func (c *solveCommand) solveAndProve(
	ctx context.Context, assumptions []monocert.Lit, reading time.Duration,
) (*solved, error) {
	if c.proof.eachPrefix == "" {
		return c.solve(ctx, assumptions, reading)
	}
	number, set := int(c.answered.Load())+1, c.files.Part()
	defer set.Discard()
	files, err := c.proof.createAt(set, fmt.Sprintf("%s.%d", c.proof.eachPrefix, number))
	if err != nil {
		return nil, err
	}
	files.options.Query = number
	c.answering.Lock()
	c.eachProof = files
	c.answering.Unlock()
	q, err := c.solve(ctx, assumptions, reading)
	if err != nil {
		return nil, err
	}
	if err := c.writeProof(ctx, files, q); err != nil {
		return nil, err
	}
	c.answering.Lock()
	defer c.answering.Unlock()
	c.eachProof = nil
	return q, set.Commit()
}

func (c *solveCommand) writeProof(ctx context.Context, files *proofFiles, q *solved) (err error) {
	if files == nil {
		return nil
	}
	files.options.SHA256, err = c.digest()
	if err != nil {
		return err
	}
	proof, err := files.write(ctx, q.result, whyNoProof(q.result))
	q.answer.AddProof(proof, c.stats)
	return err
}

func (c *solveCommand) solve(ctx context.Context, assumptions []monocert.Lit, reading time.Duration) (*solved, error) {
	began := time.Now()
	result, err := c.solver.Solve(ctx, assumptions...)
	if err == nil && c.minimalCore && result.Status == monocert.Unsat {
		err = shrinkFailed(ctx, result)
	}
	c.progress.clear()
	if err != nil {
		return nil, err
	}
	q := &solved{result: result, answer: report.NewAnswer(int(c.answered.Load())+1, result, len(assumptions) > 0)}
	if c.stats {
		addSearchStats(q.answer, result.Stats, reading, time.Since(began))
	}
	if result.Status == monocert.Unknown {
		return q, nil
	}
	if !hasProof(result) {
		ctx = context.WithoutCancel(ctx) // the best model so far is still owed after a time-out
	}
	if c.verify {
		if err := result.Verify(ctx); err != nil {
			return nil, failedOwnCheck(err)
		}
		q.answer.Verified = true
	}
	if !c.noModel {
		q.answer.AddModel(result)
	}
	shown := c.explain || c.json && !c.noModel && result.Status == monocert.Sat
	if shown || c.dot.writer != nil {
		q.evidence, err = result.ExplainAll(ctx)
	}
	if shown {
		q.answer.Explain(c.solver, result, q.evidence)
	}
	return q, err
}

func failedOwnCheck(err error) error { return fmt.Errorf("the answer failed its own check: %w", err) }

// shrinkFailed leaves the result's query as it is, since proofs are of the file's own question.
func shrinkFailed(ctx context.Context, result *monocert.Result) error {
	core, minimal, err := result.MinimalCore(ctx)
	if !minimal {
		return cmp.Or(err, errGaveUp)
	}
	result.Failed, result.Stats = core.Failed, core.Stats
	return nil
}

func addSearchStats(a *report.Answer, stats monocert.Stats, reading, solving time.Duration) {
	a.AddStat("conflicts", float64(stats.Conflicts))
	a.AddStat("decisions", float64(stats.Decisions))
	a.AddStat("propagations", float64(stats.Propagations))
	a.AddStat("restarts", float64(stats.Restarts))
	a.AddStat("theory_lemmas", float64(stats.TheoryLemmas))
	a.AddStat("eliminated_variables", float64(stats.Eliminated))
	a.AddStat("read_seconds", report.Seconds(reading))
	a.AddStat("solve_seconds", report.Seconds(solving))
}

// finish writes the last query's files, and prints its answer.
func (c *solveCommand) finish(ctx context.Context, q *solved) error {
	err := c.writeProof(ctx, c.lastProof, q)
	if err != nil {
		return err
	}
	if !hasProof(q.result) {
		drop(c.files, &c.certificate)
	}
	if q.result.Status != monocert.Unsat {
		drop(c.files, &c.core)
	} else if c.core.writer != nil {
		err = q.result.WriteCore(ctx, c.core.writer)
	}
	if err == nil && c.dot.writer != nil {
		err = report.WriteDOT(c.dot.writer, c.solver, q.result, q.evidence)
	}
	if err != nil {
		return err
	}
	return c.publish(q.answer, true)
}

func (c *solveCommand) publish(answer *report.Answer, commit bool) error {
	c.answering.Lock()
	defer c.answering.Unlock()
	if commit {
		if err := c.files.Commit(); err != nil {
			return err
		}
	}
	c.answered.Add(1)
	return c.print(answer)
}

func (c *solveCommand) print(answer *report.Answer) error {
	if c.json {
		return answer.WriteJSON(c.con.stdout)
	}
	return answer.WriteText(c.con.stdout)
}
