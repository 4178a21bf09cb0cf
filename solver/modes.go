package solver

// The search's three modes take turns, and the time goes to those that learn the best clauses.

import (
	"math"
	"slices"
)

type mode uint8

const (
	focusedMode mode = iota // quick restarts around recent conflicts: good at refuting
	stableMode              // rare restarts towards the longest trail: good at finding models
	guidedMode              // decisions along the theories' paths and flows
)

// Bias says which modes a search uses, so that searches side by side differ in more than their seeds.
type Bias uint8

// The biases.
const (
	NoBias        Bias = iota // all modes in turn
	Unguided                  // no guided mode or, with clauses alone, only the stable mode
	FirstModeOnly             // only the guided mode or, with clauses alone, only the focused mode
	Terms                     // no guided mode, and the tuning that suits theories over terms
)

const (
	// The first turn is this many conflicts, and sets the length of the others.
	firstTurnConflicts = 1000
	// Clauses of this mean glue are no way to a refutation, and guide no search to a model.
	hopelessGlue = 30
	leastShare   = 1.0 / 8
	// A mode's share falls with this power of its glue over the best mode's. So one that is twice as bad
	// is already down to leastShare.
	sharePower = 3
	// Guided search is getting somewhere for so many conflicts after its trail was the longest yet.
	patience = 30
)

type turns struct {
	mode          mode
	rounds        int64 // of all modes in turn
	startTicks    int64 // when the query began
	firstTurn     int64 // its length in ticks, once it is over
	modeStart     int64
	modeLength    int64
	modeConflicts int64 // the count when the turn began
	glueSum       int64
	longest       int // trail of this query, at a conflict
	longestAt     int64
	meanGlue      [3]float64 // by mode, in its last turn; 0 before its first
}

// startSchedule lets each query begin with short turns, the theories' first.
func (s *Solver) startSchedule() {
	s.turns = turns{startTicks: s.ticks}
	s.beginTurn(s.firstMode())
	s.admitNewVars()
}

// advancing reports whether guided search is working its way through a large instance. Restarts
// would make that take quadratic time.
func (s *Solver) advancing() bool {
	return s.mode == guidedMode && s.Stats.Conflicts-s.longestAt < patience && s.isFar(s.assumptionLevels)
}

func (s *Solver) firstMode() mode {
	switch {
	case len(s.theories) > 0 && s.Bias != Unguided && s.Bias != Terms:
		return guidedMode
	case len(s.theories) == 0 && s.Bias == Unguided:
		return stableMode
	}
	return focusedMode
}

func (s *Solver) enterMode(next mode) {
	s.backtrack(s.assumptionLevels)
	s.beginTurn(next)
	s.syncOrder()
}

func (s *Solver) beginTurn(next mode) {
	s.mode, s.modeStart, s.modeConflicts, s.glueSum = next, s.ticks, s.Stats.Conflicts, 0
	s.modeLength = int64(s.share() * float64(s.firstTurn*(s.rounds+1)*(s.rounds+1)))
	s.lastRestart, s.modeRestarts, s.targetSize = s.Stats.Conflicts, 0, 0
}

// share gives the part of a full turn that the current mode has earned. With clauses alone, the
// two modes hedge each other and get the same.
func (s *Solver) share() float64 {
	own, byActivity := s.meanGlue[s.mode], s.meanGlue[:guidedMode]
	switch {
	case len(s.theories) == 0 || s.Bias != NoBias:
		return 1
	case own == 0 && s.meanGlue[guidedMode] > hopelessGlue:
		return leastShare
	case own == 0:
		return 1
	case slices.Min(byActivity) > hopelessGlue && s.mode == guidedMode:
		return 1
	case slices.Min(byActivity) > hopelessGlue:
		return leastShare
	}
	ratio := slices.Min(s.meanGlue[:]) / own
	return max(leastShare, math.Pow(ratio, sharePower))
}

func (s *Solver) modeIsOver() bool {
	if s.firstTurn > 0 {
		return s.ticks-s.modeStart > s.modeLength
	}
	return s.Stats.Conflicts-s.modeConflicts >= firstTurnConflicts
}

func (s *Solver) nextMode() {
	if s.firstTurn == 0 {
		s.firstTurn = s.ticks - s.modeStart + 1
	}
	s.meanGlue[s.mode] = 1 + float64(s.glueSum)/float64(s.Stats.Conflicts-s.modeConflicts)
	switch {
	case s.mode == stableMode || s.Bias == FirstModeOnly:
		s.rounds++
		s.enterMode(s.firstMode())
	case s.mode == guidedMode:
		s.enterMode(focusedMode)
	default:
		s.enterMode(stableMode)
	}
}
