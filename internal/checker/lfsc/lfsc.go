// Package lfsc checks proofs in LFSC: the Edinburgh Logical Framework, in which a proof is a term and
// what it proves is its type, with programs as side conditions. It takes the language of lfscc, with
// any signature. docs/checking.md lists where it is stricter.
//
// This file is the entry. The text goes from lexer.go through commands.go to terms.go, which rests on
// unify.go, holes.go and rewrite.go. Side conditions are in compile.go and run.go. formula.go ties a
// proof to a CNF formula.
package lfsc

import (
	"context"
	"io"
	"slices"

	"github.com/monocert/monocert/internal/files/source"
)

// A File is decompressed text, and the name that messages give it.
type File struct {
	Name string
	io.Reader
}

// Options give what a proof is checked against. The zero value checks only that it is well typed.
type Options struct {
	Signatures []File // read in order, before the proof
	Formula    *File  // DIMACS CNF, which the proof must refute by the rules that monocert writes
	Room       int64  // the bytes of address space that the check may take; 0 for no limit
}

// A Report describes what has been read, even if the check failed.
type Report struct {
	Checks        int      // the proof's check commands that passed; those of signatures do not count
	Last          Claim    // the last of them
	Runs          []string // the place and result of each run command
	Clauses, Used int      // with a formula: its clauses, and how many assumptions the proof makes of them
}

// A Claim is what a check command has shown.
type Claim struct {
	Line        int
	Type        string // cut short if it is long
	Assumptions int    // the variables and hypotheses that the command itself binds
}

// Check returns no error only if all files are well typed and the proof has a check command. With a
// formula, that formula is then unsatisfiable. The error is a *Rejection if the files are well formed.
func Check(ctx context.Context, proof File, options Options) (Report, error) {
	c := newChecker(ctx, options.Room)
	err := c.checkFiles(append(slices.Clone(options.Signatures), proof), options.Formula)
	return c.report, err
}

type checker struct {
	lexer
	ctx    context.Context
	room   int64
	report Report

	typeKind, kind, mpz, mpq *term

	command     place // where the present command starts
	assumptions int   // how many the present check has made
	shadows     []shadow
	values      []*term // a stack: the arguments of applications, and the frames of programs
	holes       []*term // a stack: the holes among those arguments
	awaited     []awaited
	serial      int32  // the last symbol's
	walks       uint32 // how many walks over holes have started
	depth       uint
	steps       uint
	polls       uint

	running *routine // nil outside programs
	failure string   // why code failed last
	memo    memo
	marked  []*term

	formula *formula // nil unless there is one, and the signature has been read
}

func newChecker(ctx context.Context, room int64) *checker {
	c := &checker{
		lexer: newLexer(), ctx: ctx, room: room,
		typeKind: newBuiltin("type"), kind: newBuiltin("kind"), mpz: newBuiltin("mpz"), mpq: newBuiltin("mpq"),
	}
	for _, m := range []meaning{{c.typeKind, c.kind}, {c.mpz, c.typeKind}, {c.mpq, c.typeKind}} {
		c.intern([]byte(m.term.leaf.name)).meaning = m
	}
	return c
}

// checkFiles reads the signatures and, last, the proof.
func (c *checker) checkFiles(files []File, cnf *File) (err error) {
	defer catch(&err)
	if cnf != nil {
		c.loadFormula(*cnf)
	}
	for _, file := range files {
		c.report.Checks, c.report.Last = 0, Claim{}
		c.start(file.Name, source.Text(file.Reader))
		if cnf != nil {
			c.skipOurSignature()
		} else {
			c.skipSolverOutput()
		}
		c.commands()
	}
	switch {
	case c.report.Checks == 0:
		c.reject("the file ends without a check command, so it proves nothing")
	case cnf != nil && !c.formula.isRefuted:
		c.at(c.report.Last.Line).reject("the check does not prove %s outright", c.show(c.formula.falsehood))
	}
	return nil
}
