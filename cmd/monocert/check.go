// This file is "monocert check": its flags, its files and its verdict. checkkind.go picks the checker,
// and each checker's part is in a file check_KIND.go.

package main

import (
	"context"
	"errors"
	"fmt"
	"io"
	"slices"
	"time"

	"github.com/monocert/monocert/internal/checker/drat"
	"github.com/monocert/monocert/internal/files/atomicfile"
	"github.com/monocert/monocert/internal/files/source"
)

const checkUsage = `Usage: monocert check FORMULA PROOF [flags]          DRAT, LRAT or LFSC, of DIMACS CNF
       monocert check FORMULA [flags] < PROOF
       monocert check FILE.smt2 PROOF [flags]        eDRAT, of an SMT-LIB script
       monocert check MAIN SECONDARY PROOF [flags]   modular DRUP, of two CNFs
       monocert check PROOF [flags]                  eDRAT or LFSC, with its input taken on trust

Checks that a proof from any solver refutes its input. Any file may be compressed, and one may
be - for standard input. The short flags are drat-trim's.

Prints "s VERIFIED" and exits with 0, or says why not and exits with 1.

  monocert check examples/square.cnf examples/good.drat
  cadical examples/square.cnf - | monocert check examples/square.cnf
`

const mostCheckFiles = 3

var errCheckFiles = errors.New(
	"check takes two files, or one with the proof on standard input: monocert check FORMULA PROOF")

// A checkJob is what the command line asks for.
type checkJob struct {
	paths         []string
	kind          proofKind // empty unless a flag settles it
	options       drat.CheckOptions
	signatures    []string
	exports       []*checkExport
	binaryExports bool
	timeout       timeLimit

	stdin    io.Reader
	progress *progressLine
	outputs  *atomicfile.Set
}

// A checkVerdict is what a checker found in well-formed files.
type checkVerdict struct {
	notes        []string
	rejection    error // nil if the proof is verified
	isDerivation bool  // every step is valid, but nothing is refuted
}

func (v *checkVerdict) notef(format string, args ...any) {
	v.notes = append(v.notes, fmt.Sprintf(format, args...))
}

func parseCheck(con console, args []string) (job checkJob, err error) {
	flags := newFlags(con, "check", checkUsage)
	flags.BoolVarP(&job.options.Forward, "forward", "f", false, "check every lemma, used or not")
	flags.BoolVarP(&job.options.RUPOnly, "rup-only", "U", false, "reject RAT steps")
	format := flags.String("format", "", "read the proof as `KIND`: drat, lrat, edrat or lfsc")
	text := flags.Bool("text", false, "read the proof as text, whatever it looks like")
	binary := flags.Bool("binary", false, "read the proof as binary, whatever it looks like")
	flags.StringArrayVar(&job.signatures, "signature", nil, "read the LFSC signature in `FILE` first; may be repeated")
	exports := checkExports()
	for _, export := range exports {
		flags.StringVarP(&export.path, export.flag, export.short, "", "write "+export.help+" to `FILE`")
	}
	flags.BoolVar(&job.binaryExports, "binary-output", false, "write --trimmed and --lrat in binary")
	flags.VarP(&job.timeout, "timeout", "t", timeoutHelp)
	if err := parse(flags, args); err != nil {
		return job, err
	}
	for _, export := range exports {
		if flags.Changed(export.flag) {
			job.exports = append(job.exports, export)
			job.options.Hints = job.options.Hints || export.needsHints
		}
	}
	job.paths = flags.Args()
	var known bool
	kinds := map[string]proofKind{
		"": "", "drat": clausalProof, "lrat": clausalProof, "edrat": edratProof, "lfsc": lfscProof,
	}
	job.kind, known = kinds[*format]
	job.options.Format = map[string]drat.Format{"drat": drat.DRAT, "lrat": drat.LRAT}[*format]
	switch {
	case len(job.paths) == 0 || len(job.paths) > mostCheckFiles:
		err = errCheckFiles
	case countStdin(job.inputPaths()) > 1:
		err = errBothFromStdin
	case countStdout(job.exports) > 1:
		err = errors.New("only one file can go to standard output")
	case !known:
		err = fmt.Errorf("--format %s: check reads drat or lrat, edrat or lfsc", *format)
	case job.binaryExports && !flags.Changed("trimmed") && !flags.Changed("lrat"):
		err = errors.New("--binary-output needs --trimmed or --lrat")
	case *text && *binary:
		err = errors.New("--text and --binary exclude each other")
	case *text:
		job.options.Encoding = drat.Text
	case *binary:
		job.options.Encoding = drat.Binary
	}
	return job, err
}

var errBothFromStdin = errors.New("the formula and the proof cannot both come from standard input")

func (job checkJob) inputPaths() []string { return slices.Concat(job.paths, job.signatures) }

func countStdin(paths []string) (count int) {
	for _, path := range paths {
		if path == "-" {
			count++
		}
	}
	return count
}

