package arith

// Each engine under the solver, on random clauses that grow between searches. An answer is right if the solution
// satisfies the atoms as they are assigned, and if each lemma is valid.

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smt/arith/difference"
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/internal/smt/arith/simplex"
	"github.com/monocert/monocert/solver"
)

type engineCase struct {
	name         string
	vars         int
	graph        bool
	integral     bool
	general      bool // sums need not be differences
	coefBits     uint
	limitBits    uint
	denominators int64
}

// A rig connects an engine to a solver, and checks all that it says. An atom's variable is its place in the system.
type rig struct {
	*testing.T
	engineCase
	random   *rand.Rand
	core     *solver.Solver
	system   linear.System
	engine   linear.Engine
	feed     solver.FeedID
	inbox    *solver.Inbox
	backlog  []linear.Fact
	lemmas   int
	solution []rational.Rat
}

func (r *rig) Propagate() *solver.Lemma {
	facts := r.backlog
	for _, tag := range r.inbox.Take() {
		facts = append(facts, linear.Fact(tag))
	}
	r.backlog = nil
	conflict, _ := r.engine.Assert(facts)
	if conflict == nil {
		return nil
	}
	return r.checked(conflict, solver.NoLit)
}

func (r *rig) Explain(implied solver.Lit, tag int32) *solver.Lemma {
	return r.checked(r.engine.Explain(implied, tag), implied)
}

func (r *rig) Backtrack(assigned int)  { r.engine.Backtrack(assigned) }
func (r *rig) Decide() solver.Lit      { return solver.NoLit }
func (r *rig) Complete([]solver.Value) { r.solution = r.engine.Solution() }

func (r *rig) Phase(proposed solver.Lit) solver.Lit {
	agrees := r.engine.Favours(linear.Fact(proposed))
	if !agrees && !r.engine.Favours(linear.Fact(proposed.Not())) && r.graph {
		r.Fatal("a graph favours neither a fact nor its negation")
	}
	return proposed.Is(r.random.IntN(2) == 0)
}

func (r *rig) checked(clause []solver.Lit, implied solver.Lit) *solver.Lemma {
	var negation []inequality
	for _, l := range clause {
		early := implied == solver.NoLit || r.core.Position(l) < r.core.Position(implied)
		if l != implied && (r.core.Value(l) != solver.False || !early) {
			r.Fatalf("literal %d of %v is not false in time", l, clause)
		}
		negation = append(negation, r.inequalityOf(l.Not()))
	}
	if feasible(negation, r.vars) {
		r.Fatalf("lemma %v is not valid in %+v", clause, r.system)
	}
	r.lemmas++
	return &solver.Lemma{Lits: clause}
}

func (r *rig) inequalityOf(l solver.Lit) inequality {
	atom := r.system.Atoms[l.Var()]
	q := inequality{limit: atom.Limit.Big(), strict: atom.Strict}
	for range r.vars {
		q.coefs = append(q.coefs, new(big.Rat))
	}
	for _, m := range r.system.Sums[atom.Sum] {
		q.coefs[m.Var] = m.Coef.Big()
	}
	if l.Negated() {
		q = q.negated()
	}
	if r.integral {
		q = q.tightened()
	}
	return q
}

// number is small, or a small multiple of 2^bits and a little more.
func (r *rig) number(bits uint) rational.Rat {
	n := big.NewInt(r.random.Int64N(7) - 3)
	if bits > 0 && r.random.IntN(2) == 0 {
		n.Add(n.Lsh(n, bits), big.NewInt(r.random.Int64N(3)))
	}
	return rational.FromBigInt(n)
}

func (r *rig) addSums() {
	for x := range linear.Var(r.vars) {
		r.system.Sums = append(r.system.Sums, linear.Sum{{Var: x, Coef: one}})
		for y := range x {
			sum := linear.Sum{{Var: y, Coef: one}, {Var: x, Coef: minusOne}}
			for i := 0; r.general && i < r.vars; i++ {
				if coef := r.number(r.coefBits); linear.Var(i) > x && !coef.IsZero() {
					sum = append(sum, linear.Monomial{Var: linear.Var(i), Coef: coef})
				} else if linear.Var(i) == x && !coef.IsZero() {
					sum[1].Coef = coef
				}
			}
			r.system.Sums = append(r.system.Sums, sum)
		}
	}
}

