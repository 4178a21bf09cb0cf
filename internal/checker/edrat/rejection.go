package edrat

// The words for a proof that fails, and the counts for one that does not.

import (
	"errors"
	"fmt"

	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/checker/edrat/search"
	"github.com/monocert/monocert/internal/checker/edrat/trim"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Rejection says where a well-formed proof fails.
type Rejection struct {
	File   string
	Line   int    // 0 if no clause is to blame
	Clause string // its kind and its first literals
	Reason error
}

func (r *Rejection) Error() string {
	if r.Line == 0 {
		return fmt.Sprintf("%s: %v", r.File, r.Reason)
	}
	return fmt.Sprintf("%s:%d: %s %v", r.File, r.Line, r.Clause, r.Reason)
}

func (r *Rejection) Unwrap() error { return r.Reason }

func (c *check) reject(step int, reason error) error {
	kinds := map[prooftext.Kind]string{
		prooftext.Input: "input clause", prooftext.Lemma: "theory lemma", prooftext.Derived: "derived clause",
	}
	kind := kinds[c.proof.Steps[step].Kind]
	clause := "the empty " + kind
	if len(c.proof.Lits(step)) > 0 {
		clause = fmt.Sprintf("%s (%s)", kind, c.proof.Show(step))
	}
	return &Rejection{File: c.proof.Name, Line: int(c.proof.Steps[step].Line), Clause: clause, Reason: reason}
}

func (c *check) rejectCore(err error) error {
	failure, failed := errors.AsType[*trim.Failure](err)
	switch {
	case !failed:
		return c.placed(err)
	case failure.Step < 0:
		return &Rejection{File: c.proof.Name, Reason: failure.Reason}
	}
	return c.reject(failure.Step, failure.Reason)
}

func (c *check) rejectLemma(step int, outcome search.Outcome) error {
	reason := "is not valid in linear arithmetic or by congruence"
	if outcome == search.GaveUp {
		reason = "could not be shown valid within the limit of the search"
	}
	return c.reject(step, errors.New(reason+c.freeVariable(step)))
}

func (c *check) rejectInput(step int, outcome search.Outcome) error {
	script := c.options.ScriptName
	if c.options.Claim != nil {
		script = c.options.Claim.Script.File()
	}
	reason := "does not follow from " + script + " by clausifying or rewriting an assertion"
	if outcome == search.GaveUp {
		reason = "could not be derived from " + script + " within the limit of the search"
	}
	return c.reject(step, errors.New(reason+c.whichCheckSat()+c.freeVariable(step)))
}

// whichCheckSat helps where the script has several, and the proof may be for another.
func (c *check) whichCheckSat() string {
	if c.report.CheckSat <= 1 {
		return ""
	}
	return fmt.Sprintf(", at check-sat %d on line %d", c.report.CheckSat, c.report.Line)
}

// freeVariable names a likely cause, if the step has one.
func (c *check) freeVariable(step int) string {
	for _, l := range c.proof.Lits(step) {
		if variable := max(l, -l); c.terms[variable] == term.None {
			return fmt.Sprintf(": variable %d has no definition", c.proof.Number(variable))
		}
	}
	return ""
}

// placed names the proof in an error that has no line.
func (c *check) placed(err error) error { return fmt.Errorf("%s: %w", c.proof.Name, err) }

func (c *check) countSteps() {
	for _, step := range c.proof.Steps {
		switch step.Kind {
		case prooftext.Input:
			c.report.Inputs.Read++
		case prooftext.Lemma:
			c.report.Lemmas.Read++
		case prooftext.Derived:
			c.report.Derived.Read++
		}
	}
}
