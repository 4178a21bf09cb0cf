// This file writes a refutation as a self-contained LFSC proof, over the rules of signature.plf.
//
// lfscc recurses over terms. So every variable, input and lemma is a command of its own, and
// clauses and chains are balanced trees: the depth is logarithmic whatever the proof's size.

package drat

import (
	"context"
	_ "embed"
	"io"

	"github.com/monocert/monocert/internal/files/source"
)

//go:embed signature.plf
var lfscSignature string

// LFSCSignature gives the text that each of our LFSC proofs starts with. Files that were written with it
// must stay checkable, so its tokens cannot change.
func LFSCSignature() string { return lfscSignature }

// Clauses holds a formula, for comparing it with the assumptions of an LFSC proof.
type Clauses struct{ proof *Proof }

// ReadClauses takes the formulas that Check takes. addressSpace is as CheckOptions.Room.
func ReadClauses(ctx context.Context, formula io.Reader, name string, addressSpace int64) (Clauses, error) {
	p := NewProof()
	p.room = room(addressSpace)
	s := newScanner(ctx, source.Text(formula), name, false)
	s.room = p.room
	return Clauses{p}, readFormula(s, p)
}

// Len gives the number of clauses.
func (c Clauses) Len() int { return int(c.proof.inputs) }

// Literals overwrites buf with the distinct literals of a clause. Clauses are numbered from 1.
func (c Clauses) Literals(buf []int32, number int) []int32 {
	return c.proof.dimacs(buf, c.proof.lits(c.proof.refs[number]))
}

// WriteLFSC writes a resolution proof whose only assumptions are the core's inputs, each on one
// line and named by its number. It needs Options.Hints, and a core without axioms or RAT steps.
func (r *Refutation) WriteLFSC(w io.Writer) error {
	if err := r.canResolve("LFSC"); err != nil {
		return err
	}
	p := r.proof
	out := lfscWriter{encoder{w: w}, p}
	out.text(lfscSignature)
	declared := make([]bool, len(p.names))
	for c := range r.coreInputs() {
		for _, l := range p.lits(c) {
			if !declared[l.variable()] {
				declared[l.variable()] = true
				out.variable("(declare v", l, " var)\n")
			}
		}
		out.named("(declare c", int32(p.id(c)), " (holds ")
		out.clause(p.lits(c))
		out.text("))\n")
	}
	var last int32
	for step := range r.chains(false) {
		last = step.id
		conflict := len(step.links) - 1
		out.named("(opaque c", step.id, " (resolve _ _ ")
		out.clause(step.lits)
		out.text(" ")
		out.premises(step.links[:conflict])
		out.named(" c", step.links[conflict].id, "))\n")
		if out.err != nil {
			break
		}
	}
	out.named("(check (: (holds empty) c", last, "))\n")
	return out.flush()
}

type lfscWriter struct {
	encoder
	proof *Proof
}

func (w *lfscWriter) named(before string, number int32, after string) {
	w.text(before)
	w.decimal(int64(number))
	w.text(after)
	w.spill()
}

func (w *lfscWriter) variable(before string, l lit, after string) {
	w.named(before, w.proof.names[l.variable()], after)
}

func (w *lfscWriter) clause(lits []lit) {
	switch half := len(lits) / 2; len(lits) {
	case 0:
		w.text("empty")
	case 1:
		w.variable([2]string{"(pos v", "(neg v"}[lits[0]&1], lits[0], ")")
	default:
		w.text("(or ")
		w.clause(lits[:half])
		w.text(" ")
		w.clause(lits[half:])
		w.text(")")
	}
}

func (w *lfscWriter) premises(links []link) {
	switch half := len(links) / 2; len(links) {
	case 0:
		w.text("nil")
	case 1:
		pivot := links[0].implied
		w.variable([2]string{"(p _ v", "(n _ v"}[pivot&1], pivot, "")
		w.named(" c", links[0].id, ")")
	default:
		w.text("(seq _ _ ")
		w.premises(links[:half])
		w.text(" ")
		w.premises(links[half:])
		w.text(")")
	}
}
