package solver

// The main loop.

// Solve searches for a model in which the assumptions hold. What it learns stays for later calls.
func (s *Solver) Solve(assumptions []Lit) (status Status) {
	if s.full {
		return Unknown
	}
	defer s.giveUpIfFull(&status)
	s.assumptions, s.failed, s.model = assumptions, nil, nil
	for _, l := range assumptions {
		s.Keep(l)
	}
	status = Unsat
	if s.prepare() {
		status = s.search()
	}
	if status == Sat {
		s.extractModel()
	}
	if !s.KeepTrail || status == Unknown || s.unsat {
		s.Unwind()
	}
	return status
}

// prepare watches the new clauses and propagates at the root. It reports whether that left a chance.
func (s *Solver) prepare() bool {
	if s.unsat {
		return false
	}
	s.watchPending()
	if !s.AtRoot() {
		s.startMending()
		return true
	}
	s.assertLateUnits()
	if _, found := s.propagate(); found {
		s.unsat = true
		return false
	}
	s.startAfresh()
	s.rederive()
	return !s.unsat
}

func (s *Solver) search() Status {
	s.searching = true
	defer func() { s.searching = false }()
	for !s.unsat && s.failed == nil {
		conflict, found := s.propagate()
		switch {
		case found:
			s.resolveConflict(conflict)
		case s.Stopped() || s.atLimit():
			return Unknown
		case s.lateAsserted < len(s.lateUnits):
			s.assertLateUnits()
		case len(s.posted) > 0:
			s.addPosted()
		case len(s.errands) > 0:
			s.runErrands()
		case s.mending && s.mend():
		case !s.mending && s.runDueTask():
		case len(s.levels) < s.assumptionLevels:
			s.assumeNext()
		case !s.branch() && s.theoriesAccept():
			return Sat
		}
	}
	return Unsat
}

// AtNextRoot has the search go back to the root at its next chance, and call a function that may add
// variables and clauses.
func (s *Solver) AtNextRoot(errand func()) { s.errands = append(s.errands, errand) }

func (s *Solver) runErrands() {
	s.Unwind()
	for _, errand := range s.errands {
		errand()
	}
	s.errands = nil
	s.watchPending()
	s.syncOrder()
}

// assertUnit makes a literal true at the root.
func (s *Solver) assertUnit(l Lit) {
	switch s.values[l] {
	case Unassigned:
		s.assign(l, noReason)
	case False:
		s.unsat = true
	}
}

// branch makes a decision, and reports whether there was one to make.
func (s *Solver) branch() bool {
	s.checkInvariants()
	if len(s.trail)+s.removedVars == len(s.vars) {
		return false
	}
	l := NoLit
	if s.mode == guidedMode {
		l = s.askTheories()
	}
	if l == NoLit {
		v := s.nextDecision()
		if v == noVar {
			return false
		}
		l = s.phaseOf(v)
		for _, phaser := range s.phasers {
			l = phaser.Phase(l)
		}
	}
	s.Stats.Decisions++
	s.decide(l)
	return true
}

func (s *Solver) nextDecision() Var {
	if s.modules != nil {
		return s.nextModuleVar()
	}
	return s.nextVar()
}

// restart backtracks, but keeps the decisions that would be made again at once (van der Tak et al., 2011).
func (s *Solver) restart() {
	s.Stats.Restarts++
	keep := min(s.assumptionLevels, len(s.levels))
	if next := s.nextVar(); next != noVar && s.mode != guidedMode {
		for keep < len(s.levels) && s.comesBefore(s.trail[s.levels[keep]].Var(), next) {
			keep++
		}
	}
	s.backtrack(keep)
}
