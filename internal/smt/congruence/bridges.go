package congruence

// Equalities that are made up during the search. A solver can only learn clauses over its atoms, and without new ones
// some formulas have no short proof. So when explanations keep crossing from x to z by way of y, x = z becomes an atom,
// and when they keep using one congruence, so do the equalities of its arguments and of its results. Later
// explanations use these.

import (
	"cmp"
	"slices"

	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// Each new atom slows every merge of its sides a little. With these values the bridges cost a few percent where they
// are of no use, and there are still enough for a chain of any length.
const (
	leastCrossings = 10 // in one round

	shortestRound = 100 // in conflicts
	roundGrowth   = 10  // a round is longer by one in so many of the conflicts before it

	bridgesPerRound    = 100
	conflictsPerBridge = 20 // for each further bridge

	maxCounted = 1 << 16 // pairs in one round
)

// Bridges are built in rounds, each from the counts of that round alone.
type bridges struct {
	crossings            table // by pair of nodes: how often explanations went from one to the other
	roundStart, roundEnd int64 // in conflicts
}

// noteStep counts a step of an explanation. The step before it began at previous, unless that is noNode.
func (t *Theory) noteStep(previous, from, to nodeID, congruent bool) {
	switch {
	case t.core.AtRoot(): // only the proof asks there, and keeping one must not change the search
	case t.nodes[to].term == term.None || len(t.crossings.filled) == maxCounted:
	case congruent:
		t.crossings.increment(signature{congruenceLabel, min(from, to), max(from, to)})
	case previous != noNode && t.nodes[to].lit == solver.NoLit && to > falseNode:
		t.crossings.increment(equalitySignature(previous, to))
	}
}

// considerBridges ends a round if it is time, and has its most crossed pairs bridged.
func (t *Theory) considerBridges() {
	conflicts := t.core.Stats.Conflicts
	if conflicts < t.roundEnd {
		return
	}
	var wanted []slot
	for _, at := range t.crossings.filled {
		crossed := t.crossings.slots[at]
		if crossed.value < leastCrossings {
			continue
		}
		if _, built := t.named.find(crossed.key); !built {
			wanted = append(wanted, crossed)
		}
	}
	slices.SortStableFunc(wanted, func(a, b slot) int { return cmp.Compare(b.value, a.value) })
	wanted = wanted[:min(len(wanted), bridgesPerRound+int((conflicts-t.roundStart)/conflictsPerBridge))]
	t.crossings.truncate(0)
	t.roundStart, t.roundEnd = conflicts, conflicts+shortestRound+conflicts/roundGrowth
	if len(wanted) > 0 {
		t.core.AtNextRoot(func() { t.buildBridges(wanted) })
	}
}

func (t *Theory) buildBridges(wanted []slot) {
	for _, crossed := range wanted {
		if key := crossed.key; key.label == congruenceLabel {
			t.named.findOrAdd(key, 0)
			t.addAckermannLemma(key.left, key.right)
		} else {
			t.equality(key.left, key.right, term.None)
		}
	}
}

// addAckermannLemma says that two applications of one function are equal if their arguments are.
func (t *Theory) addAckermannLemma(a, b nodeID) {
	var premises []solver.Lit
	others := t.terms.Args(t.nodes[b].term)
	for i, arg := range t.terms.Args(t.nodes[a].term) {
		switch {
		case arg == others[i]:
		case t.terms.Sort(arg) == term.Bool:
			return // an equality of formulas is no atom
		default:
			premises = append(premises, t.equality(t.nodeOf[arg], t.nodeOf[others[i]], term.None).Not())
		}
	}
	if p, q := t.nodes[a].lit, t.nodes[b].lit; p != solver.NoLit {
		t.host.Lemma(theory.Lasting, append(premises, p.Not(), q)...)
		t.host.Lemma(theory.Lasting, append(premises, p, q.Not())...)
		return
	}
	t.host.Lemma(theory.Lasting, append(premises, t.equality(a, b, term.None))...)
}
