// This file has what a run records: the stages, and their measurements on each instance.

package harness

import (
	"cmp"
	"slices"
	"time"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/process"
	"github.com/monocert/monocert/bench/internal/suite"
)

// Stage is one thing that is timed: a step of ours, or a peer's bare answer.
type Stage string

// Our stages, and those of the checkers.
const (
	Solve    Stage = "solve"     // the bare answer
	Versus   Stage = "versus"    // the same with other flags
	Logging  Stage = "logging"   // the answer and a certificate
	Prove    Stage = "prove"     // from the certificate to a proof
	Proof    Stage = "proof"     // the answer and a proof in one go
	DratTrim Stage = "drat-trim" // drat-trim on our proof
	Check    Stage = "check"     // our checker on our proof
	Model    Stage = "model"     // the answer with its model checked

	Compact         Stage = "compact"           // the answer and a proof in the compact form
	CompactDratTrim Stage = "compact-drat-trim" // drat-trim on that proof
	Encode          Stage = "encode"            // the instance as plain CNF
	EncodeCaDiCaL   Stage = "encode-cadical"    // CaDiCaL on that encoding

	Shuffled        Stage = "shuffled"         // the bare answer, on the instance spelt differently
	ShuffledMonoSAT Stage = "shuffled-monosat" // MonoSAT on that file

	ForeignDratTrim Stage = "foreign-drat-trim" // drat-trim on CaDiCaL's proof
	ForeignCheck    Stage = "foreign-check"     // our checker on CaDiCaL's proof
)

// The peers, each named as its program.
const (
	MonoSAT Stage = "monosat"
	CaDiCaL Stage = "cadical"
	Gini    Stage = "gini"

	Z3    Stage = "z3"
	CVC5  Stage = "cvc5"
	Yices Stage = "yices-smt2"
)

// Stages lists the stages other than peers, in the order that they run.
func Stages() []Stage {
	return []Stage{
		Solve, Versus, Logging, Prove, Proof, DratTrim, Check, Compact, CompactDratTrim, Model,
		Encode, EncodeCaDiCaL, Shuffled, ShuffledMonoSAT, ForeignDratTrim, ForeignCheck,
	}
}

// Peers lists the peers.
func Peers() []Stage { return []Stage{MonoSAT, CaDiCaL, Gini} }

// SMTStages lists the stages that apply to an SMT-LIB file.
func SMTStages() []Stage { return []Stage{Solve, Proof, Check, Model} }

// SMTPeers lists the peers that read SMT-LIB.
func SMTPeers() []Stage { return []Stage{Z3, CVC5, Yices} }

// ByPeer reports whether another solver runs the stage, so that its failure to answer is not ours.
func (s Stage) ByPeer() bool {
	return slices.Contains(slices.Concat(Peers(), SMTPeers()), s) || s == EncodeCaDiCaL || s == ShuffledMonoSAT
}

// Status says how a run ended. A later one is worse.
type Status int

// The statuses.
const (
	Done Status = iota
	TimedOut
	Refused // the instance is past a stated limit, which is no failure
	Failed
)

func (s Status) String() string { return [...]string{"done", "time-out", "refused", "failed"}[s] }

// Measurement is one run of a stage, or the median of several.
type Measurement struct {
	Status Status
	Wall   time.Duration // the limit, if it timed out
	Peak   process.Memory
	Answer answer.Answer
	Size   Size
	// Runs counts the runs behind the median, and TimeOuts those of them that reached the limit.
	Runs, TimeOuts int
	Flags          string // MonoSAT's flags, or the names of their sets
	Failure        string // why it failed or was refused
}

// Result is all that was measured on one instance.
type Result struct {
	Instance suite.Instance
	Bytes    int64
	Answer   answer.Answer // the first that any program gave
	Stages   map[Stage]Measurement
	// Problems are disagreements, rejected proofs and failures of monocert.
	Problems []string
}

// median gives the middle run, or the slower of the middle two, so that it is always a run that
// happened. A failure or a fallback is never outvoted.
func median(runs []Measurement) Measurement {
	sorted := slices.SortedStableFunc(slices.Values(runs), func(a, b Measurement) int {
		return cmp.Or(cmp.Compare(a.Status, b.Status), cmp.Compare(a.Wall, b.Wall))
	})
	middle := sorted[len(sorted)/2]
	if worst := sorted[len(sorted)-1]; worst.Status == Failed {
		middle = worst
	}
	middle.Runs, middle.TimeOuts = 0, 0
	for _, run := range runs {
		middle.Runs += run.Runs
		middle.TimeOuts += run.TimeOuts
		middle.Size.Fallback = middle.Size.Fallback || run.Size.Fallback
	}
	return middle
}
