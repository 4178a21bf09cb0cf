package modular

// The interpolant of a modular proof: what the secondary module told the main one, on condition of what it had
// been told.
//
// Copies fall into rounds. F0 has the clauses that the secondary module derived alone, B1 those that the main
// module sent back knowing at most F0, F1 those that also needed B1, and so on. The interpolant is
//
//	F0 and (B1 implies F1 and (B2 implies F2 and ...))
//
// The secondary formula implies it, since it implies each Fk given B1 to Bk. With the main formula F0 gives B1,
// so F1, so B2, and in the end all the clauses from which the main module derives the empty one. The paper gives
// each clause its own set of conditions, which can take quadratic room; here each copy appears once.

import (
	"slices"

	"github.com/monocert/monocert/internal/modular/aig"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// A round has the steps that need its backward clauses, or earlier ones.
type round struct {
	lemmas [2][][]problem.Lit // by module: what it derived or was given, in order
	copies [2][][]problem.Lit // by the module that was given them
	given  aig.Wire           // the forward clauses and all later rounds
	later  aig.Wire
}

// Interpolant is a circuit over the shared variables that the secondary formula implies, and that contradicts the
// main one.
type Interpolant struct {
	*aig.Circuit

	instance *Instance
	builder  *aig.Builder
	rounds   []round
}

// Interpolant builds the interpolant.
func (r *Refutation) Interpolant() *Interpolant {
	b, rounds := aig.NewBuilder(), r.modular.rounds()
	conjunction := func(clauses [][]problem.Lit) aig.Wire {
		return b.Clauses(clauses, func([]problem.Lit, aig.Wire) {})
	}
	later := aig.True
	for k := len(rounds) - 1; k >= 0; k-- {
		this := &rounds[k]
		this.given, this.later = b.And(conjunction(this.copies[pair.Main]), later), later
		later = b.Or(conjunction(this.copies[pair.Secondary]).Not(), this.given)
	}
	return &Interpolant{Circuit: b.Circuit(later), instance: r.instance, builder: b, rounds: rounds}
}

// rounds puts each step in the earliest round that its premises allow.
func (p *modularProof) rounds() []round {
	rounds := make([]round, 1)
	roundOf := make([]int, len(p.steps))
	for id, s := range p.kept {
		for _, premise := range s.premises {
			roundOf[id] = max(roundOf[id], roundOf[premise])
		}
		if s.kind == copying && s.module == pair.Secondary {
			roundOf[id]++
		}
		if roundOf[id] == len(rounds) {
			rounds = append(rounds, round{})
		}
		this := &rounds[roundOf[id]]
		if s.kind != assertion {
			this.lemmas[s.module] = append(this.lemmas[s.module], s.lits)
		}
		if s.kind == copying {
			this.copies[s.module] = append(this.copies[s.module], s.lits)
		}
	}
	return rounds
}

// refute gives the lemmas that refute the main formula with the circuit true, or the secondary one with it false.
// They are that module's part of the proof, with the circuit standing in for the other module. A search for them
// can take a hundred times as long as solving did.
func (i *Interpolant) refute(m pair.Module, fresh problem.Lit, add func(...problem.Lit)) {
	literal := i.builder.Extend(i.Circuit, fresh, add)
	note := func(lits []problem.Lit, w aig.Wire) { add(append(slices.Clip(lits), literal(w))...) }
	for _, this := range i.rounds {
		if m == pair.Main {
			note(nil, i.builder.Clauses(this.copies[pair.Secondary], note))
			note(nil, this.given)
		}
		for _, lemma := range this.lemmas[m] {
			add(lemma...)
		}
		if m == pair.Secondary {
			note(nil, i.builder.Clauses(this.copies[pair.Main], note))
			note(nil, this.later.Not())
		}
	}
}
