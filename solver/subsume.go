package solver

// Occurrence lists for elimination, with subsumption and strengthening over them.

import "slices"

// maxSubsumeOccurrences bounds the lists that one clause is tried against.
const maxSubsumeOccurrences = 1000

// signature has a bit for each variable. An occurrence keeps it in its blocker.
func signature(lits []Lit) (bits Lit) {
	for _, l := range lits {
		bits |= 1 << (l.Var() % 32)
	}
	return bits
}

// connect moves the irredundant binary clauses into the arena, and lists all irredundant clauses.
func (e *eliminator) connect() {
	const binaryWords = headerSize + 2
	words := binaryWords * len(e.pending)
	e.Reserve(0, len(e.pending), words+(len(e.arena)+words)/wasteShare)
	e.pending = slices.DeleteFunc(e.pending, func(c binaryClause) bool {
		if !c.redundant {
			e.allocate([]Lit{c.a, c.b}, 0)
		}
		return !c.redundant
	})
	e.listAll()
}

// The occurrence lists and the arena are built anew when either has grown by one part in wasteShare.
const (
	wasteShare = 4
	minWaste   = 1 << 14
)

// tidy gives back the room of dropped clauses. No subsumer may be waiting.
func (e *eliminator) tidy() {
	if len(e.arena) <= e.tidyAtArena && len(e.watches.pool) <= e.tidyAtPool {
		return
	}
	clear(e.watches.lists)
	e.compact()
	e.listAll()
}

func (e *eliminator) listAll() {
	for _, ref := range e.clauses {
		if !e.has(ref, redundantFlag|garbageFlag) {
			for _, l := range e.lits(ref) {
				e.watches.lists[l].size++
			}
		}
	}
	e.watches.layOut()
	for _, ref := range e.clauses {
		if !e.has(ref, redundantFlag|garbageFlag) {
			e.list(ref)
		}
	}
	withWaste := func(size int) int { return size + size/wasteShare + minWaste }
	e.tidyAtArena, e.tidyAtPool = withWaste(len(e.arena)), withWaste(len(e.watches.pool))
}

func (e *eliminator) list(ref clauseRef) {
	lits := e.lits(ref)
	bits := signature(lits)
	for _, l := range lits {
		e.watches.push(l, watch{bits, ref})
	}
	if !e.has(ref, subsumedByFlag) {
		e.subsumers = append(e.subsumers, ref)
	}
}

// occurrences gives the live clauses of a literal.
func (e *eliminator) occurrences(l Lit) []watch {
	all := e.watches.of(l)
	if len(e.outdated) > 0 && e.outdated[l] > 0 {
		delete(e.outdated, l)
		all = slices.DeleteFunc(all, func(w watch) bool { return !slices.Contains(e.lits(w.ref), l) })
	}
	live := all[:0]
	for _, w := range all {
		if !e.has(w.ref, garbageFlag) {
			live = append(live, w)
		}
	}
	e.ticks += int64(len(all))
	e.watches.lists[l].size = uint32(len(live))
	return live
}

func (e *eliminator) drop(ref clauseRef) {
	e.set(ref, garbageFlag)
	e.touch(e.lits(ref))
}

// strengthen takes a literal out of a clause.
func (e *eliminator) strengthen(ref clauseRef, l Lit) {
	lits := e.lits(ref)
	last := len(lits) - 1
	i := slices.Index(lits, l)
	lits[i], lits[last] = lits[last], l
	e.logLearnt(lits[:last]...)
	e.logForgotten(lits...)
	e.touch(lits)
	e.shorten(ref, last)
	e.unlist(ref, l)
	if last == 1 {
		e.assertUnit(lits[0])
		e.set(ref, garbageFlag|inProofFlag)
	} else {
		e.subsumers = append(e.subsumers, ref)
	}
}

// unlist takes a clause off the list of a literal that it has lost. Searching a long list each time would be
// quadratic, so there the entries go in bulk. Subsumption does not mind them, and all else calls occurrences.
func (e *eliminator) unlist(ref clauseRef, l Lit) {
	list := e.watches.of(l)
	if len(list) <= maxSubsumeOccurrences || list[0].ref == ref {
		list[slices.IndexFunc(list, func(w watch) bool { return w.ref == ref })] = list[len(list)-1]
		e.watches.lists[l].size--
		return
	}
	e.outdated[l]++
	if 2*e.outdated[l] > len(list) {
		e.occurrences(l)
	}
}

// applyUnits is unit propagation over the occurrence lists.
func (e *eliminator) applyUnits() {
	for ; e.applied < len(e.trail) && !e.unsat; e.applied++ {
		unit := e.trail[e.applied]
		for _, w := range e.occurrences(unit) {
			e.drop(w.ref)
			e.set(w.ref, inProofFlag)
		}
		// Taking the first each time lets strengthen find it at once.
		e.occurrences(unit.Not())
		for e.watches.lists[unit.Not()].size > 0 {
			e.strengthen(e.watches.of(unit.Not())[0].ref, unit.Not())
		}
	}
}

func (e *eliminator) subsumeQueued() {
	e.applyUnits()
	for next := 0; next < len(e.subsumers) && e.mayGoOn(); next++ {
		if ref := e.subsumers[next]; !e.has(ref, garbageFlag|subsumedByFlag) {
			e.set(ref, subsumedByFlag)
			e.subsumeWith(ref)
			e.applyUnits()
		}
	}
	e.subsumers = e.subsumers[:0]
}

// subsumeWith drops the clauses that contain this one, and shortens those that contain it with
// one literal negated.
func (e *eliminator) subsumeWith(ref clauseRef) {
	lits := e.lits(ref)
	rarest, fewest := NoLit, uint32(maxSubsumeOccurrences)
	for _, l := range lits {
		if count := e.watches.lists[l].size + e.watches.lists[l.Not()].size; count < fewest {
			rarest, fewest = l, count
		}
	}
	if rarest == NoLit || len(lits) > maxResolventSize {
		return
	}
	e.ticks += int64(2 + fewest/8)
	bits := signature(lits)
	e.markAll(lits, true)
	for _, l := range [2]Lit{rarest, rarest.Not()} {
		// Backwards, because strengthening moves the list's last entry into the gap.
		list := e.watches.of(l)
		for i := len(list) - 1; i >= 0; i-- {
			if w := list[i]; bits&^w.blocker == 0 && w.ref != ref && !e.has(w.ref, garbageFlag) {
				e.compareMarked(len(lits), w.ref)
			}
		}
	}
	e.markAll(lits, false)
}

func (e *eliminator) compareMarked(size int, ref clauseRef) {
	e.ticks++
	if e.size(ref) < size || e.size(ref) > maxResolventSize {
		return
	}
	e.ticks += int64(e.size(ref) / 8)
	shared, negated := 0, NoLit
	for _, l := range e.lits(ref) {
		if e.marks[l] {
			shared++
		} else if e.marks[l.Not()] {
			negated = l
		}
	}
	if shared == size {
		e.drop(ref)
	} else if shared == size-1 && negated != NoLit {
		e.strengthen(ref, negated)
	}
}
