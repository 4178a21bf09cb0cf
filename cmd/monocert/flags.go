package main

// Parsing flags, listing them, and finding what a mistyped word was meant to be.

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"strings"
	"text/tabwriter"

	"github.com/agnivade/levenshtein"
	"github.com/spf13/pflag"
)

// newFlags makes a flag set whose --help prints the usage text, then the flags, on standard output.
func newFlags(con console, name, usage string) *pflag.FlagSet {
	flags := pflag.NewFlagSet(name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { fmt.Fprintf(con.stdout, "%s\nFlags:\n%s", usage, listFlags(flags)) }
	return flags
}

// listFlags stands in for pflag's list, which shows each switch as --json[=true|false].
func listFlags(flags *pflag.FlagSet) string {
	const gap = 3
	var list strings.Builder
	table := tabwriter.NewWriter(&list, 0, 0, gap, ' ', 0)
	flags.VisitAll(func(flag *pflag.Flag) {
		short := "   "
		if flag.Shorthand != "" {
			short = "-" + flag.Shorthand + ","
		}
		value, help := pflag.UnquoteUsage(flag)
		switch {
		case flag.DefValue == "" || flag.DefValue == "0" || flag.DefValue == "false" || flag.DefValue == "[]":
		case flag.Value.Type() == "string":
			help += fmt.Sprintf(" (default %q)", flag.DefValue)
		default:
			help += fmt.Sprintf(" (default %s)", flag.DefValue)
		}
		fmt.Fprintf(table, "  %s --%s\t%s\n", short, strings.TrimSpace(flag.Name+" "+value), help)
	})
	_ = table.Flush() // a Builder takes everything
	return list.String()
}

// parse parses the flags. An empty value, which an unset shell variable gives, is an error, not a
// silent way to switch a flag off.
func parse(flags *pflag.FlagSet, args []string) error {
	if err := checkDashes(flags, args); err != nil {
		return err
	}
	err := flags.Parse(args)
	if unknown, ok := errors.AsType[*pflag.NotExistError](err); ok {
		return unknownFlag(flags, unknown, args)
	}
	flags.Visit(func(flag *pflag.Flag) {
		if err == nil && flag.Value.String() == "" {
			err = fmt.Errorf("--%s needs a value", flag.Name)
		}
	})
	return err
}

// checkDashes refuses a long flag with one dash. check would take -lrat for -l and a file "rat".
func checkDashes(flags *pflag.FlagSet, args []string) error {
	for i := 0; i < len(args) && args[i] != "--"; i++ {
		word, _, hasValue := strings.Cut(args[i], "=")
		name, isFlag := strings.CutPrefix(word, "-")
		if !isFlag {
			continue
		}
		if flags.Lookup(name) != nil {
			return fmt.Errorf("unknown flag: %s; did you mean -%[1]s?", word)
		}
		flag := flags.Lookup(strings.TrimPrefix(name, "-"))
		if len(name) == 1 {
			flag = flags.ShorthandLookup(name)
		}
		if flag != nil && flag.NoOptDefVal == "" && !hasValue {
			i++ // its value may look like anything
		}
	}
	return nil
}

func unknownFlag(flags *pflag.FlagSet, unknown *pflag.NotExistError, args []string) error {
	typed := "--" + unknown.GetSpecifiedName()
	if letters := unknown.GetSpecifiedShortnames(); letters != "" {
		// pflag has taken the word's first letters, if they are switches.
		typed = "-" + letters
		for _, arg := range args {
			if strings.HasPrefix(arg, "-") && !strings.HasPrefix(arg, "--") && strings.HasSuffix(arg, letters) {
				typed, _, _ = strings.Cut(arg, "=")
				break
			}
		}
	}
	var names []string
	flags.VisitAll(func(flag *pflag.Flag) { names = append(names, "--"+flag.Name) })
	hint := suggestion(typed, append(names, "--help"))
	return fmt.Errorf("unknown flag: %s%s", typed, cmp.Or(hint, ": see monocert "+flags.Name()+" --help"))
}

// suggestion gives the end of a message that names the nearest word, or nothing if none is near.
func suggestion(typed string, words []string) string {
	if word := nearest(typed, words); word != "" {
		return "; did you mean " + word + "?"
	}
	return ""
}

// nearest gives the first of the nearest words, dashes and case aside. A word is near if two slips
// explain the difference, or one for every three letters, or if one of the two starts with the other.
func nearest(typed string, words []string) (best string) {
	const slips, lettersPerSlip = 2, 3
	typed = strings.ToLower(strings.TrimLeft(typed, "-"))
	least := 0
	for _, word := range words {
		bare := strings.TrimLeft(word, "-")
		distance := typingDistance(typed, bare)
		if len(typed) > 1 && (strings.HasPrefix(bare, typed) || strings.HasPrefix(typed, bare)) {
			distance = min(distance, slips)
		} else if distance > max(slips, len(bare)/lettersPerSlip) || distance >= len(typed) {
			continue
		}
		if best == "" || distance < least {
			best, least = word, distance
		}
	}
	return best
}

// typingDistance counts two letters in the wrong order as one slip, so that "slove" is nearer to
// "solve" than to "prove".
func typingDistance(typed, word string) int {
	distance := levenshtein.ComputeDistance(typed, word)
	for i := range len(word) - 1 {
		swapped := []byte(word)
		swapped[i], swapped[i+1] = swapped[i+1], swapped[i]
		distance = min(distance, 1+levenshtein.ComputeDistance(typed, string(swapped)))
	}
	return distance
}
