package gnf

// The lines about numbers: vectors, weighted sums and objectives.

import (
	"bytes"
	"math"
	"slices"

	"github.com/monocert/monocert/problem"
)

// operatorWords is indexed by problem.Operator.
var operatorWords = [...]string{"+", "-", "*", "/", "not", "ite", "min", "max", "popcount"}

// vector reads a vector's number. Its declaration may still be to come.
func (r *Reader) vector() problem.VectorID {
	number := r.id("a vector number")
	id := r.vectorIDs.Index(number)
	if int(id) == len(r.firstUse) {
		r.firstUse = append(r.firstUse, r.line)
		r.problem.Vectors = append(r.problem.Vectors, problem.Vector{ID: number})
	}
	return problem.VectorID(id)
}

func (r *Reader) relation() (problem.Relation, bool) {
	for relation := problem.Less; relation <= problem.NotEqual; relation++ {
		if r.accept(relation.String()) {
			return relation, true
		}
	}
	return problem.Equal, r.accept("=")
}

func (r *Reader) vectorLine() {
	constant := r.accept("const")
	if relation, ok := r.relation(); ok {
		c := &problem.Comparison{Relation: relation, Atom: r.literal(), Left: r.vector()}
		if constant {
			c.Right.Constant = r.number("a value", false)
		} else {
			c.Right.Vector = r.vector()
		}
		r.end()
		r.add(c)
		return
	}
	switch {
	case constant:
		r.declare(problem.Fixed)
	case r.accept("lazy") || r.more() && r.peek()[0]-'0' <= 9:
		r.declare(problem.OverLits)
	case r.accept("anon"):
		r.declare(problem.Anonymous)
	case r.accept("symbol"):
		id := r.vector()
		r.problem.Vectors[id].Name = r.name()
	case r.accept("bitblast"): // a hint
	default:
		word := r.word("a vector number or an operator")
		if operator := slices.Index(operatorWords[:], string(word)); operator >= 0 {
			r.operation(problem.Operator(operator))
		} else {
			r.failf("unknown keyword %s after bv", quote(word))
		}
	}
}

func (r *Reader) declare(kind problem.VectorKind) {
	id := r.vector()
	v := &r.problem.Vectors[id]
	if v.Kind != problem.Undeclared {
		r.failf("vector %d is declared twice", v.ID)
	}
	v.Kind, v.Width = kind, int(r.integer("a width", 0, problem.MaxWidth))
	switch kind {
	case problem.OverLits:
		v.Bits = r.literals(v.Width)
	case problem.Fixed:
		value := r.number("a value", false).Num()
		if value.Sign() < 0 || value.BitLen() > v.Width {
			r.failf("the value %v does not fit in %d unsigned bits", value, v.Width)
		}
		v.Value = value.Uint64()
	}
	r.end()
}

func (r *Reader) operation(operator problem.Operator) {
	op := &problem.Operation{Operator: operator}
	switch operator {
	case problem.Not:
		op.Args, op.Result = []problem.VectorID{r.vector()}, r.vector()
	case problem.IfThenElse:
		op.Lits, op.Args, op.Result = r.literals(1), []problem.VectorID{r.vector(), r.vector()}, r.vector()
	case problem.Min, problem.Max:
		op.Result = r.vector()
		for count := r.count(); len(op.Args) < count && r.err == nil; {
			op.Args = append(op.Args, r.vector())
		}
		if len(op.Args) == 0 {
			r.failf("bv %s needs at least one vector", operatorWords[operator])
		}
	case problem.PopCount:
		op.Result, op.Lits = r.vector(), r.literals(r.count())
	default:
		op.Result, op.Args = r.vector(), []problem.VectorID{r.vector(), r.vector()}
	}
	r.end()
	r.add(op)
}

// terms gives the literals their weights: the next words of the line, or 1 each.
func (r *Reader) terms(lits []problem.Lit, weighted bool, bound int64) []problem.Term {
	terms := make([]problem.Term, len(lits))
	for i, l := range lits {
		terms[i] = problem.Term{Lit: l, Weight: 1}
		if weighted {
			terms[i].Weight = r.integer("a weight", math.MinInt64, math.MaxInt64)
		}
	}
	if err := problem.CheckTerms(terms, bound); err != nil {
		r.failf("%w", err)
	}
	r.accept("0") // some writers close the line like a clause
	r.end()
	return terms
}

func (r *Reader) linear() {
	relation, ok := r.relation()
	if !ok {
		r.failf("%s where a comparison such as <= should be", quote(r.word("a comparison such as <=")))
	}
	bound := r.integer("a bound", math.MinInt64, math.MaxInt64)
	lits := r.literals(r.count())
	weights := r.count()
	if weights != 0 && weights != len(lits) {
		r.failf("%d weights for %d literals", weights, len(lits))
	}
	r.add(&problem.Linear{Terms: r.terms(lits, weights > 0, bound), Relation: relation, Bound: bound})
}

func (r *Reader) objective(maximize bool) {
	objective := problem.Objective{Maximize: maximize, Vector: problem.NoVector}
	switch {
	case r.accept("bv"):
		objective.Vector = r.vector()
		r.end()
	case r.accept("lits"):
		lits := r.literals(r.count())
		// After several literals, a lone 0 closes the line, and is no weight.
		objective.Terms = r.terms(lits, r.more() && (len(lits) == 1 || string(bytes.TrimSpace(r.rest)) != "0"), 0)
	default:
		r.failf("%s where bv or lits should be", quote(r.word("bv or lits")))
	}
	r.query.Objectives = append(r.query.Objectives, len(r.problem.Objectives))
	r.problem.Objectives = append(r.problem.Objectives, objective)
}
