package solver

// How theories plug in: they read feeds of assignments, imply literals without saying why, and
// explain only those that a conflict turns out to need.

import "slices"

// Theory gives meaning to some variables. They must all be frozen.
type Theory interface {
	// Propagate catches up with the assignment. It is called when the clauses imply nothing more
	// and one of its feeds has news, after it implied something, and after each backtrack. It gives
	// a lemma whose literals are all false, or nil. On a total assignment, nil means that the theory
	// is satisfied, unless the solver is stopped.
	Propagate() *Lemma
	// Explain gives a lemma for a literal that it implied: the literal, and others that were false
	// before that. The tag is the one it gave to Imply.
	Explain(implied Lit, tag int32) *Lemma
	// Backtrack says that only the first so many literals of the trail are still assigned.
	Backtrack(assigned int)
	// Decide suggests an unassigned literal that leads towards a solution, or NoLit.
	Decide() Lit
}

// Lemma is a clause that is true in a theory. The solver may reorder its literals, and is done
// with it before it calls any theory again.
type Lemma struct {
	Lits    []Lit
	Witness any // for the Observer
}

// TheoryID names a theory that was added to a solver.
type TheoryID int32

// Feed is the log of the tags of observed literals that are true, in trail order.
type Feed struct {
	tags      []int32
	positions []int32
	inboxes   []*Inbox
	fresh     bool
}

// Inbox is one theory's place in a feed.
type Inbox struct {
	feed   *Feed
	theory TheoryID
	read   int
}

// Take gives the tags that are new since the last call.
func (in *Inbox) Take() []int32 {
	tags := in.feed.tags[in.read:]
	in.read = len(in.feed.tags)
	return tags
}

type observation struct {
	next, feed, tag int32
}

type lazyReason struct {
	theory   TheoryID
	tag      int32
	position int32
}

type theoryState struct {
	theories     []Theory
	awake        []bool
	feeds        []*Feed
	freshFeeds   []*Feed
	observed     []int32 // by literal: its first observation, or 0
	observations []observation
	announced    int // the trail is in the feeds up to here
	lazy         []lazyReason
	lateUnits    []Lit // lemmas of one literal that were found above the root
}

// FeedID names a feed.
type FeedID int32

// AddTheory adds a theory between searches.
func (s *Solver) AddTheory(t Theory) TheoryID {
	s.theories, s.awake = append(s.theories, t), append(s.awake, true)
	id := TheoryID(len(s.theories) - 1)
	s.ranking, s.setbacks = append(s.ranking, id), append(s.setbacks, 0)
	if s.seeded {
		other := s.random.IntN(len(s.ranking))
		s.ranking[other], s.ranking[id] = s.ranking[id], s.ranking[other]
	}
	return id
}

// Wake has a theory propagate although its feeds have no news.
func (s *Solver) Wake(theory TheoryID) { s.awake[theory] = true }

// NewFeed makes a feed that observes nothing yet.
func (s *Solver) NewFeed() FeedID {
	s.feeds = append(s.feeds, &Feed{})
	return FeedID(len(s.feeds) - 1)
}

// Observe freezes a literal, and has the feed log the tag whenever the literal becomes true.
// A literal that is assigned already is never logged.
func (s *Solver) Observe(feed FeedID, l Lit, tag int32) {
	s.Freeze(l)
	if s.values[l] != Unassigned {
		return
	}
	if len(s.observations) == 0 {
		s.observations = append(s.observations, observation{})
	}
	s.observed = extend(s.observed, len(s.values))
	s.observations = append(reserve(s.observations, 1), observation{s.observed[l], int32(feed), tag})
	s.observed[l] = int32(len(s.observations) - 1)
}

// Listen has a theory woken by a feed's news.
func (s *Solver) Listen(theory TheoryID, id FeedID) *Inbox {
	feed := s.feeds[id]
	inbox := &Inbox{feed, theory, len(feed.tags)}
	feed.inboxes = append(feed.inboxes, inbox)
	return inbox
}

// Imply assigns an unassigned literal on a theory's word.
func (s *Solver) Imply(l Lit, theory TheoryID, tag int32) {
	s.lazy = append(s.lazy, lazyReason{theory, tag, int32(len(s.trail))})
	s.assign(l, lazyKind|reason(len(s.lazy)-1))
}

// Spend adds a theory's work, in nodes and edges visited, to the solver's clock.
func (s *Solver) Spend(steps int) { s.ticks += int64(steps) / 4 }

// propagate runs the clauses and the theories until one finds a false clause or none has more to say.
func (s *Solver) propagate() (conflict []Lit, found bool) {
	for {
		if conflict := s.propagateClauses(); conflict != nil {
			return conflict, true
		}
		if len(s.theories) == 0 {
			return nil, false
		}
		s.announce()
		for id := 0; s.head == len(s.trail); id++ {
			if id == len(s.theories) {
				return nil, false
			}
			if !s.awake[id] {
				continue
			}
			lemma := s.theories[id].Propagate()
			s.awake[id] = s.head < len(s.trail) || s.Stopped()
			if lemma != nil {
				conflict = s.takeLemma(lemma)
			}
			s.explainRootImplications()
			if lemma != nil {
				s.conflictRef, s.conflictIsLemma = 0, true
				s.noteSetback(TheoryID(id))
				return conflict, true
			}
		}
	}
}

