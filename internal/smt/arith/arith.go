// Package arith is the theory of linear real arithmetic, and of integer differences.
//
// It turns terms into linear forms (form.go), atoms into normalised relations (relation.go), and those into clauses and
// bounds (ite.go, bounds.go). This file hands the bounds to an engine: package difference while all are differences
// that fit machine words, and otherwise package simplex.
package arith

import (
	"math/big"
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/difference"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/internal/smt/arith/simplex"
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Theory is a theory.Theory, and a solver.Theory.
type Theory struct {
	host  theory.Host
	terms *term.Table
	core  *solver.Solver
	id    solver.TheoryID
	feed  solver.FeedID
	inbox *solver.Inbox

	forms     forms
	sums      map[string]*sum
	literals  map[relationKey]solver.Lit
	numbers   map[relationKey]term.ID
	open      []opening
	origin    term.ID // the host's atom that is being worked on
	refusal   *Refusal
	scratch   form
	keyBuffer []byte

	ites             map[term.ID]*ite
	lifts            int
	integerLiftLimit int // for lifts, in this Prepare
	newAtoms         int // since the last Prepare
	unranged         []term.ID

	system          linear.System
	onlyDifferences bool
	variables       map[term.ID]linear.Var
	meanings        []meaning // by variable of the solver
	unordered       []*sum    // those with new bounds
	ordered         int       // the atoms before this one are ordered by clauses

	engine   linear.Engine
	backlog  []linear.Fact // true, and not yet accepted by the engine
	lemma    solver.Lemma
	solution []rational.Rat
}

// New makes the theory and adds it to the host's solver. Its constants are all integers, or all reals.
func New(host theory.Host, integers bool) *Theory {
	t := &Theory{
		host: host, terms: host.Terms(), core: host.Core(),
		forms: forms{terms: host.Terms(), long: &form{}},
		sums:  map[string]*sum{}, literals: map[relationKey]solver.Lit{}, numbers: map[relationKey]term.ID{},
		ites: map[term.ID]*ite{}, variables: map[term.ID]linear.Var{},
		system: linear.System{Integral: integers}, onlyDifferences: true,
	}
	t.id, t.feed = t.core.AddQuietTheory(t), t.core.NewFeed()
	t.inbox = t.core.Listen(t.id, t.feed)
	return t
}

// Prepare implements theory.Theory. No search may come between Atom and it.
func (t *Theory) Prepare([]term.ID) {
	t.integerLiftLimit = t.lifts + baseIntegerLifts + liftsPerIte*len(t.ites) + liftsPerNewAtom*t.newAtoms
	t.newAtoms = 0
	t.settle()
	if t.refusal != nil {
		return
	}
	t.boundRanges()
	t.settle()
	t.orderBounds()
	if t.engine == nil || !t.engine.Extend() {
		t.replaceEngine()
	}
	t.core.Wake(t.id)
}

func (t *Theory) replaceEngine() {
	maxVars := t.system.Vars
	if t.engine != nil {
		maxVars *= 2 // a system that has grown once will grow again
	}
	t.engine = nil
	if t.onlyDifferences {
		t.engine = difference.New(&t.system, t.core, t.id, maxVars)
	}
	if t.engine == nil || !t.engine.Extend() {
		t.engine = simplex.New(&t.system, t.core, t.id)
		t.engine.Extend()
	}
	t.backlog = t.backlog[:0]
	for fact := range linear.Holds(len(t.system.Atoms)) {
		if t.core.Value(t.system.Lit(fact)) == solver.True {
			t.backlog = append(t.backlog, fact)
		}
	}
}

// Propagate implements solver.Theory.
func (t *Theory) Propagate() *solver.Lemma {
	for _, tag := range t.inbox.Take() {
		t.backlog = append(t.backlog, linear.Fact(tag))
	}
	if t.engine == nil {
		return nil
	}
	conflict, finished := t.engine.Assert(t.backlog)
	if finished {
		t.backlog = t.backlog[:0]
	}
	if conflict == nil {
		return nil
	}
	t.lemma.Lits = conflict
	return &t.lemma
}

// Explain implements solver.Theory.
func (t *Theory) Explain(implied solver.Lit, tag int32) *solver.Lemma {
	t.lemma.Lits = t.engine.Explain(implied, tag)
	return &t.lemma
}

// Backtrack implements solver.Theory.
func (t *Theory) Backtrack(assigned int) {
	t.backlog = slices.DeleteFunc(t.backlog, func(f linear.Fact) bool {
		return t.core.Value(t.system.Lit(f)) != solver.True
	})
	if t.engine != nil {
		t.engine.Backtrack(assigned)
	}
}

// Decide implements solver.Theory, and leaves the choice to the solver.
func (t *Theory) Decide() solver.Lit { return solver.NoLit }

// Phase implements solver.Phaser. It gives an atom the value that the engine favours.
func (t *Theory) Phase(proposed solver.Lit) solver.Lit {
	return proposed.Is(t.agrees(proposed))
}

func (t *Theory) agrees(l solver.Lit) bool {
	if int(l.Var()) >= len(t.meanings) {
		return true
	}
	switch m := t.meanings[l.Var()]; {
	case m.kind == meansNothing:
		return true
	case m.kind == meansBound && l.Negated():
		return t.engine.Favours(m.fact.Not())
	case m.kind == meansBound:
		return t.engine.Favours(m.fact)
	case l.Negated():
		return t.agrees(m.both[0].Not()) || t.agrees(m.both[1].Not())
	default:
		return t.agrees(m.both[0]) && t.agrees(m.both[1])
	}
}

// Complete implements solver.Completer, to note the engine's solution while its facts still hold.
func (t *Theory) Complete([]solver.Value) {
	if t.engine != nil {
		t.solution = t.engine.Solution()
	}
}

// Value gives a declared constant's value in the last model.
func (t *Theory) Value(constant term.ID) *big.Rat {
	if v, known := t.variables[constant]; known && int(v) < len(t.solution) {
		return t.solution[v].Big()
	}
	return new(big.Rat)
}
