// Package modular solves two formulas that share variables, by speculative SAT modulo SAT, and makes a modular
// proof and an interpolant of a refutation. docs/modular.md describes the method.
//
// This file numbers the variables and runs the search, whose two modules are in package solver.
package modular

import (
	"context"
	"fmt"
	"iter"
	"slices"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
	"github.com/monocert/monocert/solver"
)

// A moduleSet has a bit for each module.
type moduleSet uint8

const bothModules = moduleSet(1<<pair.Main | 1<<pair.Secondary)

func only(m pair.Module) moduleSet { return 1 << m }

// Instance is a pair of formulas, with its variables sorted into local and shared ones.
type Instance struct {
	pair      pair.Pair
	variables problem.Numbering
	occursIn  []moduleSet // by index
}

// New looks through both formulas.
func New(formulas pair.Pair) *Instance {
	in := &Instance{pair: formulas}
	var numbers []int32
	var met problem.Numbering
	var occursIn []moduleSet
	for module, f := range formulas {
		met.Expect(f.Clauses.Literals())
		for clause := range f.Clauses.All() {
			for _, l := range clause {
				index := met.Index(int32(l.Var()))
				if int(index) == len(numbers) {
					numbers, occursIn = append(numbers, int32(l.Var())), append(occursIn, 0)
				}
				occursIn[index] |= only(pair.Module(module))
			}
		}
	}
	// The search starts from the files' order of variables, which in a circuit follows the signals.
	slices.Sort(numbers)
	in.variables.Expect(formulas[pair.Main].Clauses.Literals() + formulas[pair.Secondary].Clauses.Literals())
	for _, number := range numbers {
		in.variables.Index(number)
		in.occursIn = append(in.occursIn, occursIn[met.Index(number)])
	}
	return in
}

// index is for a literal whose variable some clause has.
func (in *Instance) index(l problem.Lit) int32 { return in.variables.Index(int32(l.Var())) }

// modulesOf gives the modules that have a literal's variable.
func (in *Instance) modulesOf(l problem.Lit) moduleSet {
	if index, occurs := in.variables.Lookup(int32(l.Var())); occurs {
		return in.occursIn[index]
	}
	return 0
}

// Shared counts the variables that both formulas have.
func (in *Instance) Shared() (count int) {
	for _, modules := range in.occursIn {
		if modules == bothModules {
			count++
		}
	}
	return count
}

// Warnings gives each file's own, and names the first preferred variable that its clauses lack.
func (in *Instance) Warnings() (warnings []error) {
	for module, f := range in.pair {
		warnings = append(warnings, f.Warnings...)
		absent := func(p pair.Preference) bool { return in.modulesOf(p.Variable)&only(pair.Module(module)) == 0 }
		if i := slices.IndexFunc(f.Prefer, absent); i >= 0 {
			warnings = append(warnings, fmt.Errorf("%s:%d: no clause of this file has the preferred variable %d",
				f.Name, f.Prefer[i].Line, f.Prefer[i].Variable))
		}
	}
	return warnings
}

// Options say how to search.
type Options struct {
	Seed          uint64
	NoSpeculation bool
	KeepProof     bool        // so that Result.Refute can be called
	Progress      func(Stats) // may be nil

	speculate func() bool // lets tests force speculation
}

// Stats counts a search's work.
type Stats struct {
	solver.Stats
	Speculations, Refinements, Validations int64
}

// Result is the outcome of a search.
type Result struct {
	Status solver.Status
	Stats  Stats

	instance *Instance
	model    []solver.Value
	log      *drat.Proof
}

// Solve searches for a model of both formulas. The status is Unknown if the context ends first.
func (in *Instance) Solve(ctx context.Context, options Options) (*Result, error) {
	result := &Result{instance: in}
	s, log := in.load(options.Seed, options.KeepProof)
	modules := in.modules()
	modules.NoSpeculation, modules.Speculate = options.NoSpeculation, options.speculate
	s.Split(modules)
	stats := func() Stats {
		return Stats{
			Stats:        s.Stats,
			Speculations: modules.Speculations, Refinements: modules.Refinements, Validations: modules.Validations,
		}
	}
	if options.Progress != nil {
		s.Report = func() { options.Progress(stats()) }
	}
	s.SetStopped(ctx.Err() != nil)
	defer context.AfterFunc(ctx, func() { s.SetStopped(true) })()
	result.Status = s.Solve(nil)
	result.Stats, result.model, result.log = stats(), s.Model(), log
	return result, s.Err()
}

