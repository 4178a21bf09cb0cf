package smtlib

// The commands that eDRAT adds to SMT-LIB. The checker takes out the clauses between them.

import "io"

// NewProofReader makes a reader for an eDRAT proof. The script may be nil. Otherwise the proof shares its table, and
// a declaration of a name that is in scope there means the script's own sort or function. Unlike a script, a proof
// may mix theories, and have non-linear terms.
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
	case "declare-skolem":
		r.fail("declare-skolem is a step about quantifiers, which are not supported")
	default:
		r.fail("%s is not a command of eDRAT", Shown(command))
	}
	r.expectClose()
}
