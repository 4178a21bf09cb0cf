// Package smtlib reads SMT-LIB 2.6 scripts in the logics QF_UF, QF_LRA, QF_RDL and QF_IDL, and the declarations and
// terms of eDRAT proofs. It expands let, definitions and annotations, checks sorts, and changes nothing else. The
// proof checker trusts it.
//
// This file reads commands. See terms.go and build.go for terms, names.go for scopes, and proof.go for eDRAT.
package smtlib

import (
	"io"
	"math"
	"strconv"

	"github.com/monocert/monocert/internal/files/source"
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A Reader reads commands one by one, and keeps the names and the assertions that are in force.
type Reader struct {
	lexer
	state
	isProof     bool
	script      *Reader // that a proof is tied to, or nil
	failure     error
	commandLine int

	terms     []term.ID // of the command at hand
	frames    []frame
	operands  []term.ID
	bindings  []binding
	lastNamed NamedTerm
}

// state is what the command reset discards.
type state struct {
	table      *term.Table
	names      nameTable
	numbers    map[string]term.ID
	binders    int32
	leadingAts int // the most that any name has
	expansion  expansion

	logic    string
	fragment Fragment

	level              int
	assertions         []Assertion
	scoped, permanent  []entry
	globalDeclarations bool
	keepsAssertionText bool
}

// NewReader makes a reader of a script in any text encoding. Errors name the file. It reads nothing yet.
func NewReader(file string, input io.Reader) *Reader {
	r := &Reader{lexer: lexer{file: file, input: &lazyText{raw: input}, line: 1, tokenLine: 1}}
	r.reset(term.NewTable())
	return r
}

// lazyText puts off looking for a byte order mark, which would wait on a pipe.
type lazyText struct{ raw, text io.Reader }

func (l *lazyText) Read(data []byte) (int, error) {
	if l.text == nil {
		l.text = source.Text(l.raw)
	}
	return l.text.Read(data)
}

func (r *Reader) reset(table *term.Table) {
	r.state = state{
		table:     table,
		names:     newNameTable(),
		numbers:   map[string]term.ID{},
		expansion: expansion{results: map[string]term.ID{}},
	}
	r.addBuiltinNames()
}

// File gives the name that errors use.
func (r *Reader) File() string { return r.file }

// Table gives the terms. After the command reset it is another table.
func (r *Reader) Table() *term.Table { return r.table }

// Assertions gives those that are in force, oldest first. The slice is valid until the next command is read.
func (r *Reader) Assertions() []Assertion { return r.assertions }

// Level gives the number of open pushes.
func (r *Reader) Level() int { return r.level }

// Next reads a command. At the end of the input it gives io.EOF. Any other error is an *Error, and is final.
func (r *Reader) Next() (c Command, err error) {
	if r.failure != nil {
		return c, r.failure
	}
	defer r.catch(&err)
	if r.advance() == tokenEnd {
		return c, io.EOF
	}
	if r.kind != tokenOpen {
		r.unexpected("a command in parentheses")
	}
	c.Line, r.commandLine, r.terms = r.tokenLine, r.tokenLine, r.terms[:0]
	r.expect(tokenSymbol, "the name of a command")
	command := r.intern(r.text).text
	switch {
	case r.declaration(command, &c):
	case r.isProof:
		r.proofCommand(command, &c)
	default:
		r.scriptCommand(command, &c)
	}
	c.Terms = r.terms
	return c, nil
}

// declaration reads a command that scripts and proofs share, and reports whether it was one.
func (r *Reader) declaration(command string, c *Command) bool {
	switch command {
	case "declare-fun", "declare-const":
		c.Kind = DeclareFun
		r.declareFunction(command == "declare-fun")
	case "define-fun", "define-const":
		c.Kind = DefineFun
		r.defineFunction(command == "define-fun")
	case "declare-sort":
		c.Kind = DeclareSort
		r.declareSort()
	case "define-sort":
		c.Kind = DefineSort
		r.defineSort()
	case "set-info":
		c.Kind = SetInfo
		r.attribute(c)
	case "declare-datatype", "declare-datatypes", "define-fun-rec", "define-funs-rec":
		r.fail("%s is in none of the supported logics", command)
	default:
		return false
	}
	return true
}

func (r *Reader) scriptCommand(command string, c *Command) {
	switch command {
	case "assert":
		c.Kind = Assert
		r.assert()
	case "set-logic":
		c.Kind, c.Text = SetLogic, r.nextName("the name of a logic").text
		r.setLogic(c.Text)
	case "set-option":
		c.Kind = SetOption
		r.attribute(c)
		r.setOption(c.Keyword, c.Text)
		return
	case "push", "pop":
		r.pushOrPop(command, c)
		return
	case "reset-assertions":
		c.Kind, r.level = ResetAssertions, 0
		r.dropAbove(-1, c)
	case "reset":
		c.Kind = Reset
		r.reset(term.NewTable())
	case "check-sat-assuming":
		c.Kind = CheckSat
		r.termList(c)
		for _, id := range r.terms {
			r.formula(id, "an assumption")
		}
	case "get-value":
		c.Kind = GetValue
		r.termList(c)
	case "get-info", "get-option":
		c.Kind = GetInfo
		if command == "get-option" {
			c.Kind = GetOption
		}
		r.expect(tokenKeyword, "a keyword")
		c.Keyword = string(r.text)
	case "echo":
		r.expect(tokenString, "a string")
		r.checkPrintable(r.text)
		c.Kind, c.Text = Echo, `"`+string(r.text)+`"`
	default:
		kind, known := bareCommands[command]
		if !known {
			r.fail("unknown command %s", Shown(command))
		}
		c.Kind = kind
	}
	r.expectClose()
}

// bareCommands take no arguments, and leave the reader as it is.
var bareCommands = map[string]Kind{
	"check-sat": CheckSat, "get-model": GetModel, "get-assignment": GetAssignment, "get-assertions": GetAssertions,
	"get-proof": GetProof, "get-unsat-core": GetUnsatCore, "get-unsat-assumptions": GetUnsatAssumptions, "exit": Exit,
}

func (r *Reader) expectClose() {
	if r.advance() == tokenEnd {
		r.failAt(r.commandLine, "the input ends inside the command that starts here")
	}
	if r.kind != tokenClose {
		r.unexpected(`")"`)
	}
}

func (r *Reader) assert() {
	r.lastNamed.Term = term.None
	if r.keepsAssertionText {
		r.startTranscript()
	}
	a := Assertion{Term: r.formula(r.nextTerm(), "an assertion"), Line: r.commandLine, Level: r.level}
	if r.keepsAssertionText {
		a.Text = r.printableTranscript()
	}
	if r.lastNamed.Term == a.Term {
		a.Name, a.Named = r.lastNamed.Name, true
	}
	r.assertions, r.terms = roomy.Append(r.assertions, a), append(r.terms, a.Term)
}

// formula gives back a term that is Boolean.
func (r *Reader) formula(id term.ID, what string) term.ID {
	if sort := r.table.Sort(id); sort != term.Bool {
		r.failAt(r.commandLine, "wrong sort: %s must be Bool, not %s", what, r.shownSort(sort))
	}
	return id
}

// termList reads terms in parentheses, each with its text.
func (r *Reader) termList(c *Command) {
	r.expect(tokenOpen, "a list of terms")
	for r.startTranscript(); r.advance() != tokenClose; r.startTranscript() {
		r.terms = append(r.terms, r.currentTerm())
		c.Texts = append(c.Texts, r.printableTranscript())
	}
	r.transcribing = false
}

// attribute reads a keyword, its value if it has one, and the end of the command.
func (r *Reader) attribute(c *Command) {
	r.expect(tokenKeyword, "a keyword")
	c.Keyword = string(r.text)
	r.startTranscript()
	if r.advance() == tokenClose {
		r.transcribing = false
		return
	}
	r.skipValue()
	c.Text = r.endTranscript()
	r.expectClose()
}

// setOption follows the two options that change how a script is read.
func (r *Reader) setOption(keyword, value string) {
	var option *bool
	switch keyword {
	case ":global-declarations", ":global-decls":
		option = &r.globalDeclarations
		if value == "true" && len(r.scoped) > 0 { // or a definition could outlive the names in it
			r.fail("%s must be set before anything is declared or defined", keyword)
		}
	case ":produce-assertions", ":interactive-mode":
		option = &r.keepsAssertionText
	default:
		return
	}
	if value != "true" && value != "false" {
		r.fail("%s must be true or false", keyword)
	}
	*option = value == "true"
}

func (r *Reader) pushOrPop(command string, c *Command) {
	c.Number = 1 // solvers take a missing number as 1
	if r.advance() != tokenClose {
		c.Number = r.currentCount()
		r.expectClose()
	}
	if command == "push" {
		c.Kind = Push
		r.level += c.Number
		return
	}
	if c.Number > r.level {
		r.fail("cannot pop %d: the number of open pushes is %d", c.Number, r.level)
	}
	c.Kind = Pop
	r.level -= c.Number
	r.dropAbove(r.level, c)
}

// currentCount gives the small numeral that is the current token.
func (r *Reader) currentCount() int {
	count, err := strconv.ParseInt(string(r.text), 10, 32)
	if r.kind != tokenNumber || err != nil {
		r.unexpected("a numeral up to " + strconv.Itoa(math.MaxInt32))
	}
	return int(count)
}
