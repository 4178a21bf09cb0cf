package monocert

// Keeping a search engine in step with the instance.

import (
	"math/big"

	"github.com/monocert/monocert/horn"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/fold"
	"github.com/monocert/monocert/solver"
	"github.com/monocert/monocert/theories"
	"github.com/monocert/monocert/theories/base"
)

// engine is a CDCL solver with its theories, and how much of the instance it has.
type engine struct {
	*solver.Solver
	numbering
	problem     *problem.Problem
	log         *proofLog
	definitions *horn.Definitions
	theories    *theories.Set
	loaded      problem.Mark
	constraints int
	predicates  int
	shapes      map[*problem.Graph]shape // of the graphs that have predicates
	clause      []solver.Lit
}

type shape struct{ nodes, edges int }

func shapeOf(g *problem.Graph) shape { return shape{g.Count, len(g.Edges)} }

// numbering maps the instance's variables, and horn's helpers, to the solver's.
type numbering struct {
	dense   problem.Lit // up to here, the instance's variables are mostly in use
	folding *fold.Folding
	direct  problem.Lit       // up to here, variable v is the solver's v-1
	others  problem.Numbering // even keys are further variables, and odd keys helpers
}

func (n *numbering) key(v problem.Lit) int32 {
	if v >= horn.FirstHelper {
		return 2*int32(v-horn.FirstHelper) + 1
	}
	return 2 * int32(v-n.direct-1)
}

func (n *numbering) lookup(v problem.Lit) (solver.Var, bool) {
	if v <= n.direct {
		return solver.Var(v - 1), true
	}
	index, known := n.others.Lookup(n.key(v))
	return solver.Var(int32(n.direct) + index), known
}

func (n *numbering) outer(l solver.Lit) problem.Lit {
	v := problem.Lit(l.Var()) + 1
	if v > n.direct {
		key := n.others.Number(int32(v - 1 - n.direct))
		if v = n.direct + 1 + problem.Lit(key/2); key%2 == 1 {
			v = horn.FirstHelper + problem.Lit(key/2)
		}
	}
	negated := -problem.Lit(l & 1)
	return (v ^ negated) - negated
}

// lit gives a literal in the solver, and makes its variable if need be.
func (e *engine) lit(l problem.Lit) solver.Lit {
	if v := l.Var(); v <= e.direct {
		return solver.Lit(2*v-2) | solver.Lit(uint32(l)>>31)
	}
	return e.otherLit(l)
}

func (e *engine) otherLit(l problem.Lit) solver.Lit {
	v := int(e.direct) + int(e.others.Index(e.key(l.Var())))
	inner := solver.Var(v).Lit().Is(l > 0)
	if v < e.Vars() {
		return inner
	}
	e.Grow(v + 1)
	// A folded variable comes back when something other than the folded clauses asks for it.
	if image := e.folding.Image(l); image != l {
		same := e.lit(image)
		for _, tie := range [][]solver.Lit{{inner.Not(), same}, {inner, same.Not()}} {
			if e.AddClause(tie); e.log != nil {
				e.log.Learn(tie)
			}
		}
	}
	return inner
}

func (e *engine) lits(into []solver.Lit, lits []problem.Lit) []solver.Lit {
	for _, l := range lits {
		into = append(into, e.lit(l))
	}
	return into
}

func newEngine(p *problem.Problem, seed uint64, log *proofLog) *engine {
	e := &engine{problem: p, log: log, shapes: map[*problem.Graph]shape{}}
	var observer solver.Observer
	if log != nil {
		observer, log.numbering = log, &e.numbering
	}
	e.Solver = solver.New(seed, observer)
	e.layOutVariables()
	e.definitions = horn.New(p, func(clause []problem.Lit, _ int) { e.addClause(clause) })
	e.theories = theories.NewSet(&base.Context{Solver: e.Solver, Problem: p, Lit: e.lit, Bits: e.definitions.Bits})
	return e
}

// Folding pays only if it takes at least this many variables, and a third of them all.
const minFolded = 1000

