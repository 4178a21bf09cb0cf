package congruence

// Equalities that every branch of a disjunction implies. From (x = y and y = z) or (x = w and w = z) follows x = z,
// but a search that has no atom for it must try each combination of branches along a chain of such disjunctions.

import (
	"slices"

	"github.com/monocert/monocert/internal/smt/theory"
	"github.com/monocert/monocert/internal/smtlib/term"
	"github.com/monocert/monocert/solver"
)

// These limits keep the work for each term constant. What they miss is left to bridges.go.
const (
	maxBranchDepth = 32
	maxFacts       = 64
)

// A signedTerm is a Boolean term or its negation.
type signedTerm struct {
	id    term.ID
	holds bool
}

// Prepare learns from the disjunctions among the formulas' conjuncts.
func (t *Theory) Prepare(formulas []term.ID) {
	t.separateKnownPairs()
	var stack []signedTerm
	for _, formula := range formulas {
		stack = append(stack, signedTerm{formula, true})
	}
	expanded := map[signedTerm]bool{}
	for len(stack) > 0 {
		formula := t.withoutNots(stack[len(stack)-1])
		stack = stack[:len(stack)-1]
		switch shape := t.shapeOf(formula); {
		case shape == disjunction:
			t.factsOf(formula, 0)
		case shape == conjunction && !expanded[formula]:
			expanded[formula] = true
			for i := range t.partCount(formula) {
				stack = append(stack, t.part(formula, i))
			}
		}
	}
}

type shape uint8

const (
	otherShape shape = iota
	equation
	conjunction
	disjunction
)

func (t *Theory) withoutNots(formula signedTerm) signedTerm {
	for t.terms.Op(formula.id) == term.OpNot {
		formula = signedTerm{t.terms.Args(formula.id)[0], !formula.holds}
	}
	return formula
}

func (t *Theory) shapeOf(formula signedTerm) shape {
	switch op, args := t.terms.Op(formula.id), t.terms.Args(formula.id); op {
	case term.OpAnd, term.OpOr, term.OpImplies:
		if (op == term.OpAnd) == formula.holds {
			return conjunction
		}
		return disjunction
	case term.OpIte:
		return disjunction // of its branches, if one ignores the condition
	case term.OpEqual:
		if formula.holds && len(args) == 2 && t.terms.Sort(args[0]) != term.Bool {
			return equation
		}
	}
	return otherShape
}

func (t *Theory) partCount(formula signedTerm) int {
	if t.terms.Op(formula.id) == term.OpIte {
		return 2
	}
	return len(t.terms.Args(formula.id))
}

// part gives a conjunct or a branch.
func (t *Theory) part(formula signedTerm, index int) signedTerm {
	op, args := t.terms.Op(formula.id), t.terms.Args(formula.id)
	if op == term.OpIte {
		index++
	}
	isPremise := op == term.OpImplies && index < len(args)-1
	return t.withoutNots(signedTerm{args[index], formula.holds != isPremise})
}

func (t *Theory) literalOf(formula signedTerm) solver.Lit {
	return t.host.Literal(formula.id).Is(formula.holds)
}

// factsOf gives equalities that unit propagation makes true when the formula's literal is.
func (t *Theory) factsOf(formula signedTerm, depth int) []equality {
	shape, args := t.shapeOf(formula), t.terms.Args(formula.id)
	if shape == equation && t.hasNode(args[0]) && t.hasNode(args[1]) {
		return []equality{{t.nodeOf[args[0]], t.nodeOf[args[1]]}}
	}
	if shape < conjunction || depth > maxBranchDepth {
		return nil
	}
	facts, known := t.facts[formula]
	if known {
		return facts
	}
	if shape == disjunction {
		facts = t.learnCommonFacts(formula, depth)
	} else {
		for i := 0; i < t.partCount(formula) && len(facts) < maxFacts; i++ {
			facts = append(facts, t.factsOf(t.part(formula, i), depth+1)...)
		}
		facts = facts[:min(len(facts), maxFacts)]
	}
	if depth > 0 || len(facts) > 0 {
		t.facts[formula] = facts
	}
	return facts
}

func (t *Theory) learnCommonFacts(formula signedTerm, depth int) []equality {
	var common partition
	var branches [][]equality
	for i := range t.partCount(formula) {
		facts := t.factsOf(t.part(formula, i), depth+1)
		if i == 0 {
			common = partitionOf(facts)
		} else {
			common = common.meet(partitionOf(facts))
		}
		if len(common) == 0 {
			return nil
		}
		branches = append(branches, facts)
	}
	var learnt []equality
	for _, m := range common {
		if m.node == m.leader {
			continue
		}
		learnt = append(learnt, equality{m.leader, m.node})
		conclusion := t.equality(m.leader, m.node, term.None)
		for i, facts := range branches {
			t.deriveFromBranch(t.literalOf(t.part(formula, i)), facts, conclusion)
		}
		t.host.Derive(theory.Lasting, t.literalOf(formula).Not(), conclusion)
		if depth == 0 {
			t.core.Suggest([]solver.Lit{conclusion}) // it holds outright if the formula does
		}
	}
	return learnt
}

// deriveFromBranch adds the clause that a branch implies the conclusion, which follows from its facts by transitivity.
func (t *Theory) deriveFromBranch(branch solver.Lit, facts []equality, conclusion solver.Lit) {
	lemma := []solver.Lit{conclusion}
	for _, fact := range facts {
		premise := t.equality(fact.a, fact.b, term.None)
		if fact.a != fact.b && !slices.Contains(lemma, premise.Not()) {
			lemma = append(lemma, premise.Not())
		}
	}
	if !slices.Contains(lemma, conclusion.Not()) {
		t.host.Lemma(theory.ProofOnly, lemma...)
	}
	if branch != conclusion {
		t.host.Derive(theory.Lasting, branch.Not(), conclusion)
	}
}

// A partition lists the nodes that are equal to some other, each with one node that stands for its class.
type partition []member

type member struct{ node, leader nodeID }

func (p partition) leaderOf(n nodeID) nodeID {
	for _, m := range p {
		if m.node == n {
			return m.leader
		}
	}
	return n
}

func partitionOf(facts []equality) partition {
	p := make(partition, 0, 2*len(facts))
	for _, fact := range facts {
		kept, dropped := p.leaderOf(fact.a), p.leaderOf(fact.b)
		if kept == dropped {
			continue
		}
		for _, n := range [...]nodeID{fact.a, fact.b} {
			if !slices.ContainsFunc(p, func(m member) bool { return m.node == n }) {
				p = append(p, member{n, n})
			}
		}
		for i := range p {
			if p[i].leader == dropped {
				p[i].leader = kept
			}
		}
	}
	return p
}

// meet gives the partition in which nodes are equal if they are in both.
func (p partition) meet(q partition) partition {
	var common []equality
	inQ := make([]nodeID, len(p))
	for i, m := range p {
		inQ[i] = q.leaderOf(m.node)
		for j, earlier := range p[:i] {
			if earlier.leader == m.leader && inQ[j] == inQ[i] {
				common = append(common, equality{earlier.node, m.node})
				break
			}
		}
	}
	return partitionOf(common)
}