func runCheck(ctx context.Context, con console, args []string) (int, error) {
	job, err := parseCheck(con, args)
	if err != nil {
		return exitError, err
	}
	for _, export := range job.exports {
		con = con.beside(export.path)
	}
	ctx, cancel := job.timeout.apply(ctx)
	defer cancel()
	job.stdin, job.progress, job.outputs = con.stdin, newProgressLine(con), atomicfile.NewSet(job.inputPaths()...)
	defer job.outputs.Discard()
	type outcome struct {
		verdict checkVerdict
		err     error
	}
	// A read from a stalled pipe cannot be cancelled, so an interrupt leaves the work behind.
	done := make(chan outcome, 1)
	go func() {
		verdict, err := job.run(ctx)
		done <- outcome{verdict, err}
	}()
	var result outcome
	select {
	case result = <-done:
	case <-ctx.Done():
	}
	job.progress.end()
	switch {
	case errors.Is(ctx.Err(), context.DeadlineExceeded):
		last := source.Name(job.paths[len(job.paths)-1])
		result.err = fmt.Errorf("%s: timed out after %v", last, time.Duration(job.timeout))
	case ctx.Err() != nil:
		result.err = errGaveUp
	case errors.Is(result.err, errCheckFiles), errors.Is(result.err, errBothFromStdin):
		return exitError, result.err // a misuse has no verdict
	case result.err == nil && result.verdict.rejection == nil:
		result.err = job.outputs.Commit()
	}
	job.outputs.Discard() // now, since a closed pipe ends the program on the spot
	return result.verdict.announce(con.stdout, result.err)
}

// run opens the files, and hands them to their checker.
func (job checkJob) run(ctx context.Context) (checkVerdict, error) {
	var inputs []*checkInput
	for paths := job.paths; len(inputs) < len(paths); {
		path := paths[len(inputs)]
		content, err := source.Open(path, job.stdin)
		if err != nil {
			return checkVerdict{}, err
		}
		defer content.Close() //nolint:errcheck // it was only read
		inputs = append(inputs, newCheckInput(path, content))
		if len(paths) == 1 && !job.isLoneProof(inputs[0]) {
			if isTerminal(job.stdin) {
				return checkVerdict{}, errCheckFiles
			}
			if countStdin(job.inputPaths()) > 0 {
				return checkVerdict{}, errBothFromStdin
			}
			paths = []string{path, "-"}
		}
	}
	return job.check(ctx, inputs[:len(inputs)-1], inputs[len(inputs)-1])
}

func (job checkJob) check(ctx context.Context, formulas []*checkInput, proof *checkInput) (checkVerdict, error) {
	if len(formulas) < 2 && proof.isModularProof() {
		return checkVerdict{}, fmt.Errorf("%s is a modular proof: give MAIN and SECONDARY before it", proof.name)
	}
	kind := job.kindOf(formulas, proof)
	var formula *checkInput // nil if the proof stands alone
	if len(formulas) > 0 {
		formula = formulas[0]
	}
	switch {
	case job.kind != "" && job.kind != kind:
		return checkVerdict{}, errors.New("--format does not go with three files, which are for a modular proof")
	case kind == modularProof && proof.kindAsProof() == lfscProof:
		return checkVerdict{}, fmt.Errorf("%s is LFSC: give each of its signatures with --signature", proof.name)
	case kind != clausalProof && len(job.exports) > 0:
		flag := job.exports[0].flag
		return checkVerdict{}, fmt.Errorf("--%s needs a DRAT proof, and %s is %s", flag, proof.name, kind)
	case kind != clausalProof && job.options.Encoding == drat.Binary:
		return checkVerdict{}, fmt.Errorf("--binary: %s has no binary form", kind)
	case kind != lfscProof && len(job.signatures) > 0:
		return checkVerdict{}, fmt.Errorf("--signature needs an LFSC proof, and %s is %s", proof.name, kind)
	}
	switch kind {
	case edratProof:
		return job.checkEDRAT(ctx, formula, proof)
	case lfscProof:
		return job.checkLFSC(ctx, formula, proof)
	case modularProof:
		return job.checkModular(ctx, formulas[0], formulas[1], proof)
	default:
		return job.checkClausal(ctx, formula, proof)
	}
}

// announce prints the verdict. A failure that is not the proof's fault has an error as well.
func (v checkVerdict) announce(stdout io.Writer, failure error) (int, error) {
	if failure != nil {
		fmt.Fprintln(stdout, "s NOT VERIFIED")
		return exitError, failure
	}
	for _, note := range v.notes {
		fmt.Fprintln(stdout, "c", note)
	}
	status, code := "s VERIFIED", 0
	if v.rejection != nil {
		fmt.Fprintln(stdout, "c", v.rejection)
		status, code = "s NOT VERIFIED", exitError
		if v.isDerivation {
			status = "s DERIVATION"
		}
	}
	_, err := fmt.Fprintln(stdout, status)
	return code, err
}
