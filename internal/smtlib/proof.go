package smtlib

// What eDRAT adds to SMT-LIB: two commands, and lines of clauses between the commands, which the checker reads.

import "io"

// NewProofReader makes a reader for an eDRAT proof. The script may be nil. Otherwise the proof shares its table, and
// a declaration of a name that is in scope there means the script's own sort or function. Unlike a script, a proof
// may mix theories.
func NewProofReader(file string, input io.Reader, script *Reader) *Reader {
	r := NewReader(file, input)
	r.isProof, r.script = true, script
	if script != nil {
		r.table = script.table
	}
	return r
}

// scriptName gives what a name of the proof means in the script.
func (r *Reader) scriptName(n *name) name {
	if r.script != nil {
		if known := r.script.names.find([]byte(n.text)); known != nil {
			return *known
		}
	}
	return name{}
}

func (r *Reader) proofCommand(command string, c *Command) {
	switch command {
	case "define-let":
		c.Kind = DefineLet
		n, body := r.nextName("a name to define"), r.nextTerm()
		r.addFunction(n, &function{result: r.table.Sort(body), symbol: undeclared, body: body})
	case "define-literal", "edrat-literal":
		r.advance()
		c.Kind, c.Number = DefineLiteral, r.currentCount()
		r.terms = append(r.terms, r.formula(r.nextTerm(), "a literal"))
	default:
		r.fail("%s is not a command of eDRAT", Shown(command))
	}
	r.expectClose()
}

// Peek moves past blanks and comments, and gives the next byte without taking it. At the end it gives io.EOF.
func (r *Reader) Peek() (next byte, err error) {
	if r.failure != nil {
		return 0, r.failure
	}
	defer r.catch(&err)
	if !r.skipBlanks() {
		return 0, io.EOF
	}
	return r.buffer[r.next], nil
}

// RestOfLine takes the bytes up to the end of the line. They are valid until the next call on the reader.
func (r *Reader) RestOfLine() (text []byte, err error) {
	defer r.catch(&err)
	r.start = r.next
	r.span(&inLine)
	return r.buffer[r.start:r.next], nil
}

// Line gives the line that the reader has reached.
func (r *Reader) Line() int { return r.line }
