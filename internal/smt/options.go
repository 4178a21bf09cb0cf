package smt

// set-option, get-option and get-info (SMT-LIB 2.6, sections 4.1.7 and 4.1.8).

import (
	"cmp"
	"errors"
	"fmt"
	"strconv"

	"github.com/monocert/monocert/internal/smt/syntax"
	"github.com/monocert/monocert/internal/smtlib"
	"github.com/monocert/monocert/solver"
)

// The channels that a script may choose, as it writes them. It may not name a file: running a script that someone
// else wrote should write nothing but its answers.
const (
	standardOutput = `"stdout"`
	standardError  = `"stderr"`
	nowhere        = `"/dev/null"`
)

type settings struct {
	values map[string]string // of every known option, as get-option gives them

	printsSuccess, wantsCores, wantsFailed, incremental bool
	channel                                             string
	seed                                                uint64
	conflictLimit                                       int64
}

// defaultSettings departs from the standard as every solver does: :print-success is off until a driver asks for it.
func defaultSettings() settings {
	return settings{channel: standardOutput, values: map[string]string{
		":diagnostic-output-channel":   standardError,
		":global-declarations":         "false",
		":interactive-mode":            "false",
		":print-success":               "false",
		":produce-assertions":          "false",
		":produce-assignments":         "false",
		":produce-models":              "false",
		":produce-proofs":              "false",
		":produce-unsat-assumptions":   "false",
		":produce-unsat-cores":         "false",
		":random-seed":                 "0",
		":regular-output-channel":      standardOutput,
		":reproducible-resource-limit": "0",
		":verbosity":                   "0",
		":global-decls":                "false", // Z3's name for :global-declarations
		":incremental":                 "false", // cvc5's, which many files set
	}}
}

func (s *Session) setOption(c smtlib.Command) error {
	old, known := s.settings.values[c.Keyword]
	var number uint64
	switch {
	case !known, c.Keyword == ":produce-proofs" && c.Text == "true":
		s.unsupportedOption(c, "the option "+smtlib.Shown(c.Keyword)+" is not supported, and is ignored")
		return nil
	case old == "true" || old == "false":
		if c.Text != "true" && c.Text != "false" {
			return s.errorAt(c.Line, fmt.Errorf("%s must be true or false", c.Keyword))
		}
	case old[0] == '"':
		if c.Text != standardOutput && c.Text != standardError && c.Text != nowhere {
			s.unsupportedOption(c, c.Keyword+` is ignored: it can only be "stdout", "stderr" or "/dev/null"`)
			return nil
		}
	default:
		const bits = 62 // so that a count of conflicts can be added
		var err error
		number, err = strconv.ParseUint(c.Text, 10, bits)
		if err != nil {
			return s.errorAt(c.Line, fmt.Errorf("%s must be a numeral below 2^%d", c.Keyword, bits))
		}
	}
	s.settings.values[c.Keyword] = c.Text
	switch on := c.Text == "true"; c.Keyword {
	case ":print-success":
		s.settings.printsSuccess = on
	case ":produce-unsat-cores":
		s.settings.wantsCores = on
	case ":produce-unsat-assumptions":
		s.settings.wantsFailed = on
	case ":incremental":
		s.settings.incremental = on
	case ":regular-output-channel":
		s.settings.channel = c.Text
	case ":random-seed":
		s.settings.seed = number
	case ":reproducible-resource-limit":
		s.settings.conflictLimit = int64(number)
	}
	s.succeed()
	return nil
}

// unsupportedOption responds only to a driver that waits for a response. Whoever runs a file that was written for
// another solver expects the answer on the first line.
func (s *Session) unsupportedOption(c smtlib.Command, warning string) {
	if s.settings.printsSuccess {
		s.respond("unsupported")
	} else {
		s.warn(c, errors.New(warning))
	}
}

func (s *Session) getOption(c smtlib.Command) {
	s.respond(cmp.Or(s.settings.values[c.Keyword], "unsupported"))
}

func (s *Session) getInfo(c smtlib.Command) {
	var value string
	switch c.Keyword {
	case ":name":
		value = syntax.String("monocert")
	case ":version":
		value = syntax.String(s.options.Version())
	case ":authors":
		value = syntax.String("the monocert project")
	case ":error-behavior":
		value = "immediate-exit"
	case ":assertion-stack-levels":
		value = strconv.Itoa(s.script.Level())
	case ":reason-unknown":
		if !s.hasAnswer(c, solver.Unknown, "reason") {
			return
		}
		value = s.answer.whyUnknown
	case ":all-statistics":
		stats := s.Stats()
		s.respond(fmt.Sprintf("(:conflicts %d :decisions %d :propagations %d :restarts %d :theory-lemmas %d)",
			stats.Conflicts, stats.Decisions, stats.Propagations, stats.Restarts, stats.Lemmas))
		return
	default:
		s.respond("unsupported")
		return
	}
	s.respond("(" + c.Keyword + " " + value + ")")
}
