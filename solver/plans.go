package solver

// When the secondary module speculates. No one rule suits all pairs, so three plans take turns, on a budget of
// counted work that grows with each round. What one learns stays for the others.

type plan uint8

const (
	// followOrder hands over whenever a local variable of the secondary module is first in the decision order. It
	// stays nearest to a search of the conjunction, which is what model checking problems want.
	followOrder plan = iota
	// secondaryFirst hands over at the root. It rescues a search that is lost in a hard main module.
	secondaryFirst
	// mainFirst hands over only when the main module is satisfied. It is plain SAT modulo SAT.
	mainFirst
	planCount
)

const (
	// The first turns are at least so many ticks, and one for each few words of the formula: about one descent.
	leastPlanTicks = 20_000
	wordsPerTick   = 4
	// Each round is longer by one part in planGrowth.
	planGrowth = 3
	// The favourite's turn is the square of the round's number times as long as the others, up to this. They pay off
	// early or not at all, and then cost an eighth of the time.
	maxFavour = 16
	// A plan gets as long a turn if its recent conflicts are so many times nearer to the root.
	shallowFactor = 2
	depthRate     = 1.0 / 256
)

type planning struct {
	plan, favourite plan
	round           int64
	turnTicks       int64 // of a plan that is not the favourite
	turnEnd         int64
	depth           [planCount]average // of the conflicts
}

func (p *planning) noteConflict(level int) { p.depth[p.plan].add(float64(level), depthRate) }

// isShallow reports whether the plan meets its conflicts after far fewer decisions than the favourite does. It has
// then found the few variables that settle the rest.
func (p *planning) isShallow() bool {
	own, favourite := p.depth[p.plan], p.depth[p.favourite]
	return own.weight > 0 && favourite.weight > 0 && shallowFactor*own.value() < favourite.value()
}

func (s *Solver) planFirstTurn() {
	m := s.modules
	switch {
	case m.NoSpeculation:
		m.favourite = mainFirst
	case len(m.Prefer[mainModule])+len(m.Prefer[secondaryModule]) > 0:
		m.favourite = secondaryFirst
	}
	m.plan, m.round = m.favourite, 1
	m.turnTicks = max(leastPlanTicks, int64(len(s.arena)+2*len(s.pending))/wordsPerTick)
	m.turnEnd = s.ticks + m.turnTicks
}

func (s *Solver) planIsOver() bool { return s.ticks > s.modules.turnEnd && !s.modules.NoSpeculation }

func (s *Solver) nextPlan() {
	m := s.modules
	m.plan = (m.plan + 1) % planCount
	favour := int64(1)
	if m.plan == m.favourite {
		m.round++
		m.turnTicks += m.turnTicks / planGrowth
	}
	if m.plan == m.favourite || m.isShallow() {
		favour = min(m.round*m.round, maxFavour)
	}
	m.turnEnd = s.ticks + favour*m.turnTicks
	s.backtrack(0)
}
