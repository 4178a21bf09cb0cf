package solver

// When to restart, forget and simplify. All limits count conflicts or ticks, never seconds,
// so that a run can be repeated.

import (
	"math"
	"math/bits"
)

const (
	restartMargin     = 1.1
	stableRestartUnit = 1024
	guidedRestartUnit = 50
	reduceInterval    = 300
	reduceGrowth      = 900 // the later intervals are this times the square root of their number
	recentGlueRate    = 1.0 / 33
	usualGlueRate     = 1e-5
	probeInterval     = 1000
	eliminateInterval = 1000
	minSearchTicks    = 1 << 20
	simplifyCost      = 20 // ticks per word of the formula
	reportTicks       = 1 << 22
)

// Over terms, a theory must redo its work after each restart, so the quick ones are spaced out. But its lemmas change
// what matters faster than learnt clauses alone do, and fill the database faster too.
const (
	termsRestartGap    = 10
	termsRestartUnit   = 100
	termsReduceGrowth  = 500
	termsActivityDecay = 0.92
)

// average is an exponential moving average that is unbiased from its first sample.
type average struct{ sum, weight float64 }

func (a *average) add(sample, rate float64) {
	a.sum += rate * (sample - a.sum)
	a.weight += rate * (1 - a.weight)
}

func (a *average) value() float64 { return a.sum / a.weight }

type schedule struct {
	turns
	recentGlue     average
	usualGlue      average
	lastRestart    int64
	restartJitter  int64 // how a seed varies guided search, whose decisions are the theories'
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

func (s *Solver) noteGlue(glue int) {
	s.glueSum += int64(glue)
	if s.mode == focusedMode {
		s.recentGlue.add(float64(glue), recentGlueRate)
		s.usualGlue.add(float64(glue), usualGlueRate)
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
	case s.promoted:
		return true
	case conflicts < 2, s.Bias == Terms && conflicts < termsRestartGap:
		return false
	case s.mode == focusedMode:
		return s.recentGlue.value() > restartMargin*s.usualGlue.value()
	case s.Bias == Terms:
		return conflicts >= termsRestartUnit*luby(s.modeRestarts+1)
	case s.mode == stableMode:
		return conflicts >= stableRestartUnit*luby(s.modeRestarts+1)
	}
	return conflicts >= (guidedRestartUnit+s.restartJitter)*luby(s.modeRestarts+1)
}

func (s *Solver) reduceGap() int64 {
	growth := float64(reduceGrowth)
	if s.Bias == Terms {
		growth = termsReduceGrowth
	}
	return int64(growth * math.Sqrt(float64(s.reductions)))
}

// searchedLong reports whether the search has cost as much as a first simplification would, however
// few conflicts it has had.
func (s *Solver) searchedLong() bool {
	return s.ticks-s.startTicks > minSearchTicks+simplifyCost*int64(len(s.arena)+len(s.watches.pool))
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
	case conflicts < s.nextReduce && s.advancing():
		return false
	case conflicts >= s.nextReduce:
		s.reductions++
		s.nextReduce = conflicts + s.reduceGap()
		s.reduce()
	case s.modeIsOver():
		s.nextMode()
	case s.restartIsDue():
		s.lastRestart, s.promoted = conflicts, false
		s.modeRestarts++
		s.restart()
	case conflicts >= s.nextRephase && s.mode == stableMode:
		s.rephase()
	case conflicts >= s.nextProbe || s.probes == 0 && s.searchedLong():
		s.probes++
		s.nextProbe = conflicts + probeInterval*(s.probes+1)
		s.simplify(s.probe)
	case conflicts >= s.nextEliminate || s.eliminations == 0 && s.searchedLong():
		s.eliminations++
		s.nextEliminate = conflicts + eliminateInterval*(s.eliminations+1)*2
		s.simplify(s.eliminate)
	default:
		return false
	}
	return true
}
