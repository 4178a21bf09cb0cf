// Package edrat checks the eDRAT proofs of SMT solvers, and ties them to the SMT-LIB scripts that they refute. It
// shares no code with the solver but the reader of SMT-LIB.
//
// A proof is verified if (core.go) its derived clauses lead from its input clauses and lemmas to the empty clause,
// (lemmas.go) the lemmas that this takes are true, and (tie.go) the input clauses follow from the script. This file
// runs those checks side by side.
package edrat

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"sync"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/checker/edrat/clausify"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Options say what to check. With neither a Script nor a Claim, the input clauses are taken on trust.
type Options struct {
	ProofName  string // for messages
	Script     io.Reader
	ScriptName string
	Claim      *Claim // in place of a Script

	Forward  bool          // check every step and every lemma, used or not
	Room     int64         // the bytes of address space that the check may take; 0 for no limit
	Progress drat.Progress // may be nil
}

// A Report describes a proof that Check has read.
type Report struct {
	Inputs, Lemmas, Derived Count
	CheckSat, Line          int // which check-sat of the Script the proof is for, from 1, and where that is
	Searched                int // how many input clauses took more than unit propagation
}

// A Count is the number of clauses of one kind, and how many of them the refutation uses.
type Count struct{ Read, Used int }

// errUnchecked stands until the steps have been checked, so that no way round that can verify a proof.
var errUnchecked = errors.New("the steps were not checked, which is a fault of the checker")

// A check is the state of one call of Check.
type check struct {
	options Options
	proof   *prooftext.Proof
	report  Report

	meaning    *plain.Meaning
	lits       []plain.Lit // by variable of the proof
	terms      []term.ID   // likewise
	assertions []term.ID
}

// Check returns no error only if the proof is verified. The error is a *Rejection if the files are well formed. The
// streams must be decompressed already. The outcome does not depend on the number of cores.
func Check(ctx context.Context, proof io.Reader, options Options) (Report, error) {
	ctx, cancel := context.WithCancel(ctx)
	var tasks sync.WaitGroup
	defer tasks.Wait()
	defer cancel()
	scanner := prooftext.NewScanner(ctx, cmp.Or(options.ProofName, "proof"), proof, options.Room)
	c := &check{options: options, proof: scanner.Proof}
	checkSat := scanner.CheckSat()

	// The clauses need no terms, so they are checked while the script and the proof's commands are read.
	var scanned, understood sync.WaitGroup
	stepsErr := errUnchecked
	scanned.Add(1)
	understood.Add(1)
	tasks.Go(func() {
		wellFormed := scanner.Scan()
		scanned.Done()
		if wellFormed {
			stepsErr = c.checkSteps(ctx, &understood)
		}
	})
	err := c.understand(ctx, checkSat, &scanned)
	if err != nil {
		cancel()
	}
	understood.Done()
	if err == nil && (options.Script != nil || options.Claim != nil) {
		err = c.tie(ctx)
	}
	if err != nil {
		cancel()
	}
	tasks.Wait()
	if err != nil { // how far the other checks had come is a matter of timing
		c.report.Inputs.Used, c.report.Lemmas.Used, c.report.Derived.Used = 0, 0, 0
	}
	c.countSteps()
	return c.report, cmp.Or(err, stepsErr)
}

// understand gives each variable of the proof its meaning.
func (c *check) understand(ctx context.Context, checkSat int, scanned *sync.WaitGroup) error {
	claim, err := c.claim(ctx, checkSat)
	if err != nil {
		return err
	}
	scanned.Wait()
	table, terms, err := c.proof.Definitions(ctx, claim.Script)
	if err != nil {
		return err
	}
	c.terms, c.assertions = terms, claim.formulas()
	meaning, lits, err := clausify.Terms(ctx, table, slices.Concat(c.assertions, terms))
	if err != nil {
		return c.placed(err)
	}
	c.meaning, c.lits = meaning, lits[len(c.assertions):]
	return nil
}

// clause overwrites buffer with a step's clause, in the checker's own literals.
func (c *check) clause(buffer []plain.Lit, step int) []plain.Lit {
	buffer = buffer[:0]
	for _, l := range c.proof.Lits(step) {
		if l > 0 {
			buffer = append(buffer, c.lits[l])
		} else {
			buffer = append(buffer, c.lits[-l].Not())
		}
	}
	return buffer
}
