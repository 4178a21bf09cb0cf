package mdrup

// One module: its formula, the clauses that the proof has given it, and unit propagation over those.

import (
	"encoding/binary"
	"slices"

	"github.com/monocert/monocert/problem"
)

// A lit is twice its variable's place in the module, plus one if negated.
type lit int32

func (l lit) not() lit { return l ^ 1 }

type clause struct {
	lits   []lit // the first two are watched
	copies int   // 0 once it is deleted
}

// A watch's clause need not be looked at while the blocker holds.
type watch struct {
	clause  *clause
	blocker lit
}

type module struct {
	name      string
	variables problem.Numbering
	formula   map[string]struct{} // by key
	live      map[string]*clause  // likewise

	holds   []bool    // by literal
	watches [][]watch // by literal: where to look when it turns false
	trail   []lit     // between steps, what the clauses so far have implied; a deletion takes nothing back
	refuted bool      // they have implied a conflict
	buffer  []byte
}

func newModule(name string, formula *problem.Clauses) *module {
	m := &module{name: name, formula: make(map[string]struct{}, formula.Len()), live: map[string]*clause{}}
	m.variables.Expect(formula.Literals())
	var lits []problem.Lit
	for given := range formula.All() {
		lits = asSet(append(lits[:0], given...))
		m.formula[string(m.key(lits))] = struct{}{}
		for _, l := range lits {
			m.variables.Index(int32(l.Var()))
		}
	}
	m.holds, m.watches = make([]bool, 2*m.variables.Len()), make([][]watch, 2*m.variables.Len())
	return m
}

// key stands for a sorted clause, until the next call.
func (m *module) key(lits []problem.Lit) []byte {
	m.buffer = m.buffer[:0]
	for _, l := range lits {
		m.buffer = binary.LittleEndian.AppendUint32(m.buffer, uint32(l))
	}
	return m.buffer
}

func (m *module) inFormula(lits []problem.Lit) bool {
	_, found := m.formula[string(m.key(lits))]
	return found
}

func (m *module) has(lits []problem.Lit) bool { return m.live[string(m.key(lits))] != nil }

// firstStranger gives a variable of the clause that the formula lacks, or 0.
func (m *module) firstStranger(lits []problem.Lit) problem.Lit {
	for _, l := range lits {
		if _, known := m.variables.Lookup(int32(l.Var())); !known {
			return l.Var()
		}
	}
	return 0
}

// lit is for a literal that is no stranger.
func (m *module) lit(l problem.Lit) lit {
	positive := lit(2 * m.variables.Index(int32(l.Var())))
	if l < 0 {
		return positive.not()
	}
	return positive
}

func (m *module) remove(lits []problem.Lit) {
	key := m.key(lits)
	c := m.live[string(key)]
	c.copies--
	if c.copies == 0 {
		delete(m.live, string(key))
	}
}

func (m *module) add(lits []problem.Lit) {
	key := m.key(lits)
	if c := m.live[string(key)]; c != nil {
		c.copies++
		return
	}
	c := &clause{copies: 1, lits: make([]lit, 0, len(lits))}
	m.live[string(key)] = c
	for _, given := range lits {
		if l := m.lit(given); !m.holds[l.not()] {
			c.lits = append(c.lits, l)
		}
	}
	switch {
	case m.refuted || slices.ContainsFunc(c.lits, func(l lit) bool { return m.holds[l] }):
	case len(c.lits) == 0:
		m.refuted = true
	case len(c.lits) == 1:
		m.assign(c.lits[0])
		m.refuted = m.conflicts(len(m.trail) - 1)
	default:
		m.watches[c.lits[0]] = append(m.watches[c.lits[0]], watch{c, c.lits[1]})
		m.watches[c.lits[1]] = append(m.watches[c.lits[1]], watch{c, c.lits[0]})
	}
}

// implies reports whether the clause's negation propagates to a conflict.
func (m *module) implies(lits []problem.Lit) bool {
	if m.refuted {
		return true
	}
	root := len(m.trail)
	defer m.undo(root)
	for _, given := range lits {
		switch l := m.lit(given); {
		case m.holds[l]:
			return true
		case !m.holds[l.not()]:
			m.assign(l.not())
		}
	}
	return m.conflicts(root)
}

func (m *module) assign(l lit) {
	m.holds[l] = true
	m.trail = append(m.trail, l)
}

func (m *module) undo(size int) {
	for _, l := range m.trail[size:] {
		m.holds[l] = false
	}
	m.trail = m.trail[:size]
}

// conflicts propagates the trail from a place on, and reports whether a clause became false.
func (m *module) conflicts(from int) bool {
	for next := from; next < len(m.trail); next++ {
		if m.visit(m.trail[next].not()) {
			return true
		}
	}
	return false
}

// visit moves the watches off a literal that has turned false.
func (m *module) visit(falsified lit) (conflict bool) {
	kept := m.watches[falsified][:0]
	for _, w := range m.watches[falsified] {
		if conflict || m.holds[w.blocker] {
			kept = append(kept, w)
			continue
		}
		if w.clause.copies == 0 {
			continue
		}
		lits := w.clause.lits
		if lits[0] == falsified {
			lits[0], lits[1] = lits[1], lits[0]
		}
		w.blocker = lits[0]
		if m.holds[lits[0]] {
			kept = append(kept, w)
			continue
		}
		if i := slices.IndexFunc(lits[2:], func(l lit) bool { return !m.holds[l.not()] }); i >= 0 {
			lits[1], lits[2+i] = lits[2+i], lits[1]
			m.watches[lits[1]] = append(m.watches[lits[1]], w)
			continue
		}
		kept = append(kept, w)
		conflict = m.holds[lits[0].not()]
		if !conflict {
			m.assign(lits[0])
		}
	}
	m.watches[falsified] = kept
	return conflict
}
