package solver

// Bounded variable elimination (Eén and Biere, SAT 2005). Frozen variables stay, and every
// resolvent is a RUP step. subsume.go has the occurrence lists, and gates.go the definitions.

import "slices"

const (
	maxOccurrences   = 200
	maxResolventSize = 100
	maxGrowth        = 16
	eliminateRounds  = 3
	minEliminateWork = 20_000_000
)

// eliminator works on the irredundant clauses, with the watch table serving as occurrence lists.
type eliminator struct {
	*Solver
	limit      int64       // on ticks
	subsumers  []clauseRef // clauses yet to be tried against the others
	sides      [2][]clauseRef
	gates      [2]int // how many clauses at the start of each side define the variable
	resolvents []Lit  // each after its length
	applied    int    // root units up to here have been applied to the clauses

	outdated map[Lit]int // how many clauses on a literal's list may have lost it

	tidyAtArena, tidyAtPool int // lengths
}

func (s *Solver) eliminate() {
	e := &eliminator{Solver: s, limit: s.ticks + minEliminateWork + s.ticks/10, applied: len(s.trail)}
	e.outdated = map[Lit]int{}
	s.unwatchAll()
	s.rewrite(nil)
	e.connect()
	completed := false
	for round := 0; round < eliminateRounds && !completed && e.mayGoOn(); round++ {
		completed = !e.round()
	}
	if completed && e.mayGoOn() && s.growthAllowed < maxGrowth {
		s.growthAllowed = max(1, 2*s.growthAllowed)
		for v := range s.flags {
			s.flags[v] |= touched
		}
	}
	e.disconnect()
	s.rewrite(nil)
	s.rewatch()
}

func (e *eliminator) mayGoOn() bool { return !e.unsat && e.ticks < e.limit && !e.Stopped() }

// round tries the touched variables, the cheapest first, and reports whether any went.
func (e *eliminator) round() (progress bool) {
	e.subsumeQueued()
	candidates := reserve(e.keys[:0], len(e.vars)-e.removedVars)
	for v := range Var(len(e.vars)) {
		if e.flags[v]&(touched|frozen) == touched && e.decidable(v) {
			positive, negative := uint64(len(e.occurrences(v.Lit()))), uint64(len(e.occurrences(v.Lit().Not())))
			candidates = append(candidates, min(positive*negative+positive+negative, 1<<31)<<32|uint64(v))
		}
	}
	e.keys = sortByHighHalf(candidates)
	for _, key := range e.keys {
		if !e.mayGoOn() {
			return true
		}
		if v := Var(key); e.decidable(v) {
			if e.tryEliminate(v) {
				progress = true
				e.subsumeQueued()
				e.tidy()
			}
			e.flags[v] &^= touched
		}
	}
	return progress
}

func (e *eliminator) tryEliminate(v Var) bool {
	for side := range e.sides {
		e.sides[side] = e.sides[side][:0]
		for _, occurrence := range e.occurrences(v.Lit() ^ Lit(side)) {
			e.sides[side] = append(e.sides[side], occurrence.ref)
		}
	}
	positive, negative := len(e.sides[0]), len(e.sides[1])
	if min(positive, negative) > 0 && max(positive, negative) > maxOccurrences {
		return false
	}
	e.findGate(v)
	if !e.resolveAll(v, positive+negative+e.growthAllowed) {
		return false
	}
	for side, refs := range e.sides {
		for _, ref := range refs {
			e.pushExtension(v.Lit()^Lit(side), e.lits(ref))
			e.drop(ref)
			e.set(ref, inProofFlag)
		}
	}
	e.remove(v)
	for rest := e.resolvents; len(rest) > 0; rest = rest[1+rest[0]:] {
		e.addResolvent(rest[1 : 1+rest[0]])
	}
	return true
}

// resolveAll collects the resolvents on v, and reports whether they are few and short enough.
func (e *eliminator) resolveAll(v Var, allowed int) bool {
	e.resolvents = e.resolvents[:0]
	defined := e.gates != [2]int{}
	for i, first := range e.sides[0] {
		partners := e.sides[1]
		if defined && i >= e.gates[0] {
			partners = partners[:e.gates[1]] // resolvents of two clauses outside the gate follow from the rest
		}
		lits := e.lits(first)
		e.markAll(lits, true)
		for _, second := range partners {
			if size, real := e.resolve(v, lits, e.lits(second)); real {
				allowed--
				if size > maxResolventSize {
					allowed = -1
				}
			}
			if allowed < 0 {
				break
			}
		}
		e.markAll(lits, false)
		if allowed < 0 {
			return false
		}
	}
	return true
}

func (s *Solver) markAll(lits []Lit, marked bool) {
	for _, l := range lits {
		s.marks[l] = marked
	}
}

// resolve appends the resolvent of a marked clause and another, unless it is a tautology.
func (e *eliminator) resolve(pivot Var, marked, other []Lit) (size int, real bool) {
	e.ticks += int64(1 + (len(marked)+len(other))/16)
	start := len(e.resolvents)
	out := append(e.resolvents, 0)
	for _, l := range other {
		if l.Var() == pivot || e.marks[l] {
			continue
		}
		if e.marks[l.Not()] {
			return 0, false
		}
		out = append(out, l)
	}
	for _, l := range marked {
		if l.Var() != pivot {
			out = append(out, l)
		}
	}
	size = len(out) - start - 1
	out[start], e.resolvents = Lit(size), out
	return size, true
}

func (e *eliminator) addResolvent(lits []Lit) {
	e.logLearnt(lits...)
	if len(lits) == 1 {
		e.assertUnit(lits[0])
	} else {
		e.list(e.allocate(lits, 0))
	}
}

// disconnect empties the occurrence lists, and drops the learnt clauses on removed variables.
func (e *eliminator) disconnect() {
	gone := func(l Lit) bool { return e.flags[l.Var()]&removed != 0 }
	for _, ref := range e.clauses {
		if e.has(ref, redundantFlag) && slices.ContainsFunc(e.lits(ref), gone) {
			e.set(ref, garbageFlag)
		}
	}
	e.pending = slices.DeleteFunc(e.pending, func(c binaryClause) bool { return gone(c.a) || gone(c.b) })
	clear(e.watches.lists)
	e.watches.pool = e.watches.pool[:0]
}
