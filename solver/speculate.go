package solver

// Which module decides. The main one leads. At some level it hands over, and the secondary one speculates until it
// is satisfied; the main one then validates, by deciding the rest. A backjump takes the stages back. A conflict
// that rests on local decisions of both modules teaches nothing, and is refined. plans.go says when to hand over.
//
// The search ends. Between restarts, a conflict keeps the trail up to some level and implies one more literal
// there, and a refinement keeps the main module's part of the trail and adds a decision to that part. Neither can
// go on for ever, and as all schedules thin out, the stretches between restarts grow past any bound.

import "slices"

type stage uint8

const (
	leading stage = iota
	speculating
	validating
)

type speculation struct {
	stage   stage
	began   [validating + 1]int // by stage: the levels before it
	refined Var                 // what the main module must decide next, or noVar

	mainIsSatisfied bool // it handed over for that reason, so the secondary module takes no risk

	lastLevel int    // of the latest decision
	preferred [2]int // by module: the preferred variables before this one are assigned

	open   scope // the kinds that the order is offering
	passed []Var // taken off the heap for being of another kind
}

// decider gives the local kind of the module that decides.
func (m *moduleState) decider() scope {
	if m.stage == speculating {
		return secondaryLocal
	}
	return mainLocal
}

// nextModuleVar gives the variable to decide, or noVar if both modules are satisfied.
func (s *Solver) nextModuleVar() Var {
	m := s.modules
	if s.planIsOver() {
		s.nextPlan()
	}
	level := len(s.levels)
	if level != m.lastLevel {
		m.preferred = [2]int{}
	}
	m.lastLevel = level + 1
	for m.stage > leading && level <= m.began[m.stage] {
		m.stage--
	}
	if m.stage == leading {
		if v := s.lead(); v != noVar {
			return v
		}
		m.stage, m.began[speculating] = speculating, level
	}
	if m.stage == speculating {
		v := s.nextPreferred(secondaryModule)
		if v == noVar {
			v = s.nextVarIn(shared | secondaryLocal)
		}
		if v != noVar {
			if level == m.began[speculating] && !m.mainIsSatisfied {
				m.Speculations++
			}
			return v
		}
		m.stage, m.began[validating] = validating, level
	}
	v := s.nextVarIn(shared | mainLocal)
	if v != noVar && level == m.began[validating] {
		m.Validations++
	}
	return v
}

// lead gives the main module's next decision, or noVar to hand over.
func (s *Solver) lead() Var {
	m := s.modules
	refined := m.refined
	m.refined, m.mainIsSatisfied = noVar, false
	if refined != noVar && s.decidable(refined) {
		return refined
	}
	if m.Speculate != nil && m.Speculate() {
		return noVar
	}
	if v := s.nextPreferred(mainModule); v != noVar {
		return v
	}
	switch m.plan {
	case followOrder:
		if v := s.nextVarIn(shared | bothLocal); v != noVar && m.scopes[v] != secondaryLocal {
			return v
		}
	case mainFirst:
		v := s.nextVarIn(shared | mainLocal)
		m.mainIsSatisfied = v == noVar
		return v
	}
	return noVar
}

// nextPreferred gives noVar except under the favourite plan, so that the others hedge against bad guidance.
func (s *Solver) nextPreferred(module int) Var {
	m := s.modules
	for list := m.Prefer[module]; m.plan == m.favourite && m.preferred[module] < len(list); m.preferred[module]++ {
		if v := list[m.preferred[module]]; s.decidable(v) {
			return v
		}
	}
	return noVar
}

// nextVarIn is nextVar for some kinds of variable. The order loses sight of the others until the kinds change.
func (s *Solver) nextVarIn(wanted scope) Var {
	m := s.modules
	if wanted != m.open {
		m.open, s.cursor = wanted, s.newest
		for _, v := range m.passed {
			if s.heapSlot[v] == 0 {
				s.pushHeap(v)
			}
		}
		m.passed = m.passed[:0]
	}
	for {
		switch v := s.nextVar(); {
		case v == noVar || m.scopes[v]&wanted != 0:
			return v
		case s.usesHeap():
			m.passed = append(m.passed, v)
			s.popHeap()
		default:
			s.cursor = s.links[v].earlier
		}
	}
}

// refineSpeculation goes back to where the speculation began, for the main module to decide a shared variable of
// the conflict. There is one above that level, since the conflict's own level has passed from one module to the
// other. All such variables come forward in the order: with only the one, or with the local ones too, model
// checking problems took up to a hundred times as many refinements.
func (s *Solver) refineSpeculation() {
	m := s.modules
	m.Refinements++
	level := m.began[speculating]
	crossing := slices.DeleteFunc(append(s.shrinking[:0], s.analyzed...), func(v Var) bool {
		return m.scopes[v] != shared || int(s.vars[v].level) <= level
	})
	s.clearMarks()
	s.bump(crossing)
	s.backtrack(level)
	m.refined, s.shrinking = crossing[0], crossing
}
