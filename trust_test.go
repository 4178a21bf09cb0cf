package monocert_test

// That proofs mean something: horn writes only true clauses, whatever witness it is given, and no
// certificate refutes a satisfiable instance.

import (
	"bytes"
	"io"
	"math/rand/v2"
	"slices"
	"strings"
	"sync/atomic"
	"testing"

	"github.com/monocert/monocert"
	"github.com/monocert/monocert/horn"
	"github.com/monocert/monocert/horn/witness"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/problem/gnf"
	"github.com/monocert/monocert/proof/certificate"
)

// extends is plain DPLL: it reports whether the values can be extended to satisfy the clauses.
func extends(clauses [][]problem.Lit, values map[problem.Lit]bool) bool {
	var assigned []problem.Lit
	defer func() {
		for _, l := range assigned {
			delete(values, l)
		}
	}()
	for branch, changed := problem.Lit(0), true; ; branch, changed = 0, true {
		for changed {
			branch, changed = 0, false
			for _, clause := range clauses {
				open, count := problem.Lit(0), 0
				for _, l := range clause {
					if values[l] {
						count = -1
						break
					} else if !values[-l] && l != open {
						open, count = l, count+1
					}
				}
				switch {
				case count == 0:
					return false
				case count == 1:
					values[open], assigned, changed = true, append(assigned, open), true
				case count > 1:
					branch = open
				}
			}
		}
		if branch == 0 {
			return true
		}
		values[branch] = true
		found := extends(clauses, values)
		if delete(values, branch); found {
			return true
		}
		values[-branch], assigned = true, append(assigned, -branch)
	}
}

// alter changes one thing in a witness.
func alter(w *witness.Witness, random *rand.Rand) {
	lists := []*[]int32{&w.On, &w.Off, &w.Counted, &w.Sums, &w.On, &w.Off}
	bounds := []*[]witness.Bound{&w.Lower, &w.Upper}
	switch list, bound := lists[random.IntN(len(lists))], bounds[random.IntN(2)]; random.IntN(9) {
	case 0:
		w.Holds = !w.Holds
	case 1:
		*bound = append(*bound, witness.Bound{Vector: problem.VectorID(random.IntN(4)), Value: random.Uint64N(8)})
	case 2:
		*bound = nil
	case 3, 4:
		*list = (*list)[min(1, len(*list)):]
	case 5:
		w.Flows = nil
		for range w.On {
			w.AddFlow().SetInt64(random.Int64N(4))
		}
	default:
		*list = append(*list, random.Int32N(6))
	}
}

// wander starts a witness as a walk that carries some flow, from the source or from the sink.
// Edges drawn one by one would hardly ever make a path, a cycle or a flow.
func wander(w *witness.Witness, constraint problem.Constraint, random *rand.Rand) {
	p, isGraph := constraint.(*problem.GraphPredicate)
	if !isGraph {
		return
	}
	node, amount := []problem.Node{p.From, p.To}[random.IntN(2)], (1+random.Int64N(4))*p.Graph.Denominator().Int64()
	for range 1 + random.IntN(3) {
		if out := p.Graph.Out().At(node); len(out) > 0 {
			e := out[random.IntN(len(out))]
			w.On, node = append(w.On, int32(e)), p.Graph.Edges[e].To
			w.AddFlow().SetInt64(amount)
		}
	}
}

