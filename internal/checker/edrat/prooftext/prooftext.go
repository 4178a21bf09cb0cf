// Package prooftext reads eDRAT. Scan takes the clauses, and sets the commands aside, so that the clauses can be
// checked while the commands are read as SMT-LIB.
//
// This file is a proof in memory. See scan.go for its lines, and definitions.go for its commands.
package prooftext

import (
	"fmt"
	"strings"

	"github.com/monocert/monocert/internal/smtlib/roomy"
)

// A Kind is what a step does.
type Kind uint8

// The kinds of step.
const (
	Derived Kind = iota
	Input
	Lemma
	Deletion
)

// A Step is a clause of the proof.
type Step struct {
	Kind Kind
	Line int32
	end  int // in Proof.lits
}

// A Proof has its variables numbered from 1 in order of appearance, whatever numbers the file gives them.
type Proof struct {
	Name     string
	Steps    []Step
	lits     []int32
	numbers  []int32 // by variable: its number in the file
	small    []int32 // by number in the file: its variable, or 0
	large    map[int32]int32
	commands []byte // the text without the clauses, on its own lines
	failure  error  // what ended the scan early
	cutShort bool   // that was inside a command
}

// Variables gives the greatest variable.
func (p *Proof) Variables() int { return len(p.numbers) - 1 }

// Literals counts the literals of all steps.
func (p *Proof) Literals() int { return len(p.lits) }

// Lits gives the clause of a step.
func (p *Proof) Lits(step int) []int32 {
	start := 0
	if step > 0 {
		start = p.Steps[step-1].end
	}
	return p.lits[start:p.Steps[step].end]
}

// Number gives a literal as the file has it.
func (p *Proof) Number(l int32) int32 {
	if l < 0 {
		return -p.numbers[-l]
	}
	return p.numbers[l]
}

// Show gives the start of a step's clause as the file has it.
func (p *Proof) Show(step int) string {
	const shown = 12 // keeps a message to one line
	var words []string
	for i, l := range p.Lits(step) {
		if i == shown {
			words = append(words, "...")
			break
		}
		words = append(words, fmt.Sprint(p.Number(l)))
	}
	return strings.Join(words, " ")
}

// variable gives the variable with a number in the file, or 0.
func (p *Proof) variable(number int32) int32 {
	if int(number) < len(p.small) && p.small[number] != 0 {
		return p.small[number]
	}
	return p.large[number]
}

// newVariable keeps the memory in proportion to the file, however large its numbers are.
func (p *Proof) newVariable(number int32) int32 {
	const freeSlots, slotsPerVariable = 1 << 20, 16
	variable := int32(len(p.numbers))
	p.numbers = roomy.Append(p.numbers, number)
	if int(number) >= freeSlots+slotsPerVariable*len(p.numbers) {
		p.large[number] = variable
		return variable
	}
	p.small = roomy.Extend(p.small, int(number)+1)
	p.small[number] = variable
	return variable
}
