// Command bench generates instances, and times monocert beside the solvers and checkers on PATH.
//
//	go run ./bench generate FAMILY [--size N] [--seed S] [-o FILE]
//	go run ./bench shuffle FILE [--seed S]
//	go run ./bench run [FOLDER] [--binary bin/monocert] [--out DIR]
//	go run ./bench smt FOLDER [--binary bin/monocert] [--out DIR]
//	go run ./bench modular [FOLDER] [--binary bin/monocert]
//	go run ./bench scale [--binary bin/monocert]
//
// generate writes one seeded GNF instance, and shuffle another spelling of one. run times every
// stage from solving to checking, on a folder or on a generated suite; it prints Markdown tables
// and writes results.csv, report.md and cactus.svg. smt does so for SMT-LIB files, without the plot.
// modular times pairs of CNFs. scale shows how time and memory grow with ten times the input.
// Each takes --help.
//
// The exit code is 1 if answers disagree, a proof is rejected or monocert fails. A time-out is a
// result, not a failure, and so is an encoding that is refused as too large.
//
// This file picks the subcommand. Each has a file of its own.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"syscall"

	"github.com/spf13/pflag"
)

const usage = `Usage: go run ./bench COMMAND [flags]

  generate FAMILY   write one seeded GNF instance
  shuffle FILE      write a GNF file in another spelling, with the same answers
  run [FOLDER]      time monocert and its peers, on a folder or on a generated suite
  smt FOLDER        time monocert smt and other SMT solvers, on a folder of SMT-LIB files
  modular [FOLDER]  time monocert modular beside CaDiCaL, on pairs of CNFs
  scale             measure time and memory at one and ten times the size

Each command takes --help.
`

// console is where results and progress go.
type console struct{ stdout, stderr io.Writer }

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	err := dispatch(ctx, console{os.Stdout, os.Stderr}, os.Args[1:])
	stop()
	if err != nil && !errors.Is(err, pflag.ErrHelp) {
		fmt.Fprintln(os.Stderr, "bench:", err)
		os.Exit(1)
	}
}

func dispatch(ctx context.Context, con console, args []string) error {
	if len(args) == 0 {
		return errors.New("give a command: generate, shuffle, run, smt, modular or scale")
	}
	switch args[0] {
	case "generate":
		return generateCommand(con, args[1:])
	case "shuffle":
		return shuffleCommand(con, args[1:])
	case "run":
		return runCommand(ctx, con, args[1:])
	case "smt":
		return smtCommand(ctx, con, args[1:])
	case "modular":
		return modularCommand(ctx, con, args[1:])
	case "scale":
		return scaleCommand(ctx, con, args[1:])
	case "help", "--help", "-h":
		fmt.Fprint(con.stdout, usage)
		return nil
	}
	return fmt.Errorf("no command %q: choose from generate, shuffle, run, smt, modular and scale", args[0])
}

// newFlags makes a flag set whose --help prints the text, then the flags.
func newFlags(con console, text string) *pflag.FlagSet {
	flags := pflag.NewFlagSet("bench", pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { fmt.Fprintf(con.stdout, "%s\nFlags:\n%s", text, flags.FlagUsages()) }
	return flags
}