func TestAnyWitnessGivesTrueClauses(t *testing.T) {
	var accepted atomic.Int64
	t.Cleanup(func() {
		if accepted.Load() < 10_000 {
			t.Errorf("only %d witnesses were accepted", accepted.Load())
		}
	})
	eachTiny(t, 60, func(t *testing.T, seed uint64, kind int) {
		instance, p, random := newTiny(seed, kind, 0, false), &problem.Problem{}, rand.New(rand.NewPCG(seed, 2))
		file := instance.text.String()
		_, err := gnf.NewReader(p, "test.gnf", strings.NewReader(file)).Next(t.Context())
		must(t, err, file)
		if slices.ContainsFunc(p.Vectors, func(v problem.Vector) bool { return v.Width > 4 }) {
			return // too wide for DPLL
		}
		var clauses [][]problem.Lit
		definitions := horn.New(p, func(clause []problem.Lit, _ int) {
			if !slices.ContainsFunc(clauses, func(c []problem.Lit) bool { return slices.Equal(c, clause) }) {
				clauses = append(clauses, slices.Clone(clause))
			}
		})
		must(t, definitions.Define(len(p.Vectors), len(p.Constraints)), file)
		for range 60 {
			w := witness.Witness{Predicate: random.Int32N(int32(len(definitions.Predicates)) + 1), Holds: random.IntN(2) == 0}
			if int(w.Predicate) < len(definitions.Predicates) && random.IntN(2) == 0 {
				wander(&w, definitions.Predicates[w.Predicate].Constraint, random)
			}
			for range 12 {
				if _, err := definitions.Instantiate(&w, nil); err == nil {
					accepted.Add(1)
				}
				alter(&w, random)
			}
		}
		for _, a := range instance.queries[0].allowed {
			values := map[problem.Lit]bool{}
			for v := 1; v <= tinyVars; v++ {
				values[problem.Lit(v).Is(a.holds(v))] = true
			}
			if !extends(clauses, values) {
				t.Fatalf("the theories allow %08b, and the definitions do not:\n%s%v", a, file, clauses)
			}
		}
	})
}

// forge copies a certificate with some of its witnesses altered, and a checksum to match.
func forge(t *testing.T, original []byte, random *rand.Rand) []byte {
	var forged bytes.Buffer
	w := certificate.NewWriter(&forged)
	for r := certificate.NewReader(original); r.Next(); {
		switch r.Kind {
		case certificate.Define:
			w.Define(r.Vectors, r.Constraints)
		case certificate.Fold:
			w.Fold(r.Clauses, r.Variables)
		case certificate.Lemma:
			for random.IntN(2) == 0 {
				alter(&r.Witness, random)
			}
			w.Lemma(r.Lits, r.Kept, &r.Witness)
		case certificate.Conclude:
			must(t, w.Conclude(nil), "")
		default:
			w.Clause(r.Kind, r.Lits)
		}
	}
	return forged.Bytes()
}

func prove(t *testing.T, file string, data []byte) error {
	s := monocert.New(monocert.Options{})
	assumptions, err := s.ReadGNF("test.gnf", strings.NewReader(file)).Next(t.Context())
	must(t, err, file)
	c := monocert.Certificate{Name: "test.cert", Data: bytes.NewReader(data), Assumptions: assumptions}
	_, err = s.Prove(t.Context(), c, io.Discard, io.Discard, monocert.ProofOptions{})
	return err
}

func TestNoCertificateRefutesASatisfiableNeighbour(t *testing.T) {
	var tried atomic.Int64
	t.Cleanup(func() {
		if tried.Load() < 500 {
			t.Errorf("only %d satisfiable neighbours were tried", tried.Load())
		}
	})
	eachTiny(t, 20, func(t *testing.T, seed uint64, kind int) {
		original, random := newTiny(seed, kind, 0, false), rand.New(rand.NewPCG(seed, 3))
		var log bytes.Buffer
		if _, result := solveAll(t, original.text.String(), monocert.Options{Certificate: &log}, nil); result.Status != monocert.Unsat {
			return
		}
		must(t, prove(t, original.text.String(), log.Bytes()), original.text.String())
		for twist := 1 + int(seed%2); twist <= original.draws; twist += 2 {
			neighbour := newTiny(seed, kind, twist, false)
			if q := neighbour.queries[0]; len(q.solutions(q.assumed)) == 0 {
				continue
			}
			tried.Add(1)
			for _, data := range [][]byte{log.Bytes(), forge(t, log.Bytes(), random), forge(t, log.Bytes(), random)} {
				if prove(t, neighbour.text.String(), data) == nil {
					t.Fatalf("a certificate for\n%s\nrefutes the satisfiable\n%s", original.text.String(), neighbour.text.String())
				}
			}
		}
	})
}
