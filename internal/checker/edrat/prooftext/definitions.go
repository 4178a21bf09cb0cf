package prooftext

// The commands of a proof, which say what its variables mean.

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"io"
	"slices"

	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Definitions gives the term of each variable, or term.None for a free Boolean. With a script, the terms are added to
// its table, and names that the proof declares are those in scope there. It gives the first fault of the whole file.
func (p *Proof) Definitions(ctx context.Context, script *smtlib.Reader) (*term.Table, []term.ID, error) {
	reader := smtlib.NewProofReader(p.Name, bytes.NewReader(p.commands), script)
	terms := slices.Repeat([]term.ID{term.None}, len(p.numbers))
	unused := map[int]term.ID{} // the definitions of numbers that are in no clause
	for ctx.Err() == nil {
		command, err := reader.Next()
		if errors.Is(err, io.EOF) {
			return reader.Table(), terms, p.failure
		}
		if err != nil {
			return nil, nil, p.firstFault(err)
		}
		if command.Kind != smtlib.DefineLiteral {
			continue
		}
		meaning := command.Terms[0]
		before, defined := unused[command.Number]
		if variable := p.variable(int32(command.Number)); variable != 0 {
			before, defined = terms[variable], terms[variable] != term.None
			terms[variable] = meaning
		} else {
			unused[command.Number] = meaning
		}
		// Sundance may repeat a definition word for word, which changes nothing.
		if defined && before != meaning {
			cause := fmt.Errorf("variable %d is already defined, as another term", command.Number)
			return nil, nil, &smtlib.Error{File: p.Name, Line: command.Line, Cause: cause}
		}
		if command.Number == 0 {
			return nil, nil, &smtlib.Error{File: p.Name, Line: command.Line, Cause: errors.New("0 is no variable")}
		}
	}
	return nil, nil, ctx.Err()
}

// firstFault prefers the error in a command, unless that may only have been cut short.
func (p *Proof) firstFault(inCommand error) error {
	if p.cutShort {
		return p.failure
	}
	return inCommand
}
