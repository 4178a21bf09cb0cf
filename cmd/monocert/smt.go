package main

// monocert smt: run an SMT-LIB script.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"sync"
	"sync/atomic"
	"time"

	"github.com/monocert/monocert/internal/files/atomicfile"
	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/internal/smt"
)

const smtUsage = `Usage: monocert smt [FILE] [flags]

Runs an SMT-LIB 2.6 script in QF_UF, QF_LRA, QF_RDL or QF_IDL, which may be compressed. Without FILE,
or with "-", it answers standard input command by command. Each check-sat prints sat, unsat or unknown.
The exit code is 0, or 1 after an error.

  monocert smt examples/jobs.smt2 --verify
  monocert smt examples/congruence.smt2 --proof out; monocert check examples/congruence.smt2 out.edrat
`

type smtCommand struct {
	con           console
	prefix        string
	verify, stats bool
	timeout       timeLimit
	seed          uint64

	files     *atomicfile.Set
	progress  *progressLine
	answering sync.Mutex
	waiting   atomic.Bool // for a command, and no answer is owed
}

func runSMT(ctx context.Context, con console, args []string) (int, error) {
	c := &smtCommand{con: con, progress: newProgressLine(con)}
	flags := newFlags(con, "smt", smtUsage)
	flags.StringVar(&c.prefix, "proof", "", "write the proof of the last unsat to `PREFIX`.edrat")
	flags.BoolVar(&c.verify, "verify", false, "check each model or refutation before answering")
	c.timeout.register(flags)
	flags.Uint64Var(&c.seed, "seed", 0, "vary the search")
	flags.BoolVar(&c.stats, "stats", false, "show counts and times on standard error")
	if err := parse(flags, args); err != nil {
		return 0, err
	}
	if flags.NArg() > 1 || flags.NArg() == 1 && flags.Arg(0) == "" {
		return 0, errors.New("smt takes one FILE, or none for standard input: see monocert smt --help")
	}
	if err := checkPrefix("proof", c.prefix); err != nil {
		return 0, err
	}
	collectRarely()
	path := cmp.Or(flags.Arg(0), "-")
	ctx, cancel := c.timeout.apply(ctx)
	defer cancel()
	c.files = atomicfile.NewSet(path)
	defer c.files.Discard()
	_, err := supervise(ctx, &c.answering, func() (int, error) { return 0, c.run(ctx, path) })
	c.progress.end()
	if !errors.Is(err, errGaveUp) {
		return 0, err
	}
	if c.prefix != "" {
		c.noProof("the run was cut short")
	}
	if c.waiting.Load() {
		return 0, nil
	}
	_, err = fmt.Fprintln(con.stdout, "unknown")
	return 0, err
}

func (c *smtCommand) run(ctx context.Context, path string) error {
	packed, err := openInput(c.con, path)
	if err != nil {
		return err
	}
	defer packed.Close() //nolint:errcheck // it was only read
	if c.prefix != "" {
		// The file is made only after the last response, any of which ends the process if its pipe is closed.
		if err := c.files.Probe(c.proofPath()); err != nil {
			return err
		}
	}
	input, err := source.DecompressBounded(packed)
	if err != nil {
		return fmt.Errorf("%s: %w", source.Name(path), err)
	}
	defer input.Close() //nolint:errcheck // likewise

	session := smt.NewSession(source.Name(path), input, smt.Options{
		Responses:   answerWriter{c, c.con.stdout},
		Diagnostics: answerWriter{c, c.con.stderr},
		Version:     version,
		Seed:        c.seed,
		KeepProof:   c.prefix != "",
		Verify:      c.verify,
		Progress:    c.showProgress,
		Waiting:     c.waiting.Store,
	})
	defer session.Close()
	if err := session.Run(ctx); err != nil {
		return err
	}
	return c.finish(session)
}

// finish holds the lock, so that the proof of an answer that was given is not lost to a time-out.
func (c *smtCommand) finish(session *smt.Session) error {
	c.answering.Lock()
	defer c.answering.Unlock()
	stats, began := session.Stats(), time.Now()
	if !session.HasResponded() {
		fmt.Fprintln(c.con.stderr, "monocert: warning: the script has no check-sat")
	}
	if c.prefix != "" && session.HasProof() {
		if err := c.writeProof(session); err != nil {
			return err
		}
	} else if c.prefix != "" {
		c.noProof("no answer was unsat")
	}
	if c.stats {
		c.printStats(stats, time.Since(began))
	}
	return nil
}

func (c *smtCommand) proofPath() string { return c.prefix + ".edrat" }

func (c *smtCommand) writeProof(session *smt.Session) error {
	file, err := c.files.Create(c.proofPath())
	if err != nil {
		return err
	}
	if err := session.WriteProof(file); err != nil {
		return err
	}
	return c.files.Commit()
}

func (c *smtCommand) noProof(why string) {
	fmt.Fprintf(c.con.stderr, "monocert: %s was not written: %s\n", c.proofPath(), why)
}

func (c *smtCommand) showProgress(stats smt.Stats) {
	c.progress.printf("%d conflicts, %d theory lemmas", stats.Conflicts, stats.Lemmas)
}

func (c *smtCommand) printStats(stats smt.Stats, writing time.Duration) {
	count := func(name string, value int64) { fmt.Fprintf(c.con.stderr, "; %s %d\n", name, value) }
	seconds := func(name string, d time.Duration) {
		fmt.Fprintf(c.con.stderr, "; %s_seconds %.6f\n", name, d.Seconds())
	}
	count("variables", int64(stats.Variables))
	count("conflicts", stats.Conflicts)
	count("decisions", stats.Decisions)
	count("propagations", stats.Propagations)
	count("restarts", stats.Restarts)
	count("theory_lemmas", stats.Lemmas)
	count("eliminated_variables", stats.Eliminated)
	seconds("read", stats.Reading)
	seconds("encode", stats.Encoding)
	seconds("solve", stats.Searching)
	if c.verify {
		seconds("verify", stats.Checking)
	}
	if c.prefix != "" {
		seconds("proof", writing)
	}
}

// An answerWriter writes under the lock that supervise asks for, and out of the way of the progress line.
type answerWriter struct {
	command *smtCommand
	stream  io.Writer
}

func (w answerWriter) Write(text []byte) (int, error) {
	w.command.answering.Lock()
	defer w.command.answering.Unlock()
	w.command.progress.clear()
	return w.stream.Write(text)
}
