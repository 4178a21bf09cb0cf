// Package randomsmt makes random SMT-LIB scripts for tests, and knows their answers. It imports nothing of ours, so
// that it shares no mistake with the reader, the solver or the checker.
//
// This file writes scripts. formulas.go draws their formulas, and oracle.go and feasible.go decide them. z3.go
// gets a second opinion.
package randomsmt

import (
	"fmt"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
)

// A Logic is named as in SMT-LIB.
type Logic string

// The logics.
const (
	UF  Logic = "QF_UF"
	LRA Logic = "QF_LRA"
	RDL Logic = "QF_RDL"
	IDL Logic = "QF_IDL"
)

// Logics lists them all.
func Logics() []Logic { return []Logic{UF, LRA, RDL, IDL} }

// Options say what kind of script to make.
type Options struct {
	Logic Logic
	// Scale multiplies the numbers of symbols and assertions. The oracle judges only 0 and 1, which are the same.
	Scale int
	// Incremental allows push, pop, assumptions and several queries. Otherwise there is one plain check-sat.
	Incremental bool
	// Cores names some assertions, and puts get-unsat-core after each query that the oracle refutes.
	Cores bool
}

// A Script is a file's text, with a query for each check-sat or check-sat-assuming.
type Script struct {
	Text    string
	Queries []Query

	body   string // the text after set-logic
	pushed int    // the levels that are open at its end
}

// A Query is what must hold at one check-sat.
type Query struct {
	End int // the script's text up to here ends with this query
	// Satisfiable is the oracle's answer. It means nothing at a Scale above 1.
	Satisfiable bool

	logic      Logic
	assertions []assertion // and assumptions, which have no name
}

type assertion struct {
	name    string
	formula *expr
}

// IsCore says whether the names are of assertions in force that, with all the unnamed ones, have no model.
func (q Query) IsCore(names []string) bool {
	for _, name := range names {
		if !slices.ContainsFunc(q.assertions, func(a assertion) bool { return a.name == name }) {
			return false
		}
	}
	formulas := q.formulas(func(name string) bool { return name == "" || slices.Contains(names, name) })
	return !newOracle(q.logic == IDL, math.MaxInt).satisfiable(formulas)
}

func (q Query) formulas(keep func(name string) bool) (formulas []*expr) {
	for _, a := range q.assertions {
		if keep(a.name) {
			formulas = append(formulas, a.formula)
		}
	}
	return formulas
}

// oracleTries bounds the oracle's search on a query. A script that needs more may need thousands of times more,
// and is drawn again.
const oracleTries = 100

type writer struct {
	generator
	options Options
	text    strings.Builder
	queries []Query
	stack   []assertion
	levels  []int // the length of the stack at each push
	names   int
	tooHard bool
}

// New makes a script. The same seed and options give the same one.
func New(seed uint64, options Options) Script {
	random := rand.New(rand.NewPCG(seed, uint64(slices.Index(Logics(), options.Logic))))
	for {
		w := &writer{generator: newGenerator(random, options.Logic, max(options.Scale, 1)), options: options}
		w.write()
		if !w.tooHard {
			return w.script()
		}
	}
}

func (w *writer) write() {
	w.writeHeader()
	if !w.options.Incremental {
		w.assertSome(2*w.scale + w.random.IntN(5*w.scale))
		w.check()
		return
	}
	w.assertSome(w.scale + w.random.IntN(2*w.scale))
	for range 2 + w.random.IntN(4) {
		w.pushOrPop()
		w.assertSome(w.random.IntN(3 * w.scale))
		w.check()
	}
}

func (w *writer) script() Script {
	_, body, _ := strings.Cut(w.text.String(), string(w.logic)+")\n")
	return Script{Text: w.text.String(), Queries: w.queries, body: body, pushed: len(w.levels)}
}

func (w *writer) line(format string, args ...any) { fmt.Fprintf(&w.text, format+"\n", args...) }

func (w *writer) writeHeader() {
	if w.options.Cores {
		w.line("(set-option :produce-unsat-cores true)")
	}
	w.line("(set-logic %s)", w.logic)
	for _, s := range w.sorts {
		if w.logic == UF {
			w.line("(declare-sort %s 0)", s)
		}
	}
	for _, s := range w.symbols {
		w.line("(declare-fun %s (%s) %s)", s.name, strings.Join(s.params, " "), s.result)
	}
	// Its parameters hide two declared symbols, and it takes them in the other order.
	w.line("(define-fun unless ((p1 Bool) (p0 Bool)) Bool (=> p0 p1))")
}

func (w *writer) pushOrPop() {
	if len(w.levels) > 0 && w.oneIn(2) {
		kept := w.random.IntN(len(w.levels))
		w.line("(pop %d)", len(w.levels)-kept)
		w.stack, w.levels = w.stack[:w.levels[kept]], w.levels[:kept]
	}
	if !w.oneIn(3) {
		count := 1 + w.random.IntN(2)
		w.line("(push %d)", count)
		w.levels = append(w.levels, slices.Repeat([]int{len(w.stack)}, count)...)
	}
}

func (w *writer) assertSome(count int) {
	for range count {
		a := assertion{formula: w.assertion()}
		text := w.spell(a.formula)
		if w.options.Cores && !w.oneIn(4) {
			a.name = w.freshName("a")
			text = fmt.Sprintf("(! %s :named %s)", text, a.name)
		}
		w.line("(assert %s)", text)
		w.stack = append(w.stack, a)
	}
}

func (w *writer) check() {
	q := Query{logic: w.logic, assertions: slices.Clone(w.stack)}
	if w.options.Incremental && w.oneIn(2) {
		var assumptions []string
		for range w.random.IntN(4) {
			formula := w.signed(w.leaf(boolSort))
			if !w.options.Cores && w.oneIn(4) {
				formula = w.formula(1)
			}
			assumptions = append(assumptions, w.spell(formula))
			q.assertions = append(q.assertions, assertion{formula: formula})
		}
		w.line("(check-sat-assuming (%s))", strings.Join(assumptions, " "))
	} else {
		w.line("(check-sat)")
	}
	q.End = w.text.Len()
	if w.scale == 1 && !w.tooHard {
		o := newOracle(w.logic == IDL, oracleTries)
		q.Satisfiable = o.satisfiable(q.formulas(func(string) bool { return true }))
		w.tooHard = o.tries < 0
		if w.options.Cores && !q.Satisfiable {
			w.line("(get-unsat-core)")
		}
	}
	w.queries = append(w.queries, q)
}

func (w *writer) freshName(prefix string) string {
	w.names++
	return fmt.Sprint(prefix, w.names)
}

// spell writes a formula, with a let for some of its parts.
func (w *writer) spell(formula *expr) string {
	var lets []string
	bound := map[*expr]string{}
	var write func(e *expr) string
	write = func(e *expr) string {
		if name, isBound := bound[e]; isBound {
			return name
		}
		if len(e.args) == 0 {
			return e.head
		}
		words := []string{e.head}
		for _, arg := range e.args {
			words = append(words, write(arg))
		}
		if e.head == "=>" && len(e.args) == 2 && w.oneIn(2) {
			words = []string{"unless", words[2], words[1]}
		}
		text := "(" + strings.Join(words, " ") + ")"
		if e.sort != boolSort && w.logic != UF || !w.oneIn(5) { // difference logic has no such terms by themselves
			return text
		}
		bound[e] = w.freshName("?v")
		lets = append(lets, fmt.Sprintf("(let ((%s %s)) ", bound[e], text))
		return bound[e]
	}
	body := write(formula)
	return strings.Join(lets, "") + body + strings.Repeat(")", len(lets))
}
