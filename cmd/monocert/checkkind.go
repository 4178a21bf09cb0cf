package main

// Which checker gets a proof, going by how its files start. A wrong guess can only reject a good
// proof: each checker is sound whatever it is given.

import (
	"bytes"
	"io"
	"slices"
	"strings"

	"github.com/monocert/monocert/internal/files/source"
)

// A proofKind is a family of proofs with one checker.
type proofKind string

const (
	clausalProof proofKind = "DRAT or LRAT"
	edratProof   proofKind = "eDRAT"
	lfscProof    proofKind = "LFSC"
	modularProof proofKind = "modular DRUP"
)

// headSize is how much of a file the guesses see.
const headSize = 64 << 10

// A checkInput is an open, decompressed file. It is not yet decoded as text, since it may be binary.
type checkInput struct {
	path string
	name string // for messages
	io.Reader
	head []byte // its start, as text; the Reader gives that again
}

func newCheckInput(path string, content io.Reader) *checkInput {
	raw, whole := source.Peek(content, headSize)
	head, _ := io.ReadAll(source.Text(bytes.NewReader(raw))) // the checker meets any error again, at its line
	return &checkInput{path: path, name: source.Name(path), Reader: whole, head: head}
}

// statements gives the head from its first line that is not blank, a comment, or an SMT solver's answer.
func (in *checkInput) statements() []byte {
	rest := bytes.TrimSpace(in.head)
	starts := func(text string) bool { return bytes.HasPrefix(rest, []byte(text)) }
	for starts(";") || starts("c ") || starts("unsat") {
		_, rest = cutLine(rest)
		rest = bytes.TrimSpace(rest)
	}
	return rest
}

// cutLine splits text at its first line end, of any kind.
func cutLine(text []byte) (line, rest []byte) {
	if end := bytes.IndexAny(text, "\r\n"); end >= 0 {
		return text[:end], text[end:]
	}
	return text, nil
}

// firstCommand gives the word after the bracket that opens the file, if one does.
func (in *checkInput) firstCommand() (word string, found bool) {
	rest, found := bytes.CutPrefix(in.statements(), []byte("("))
	rest = bytes.TrimSpace(rest)
	if end := bytes.IndexAny(rest, " \t\r\n()"); end >= 0 {
		rest = rest[:end]
	}
	return string(rest), found
}

// kindAsProof takes the file for DRAT or LRAT unless it starts as one of the others does.
func (in *checkInput) kindAsProof() proofKind {
	command, hasCommand := in.firstCommand()
	switch {
	case hasCommand && isSMTCommand(command), !hasCommand && in.startsWithTaggedClause():
		return edratProof
	case hasCommand, len(in.statements()) == 0 && strings.HasSuffix(in.name, ".plf"): // all of the head may be comments
		return lfscProof
	}
	return clausalProof
}

func isSMTCommand(word string) bool {
	return strings.HasPrefix(word, "set-") || slices.Contains([]string{
		"declare-sort", "declare-fun", "declare-const", "declare-datatype", "declare-datatypes", "declare-skolem",
		"define-sort", "define-fun", "define-let", "define-literal", "edrat-literal", "assert", "push", "check-sat",
	}, word)
}

// startsWithTaggedClause looks for eDRAT's "a" or "t". Binary DRAT starts with "a" too, but has zero bytes.
func (in *checkInput) startsWithTaggedClause() bool {
	line, _ := cutLine(in.statements())
	words := strings.Fields(string(line))
	return len(words) > 1 && (words[0] == "a" || words[0] == "t") && words[len(words)-1] == "0" &&
		bytes.IndexByte(in.head, 0) < 0
}

// isScript tells an SMT-LIB script from an eDRAT proof, which starts with the same declarations.
func (in *checkInput) isScript() bool {
	command, hasCommand := in.firstCommand()
	if !hasCommand || !isSMTCommand(command) {
		return false
	}
	has := func(text string) bool { return bytes.Contains(in.head, []byte(text)) }
	if has("(define-let") || has("(define-literal") || has("(edrat-literal") {
		return false
	}
	return has("(assert") || has("(check-sat") || has("(set-logic") || strings.HasSuffix(in.name, ".smt2")
}

// isLoneProof says whether the only file is a proof, and not the input of one on standard input.
func (job checkJob) isLoneProof(in *checkInput) bool {
	switch {
	case in.isModularProof():
		return true
	case job.kind == clausalProof, in.isScript(), bytes.HasPrefix(in.statements(), []byte("p")):
		return false
	case job.kind != "", len(job.signatures) > 0:
		return true
	}
	return in.kindAsProof() != clausalProof
}

func (job checkJob) kindOf(formulas []*checkInput, proof *checkInput) proofKind {
	switch {
	case len(formulas) > 1:
		return modularProof
	case job.kind != "":
		return job.kind
	case len(formulas) == 0 && len(job.signatures) > 0:
		return lfscProof
	}
	kind := proof.kindAsProof()
	if kind == clausalProof && formulas[0].isScript() {
		return edratProof
	}
	return kind
}
