package smtlib

// Commands as plain data.

import "github.com/monocert/monocert/internal/smtlib/term"

// A Kind is what a command does. The comments name the fields of Command that it sets.
type Kind uint8

// The kinds.
const (
	SetLogic    Kind = iota // Text
	SetOption               // Keyword, Text
	SetInfo                 // Keyword
	DeclareSort             //
	DefineSort              //
	DeclareFun              // also declare-const
	DefineFun               // also define-const
	Assert                  // Terms[0]
	Push                    // Number
	Pop                     // Number, DroppedSymbols, DroppedSorts
	// ResetAssertions sets DroppedSymbols and DroppedSorts.
	ResetAssertions
	Reset    // from then on the reader has a new table
	CheckSat // also check-sat-assuming: Terms, Texts
	GetValue // Terms, Texts
	GetModel
	GetAssignment
	GetAssertions
	GetProof
	GetUnsatCore
	GetUnsatAssumptions
	GetInfo   // Keyword
	GetOption // Keyword
	Echo      // Text
	Exit
	DefineLet     // only in a proof
	DefineLiteral // only in a proof, also as edrat-literal: Number, Terms[0]
)

// A Command is one that was read. The reader has already done whatever it does to names and assertions.
type Command struct {
	Kind    Kind
	Line    int
	Terms   []term.ID // valid until the next command is read
	Texts   []string  // each term as it was written
	Number  int
	Keyword string // with its colon
	Text    string // as it was written, so a string has its quotes

	DroppedSymbols []term.Symbol // that went out of scope
	DroppedSorts   []term.Sort   // likewise
}

// An Assertion is a formula on the assertion stack.
type Assertion struct {
	Term  term.ID
	Line  int
	Level int    // how many pushes were open
	Name  string // if Named
	Named bool   // the whole formula has the attribute :named
	Text  string // as it was written, if :produce-assertions is set
}
