package smt

// One core with its theory, kept in step with the assertion stack.

import (
	"context"
	"slices"

	"github.com/monocert/monocert/internal/smt/arith"
	"github.com/monocert/monocert/internal/smt/clausify"
	"github.com/monocert/monocert/internal/smt/congruence"
	"github.com/monocert/monocert/internal/smt/prooflog"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// An engine answers check-sats until it is stale. An assertion above level 0 is guarded by a selector, which each
// search assumes and a pop makes false, so what was learnt stays.
type engine struct {
	host       *clausify.Host
	core       *solver.Solver
	log        *prooflog.Log // nil if no proof is wanted
	fragment   smtlib.Fragment
	arithmetic *arith.Theory
	equality   *congruence.Theory
	style      style

	loaded    []loaded     // the assertions in force, or the first of them
	selectors []solver.Lit // in force, oldest first
	assumed   []solver.Lit // the literals of the last check-sat's assumptions
	// The variables of what is no longer in force still cost every search time.
	deadVariables, assumedVariables int
	stale                           bool // it holds a formula for good that is no longer in force
}

type style struct {
	// once asserts everything for good, the assumptions too, so that it is simplified at the root. That is for a
	// script's first check-sat, which is mostly its only one.
	once bool
	// cores gives each named assertion a selector of its own.
	cores bool
}

type loaded struct {
	guard     solver.Lit
	level     int
	own       bool // the guard is its alone
	variables int  // that came with it
}

func newEngine(script *smtlib.Reader, seed uint64, logs bool, style style) *engine {
	e := &engine{fragment: script.Fragment(), style: style}
	if logs {
		e.log = prooflog.New(script.Table())
	}
	e.host = clausify.New(script.Table(), seed, e.log)
	e.core = e.host.Core()
	switch e.fragment {
	case smtlib.Propositional:
	case smtlib.Equality:
		e.equality = congruence.New(e.host)
		e.host.Theory = e.equality
	default:
		e.arithmetic = arith.New(e.host, e.fragment == smtlib.Integers)
		e.host.Theory = e.arithmetic
	}
	return e
}

// isWorn says whether a fresh start would cost less than going on. It takes time in proportion to the live variables
// and to the table, and at least as many dead variables have to pay for it.
func (e *engine) isWorn() bool {
	const tolerated, termsPerVariable = 200, 100
	live := e.core.Vars() - e.deadVariables
	return e.deadVariables > tolerated+live+e.host.Terms().Len()/termsPerVariable
}

// keepOnly takes back all assertions but the first so many.
func (e *engine) keepOnly(count int) {
	for len(e.loaded) > count && !e.stale {
		last := e.loaded[len(e.loaded)-1]
		e.loaded = e.loaded[:len(e.loaded)-1]
		e.deadVariables += last.variables
		e.stale = last.guard == e.host.True()
		if newest := len(e.selectors) - 1; newest >= 0 && e.selectors[newest] == last.guard {
			e.selectors = e.selectors[:newest]
			e.host.Define(last.guard.Not())
		}
	}
}

// load adds the assertions that are new, and the assumptions.
func (e *engine) load(assertions []smtlib.Assertion, assumptions []term.ID) {
	fresh := assertions[len(e.loaded):]
	formulas := make([]term.ID, 0, len(fresh)+len(assumptions))
	for _, a := range fresh {
		formulas = append(formulas, a.Term)
	}
	formulas = append(formulas, assumptions...)
	for _, formula := range formulas {
		e.host.Count(formula)
	}

	start := e.core.Vars()
	e.loaded = roomy.Reserve(e.loaded, len(fresh))
	for _, a := range fresh {
		before, next := e.core.Vars(), e.guardFor(a)
		e.host.Assert(a.Term, next.guard)
		next.variables = e.core.Vars() - before
		e.loaded = append(e.loaded, next)
	}
	e.deadVariables += e.assumedVariables
	asserted := e.core.Vars()
	e.assumed = e.assumed[:0]
	for _, formula := range assumptions {
		if e.style.once {
			e.host.Assert(formula, e.host.True())
			e.stale = true
		} else {
			e.assumed = append(e.assumed, e.host.Literal(formula))
		}
	}
	e.assumedVariables = e.core.Vars() - asserted
	if e.host.Theory != nil && e.host.Err() == nil {
		before := e.core.Vars()
		e.host.Theory.Prepare(formulas)
		if asserted > start { // what the theory adds is put down to the newest assertion
			e.loaded[len(e.loaded)-1].variables += e.core.Vars() - before
		}
	}
	e.style.once = false
}

// guardFor finds or makes the guard of the next assertion. A selector serves a run of assertions on one level.
func (e *engine) guardFor(a smtlib.Assertion) loaded {
	next := loaded{guard: e.host.True(), level: a.Level, own: a.Named && e.style.cores}
	if e.style.once || a.Level == 0 && !next.own {
		return next
	}
	if len(e.loaded) > 0 && !next.own {
		if last := e.loaded[len(e.loaded)-1]; last.level == a.Level && !last.own {
			next.guard = last.guard
			return next
		}
	}
	next.guard = e.host.NewSelector()
	e.selectors = append(e.selectors, next.guard)
	return next
}

func (e *engine) allAssumed() []solver.Lit { return slices.Concat(e.selectors, e.assumed) }

func (e *engine) solve(ctx context.Context) solver.Status {
	stop := context.AfterFunc(ctx, func() { e.core.SetStopped(true) })
	defer stop()
	return e.core.Solve(e.allAssumed())
}

// failed gives the selectors and assumptions that the last refutation needed.
func (e *engine) failed() map[solver.Lit]bool {
	failed := map[solver.Lit]bool{}
	for _, l := range e.core.Failed() {
		failed[l] = true
	}
	return failed
}
