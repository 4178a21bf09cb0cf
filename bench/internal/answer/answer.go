// Package answer names what a solver can say about an instance, and reads it from its output.
package answer

import "strings"

// Answer is a verdict on an instance, spelt as expected.tsv spells it.
type Answer string

// The verdicts. Unknown is the zero value.
const (
	Unknown Answer = ""
	Sat     Answer = "SAT"
	Unsat   Answer = "UNSAT"
)

// Of gives the verdict on the last query in a solver's output.
func Of(output string) Answer {
	switch Status(output) {
	case "SATISFIABLE":
		return Sat
	case "UNSATISFIABLE":
		return Unsat
	}
	return Unknown
}

// OfScript gives the verdict on the last check-sat in an SMT solver's output.
func OfScript(output string) Answer {
	last := Unknown
	for line := range strings.Lines(output) {
		switch strings.TrimSpace(line) {
		case "sat":
			last = Sat
		case "unsat":
			last = Unsat
		case "unknown":
			last = Unknown
		}
	}
	return last
}

// Status gives what follows "s " on the last such line of a solver's or a checker's output. A
// carriage return ends a line too, since drat-trim writes its verdict over its progress bar.
func Status(output string) string {
	status := ""
	for line := range strings.FieldsFuncSeq(output, func(r rune) bool { return r == '\n' || r == '\r' }) {
		if rest, ok := strings.CutPrefix(line, "s "); ok {
			status = strings.TrimSpace(rest)
		}
	}
	return status
}
