package congruence

// Keeping the proof short at the root. It needs a lemma for each literal that is implied there, used or not, and a
// chain of n equalities can imply n atoms that each rest on all of it. So once those lemmas have grown long, each merge
// at the root becomes one equality between the leaders of its classes, which only the proof has. Two equal nodes are
// then a logarithmic number of those apart.

import (
	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// stepsBeforeSummary is how many steps for each node the explanations at the root may take by the forest. A summary
// costs about that much.
const stepsBeforeSummary = 16

type rootMerge struct {
	equality
	assigned int // the length of the trail at the time
}

// A summaryNode is in a union-find without path compression. Its zero value is a leader without followers.
type summaryNode struct {
	follows   bool
	leader    nodeID     // if it follows
	lit       solver.Lit // that equates it with its leader
	followers int32
}

type summary struct {
	unsummarised []rootMerge // oldest first
	summarised   []summaryNode
	rootSteps    int
	usesSummary  bool // the lemma at hand goes to the proof alone
}

func (t *Theory) noteRootMerge(m merger) {
	if t.core.AtRoot() && t.hasEquality(m.a) {
		t.unsummarised = append(t.unsummarised, rootMerge{equality{m.a, m.b}, t.core.Assigned()})
	}
}

// hasEquality says whether a node can be a side of an atom.
func (t *Theory) hasEquality(n nodeID) bool {
	id := t.nodes[n].term
	return id != term.None && t.terms.Sort(id) != term.Bool
}

// summarise logs the merges that came before a place on the trail, unless it is too early to pay.
func (t *Theory) summarise(before int) {
	if t.rootSteps <= stepsBeforeSummary*len(t.nodes) {
		return
	}
	t.summarised = append(t.summarised, make([]summaryNode, len(t.nodes)-len(t.summarised))...)
	for len(t.unsummarised) > 0 && t.unsummarised[0].assigned <= before {
		m := t.unsummarised[0]
		t.unsummarised = t.unsummarised[1:]
		t.begin(before, solver.NoLit)
		light, heavy := t.useLeaders(m.a), t.useLeaders(m.b)
		if t.summarised[light].followers > t.summarised[heavy].followers {
			light, heavy = heavy, light
		}
		t.explainEdge(m.a, m.b)
		joined := t.host.ProofAtom(t.terms.Make(term.OpEqual, t.nodes[light].term, t.nodes[heavy].term))
		t.host.Lemma(theory.ProofOnly, append(t.finish().Lits, joined)...)
		t.summarised[heavy].followers += t.summarised[light].followers + 1
		t.summarised[light] = summaryNode{follows: true, leader: heavy, lit: joined}
	}
}

// useSummary adds the summary's equalities between two nodes to the lemma, if it has them.
func (t *Theory) useSummary(a, b nodeID) bool {
	if !t.usesSummary || int(max(a, b)) >= len(t.summarised) {
		return false
	}
	length := len(t.lemma.Lits)
	if t.useLeaders(a) == t.useLeaders(b) {
		return true
	}
	t.lemma.Lits = t.lemma.Lits[:length]
	return false
}

// useLeaders adds the equalities from a node to its last leader to the lemma, and gives that one.
func (t *Theory) useLeaders(n nodeID) nodeID {
	for ; t.summarised[n].follows; n = t.summarised[n].leader {
		t.lemma.Lits = append(t.lemma.Lits, t.summarised[n].lit.Not())
	}
	return n
}
