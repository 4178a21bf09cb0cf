package solver

// When to restart, change mode, and simplify. All limits count conflicts or ticks, never seconds,
// so that a run can be repeated.

import (
	"math"
	"math/bits"
)

type mode uint8

const (
	focusedMode mode = iota // quick restarts around recent conflicts: good at refuting
	stableMode              // rare restarts towards the longest trail: good at finding models
	guidedMode              // decisions along the theories' paths and flows
)

const (
	firstModeConflicts = 1000
	restartMargin      = 1.1
	stableRestartUnit  = 1024
	guidedRestartUnit  = 50
	reduceInterval     = 300
	probeInterval      = 2000
	eliminateInterval  = 2000
	reportTicks        = 1 << 22
)

// average is an exponential moving average that is unbiased from its first sample.
type average struct{ sum, weight float64 }

func (a *average) add(sample, rate float64) {
	a.sum += rate * (sample - a.sum)
	a.weight += rate * (1 - a.weight)
}

func (a *average) value() float64 { return a.sum / a.weight }

type schedule struct {
	mode           mode
	rounds         int64 // of all modes in turn
	modeTicks      int64 // a mode's share of the first round
	modeStart      int64
	modeConflicts  int64 // the count when the mode began
	recentGlue     average
	usualGlue      average
	lastRestart    int64
	modeRestarts   uint64
	nextReduce     int64
	reductions     int64
	nextRephase    int64
	nextProbe      int64
	probes         int64
	probedTicks    int64
	nextEliminate  int64
	eliminations   int64
	growthAllowed  int // how many clauses an elimination may add
	nextReport     int64
	cleanedAtUnits int
}

func (s *schedule) init() {
	s.nextReduce, s.nextRephase = reduceInterval, rephaseInterval
	s.nextProbe, s.nextEliminate = probeInterval, eliminateInterval
}

// startSchedule lets each query begin with short turns, the theories' first.
func (s *Solver) startSchedule() {
	s.rounds, s.modeTicks = 0, 0
	s.enterMode(s.firstMode())
}

func (s *Solver) firstMode() mode {
	if len(s.theories) > 0 {
		return guidedMode
	}
	return focusedMode
}

func (s *Solver) enterMode(next mode) {
	s.backtrack(0)
	s.mode, s.modeStart, s.modeConflicts = next, s.ticks, s.Stats.Conflicts
	s.lastRestart, s.modeRestarts, s.targetSize = s.Stats.Conflicts, 0, 0
	s.syncOrder()
}

func (s *Solver) modeIsOver() bool {
	if s.modeTicks == 0 {
		return s.Stats.Conflicts-s.modeConflicts >= firstModeConflicts
	}
	return s.ticks-s.modeStart > s.modeTicks*(s.rounds+1)*(s.rounds+1)
}

func (s *Solver) nextMode() {
	if s.modeTicks == 0 {
		s.modeTicks = s.ticks - s.modeStart + 1
	}
	switch s.mode {
	case guidedMode:
		s.enterMode(focusedMode)
	case focusedMode:
		s.enterMode(stableMode)
	case stableMode:
		s.rounds++
		s.enterMode(s.firstMode())
	}
}

func (s *Solver) noteGlue(glue int) {
	if s.mode == focusedMode {
		s.recentGlue.add(float64(glue), 1.0/33)
		s.usualGlue.add(float64(glue), 1e-5)
	}
}

// luby gives the nth term, from 1, of 1 1 2 1 1 2 4 ...
func luby(n uint64) int64 {
	for n&(n+1) != 0 {
		n -= 1<<(bits.Len64(n)-1) - 1
	}
	return int64(n+1) / 2
}

func (s *Solver) restartIsDue() bool {
	conflicts := s.Stats.Conflicts - s.lastRestart
	switch {
	case conflicts < 2:
		return false
	case s.mode == focusedMode:
		return s.recentGlue.value() > restartMargin*s.usualGlue.value()
	case s.mode == stableMode:
		return conflicts >= stableRestartUnit*luby(s.modeRestarts+1)
	}
	return conflicts >= guidedRestartUnit*luby(s.modeRestarts+1)
}

// runDueTask does one thing other than search, if one is due, and reports whether it did.
func (s *Solver) runDueTask() bool {
	if s.ticks >= s.nextReport && s.Report != nil {
		s.nextReport = s.ticks + reportTicks
		s.Report()
	}
	conflicts := s.Stats.Conflicts
	switch {
	case conflicts == s.modeConflicts:
		return false
	case s.modeIsOver():
		s.nextMode()
	case s.restartIsDue():
		s.lastRestart = conflicts
		s.modeRestarts++
		s.restart()
	case conflicts >= s.nextReduce:
		s.reductions++
		s.nextReduce = conflicts + int64(3*reduceInterval*math.Sqrt(float64(s.reductions)))
		s.reduce()
	case conflicts >= s.nextRephase && s.mode == stableMode:
		s.rephase()
	case conflicts >= s.nextProbe:
		s.probes++
		s.nextProbe = conflicts + probeInterval*(s.probes+1)
		s.simplify(s.probe)
	case conflicts >= s.nextEliminate:
		s.eliminations++
		s.nextEliminate = conflicts + eliminateInterval*(s.eliminations+1)*2
		s.simplify(s.eliminate)
	default:
		return false
	}
	return true
}