func (e *engine) layOutVariables() {
	p := e.problem
	mentions := p.Clauses.Literals()
	for _, g := range p.Graphs {
		mentions += len(g.Edges)
	}
	if e.others.Expect(2 * mentions); int(p.MaxVar) > mentions+1024 {
		return // sparse numbers must not size the solver
	}
	e.dense = p.MaxVar
	if needed := max(minFolded, int(p.MaxVar)/3); p.Clauses.Literals() >= max(7*needed, int(p.MaxVar)) {
		if folding := fold.New(&p.Clauses, p.Clauses.Len(), p.MaxVar); folding.Merged >= needed {
			e.addFolded(folding)
			return
		}
	}
	e.direct = p.MaxVar
	e.Grow(int(e.direct))
}

func (e *engine) addFolded(folding *fold.Folding) {
	if e.folding, e.loaded = folding, e.problem.Clauses.End(); e.log != nil {
		e.log.Fold(e.problem.Clauses.Len(), int(folding.Variables()))
	}
	var images []problem.Lit
	for clause := range folding.Kept() {
		images = folding.Images(images[:0], clause)
		e.addClause(images)
	}
}

func (e *engine) addClause(clause []problem.Lit) {
	e.clause = e.lits(e.clause[:0], clause)
	e.AddClause(e.clause)
}

// outdated reports whether a graph has grown under its predicates. That changes what their atoms
// mean, so lemmas about them, and all that was learnt from those, may be false now.
func (e *engine) outdated() bool {
	for g, old := range e.shapes {
		if shapeOf(g) != old {
			return true
		}
	}
	return false
}

// inherit offers the solver what another learnt about the instance's own variables.
func (e *engine) inherit(old *engine) {
lessons:
	for _, clause := range old.Lessons() {
		for i, l := range clause {
			if old.outer(l).Var() >= horn.FirstHelper {
				continue lessons
			}
			clause[i] = e.lit(old.outer(l))
		}
		e.Suggest(clause)
	}
}

// catchUp hands over all that was added to the instance since the last query.
func (e *engine) catchUp() error {
	p := e.problem
	var binaries, longer, literals int
	for clause := range p.Clauses.From(e.loaded) {
		if len(clause) == 2 {
			binaries++
		} else if len(clause) > 2 {
			longer, literals = longer+1, literals+len(clause)
		}
	}
	e.Reserve(binaries, longer, literals)
	for clause := range p.Clauses.From(e.loaded) {
		e.addClause(clause)
	}
	e.loaded = p.Clauses.End()
	for _, c := range p.Constraints[e.constraints:] {
		if predicate, isGraph := c.(*problem.GraphPredicate); isGraph {
			e.shapes[predicate.Graph] = shapeOf(predicate.Graph)
		}
	}
	if e.constraints = len(p.Constraints); e.log != nil {
		e.log.Define(len(p.Vectors), e.constraints)
	}
	err := e.definitions.Define(len(p.Vectors), e.constraints)
	e.addPredicates()
	return err
}

func (e *engine) addPredicates() {
	var fresh []problem.Constraint
	for _, predicate := range e.definitions.Predicates[e.predicates:] {
		fresh = append(fresh, predicate.Constraint)
	}
	e.predicates += len(fresh)
	e.theories.Add(fresh)
}

// bound declares an atom for an objective being at least as good as a value or, if strict, better.
func (e *engine) bound(objective int, value *big.Int, strict bool) (solver.Lit, error) {
	atom, err := e.definitions.Bound(objective, value, strict)
	if err != nil {
		return solver.NoLit, err
	}
	if e.log != nil {
		e.log.Bound(objective, value, strict)
	}
	e.addPredicates()
	return e.lit(atom), nil
}

// assignment is a model, which later queries leave alone.
type assignment struct {
	*numbering
	values      []solver.Value
	definitions *horn.Definitions
}

func (e *engine) assignment() assignment { return assignment{&e.numbering, e.Model(), e.definitions} }

// holds takes a variable that nothing constrains to be false.
func (a assignment) holds(l problem.Lit) bool {
	l = a.folding.Image(l)
	v, known := a.lookup(l.Var())
	return (known && int(v) < len(a.values) && a.values[v] == solver.True) == (l > 0)
}

func (a assignment) anonymous(id problem.VectorID) (value uint64) {
	for i, bit := range a.definitions.Bits(id) {
		if a.holds(bit) {
			value |= 1 << i
		}
	}
	return value
}