func (s *Solver) announce() {
	for position := s.announced; position < len(s.trail); position++ {
		l := s.trail[position]
		if int(l) >= len(s.observed) {
			continue
		}
		for i := s.observed[l]; i != 0; i = s.observations[i].next {
			feed := s.feeds[s.observations[i].feed]
			feed.tags = append(feed.tags, s.observations[i].tag)
			feed.positions = append(feed.positions, int32(position))
			if !feed.fresh {
				feed.fresh, s.freshFeeds = true, append(s.freshFeeds, feed)
			}
		}
	}
	for _, feed := range s.freshFeeds {
		feed.fresh = false
		for _, inbox := range feed.inboxes {
			s.awake[inbox.theory] = true
		}
	}
	s.announced, s.freshFeeds = len(s.trail), s.freshFeeds[:0]
}

// explainRootImplications logs why literals of level 0 hold: conflict analysis never asks.
func (s *Solver) explainRootImplications() {
	if !s.AtRoot() {
		return
	}
	for _, why := range s.lazy {
		if s.observer != nil && !s.Stopped() {
			lemma := s.askWhy(why)
			s.observer.Lemma(lemma.Lits, len(lemma.Lits), lemma.Witness)
		} else if s.observer != nil {
			s.retract(int(why.position))
			break
		}
		s.Stats.Lemmas++
	}
	s.lazy = s.lazy[:0]
}

// retract takes back root implications that there is no time to explain. Nothing has seen them yet.
func (s *Solver) retract(position int) {
	for _, l := range s.trail[position:] {
		s.values[l], s.values[l.Not()] = Unassigned, Unassigned
	}
	s.offerAgain(s.trail[position:])
	s.trail = s.trail[:position]
	s.rewindTheories()
}

// takeLemma logs a lemma, and gives it without repeats and without what is false at the root.
func (s *Solver) takeLemma(lemma *Lemma) []Lit {
	s.Stats.Lemmas++
	lits, kept := s.lemma[:0], 0
	for _, l := range lemma.Lits {
		if s.marks[l] {
			continue
		}
		s.marks[l] = true
		lits = append(lits, l)
		if s.vars[l.Var()].level > 0 {
			lits[kept], lits[len(lits)-1] = l, lits[kept]
			kept++
		}
	}
	for _, l := range lits {
		s.marks[l] = false
	}
	if s.lemma = lits; s.observer != nil {
		if s.AtRoot() {
			// The root implications that it rests on are still to be logged.
			s.observer.Lemma(lits, len(lits), lemma.Witness)
		} else {
			s.observer.Lemma(lits, kept, lemma.Witness)
		}
	}
	return lits[:kept]
}

// askWhy gets an implication's lemma. A theory that finds an earlier conflict on looking back
// leaves the implied literal out, and the lemma is as true with it.
func (s *Solver) askWhy(why lazyReason) *Lemma {
	implied := s.trail[why.position]
	lemma := s.theories[why.theory].Explain(implied, why.tag)
	if !slices.Contains(lemma.Lits, implied) {
		lemma.Lits = append(lemma.Lits, implied)
	}
	return lemma
}

// explain replaces a variable's lazy reason by a clause.
func (s *Solver) explain(v Var) reason {
	why := s.lazy[s.vars[v].reason&^lazyKind]
	implied := s.trail[why.position]
	lits := s.takeLemma(s.askWhy(why))
	if len(lits) == 1 {
		s.lateUnits = append(s.lateUnits, implied)
		s.vars[v].reason = reason(s.allocate(lits, redundantFlag|unwatchedFlag|inProofFlag))
		s.watched = len(s.clauses)
	} else {
		s.moveLatestFirst(lits)
		s.moveLatestFirst(lits[1:])
		s.vars[v].reason = s.addRedundant(lits, s.countLevels(lits[1:]))
	}
	return s.vars[v].reason
}

func (s *Solver) moveLatestFirst(lits []Lit) {
	latest := 0
	for i, l := range lits {
		if s.vars[l.Var()].position > s.vars[lits[latest].Var()].position {
			latest = i
		}
	}
	lits[0], lits[latest] = lits[latest], lits[0]
}

func (s *Solver) backtrackTheories() {
	if s.announced > len(s.trail) {
		s.rewindTheories()
	}
}

func (s *Solver) rewindTheories() {
	assigned := len(s.trail)
	s.announced = min(s.announced, assigned)
	for len(s.lazy) > 0 && int(s.lazy[len(s.lazy)-1].position) >= assigned {
		s.lazy = s.lazy[:len(s.lazy)-1]
	}
	for _, feed := range s.feeds {
		keep := len(feed.tags)
		for keep > 0 && int(feed.positions[keep-1]) >= assigned {
			keep--
		}
		if keep < len(feed.tags) {
			feed.tags, feed.positions = feed.tags[:keep], feed.positions[:keep]
			for _, inbox := range feed.inboxes {
				inbox.read = min(inbox.read, keep)
			}
		}
	}
	for id, theory := range s.theories {
		theory.Backtrack(assigned)
		s.awake[id] = true
	}
}
