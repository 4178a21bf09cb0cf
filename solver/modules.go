package solver

// Two modules on one trail (Hari Govind et al., "Speculative SAT Modulo SAT"). A clause belongs to the module
// whose local variables it has, and no clause has those of both. This file keeps that so for learnt clauses, and
// speculate.go says which module decides.
//
// Simplification keeps it so too. Shared variables are frozen, so a resolvent comes from two clauses of one
// module; a cycle of implications through both modules has a shared variable, which claimToStay makes stand for
// the rest; and everything else only takes literals away.

// Modules divides a formula in two. The arrays have the main module first, and the secondary one second.
type Modules struct {
	// Local has the variables that occur in one module only. All others are shared.
	Local [2][]Var
	// Prefer has the variables that each module decides first. With any, the search starts by speculating.
	Prefer [2][]Var
	// NoSpeculation lets the secondary module decide only once the main one is satisfied.
	NoSpeculation bool
	// Speculate, if set, is asked before each decision of the main module whether to speculate right there.
	Speculate func() bool

	// What the searches have done.
	Speculations, Refinements, Validations int64
}

// The places in the arrays of Modules.
const (
	mainModule = iota
	secondaryModule
)

// A scope is a set of kinds of variable.
type scope uint8

const (
	mainLocal scope = 1 << iota
	secondaryLocal
	shared

	bothLocal = mainLocal | secondaryLocal
)

type moduleState struct {
	*Modules
	scopes []scope // by variable: its one kind
	speculation
	planning

	separated []Lit
}

// Split has every later search learn only clauses of one module. No clause may have local variables of both.
// The solver must have all its variables by now, and can have no theories and no assumptions.
func (s *Solver) Split(modules *Modules) {
	m := &moduleState{Modules: modules, scopes: make([]scope, len(s.vars))}
	for module, kind := range [2]scope{mainLocal, secondaryLocal} {
		for _, v := range modules.Local[module] {
			m.scopes[v] = kind
		}
		for _, v := range modules.Prefer[module] {
			s.Keep(v.Lit())
		}
	}
	for v, kind := range m.scopes {
		if kind == 0 {
			m.scopes[v] = shared
			s.Keep(Var(v).Lit())
		}
	}
	s.modules, m.refined = m, noVar
	s.planFirstTurn()
}

func (m *moduleState) localsOf(lits []Lit) (kinds scope) {
	for _, l := range lits {
		kinds |= m.scopes[l.Var()]
	}
	return kinds &^ shared
}

// separate makes the learnt clause one module's. It reports whether there is still a clause to learn: if not,
// the search has been refined, or has ended.
func (s *Solver) separate() bool {
	m := s.modules
	m.noteConflict(len(s.levels))
	for m.localsOf(s.learnt) == bothLocal {
		// The module that only propagates is asked for its reasons first.
		asked := bothLocal &^ m.decider()
		if !s.resolveAway(asked) && !s.resolveAway(bothLocal&^asked) {
			s.refineSpeculation()
			return false
		}
		s.bump(s.analyzed)
		s.clearMarks()
		if len(m.separated) == 0 {
			s.unsat = true
			return false
		}
		// The clause is false, but may now have several literals of its latest level.
		s.moveLatestFirst(m.separated)
		s.backtrack(s.Level(m.separated[0]))
		s.deriveFirstUIP(m.separated)
		s.minimize()
	}
	return true
}

// resolveAway replaces the learnt clause's variables of one kind by their reasons until none is left, and puts
// the result in separated. It fails on reaching a decision of that kind.
func (s *Solver) resolveAway(kind scope) (done bool) {
	m := s.modules
	m.separated = m.separated[:0]
	s.shrinking = s.shrinking[:0]
	defer s.clearShrinking()
	for _, l := range s.learnt {
		s.markShrinking(l.Var())
	}
	for next := 0; next < len(s.shrinking); next++ {
		switch v := s.shrinking[next]; {
		case m.scopes[v] != kind:
			m.separated = append(m.separated, s.trail[s.vars[v].position].Not())
		case s.vars[v].reason == noReason:
			return false
		default:
			s.ticks++
			for _, cause := range s.antecedents(v) {
				if s.Level(cause) > 0 {
					s.markShrinking(cause.Var())
				}
			}
		}
	}
	return true
}

// admit reports whether a literal may join a clause with the given local variables, and adds its kind if so.
func (m *moduleState) admit(l Lit, locals *scope) bool {
	joined := (*locals | m.scopes[l.Var()]) &^ shared
	if joined != bothLocal {
		*locals = joined
	}
	return joined != bothLocal
}
