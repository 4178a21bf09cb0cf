package edrat

// What a script claims: the formulas in force at one of its check-sats.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"strings"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Claim is that the assertions in force in a script, and some assumptions, are unsatisfiable. A check adds terms to
// the script's table, and changes nothing else.
type Claim struct {
	Script      *smtlib.Reader // that has just read the check-sat
	Assumptions []term.ID
}

func (c Claim) formulas() []term.ID {
	formulas := slices.Clone(c.Assumptions)
	if c.Script != nil {
		for _, assertion := range c.Script.Assertions() {
			formulas = append(formulas, assertion.Term)
		}
	}
	return formulas
}

// claim gives the zero Claim if there is no script. A checkSat of 0 means the last.
func (c *check) claim(ctx context.Context, checkSat int) (Claim, error) {
	if c.options.Claim != nil {
		return *c.options.Claim, nil
	}
	if c.options.Script == nil {
		return Claim{}, nil
	}
	// It takes the whole script to tell which check-sat is the last. By then the reader may have moved on, and so the
	// text is kept for a second reading.
	name, text := cmp.Or(c.options.ScriptName, "script"), &recording{source: c.options.Script}
	claim, movedOn, err := c.readScript(ctx, smtlib.NewReader(name, text), checkSat)
	switch {
	case err != nil:
		return claim, err
	case c.report.CheckSat == 0:
		return claim, fmt.Errorf("%s has no check-sat", name)
	case c.report.CheckSat < checkSat:
		return claim, fmt.Errorf("%s:1: the proof is for check-sat %d, and %s has only %d",
			c.proof.Name, checkSat, name, c.report.CheckSat)
	}
	// The reader has stopped at (exit) or at the check-sat, but a compressed file has its checksum at the very end.
	err = text.skipRest()
	if err != nil {
		return claim, fmt.Errorf("%s: %w", name, err)
	}
	if movedOn {
		claim, _, err = c.readScript(ctx, smtlib.NewReader(name, text.again()), c.report.CheckSat)
	}
	return claim, err
}

// readScript reads up to a check-sat, or to the end, and says whether anything has changed since the latest.
func (c *check) readScript(ctx context.Context, r *smtlib.Reader, stop int) (claim Claim, movedOn bool, err error) {
	for c.report.CheckSat = 0; stop == 0 || c.report.CheckSat < stop; {
		command, err := r.Next()
		if errors.Is(err, io.EOF) || err == nil && command.Kind == smtlib.Exit {
			break
		}
		if err != nil || ctx.Err() != nil {
			return claim, false, cmp.Or(err, ctx.Err())
		}
		switch command.Kind {
		case smtlib.CheckSat:
			claim, movedOn = Claim{Script: r, Assumptions: slices.Clone(command.Terms)}, false
			c.report.CheckSat, c.report.Line = c.report.CheckSat+1, command.Line
		case smtlib.SetInfo, smtlib.GetInfo, smtlib.GetModel, smtlib.GetProof, smtlib.GetUnsatCore:
		default:
			movedOn = true
		}
	}
	return claim, movedOn, nil
}

// A recording keeps what is read through it.
type recording struct {
	source io.Reader
	pieces []io.Reader
	ending error // io.EOF or a fault, once the source has given it
}

func (r *recording) Read(buffer []byte) (int, error) {
	count, err := r.source.Read(buffer)
	r.pieces = append(r.pieces, strings.NewReader(string(buffer[:count])))
	r.ending = cmp.Or(r.ending, err)
	return count, err
}

// skipRest reads to the end without keeping anything, and gives any fault of the source.
func (r *recording) skipRest() error {
	if r.ending == nil {
		_, r.ending = io.Copy(io.Discard, r.source)
	}
	if errors.Is(r.ending, io.EOF) {
		return nil
	}
	return r.ending
}

func (r *recording) again() io.Reader { return io.MultiReader(r.pieces...) }
