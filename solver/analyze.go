package solver

// Conflict analysis: first-UIP learning with recursive minimisation, and failed assumptions.

type seenMark uint8

const (
	inClause  seenMark = 1 << iota // met during resolution
	removable                      // implied by literals of the learnt clause
	poisoned                       // known not to be
	inBlock                        // met while one level's literals are shrunk
)

// maxMinimizeDepth bounds the recursion of minimisation.
const maxMinimizeDepth = 200

type levelMark struct {
	stamp    int64
	earliest int32 // the least trail position among the learnt clause's literals of the level
	count    int32
}

type analysis struct {
	conflictRef     clauseRef
	conflictIsLemma bool
	pair            [2]Lit
	single          [1]Lit
	lemma           []Lit
	learnt          []Lit
	seen            []seenMark
	analyzed        []Var // marked inClause
	minimized       []Var // marked removable or poisoned
	shrinking       []Var // marked inBlock
	levelMarks      []levelMark
	glueStamps      []int64
	stamp           int64
	modules         *moduleState // nil unless the formula is split
}

// antecedents gives the literals of a variable's reason. Its own may be among them.
func (s *Solver) antecedents(v Var) []Lit {
	why := s.vars[v].reason
	if why.isLazy() {
		why = s.explain(v)
	}
	if why.isClause() {
		return s.lits(clauseRef(why))
	}
	s.single[0] = why.other()
	return s.single[:]
}

func (s *Solver) countLevels(lits []Lit) (count int) {
	s.stamp++
	s.glueStamps = extend(s.glueStamps, max(len(s.glueStamps), len(s.levels)+1))
	for _, l := range lits {
		if level := s.vars[l.Var()].level; s.glueStamps[level] != s.stamp {
			s.glueStamps[level] = s.stamp
			count++
		}
	}
	return count
}

// refresh notes that a clause took part in a conflict, and lowers its glue if that has fallen.
func (s *Solver) refresh(ref clauseRef) {
	if !s.has(ref, redundantFlag) {
		return
	}
	if glue := s.glue(ref); glue > tier1Glue {
		s.setGlue(ref, min(glue, s.countLevels(s.lits(ref))))
	}
	s.markUsed(ref)
}

// resolveConflict learns from a false clause and jumps back to where the learnt clause propagates.
func (s *Solver) resolveConflict(conflict []Lit) {
	s.Stats.Conflicts++
	fromTheory := s.conflictIsLemma
	s.conflictIsLemma = false
	if fromTheory && len(conflict) > 0 {
		// A theory may notice late, so the conflict can lie below the current level.
		s.moveLatestFirst(conflict)
		s.backtrack(s.Level(conflict[0]))
	}
	if s.AtRoot() || len(conflict) == 0 {
		s.unsat = true
		return
	}
	if len(s.levels) == 1 && s.firstLevelShared {
		s.failTogether(conflict)
		return
	}
	if fromTheory && len(conflict) > 1 {
		s.moveLatestFirst(conflict[1:])
		if s.Level(conflict[1]) == len(s.levels) {
			s.addRedundant(conflict, s.countLevels(conflict))
		}
	} else if s.conflictRef != 0 {
		s.refresh(s.conflictRef)
	}
	s.noteProgress()
	s.deriveFirstUIP(conflict)
	s.minimize()
	if s.modules != nil && !s.separate() {
		return
	}
	s.shrink()
	learnt := s.learnt
	glue := s.countLevels(learnt[1:])
	s.noteGlue(glue)
	if s.mode != focusedMode || s.Bias == Terms {
		s.includeReasonSide()
	}
	s.bump(s.analyzed)
	s.clearMarks()
	s.logLearnt(learnt...)
	if len(learnt) == 1 {
		s.jumpBack(0)
		s.lateUnits = append(s.lateUnits, learnt[0])
		s.assertLateUnits()
		return
	}
	s.moveLatestFirst(learnt[1:])
	s.jumpBack(s.Level(learnt[1]))
	s.assign(learnt[0], s.addRedundant(learnt, glue))
}

// jumpBack goes back to a level or, if that would undo much work that the conflict has nothing to do
// with, only one level (Nadel and Ryvchin, SAT 2018). What is then implied counts as implied there. A
// later backtrack may lose that implication, but its clause still reports any conflict.
func (s *Solver) jumpBack(level int) {
	if s.isFar(level) {
		level = len(s.levels) - 1
	}
	s.backtrack(level)
}

// A backtrack is far if it undoes more literals than farLiterals, and either more levels than farLevels
// or many assumptions. Only guided search minds, since the other modes restart often anyway.
const (
	farLiterals = 2000
	farLevels   = 100
)

