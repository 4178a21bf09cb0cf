// Command monocert solves GNF instances and writes proofs that outside checkers accept.
//
// This file picks the subcommand and turns its outcome into an exit code. Each subcommand has a
// file of its own.
package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"os"
	"os/signal"
	"strings"
	"syscall"

	"github.com/spf13/pflag"
)

// Exit codes, as SAT solvers use them.
const (
	exitUnknown = 0
	exitError   = 1
	exitSat     = 10
	exitUnsat   = 20
)

// console is the process's three streams.
type console struct {
	stdin          io.Reader
	stdout, stderr io.Writer
}

// A command runs one subcommand and gives its exit code. An error means exit code 1.
type command func(ctx context.Context, con console, args []string) (int, error)

func subcommand(name string) command {
	switch name {
	case "check":
		return runCheck
	}
	return nil
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	code := run(ctx, console{os.Stdin, os.Stdout, os.Stderr}, os.Args[1:])
	stop()
	os.Exit(code)
}

func run(ctx context.Context, con console, args []string) int {
	code, err := dispatch(ctx, con, args)
	switch {
	case errors.Is(err, pflag.ErrHelp):
		return 0
	case err != nil:
		fmt.Fprintln(con.stderr, "monocert:", strings.ReplaceAll(err.Error(), "\n", " "))
		return exitError
	}
	return code
}

func dispatch(ctx context.Context, con console, args []string) (int, error) {
	if len(args) > 0 {
		if cmd := subcommand(args[0]); cmd != nil {
			return cmd(ctx, con, args[1:])
		}
	}
	return 0, errors.New("unknown command")
}

// newFlags makes a flag set whose --help prints the usage text, then the flags, on standard output.
func newFlags(con console, name, usage string) *pflag.FlagSet {
	flags := pflag.NewFlagSet(name, pflag.ContinueOnError)
	flags.SortFlags = false
	flags.SetOutput(io.Discard)
	flags.Usage = func() { fmt.Fprintf(con.stdout, "%s\nFlags:\n%s", usage, flags.FlagUsages()) }
	return flags
}