// load gives a solver that has both formulas and, if wanted, the proof that it logs to.
func (in *Instance) load(seed uint64, keepProof bool) (*solver.Solver, *drat.Proof) {
	log := &proofLog{variables: &in.variables}
	var observer solver.Observer
	if keepProof {
		log.proof, observer = drat.NewProof(), log
	}
	s := solver.New(seed, observer)
	s.Grow(in.variables.Len())
	var lits []solver.Lit
	in.reserve(s)
	for _, f := range in.pair {
		for clause := range f.Clauses.All() {
			lits = lits[:0]
			for _, l := range clause {
				lits = append(lits, solver.Var(in.index(l)).Lit().Is(l > 0))
			}
			if keepProof {
				log.proof.AddInput(log.numbers(lits))
			}
			s.AddClause(lits)
		}
	}
	return s, log.proof
}

// reserve makes room for both formulas at once, so that the solver copies neither as it grows.
func (in *Instance) reserve(s *solver.Solver) {
	var binaries, longer, longerLiterals int
	for _, f := range in.pair {
		for clause := range f.Clauses.All() {
			if len(clause) == 2 {
				binaries++
			} else {
				longer, longerLiterals = longer+1, longerLiterals+len(clause)
			}
		}
	}
	// The first learnt clauses fit too. Room that is not used costs nothing, since it is never paged in.
	s.Reserve(binaries, 2*longer, 2*longerLiterals)
}

func (in *Instance) modules() *solver.Modules {
	modules := &solver.Modules{}
	for module, f := range in.pair {
		own := only(pair.Module(module))
		for index, occursIn := range in.occursIn {
			if occursIn == own {
				modules.Local[module] = append(modules.Local[module], solver.Var(index))
			}
		}
		for _, p := range f.Prefer {
			if in.modulesOf(p.Variable)&own != 0 {
				modules.Prefer[module] = append(modules.Prefer[module], solver.Var(in.index(p.Variable)))
			}
		}
	}
	return modules
}

// Holds gives a literal's value in the model. A variable of neither formula is false.
func (r *Result) Holds(l problem.Lit) bool {
	index, occurs := r.instance.variables.Lookup(int32(l.Var()))
	return (occurs && r.model[index] == solver.True) == (l > 0)
}

// Model yields the true literal of each variable that a header declares or a clause has, in order.
func (r *Result) Model() iter.Seq[problem.Lit] {
	return func(yield func(problem.Lit) bool) {
		in := r.instance
		declared := max(in.pair[pair.Main].Declared, in.pair[pair.Secondary].Declared)
		for v := problem.Lit(1); v <= declared; v++ {
			if !yield(v.Is(r.Holds(v))) {
				return
			}
		}
		for index := range int32(in.variables.Len()) {
			if v := problem.Lit(in.variables.Number(index)); v > declared && !yield(v.Is(r.Holds(v))) {
				return
			}
		}
	}
}

// A proofLog keeps the solver's steps, with the files' numbers.
type proofLog struct {
	proof     *drat.Proof
	variables *problem.Numbering
	buffer    []int32
}

func (p *proofLog) numbers(clause []solver.Lit) []int32 {
	p.buffer = p.buffer[:0]
	for _, l := range clause {
		number := problem.Lit(p.variables.Number(int32(l.Var())))
		p.buffer = append(p.buffer, int32(number.Is(!l.Negated())))
	}
	return p.buffer
}

func (p *proofLog) Learn(clause []solver.Lit)  { p.proof.AddLemma(p.numbers(clause)) }
func (p *proofLog) Forget(clause []solver.Lit) { p.proof.Delete(p.numbers(clause)) }

// Lemma is never called, since there is no theory.
func (p *proofLog) Lemma([]solver.Lit, int, any) {}
