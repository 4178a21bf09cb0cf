package modular

// The modular proof: its steps, trimming, and the text that docs/modular.md describes.

import (
	"bufio"
	"io"

	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

const proofHeader = "p mdrup 1\n"

// A stepID is a step's place in the proof. 0 is none.
type stepID int32

// A stepKind is the letter that starts the step's line.
type stepKind byte

const (
	assertion  stepKind = 'a'
	derivation stepKind = 'r'
	copying    stepKind = 'i' // "c" starts a comment
	deletion   stepKind = 'd'
)

// A step gives a module a clause.
type step struct {
	kind     stepKind
	module   pair.Module
	lastUse  stepID // once the proof is trimmed, 0 unless the step is kept
	lits     []problem.Lit
	premises []stepID
}

type modularProof struct{ steps []step }

func newModularProof() *modularProof { return &modularProof{steps: make([]step, 1)} }

func (p *modularProof) add(kind stepKind, m pair.Module, lits []problem.Lit, premises []stepID) stepID {
	p.steps = problem.Append(p.steps, step{kind: kind, module: m, lits: lits, premises: premises})
	return stepID(len(p.steps) - 1)
}

// trim keeps only what the main module's empty clause rests on.
func (p *modularProof) trim(empty stepID) {
	p.steps = p.steps[:empty+1]
	p.steps[empty].lastUse = empty
	for id := empty; id > 0; id-- {
		if p.steps[id].lastUse == 0 {
			continue
		}
		for _, premise := range p.steps[id].premises {
			p.steps[premise].lastUse = max(p.steps[premise].lastUse, id)
		}
	}
}

// kept yields the steps of the trimmed proof, in order.
func (p *modularProof) kept(yield func(stepID, *step) bool) {
	for id := range p.steps {
		if s := &p.steps[id]; s.lastUse != 0 && !yield(stepID(id), s) {
			return
		}
	}
}

// write asserts each clause just before its first use, and deletes it after its last, unless it is a unit. A
// checker then propagates over little else than it needs.
func (p *modularProof) write(output io.Writer) error {
	w := bufio.NewWriter(output)
	w.WriteString(proofHeader)
	var text []byte
	line := func(kind stepKind, s *step) {
		text = append(text[:0], byte(kind), ' ', s.module.String()[0], ' ')
		text = problem.AppendClause(text, s.lits)
		w.Write(text)
	}
	present := make([]bool, len(p.steps))
	for id, s := range p.kept {
		isLast := int(id) == len(p.steps)-1
		if s.kind == assertion && !isLast {
			continue
		}
		for _, premise := range s.premises {
			if !present[premise] {
				present[premise] = true
				line(assertion, &p.steps[premise])
			}
		}
		present[id] = true
		line(s.kind, s)
		for _, premise := range s.premises {
			if used := &p.steps[premise]; used.lastUse == id && len(used.lits) > 1 && present[premise] && !isLast {
				present[premise] = false
				line(deletion, used)
			}
		}
	}
	return w.Flush()
}