func (s *Solver) isFar(level int) bool {
	if level >= len(s.levels) || s.mode != guidedMode && !s.mending {
		return false
	}
	manyLevels := len(s.levels)-level > farLevels || level == 0 && len(s.assumptions) > maxAssumptionLevels
	return manyLevels && len(s.trail)-int(s.levels[level]) > farLiterals
}

func (s *Solver) deriveFirstUIP(lits []Lit) {
	level := int32(len(s.levels))
	learnt, open := append(s.learnt[:0], NoLit), 0
	for position := len(s.trail); ; {
		for _, l := range lits {
			v := l.Var()
			if s.seen[v] != 0 || s.vars[v].level == 0 {
				continue
			}
			s.seen[v] = inClause
			s.analyzed = append(s.analyzed, v)
			if s.vars[v].level == level {
				open++
			} else {
				learnt = append(learnt, l)
			}
		}
		for position--; s.seen[s.trail[position].Var()] == 0; {
			position--
		}
		pivot := s.trail[position]
		open--
		if open == 0 {
			learnt[0], s.learnt = pivot.Not(), learnt
			return
		}
		if why := s.vars[pivot.Var()].reason; why.isClause() {
			s.refresh(clauseRef(why))
		}
		lits = s.antecedents(pivot.Var())
	}
}

// minimize drops the literals that the others imply (Sörensson and Biere, SAT 2009).
func (s *Solver) minimize() {
	s.stamp++
	s.levelMarks = extend(s.levelMarks, max(len(s.levelMarks), len(s.levels)+1))
	for _, l := range s.learnt[1:] {
		state := s.vars[l.Var()]
		if mark := &s.levelMarks[state.level]; mark.stamp != s.stamp {
			*mark = levelMark{s.stamp, state.position, 1}
		} else {
			mark.earliest = min(mark.earliest, state.position)
			mark.count++
		}
	}
	kept := s.learnt[:1]
	for _, l := range s.learnt[1:] {
		if s.levelMarks[s.vars[l.Var()].level].count < 2 || !s.followsFromClause(l.Var(), 0) {
			kept = append(kept, l)
		}
	}
	s.learnt = kept
}

func (s *Solver) followsFromClause(v Var, depth int) bool {
	state := s.vars[v]
	if state.level == 0 || depth > 0 && s.seen[v]&(inClause|removable) != 0 {
		return true
	}
	mark := s.levelMarks[state.level]
	// An explanation costs a graph search, which is too much for one literal less.
	if state.reason == noReason || state.reason.isLazy() || s.seen[v]&poisoned != 0 ||
		mark.stamp != s.stamp || state.position <= mark.earliest || depth > maxMinimizeDepth {
		return false
	}
	follows := true
	if state.reason.isClause() {
		for _, l := range s.lits(clauseRef(state.reason)) {
			if l.Var() != v && !s.followsFromClause(l.Var(), depth+1) {
				follows = false
				break
			}
		}
	} else {
		follows = s.followsFromClause(state.reason.other().Var(), depth+1)
	}
	if follows {
		s.seen[v] |= removable
	} else {
		s.seen[v] |= poisoned
	}
	s.minimized = append(s.minimized, v)
	return follows
}

// includeReasonSide adds to the variables to bump those that imply the learnt clause's literals
// (Liang et al., SAT 2016).
func (s *Solver) includeReasonSide() {
	const maxGrowth = 10
	limit := maxGrowth * len(s.analyzed)
	for _, l := range s.learnt[1:] {
		if why := s.vars[l.Var()].reason; why == noReason || why.isLazy() || len(s.analyzed) > limit {
			continue
		}
		for _, cause := range s.antecedents(l.Var()) {
			if v := cause.Var(); s.seen[v]&inClause == 0 && s.vars[v].level > 0 {
				s.seen[v] |= inClause
				s.analyzed = append(s.analyzed, v)
			}
		}
	}
}

func (s *Solver) clearMarks() {
	for _, v := range s.analyzed {
		s.seen[v] = 0
	}
	for _, v := range s.minimized {
		s.seen[v] = 0
	}
	s.analyzed, s.minimized = s.analyzed[:0], s.minimized[:0]
}

// decisionsBehind appends the negations of the decisions that led to the given literals' values.
func (s *Solver) decisionsBehind(clause, lits []Lit) []Lit {
	for next := 0; ; next++ {
		for _, l := range lits {
			if v := l.Var(); s.seen[v] == 0 && s.vars[v].level > 0 {
				s.seen[v] = inClause
				s.analyzed = append(s.analyzed, v)
			}
		}
		if next == len(s.analyzed) {
			s.clearMarks()
			return clause
		}
		if v := s.analyzed[next]; s.vars[v].reason == noReason {
			clause, lits = append(clause, s.trail[s.vars[v].position].Not()), nil
		} else {
			lits = s.antecedents(v)
		}
	}
}
