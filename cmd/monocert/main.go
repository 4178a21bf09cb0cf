// Command monocert solves GNF instances and writes proofs that outside checkers accept.
//
// This file picks the subcommand and turns its outcome into an exit code. Each subcommand has a
// file of its own.
package main

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io/fs"
	"maps"
	"os"
	"os/signal"
	"path/filepath"
	"runtime/debug"
	"slices"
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

// A command runs one subcommand and gives its exit code. An error means exit code 1.
type command func(ctx context.Context, con console, args []string) (int, error)

func subcommands() map[string]command {
	return map[string]command{
		"solve":   runSolveOrPointToSMT,
		"prove":   runProve,
		"encode":  runEncode,
		"check":   runCheck,
		"reach":   runReach,
		"escape":  runEscape,
		"smt":     runSMT,
		"modular": runModular,
	}
}

func main() {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	program := run
	if isCalledMonosat(os.Args[0]) {
		program = runAsMonosat
	}
	code := program(ctx, console{os.Stdin, os.Stdout, os.Stderr}, os.Args[1:])
	stop()
	os.Exit(code)
}

func run(ctx context.Context, con console, args []string) int {
	return con.conclude(dispatch(ctx, con, args))
}

func runAsMonosat(ctx context.Context, con console, args []string) int {
	return con.conclude(runMonosat(ctx, con, args))
}

// conclude prints a command's error, and gives the exit code.
func (con console) conclude(code int, err error) int {
	switch {
	case errors.Is(err, pflag.ErrHelp):
		return 0
	case err != nil:
		fmt.Fprintln(con.stderr, "monocert:", strings.ReplaceAll(err.Error(), "\n", " "))
		return exitError
	}
	return code
}

const usage = `monocert solves SAT modulo monotonic theories, and proves its answers.

  monocert solve FILE                  answer a GNF or DIMACS file ("solve" may be left out)
  monocert FILE PROOF                  answer plain CNF, with DRAT in PROOF, as in the SAT competition
  monocert prove FILE CERTIFICATE      finish a proof from a certificate
  monocert encode FILE                 write the last query as plain CNF
  monocert smt [FILE]                  answer an SMT-LIB script, from a file or a pipe
  monocert modular MAIN SECONDARY      solve two CNFs that share variables, and give an interpolant
  monocert reach NETWORK               ask whether a packet can get through a network
  monocert escape BALLMAP              route a ball grid's signals in the fewest layers
  monocert check INPUT [PROOF]         check a DRAT, LRAT, LFSC, eDRAT or modular proof from any solver
  monocert --version

Examples:
  monocert solve examples/network.gnf --proof out; drat-trim out.cnf out.drat
  monocert reach examples/aws-export --from internet --to db-primary --protocol tcp --port 5432
  monocert escape examples/ballmap.txt --pad 3 --tracks 1 --svg routes.svg
  monocert smt examples/congruence.smt2 --proof out; monocert check examples/congruence.smt2 out.edrat

Run "monocert COMMAND --help" for a command's flags.
`

func dispatch(ctx context.Context, con console, args []string) (int, error) {
	if len(args) == 0 {
		return 0, errors.New("no command or file: see monocert --help")
	}
	commands := subcommands()
	if cmd := commands[args[0]]; cmd != nil {
		return cmd(ctx, con, args[1:])
	}
	switch args[0] {
	case "help", "--help", "-h":
		if len(args) > 1 && commands[args[1]] != nil {
			return commands[args[1]](ctx, con, []string{"--help"})
		}
		if len(args) > 1 && args[0] == "help" {
			if hint := suggestion(args[1], slices.Sorted(maps.Keys(commands))); hint != "" {
				return 0, fmt.Errorf("unknown command %q%s", args[1], hint)
			}
		}
		_, err := fmt.Fprint(con.stdout, usage)
		return 0, err
	case "--version":
		_, err := fmt.Fprintln(con.stdout, "monocert", version())
		return 0, err
	}
	if err := checkFirstWord(args[0], slices.Sorted(maps.Keys(commands))); err != nil {
		return 0, err
	}
	return runSolveOrPointToSMT(ctx, con, args)
}

// runSolveOrPointToSMT names the right command if solve fails on a file with the name of an SMT-LIB script.
func runSolveOrPointToSMT(ctx context.Context, con console, args []string) (int, error) {
	code, err := runSolve(ctx, con, args)
	isScript := func(arg string) bool { return strings.Contains(filepath.Base(arg), ".smt2") }
	if err != nil && slices.ContainsFunc(args, isScript) {
		err = fmt.Errorf("%w; for SMT-LIB, use monocert smt", err)
	}
	return code, err
}

// checkFirstWord catches a mistyped command before it is taken for a file or a flag of solve.
func checkFirstWord(word string, commands []string) error {
	if strings.HasPrefix(word, "-") {
		// Of the flags of solve, only --verify is anywhere near.
		if name := strings.TrimLeft(word, "-"); nearest(name, []string{"verify", "version"}) == "version" {
			return fmt.Errorf("unknown flag: %s; did you mean --version?", word)
		}
		return nil
	}
	if _, err := os.Lstat(word); !errors.Is(err, fs.ErrNotExist) || strings.ContainsAny(word, `./\`) {
		return nil
	}
	hint := suggestion(word, append(commands, "help", "--version"))
	return fmt.Errorf("%q is no command and no file%s", word, cmp.Or(hint, ": see monocert --help"))
}

// version is the module's version, which the Go toolchain takes from the tag or the commit.
func version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
