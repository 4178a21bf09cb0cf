package monocert_test

// Tiny random GNF files that come with their meaning, so that enumeration can judge the solver.

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
)

const (
	tinyVars   = 8
	hiddenVars = 2 // the bits of an anonymous vector
)

type rule func(assignment) bool

type tinyVector struct {
	width int
	value quantity
}

// tinyQuery is a query with its answer, as enumeration gives it.
type tinyQuery struct {
	allowed []assignment // by the theories alone
	models  []assignment // of the clauses too, before any assumption
	assumed []int
	goals   []quantity // to be made least
}

type tiny struct {
	random       *rand.Rand
	draws, twist int // draw number twist, if positive, comes out differently
	text         strings.Builder
	graph        tinyGraph
	rational     bool
	huge         bool // weights are beyond machine integers
	vectors      []tinyVector
	anonymous    bool
	clauses      []rule
	theory       []rule
	goals        []quantity
	queries      []tinyQuery
}

func (t *tiny) pick(n int) int {
	value := int(t.random.Uint32() >> 8)
	if t.draws++; t.draws == t.twist {
		value++
	}
	return value % n
}

func (t *tiny) line(words ...any) { fmt.Fprintln(&t.text, words...) }

func (t *tiny) lit() int { return (1 + t.pick(tinyVars)) * (1 - 2*t.pick(2)) }

func (t *tiny) lits(count int) (lits []int, text string) {
	for range count {
		lits = append(lits, t.lit())
	}
	return lits, strings.Trim(fmt.Sprint(lits), "[]")
}

func countTrue(a assignment, lits []int) (count int64) {
	for _, l := range lits {
		if a.holds(l) {
			count++
		}
	}
	return count
}

// newTiny makes a file. With one kind of line it tests that alone; with kind < 0 it mixes them.
func newTiny(seed uint64, kind, twist int, incremental bool) *tiny {
	t := &tiny{random: rand.New(rand.NewPCG(seed, 1)), twist: twist}
	t.rational, t.huge, t.graph.nodes = t.pick(4) == 0, t.pick(8) == 0, t.pick(4)
	t.line("digraph", map[bool]string{true: "rational", false: "int"}[t.rational], t.graph.nodes, 0, 0)
	t.line("symbol", tinyVars, "last")
	for range 3 {
		t.addVector()
	}
	for range 2 + t.pick(4) {
		t.addEdge()
	}
	kinds := t.kinds()
	for round := 0; round == 0 || incremental && round < 3; round++ {
		if round > 0 && t.pick(2) == 0 {
			t.addEdge()
		}
		for range 1 + t.pick(3) - min(round, 1) {
			if mixed := t.pick(len(kinds)); kind < 0 {
				kinds[mixed]()
			} else {
				kinds[kind]()
			}
		}
		for range t.pick(3) {
			lits, text := t.lits(1 + t.pick(3))
			t.line(text, 0)
			t.clauses = append(t.clauses, func(a assignment) bool { return countTrue(a, lits) > 0 })
		}
		t.addQueries(incremental)
	}
	return t
}

func (t *tiny) addQueries(incremental bool) {
	var q tinyQuery
	satisfies := func(rules []rule, a assignment) bool {
		return !slices.ContainsFunc(rules, func(r rule) bool { return !r(a) })
	}
	for a := range assignment(1) << (tinyVars + hiddenVars) {
		if (t.anonymous || a < 1<<tinyVars) && satisfies(t.theory, a) {
			if q.allowed = append(q.allowed, a); satisfies(t.clauses, a) {
				q.models = append(q.models, a)
			}
		}
	}
	for i := 0; i == 0 || incremental && i < 4; i++ {
		for t.goals = nil; incremental && t.pick(4) == 0; {
			t.addObjective()
		}
		var text string
		q.assumed, text = t.lits(t.pick(5))
		t.line("solve", text)
		q.goals = t.goals
		t.queries = append(t.queries, q)
	}
}