func (r *rig) addAtom(sum int) {
	atom := linear.Atom{Lit: r.core.NewVar().Lit(), Sum: int32(sum), Limit: r.number(r.limitBits)}
	if !r.integral {
		atom.Strict = r.random.IntN(2) == 0
		atom.Limit = atom.Limit.Quo(rational.Int(1 + r.random.Int64N(r.denominators)))
	}
	r.system.Atoms = append(r.system.Atoms, atom)
	r.core.Observe(r.feed, atom.Lit, int32(atom.Lit))
	r.core.Observe(r.feed, atom.Lit.Not(), int32(atom.Lit.Not()))
}

// run adds atoms and clauses until they are unsatisfiable, and gives the number of models on the way.
func (r *rig) run() (models int) {
	id := r.core.AddQuietTheory(r)
	r.feed = r.core.NewFeed()
	r.inbox = r.core.Listen(id, r.feed)
	r.addSums()
	for sum := range r.system.Sums {
		r.addAtom(sum)
	}
	for ; ; models++ {
		r.addAtom(r.random.IntN(len(r.system.Sums)))
		if r.engine == nil || !r.engine.Extend() {
			r.newEngine(id)
		}
		for range 4 {
			clause := make([]solver.Lit, 2+r.random.IntN(2))
			for i := range clause {
				clause[i] = solver.Lit(r.random.IntN(2 * len(r.system.Atoms)))
			}
			r.core.AddClause(clause)
		}
		if r.core.Solve(nil) == solver.Unsat {
			return models
		}
		r.checkModel()
	}
}

func (r *rig) newEngine(id solver.TheoryID) {
	r.engine = simplex.New(&r.system, r.core, id)
	if r.graph {
		r.engine = difference.New(&r.system, r.core, id, r.vars)
	}
	if !r.engine.Extend() {
		r.Fatal("a new engine refuses the system")
	}
	for l := range solver.Lit(2 * len(r.system.Atoms)) {
		if r.core.Value(l) == solver.True {
			r.backlog = append(r.backlog, linear.Fact(l))
		}
	}
}

func (r *rig) checkModel() {
	var values []*big.Rat
	for _, value := range r.solution {
		if r.integral && !value.IsInt() {
			r.Fatalf("%v is no integer", value)
		}
		values = append(values, value.Big())
	}
	for v, value := range r.core.Model() {
		if l := solver.Var(v).Lit().Is(value == solver.True); !r.inequalityOf(l).holds(values) {
			r.Fatalf("%v violates literal %d of %+v", values, l, r.system)
		}
	}
}

func TestEnginesGiveValidLemmasAndTrueSolutions(t *testing.T) {
	const seeds = 20
	for _, c := range []engineCase{
		{name: "simplex", vars: 4, general: true, denominators: 3},
		{name: "simplex at the edge of words", vars: 4, general: true, coefBits: 29, limitBits: 60, denominators: 3},
		{name: "simplex past words", vars: 4, general: true, coefBits: 70, limitBits: 70, denominators: 3},
		{name: "simplex on huge integers", vars: 6, integral: true, limitBits: 90},
		{name: "graph of reals", vars: 6, graph: true, denominators: 4},
		{name: "graph of integers", vars: 9, graph: true, integral: true},
		{name: "graph at the edge of words", vars: 6, graph: true, integral: true, limitBits: 53},
	} {
		t.Run(c.name, func(t *testing.T) {
			models, lemmas := 0, 0
			for seed := range uint64(seeds) {
				r := &rig{T: t, engineCase: c, random: rand.New(rand.NewPCG(seed, 0)), core: solver.New(seed, nil)}
				r.system = linear.System{Vars: c.vars, Integral: c.integral}
				models += r.run()
				lemmas += r.lemmas
			}
			if models < 2*seeds || lemmas < 5*seeds {
				t.Errorf("only %d models and %d lemmas", models, lemmas)
			}
		})
	}
}
