package rup

// Unit propagation over the clauses that define terms.
//
// The order of propagation is for speed alone. A gate has few inputs, while an atom may feed hundreds of gates, and
// most clauses that a solver writes follow from one gate and those below it. So of a clause of two literals, whose
// first is taken for the gate's, the implication towards the input has priority, and the other comes last.

import (
	"slices"

	"github.com/monocert/monocert/internal/checker/edrat/plain"
)

// longTrail is far more literals than the clauses of an ordinary gate take.
const longTrail = 256

// A Propagator holds clauses, and says which others follow from them by unit propagation.
type Propagator struct {
	holds   []bool // by literal
	lists   []list // by literal: what to visit when it becomes true
	edges   []edge
	clauses []wideClause
	lits    []plain.Lit
	refuted bool

	// The trail is the literals that need no assumption; from root on, an assumption and some of what it implies,
	// which the next clause may share; and from shared on, the rest.
	trail        []plain.Lit
	root, shared int
	conflict     bool
}

// Lists are linked through edges and clauses, whose place 0 is not used and ends a list.
type list struct{ down, wide, up int32 }

type edge struct {
	implied plain.Lit
	next    int32
}

// A wideClause watches its first two literals.
type wideClause struct {
	start, size int32
	search      int32 // where the last search for a watch ended
	next        [2]int32
}

// NewPropagator starts with plain.True alone. The number of clauses is a hint.
func NewPropagator(variables, clauses int) *Propagator {
	p := &Propagator{
		holds: make([]bool, 2*variables), lists: make([]list, 2*variables), trail: make([]plain.Lit, 0, variables),
		edges: make([]edge, 1, 1+2*clauses), clauses: make([]wideClause, 1, 1+clauses),
		lits: make([]plain.Lit, 0, 3*clauses),
	}
	p.Add([]plain.Lit{plain.True})
	return p
}

// Fixed says whether a literal is true without any assumption.
func (p *Propagator) Fixed(l plain.Lit) bool {
	p.backtrack(p.root)
	return p.holds[l]
}

// Add adds a clause without a check.
func (p *Propagator) Add(clause []plain.Lit) {
	p.backtrack(p.root)
	for _, l := range clause {
		p.assume(l.Not())
	}
	satisfied, start := p.conflict, len(p.lits)
	for _, l := range p.trail[p.root:] { // the open literals, once each
		p.lits = append(p.lits, l.Not())
	}
	p.backtrack(p.root)
	open := p.lits[start:]
	switch {
	case satisfied:
	case len(open) == 0:
		p.refuted = true
	case len(open) == 1:
		p.assume(open[0])
		p.propagate(p.root)
		p.refuted = p.refuted || p.conflict
		p.root, p.shared = len(p.trail), len(p.trail)
	case len(open) == 2:
		p.link(&p.lists[open[0].Not()].down, open[1])
		p.link(&p.lists[open[1].Not()].up, open[0])
	default:
		p.clauses = append(p.clauses, wideClause{start: int32(start), size: int32(len(open)), search: 2})
		p.watch(int32(len(p.clauses)-1), 0, open[0])
		p.watch(int32(len(p.clauses)-1), 1, open[1])
		return
	}
	p.lits = p.lits[:start]
}

// Implies says whether assuming that the clause is false leads to a conflict. It may learn units on the way.
func (p *Propagator) Implies(clause []plain.Lit) bool {
	if p.refuted || len(clause) == 0 {
		return p.refuted
	}
	gate := slices.Max(clause) // its variable is made after those of its inputs
	if p.shared == p.root || p.trail[p.root] != gate.Not() && p.trail[p.root] != clause[0].Not() {
		p.share(gate, p.descend)
	}
	p.backtrack(p.shared)
	for _, l := range clause {
		p.assume(l.Not())
	}
	p.propagate(p.shared)
	follows := p.conflict
	if len(p.trail)-p.shared > longTrail { // thousands of clauses with the same first literal may be about to come
		p.share(clause[0], p.propagate)
	}
	return follows
}

// share assumes that a literal is false and draws consequences, or learns that it is true.
func (p *Propagator) share(l plain.Lit, draw func(from int)) {
	p.backtrack(p.root)
	p.assume(l.Not())
	draw(p.root)
	if p.conflict {
		p.Add([]plain.Lit{l})
	} else {
		p.shared = len(p.trail)
	}
}

func (p *Propagator) link(head *int32, implied plain.Lit) {
	p.edges = append(p.edges, edge{implied: implied, next: *head})
	*head = int32(len(p.edges) - 1)
}

func (p *Propagator) watch(clause int32, slot int, l plain.Lit) {
	head := &p.lists[l.Not()].wide
	p.clauses[clause].next[slot], *head = *head, clause
}

func (p *Propagator) assume(l plain.Lit) {
	if p.holds[l.Not()] {
		p.conflict = true
	} else if !p.holds[l] {
		p.holds[l] = true
		p.trail = append(p.trail, l)
	}
}

func (p *Propagator) backtrack(size int) {
	for _, l := range p.trail[size:] {
		p.holds[l] = false
	}
	p.trail, p.shared, p.conflict = p.trail[:size], min(p.shared, size), false
}

// propagate draws all consequences of the trail above the root. Those downwards are drawn already, below descended.
func (p *Propagator) propagate(descended int) {
	for wide, up := p.root, p.root; up < len(p.trail); {
		p.descend(descended)
		descended = len(p.trail)
		switch {
		case p.conflict:
			return
		case wide < len(p.trail):
			p.visitWatches(p.trail[wide])
			wide++
		default:
			p.follow(p.lists[p.trail[up]].up)
			up++
		}
	}
}

func (p *Propagator) descend(from int) {
	for ; from < len(p.trail) && !p.conflict; from++ {
		p.follow(p.lists[p.trail[from]].down)
	}
}

func (p *Propagator) follow(edge int32) {
	for ; edge != 0; edge = p.edges[edge].next {
		p.assume(p.edges[edge].implied)
	}
}

// visitWatches visits the wide clauses that watch the negation of a true literal.
func (p *Propagator) visitWatches(l plain.Lit) {
	for link := &p.lists[l].wide; *link != 0 && !p.conflict; {
		place := *link
		c := &p.clauses[place]
		lits := p.lits[c.start:][:c.size]
		slot := 0
		if lits[0] != l.Not() {
			slot = 1
		}
		switch {
		case p.holds[lits[1-slot]]:
		case p.findWatch(c, lits):
			lits[slot], lits[c.search] = lits[c.search], lits[slot]
			*link = c.next[slot]
			p.watch(place, slot, lits[slot])
			continue
		default:
			p.assume(lits[1-slot])
		}
		link = &c.next[slot]
	}
}

// findWatch moves c.search round to an unwatched literal that is not false, if there is one.
func (p *Propagator) findWatch(c *wideClause, lits []plain.Lit) bool {
	for range lits[2:] {
		if !p.holds[lits[c.search].Not()] {
			return true
		}
		c.search++
		if c.search == c.size {
			c.search = 2
		}
	}
	return false
}