func (q tinyQuery) solutions(assumed []int) []assignment {
	return slices.DeleteFunc(slices.Clone(q.models), func(a assignment) bool { return countTrue(a, assumed) < int64(len(assumed)) })
}

func (t *tiny) addVector() {
	id, width := len(t.vectors), t.pick(4)
	lits, text := t.lits(width)
	switch form := t.pick(12); {
	case form == 0:
		value := big.NewInt(int64(t.pick(1 << width)))
		t.line("bv const", id, width, value)
		t.vectors = append(t.vectors, tinyVector{width, func(assignment) *big.Int { return value }})
		return
	case form == 1 && !t.anonymous:
		t.line("bv anon", id, hiddenVars)
		lits, t.anonymous = []int{tinyVars + 1, tinyVars + 2}, true
	case form == 2:
		t.line("bv lazy", id, width, text)
	case form == 3 && t.huge:
		lits, text = t.lits(64)
		fallthrough
	default:
		t.line("bv", id, len(lits), text)
	}
	t.vectors = append(t.vectors, tinyVector{len(lits), func(a assignment) *big.Int {
		value := uint64(0)
		for i, l := range lits {
			if a.holds(l) {
				value |= 1 << i
			}
		}
		return new(big.Int).SetUint64(value)
	}})
}

func (t *tiny) vector() (int, quantity) {
	id := t.pick(len(t.vectors))
	return id, t.vectors[id].value
}

func (t *tiny) vectorInSixths() (any, quantity) {
	id, value := t.vector()
	return id, func(a assignment) *big.Int { return new(big.Int).Mul(value(a), big.NewInt(6)) }
}

// constant draws from least up to about 4, times a large factor if the graph is huge.
func (t *tiny) constant(least int64, weighted bool) (any, quantity) {
	sixths := big.NewInt(6 * (least + int64(t.pick(5))))
	if part := int64(t.pick(6)); t.rational {
		sixths.Add(sixths, big.NewInt(part))
	}
	if t.huge && weighted {
		sixths.Lsh(sixths, 61)
	}
	return new(big.Rat).SetFrac(sixths, big.NewInt(6)).RatString(), func(assignment) *big.Int { return sixths }
}

func (t *tiny) addEdge() {
	e := tinyEdge{from: t.pick(maxNodes - 1), to: t.pick(maxNodes - 1), lit: 1 + t.pick(tinyVars)}
	keyword, weight := "weighted_edge", any("")
	switch t.pick(4) {
	case 0:
		keyword, e.weight = "edge", func(assignment) *big.Int { return big.NewInt(6) }
	case 1:
		keyword = "edge_bv"
		weight, e.weight = t.vectorInSixths()
	default:
		weight, e.weight = t.constant(0, true)
	}
	t.line(keyword, 0, e.from, e.to, e.lit, weight)
	t.graph.nodes, t.graph.edges = max(t.graph.nodes, e.from+1, e.to+1), append(t.graph.edges, e)
}

func (t *tiny) sum(count int) (text, weightText string, value quantity) {
	lits, text := t.lits(count)
	weights := make([]int64, count)
	for i := range weights {
		weights[i] = int64(t.pick(9) - 3)
	}
	return text, strings.Trim(fmt.Sprint(weights), "[]"), func(a assignment) *big.Int {
		total := int64(0)
		for i := range lits {
			total += weights[i] * countTrue(a, lits[i:i+1])
		}
		return big.NewInt(total)
	}
}

func (t *tiny) addObjective() {
	sign := int64(1 - 2*t.pick(2))
	keyword := map[int64]string{1: "minimize", -1: "maximize"}[sign]
	id, value := t.vector()
	if t.pick(2) == 0 {
		t.line(keyword, "bv", id)
	} else {
		var lits, weights string
		lits, weights, value = t.sum(4)
		t.line(keyword, "lits", 4, lits, weights)
	}
	t.goals = append(t.goals, func(a assignment) *big.Int { return new(big.Int).Mul(value(a), big.NewInt(sign)) })
}
