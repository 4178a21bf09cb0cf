package modular

// The trimmed plain proof as resolution chains. The checker's package gives them out as binary LRAT.

import (
	"bufio"
	"encoding/binary"
	"errors"
	"io"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/problem"
)

// A chain derives a clause. Under its negation each link but the last is unit, and the last is false.
type chain struct {
	lits  []problem.Lit
	links []clauseID
}

// eachChain visits the chains in order. Their clauses are numbered on from the inputs, and the last is empty.
// The slices are valid only during the visit.
func eachChain(refutation *drat.Refutation, visit func(chain) error) error {
	lrat := piped(func(w io.Writer) error { return refutation.WriteLRAT(w, true) })
	defer lrat.Close() //nolint:errcheck // it cannot fail
	input := bufio.NewReader(lrat)
	var c chain
	for {
		kind, err := input.ReadByte()
		if errors.Is(err, io.EOF) {
			return nil
		}
		if err == nil && kind == 'a' {
			c.lits, err = readNumbers(input, c.lits[:0])
		}
		if err == nil {
			c.links, err = readNumbers(input, c.links[:0])
		}
		if err == nil && kind == 'a' {
			err = visit(chain{lits: c.lits[1:], links: c.links}) // the first number is the clause's own
		}
		if err != nil {
			return err
		}
	}
}

// readNumbers reads up to a 0. Each number has its sign in its lowest bit.
func readNumbers[N ~int32](input *bufio.Reader, list []N) ([]N, error) {
	for {
		code, err := binary.ReadUvarint(input)
		if code == 0 || err != nil {
			return list, err
		}
		number := N(code >> 1)
		if code&1 != 0 {
			number = -number
		}
		list = append(list, number)
	}
}
