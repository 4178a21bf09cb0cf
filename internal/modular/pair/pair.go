// Package pair reads two CNF formulas with one numbering, and writes them as one. It is trusted: a proof is
// about what this package says the files hold.
package pair

import (
	"bufio"
	"crypto/sha256"
	"fmt"
	"io"

	"github.com/monocert/monocert/problem"
)

// Module is one of the two formulas.
type Module uint8

// The modules.
const (
	Main Module = iota
	Secondary
)

// Other gives the module that this one is not.
func (m Module) Other() Module { return 1 - m }

func (m Module) String() string { return [...]string{"main", "secondary"}[m] }

// Formula is the content of one file.
type Formula struct {
	Name     string // for messages
	Clauses  problem.Clauses
	MaxVar   problem.Lit // no clause has a larger variable
	Declared problem.Lit // a model lists every variable up to here, used or not
	Prefer   []Preference
	Warnings []error
	SHA256   [sha256.Size]byte // of the file as it is stored, if its reader was asked for that
}

// Preference is a variable of a "c prefer" line.
type Preference struct {
	Variable problem.Lit
	Line     int
}

// Pair has the formulas by Module.
type Pair [2]*Formula

// WriteCNF writes the conjunction as DIMACS: the main formula's clauses, then the secondary one's.
func (p Pair) WriteCNF(output io.Writer) error {
	w := bufio.NewWriter(output)
	w.WriteString("c claim unsatisfiable\n")
	clauses := 0
	for module, f := range p {
		fmt.Fprintf(w, "c %s sha256 %x\n", Module(module), f.SHA256)
		fmt.Fprintf(w, "c %s clauses %d %d\n", Module(module), clauses+1, clauses+f.Clauses.Len())
		clauses += f.Clauses.Len()
	}
	fmt.Fprintf(w, "p cnf %d %d\n", max(p[Main].MaxVar, p[Secondary].MaxVar), clauses)
	var line []byte
	for _, f := range p {
		for clause := range f.Clauses.All() {
			line = problem.AppendClause(line[:0], clause)
			w.Write(line)
		}
	}
	return w.Flush()
}
