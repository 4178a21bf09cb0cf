// Package mdrup checks a modular DRUP proof that two formulas have no common model. docs/modular.md describes the
// format. It shares no code with the solver, or with the checker that trims the solver's proofs.
//
// This file has the rules. It goes forwards and checks every step, so a copy can only rest on earlier ones.
// reader.go reads the steps, and module.go is one module's unit propagation.
package mdrup

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/monocert/monocert/problem"
)

// Options describe a check.
type Options struct {
	Name     string          // of the proof, for messages
	Progress func(lines int) // may be nil
}

// Report counts the steps that were checked.
type Report struct{ Asserted, Lemmas, Copies int }

// A Rejection says why a well-formed proof proves nothing.
type Rejection struct {
	Name   string
	Line   int
	Reason error
}

func (r *Rejection) Error() string { return fmt.Sprintf("%s:%d: %v", r.Name, r.Line, r.Reason) }

var errUnfinished = errors.New("the proof ends, and main has no empty clause")

// The modules' places.
const (
	mainModule = iota
	secondaryModule
)

// pollInterval is how many steps pass between two looks at the context.
const pollInterval = 256

// Check returns no error only if the proof refutes the two formulas. The error is a *Rejection if the proof is
// well formed. Its stream must be decompressed already.
func Check(ctx context.Context, main, secondary *problem.Clauses, proof io.Reader, options Options) (Report, error) {
	c := &checker{modules: [2]*module{newModule("main", main), newModule("secondary", secondary)}}
	r := newReader(proof)
	for steps := 0; ; steps++ {
		if steps%pollInterval == 0 {
			if err := ctx.Err(); err != nil {
				return c.report, err
			}
			if options.Progress != nil {
				options.Progress(r.line)
			}
		}
		s, err := r.next()
		switch {
		case errors.Is(err, io.EOF) && c.refuted:
			return c.report, nil
		case errors.Is(err, io.EOF):
			return c.report, &Rejection{options.Name, r.line, errUnfinished}
		case err != nil:
			return c.report, fmt.Errorf("%s:%d: %w", options.Name, r.line, err)
		}
		if err := c.take(s); err != nil {
			return c.report, &Rejection{options.Name, r.line, err}
		}
	}
}

type checker struct {
	modules [2]*module
	report  Report
	refuted bool
}

func (c *checker) take(s step) error {
	own, other := c.modules[s.module], c.modules[1-s.module]
	switch s.kind {
	case 'a':
		c.report.Asserted++
		if !own.inFormula(s.lits) {
			return fmt.Errorf("the clause is not in the %s formula", own.name)
		}
	case 'r':
		c.report.Lemmas++
		if v := own.firstStranger(s.lits); v != 0 {
			return fmt.Errorf("the lemma has variable %d, which is not in the %s formula", v, own.name)
		}
		if !own.implies(s.lits) {
			return fmt.Errorf("the lemma does not follow by unit propagation in the %s module", own.name)
		}
	case 'i':
		c.report.Copies++
		if !other.has(s.lits) {
			return fmt.Errorf("the %s module does not have the copied clause at this point", other.name)
		}
		if v := own.firstStranger(s.lits); v != 0 {
			return fmt.Errorf("the copied clause has variable %d, which is not shared", v)
		}
	case 'd':
		if !own.has(s.lits) {
			return fmt.Errorf("the %s module does not have the deleted clause", own.name)
		}
		own.remove(s.lits)
		return nil
	}
	own.add(s.lits)
	c.refuted = c.refuted || s.module == mainModule && len(s.lits) == 0
	return nil
}
