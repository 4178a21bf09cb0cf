package modular

// Dividing a plain refutation between the modules (after Gurfinkel and Vizel, "DRUPing for interpolants", 2014).
//
// No lemma has local variables of both modules, but its chain may use clauses of both. The lemma gets a home:
// the module whose local variables it has. The other module's local variables are then not assumed, so each
// follows from shared literals by that module's clauses alone. What the other module contributes to the chain is
// therefore a few clauses over shared variables: the paper's reasons. It derives those, and they are copied:
// see reasons.go.

import (
	"context"
	"encoding/binary"
	"errors"
	"slices"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// A clauseID numbers the plain refutation's clauses from 1, the inputs first.
type clauseID int32

var errMixedLemma = errors.New("a learnt clause has local variables of both modules")

// A heldClause is a clause, and the steps that gave it to each module.
type heldClause struct {
	lits    []problem.Lit
	localTo moduleSet // the module whose local variables it has, if any
	steps   [2]stepID // 0 where the module lacks it
}

type divider struct {
	*Instance
	proof   *modularProof
	clauses []*heldClause                    // by clauseID
	shared  map[string]*heldClause           // those over shared variables, by their sorted literals
	copies  [2]map[problem.Lit][]*heldClause // by the module that got them, and by each literal

	links     []link        // of the chain at hand
	setBy     []int32       // by variable's index: one more than its link's place, assumed, or 0
	falsified []problem.Lit // by variable's index: its false literal, if it is set
	visited   []int         // by variable's index: the last reason that met it
	reasons   int
	key       []byte
}

// A link is a clause of a chain, and the literal that it implies, or 0 if it is the conflict.
type link struct {
	clause  *heldClause
	implied problem.Lit
	needed  bool // by the lemma's home
}

const assumed = -1

// divide gives the trimmed modular proof.
func (in *Instance) divide(ctx context.Context, refutation *drat.Refutation) (*modularProof, error) {
	variables := in.variables.Len()
	d := &divider{
		Instance: in, proof: newModularProof(), shared: map[string]*heldClause{},
		copies: [2]map[problem.Lit][]*heldClause{{}, {}},
		setBy:  make([]int32, variables), falsified: make([]problem.Lit, variables), visited: make([]int, variables),
	}
	d.assertInputs(refutation)
	err := eachChain(refutation, func(c chain) error {
		lemma, err := d.derive(c)
		d.clauses = append(d.clauses, lemma)
		return errors.Join(err, ctx.Err())
	})
	if err != nil {
		return nil, err
	}
	d.proof.trim(d.stepIn(pair.Main, d.clauses[len(d.clauses)-1]))
	return d.proof, nil
}

func (d *divider) assertInputs(refutation *drat.Refutation) {
	d.clauses = make([]*heldClause, 1)
	for module, f := range d.pair {
		for lits := range f.Clauses.All() {
			var c *heldClause
			if refutation.Uses(drat.ID(len(d.clauses))) {
				c = d.intern(lits)
				c.steps[module] = d.proof.add(assertion, pair.Module(module), c.lits, nil)
			}
			d.clauses = append(d.clauses, c)
		}
	}
}

// intern copies a clause. One over shared variables is kept only once, so that it is copied only once.
func (d *divider) intern(lits []problem.Lit) *heldClause {
	c := &heldClause{lits: slices.Clone(lits)}
	slices.Sort(c.lits)
	c.lits = slices.Compact(c.lits)
	for _, l := range lits {
		if modules := d.modulesOf(l); modules != bothModules {
			c.localTo |= modules
		}
	}
	if c.localTo != 0 {
		return c
	}
	d.key = d.key[:0]
	for _, l := range c.lits {
		d.key = binary.LittleEndian.AppendUint32(d.key, uint32(l))
	}
	if known := d.shared[string(d.key)]; known != nil {
		return known
	}
	d.shared[string(d.key)] = c
	return c
}

// stepIn gives the step by which a module has a clause, after copying it there if need be.
func (d *divider) stepIn(m pair.Module, c *heldClause) stepID {
	if c.steps[m] == 0 {
		c.steps[m] = d.proof.add(copying, m, c.lits, []stepID{c.steps[m.Other()]})
		for _, l := range c.lits {
			d.copies[m][l] = append(d.copies[m][l], c)
		}
	}
	return c.steps[m]
}

func (d *divider) derive(c chain) (*heldClause, error) {
	lemma := d.intern(c.lits)
	if lemma.localTo == bothModules {
		return nil, errMixedLemma
	}
	if lemma.steps != [2]stepID{} {
		return lemma, nil
	}
	if first := d.clauses[c.links[0]]; slices.Equal(first.lits, lemma.lits) { // an input that repeated a literal
		return first, nil
	}
	d.replay(c)
	defer d.forget(c)
	home := d.homeOf(lemma)
	var premises []stepID
	d.links[len(d.links)-1].needed = true
	for _, k := range slices.Backward(d.links) {
		if !k.needed {
			continue
		}
		premise := d.premiseFor(home, k)
		if premise == lemma { // the other module has derived all of it
			return lemma, nil
		}
		premises = append(premises, d.stepIn(home, premise))
		for _, l := range premise.lits {
			if place := d.setBy[d.index(l)]; place > 0 {
				d.links[place-1].needed = true
			}
		}
	}
	lemma.steps[home] = d.proof.add(derivation, home, lemma.lits, premises)
	return lemma, nil
}

// replay finds the literal that each link implies.
func (d *divider) replay(c chain) {
	for _, l := range c.lits {
		index := d.index(l)
		d.setBy[index], d.falsified[index] = assumed, l
	}
	d.links = d.links[:0]
	for _, id := range c.links {
		k := link{clause: d.clauses[id]}
		for _, l := range k.clause.lits {
			if index := d.index(l); d.setBy[index] == 0 {
				k.implied, d.setBy[index], d.falsified[index] = l, int32(len(d.links)+1), -l
				break
			}
		}
		d.links = append(d.links, k)
	}
}

func (d *divider) forget(c chain) {
	for _, l := range c.lits {
		d.setBy[d.index(l)] = 0
	}
	for _, k := range d.links {
		if k.implied != 0 {
			d.setBy[d.index(k.implied)] = 0
		}
	}
}

// homeOf puts a lemma over shared variables in the module that has more of its chain, which saves copies.
func (d *divider) homeOf(lemma *heldClause) pair.Module {
	switch lemma.localTo {
	case only(pair.Main):
		return pair.Main
	case only(pair.Secondary):
		return pair.Secondary
	}
	var lacks [2]int
	for _, k := range d.links {
		for module, step := range k.clause.steps {
			if step == 0 {
				lacks[module]++
			}
		}
	}
	if lacks[pair.Secondary] < lacks[pair.Main] {
		return pair.Secondary
	}
	return pair.Main
}
