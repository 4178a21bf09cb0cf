package main

// --proof, the flags that shape it, and the lines that say what became of it.

import (
	"cmp"
	"context"
	"errors"
	"fmt"
	"io"
	"os"

	"github.com/spf13/pflag"

	"github.com/monocert/monocert"
	"github.com/monocert/monocert/cmd/internal/report"
	"github.com/monocert/monocert/internal/files/atomicfile"
)

type proofFlags struct {
	prefix, format string
	eachPrefix     string // only solve has this flag
	path           string // PROOF of "monocert FILE PROOF"
	options        monocert.ProofOptions
	extension      string
}

func (p *proofFlags) register(flags *pflag.FlagSet) {
	flags.StringVar(&p.prefix, "proof", "", "write the formula to `PREFIX`.cnf, and its refutation to PREFIX.drat")
	flags.StringVar(&p.format, "format", "drat", "the proof's `format`: drat, lrat (PREFIX.lrat) or lfsc (PREFIX.plf)")
	flags.BoolVar(&p.options.Binary, "binary", false, "write binary DRAT or LRAT")
	flags.BoolVar(&p.options.NoTrim, "no-trim", false,
		"keep the steps and definitions that the refutation does not use")
	flags.BoolVar(&p.options.Compact, "compact", false,
		"write a far smaller formula, which trusts monocert with the cuts and flows")
}

func (p *proofFlags) wanted() bool { return p.prefix != "" || p.eachPrefix != "" || p.path != "" }

// check is called once the flags are parsed.
func (p *proofFlags) check() error {
	p.extension = "." + p.format
	switch p.format {
	case "drat":
	case "lrat":
		p.options.Format = monocert.LRAT
	case "lfsc":
		p.options.Format, p.extension = monocert.LFSC, ".plf"
	default:
		return fmt.Errorf("--format %q: want drat, lrat or lfsc", p.format)
	}
	switch {
	case p.options.Format == monocert.LFSC && p.options.Binary:
		return errors.New("--format lfsc has no --binary form")
	case !p.wanted() && p.options.Compact:
		return errors.New("--compact needs --proof PREFIX")
	case !p.wanted() && p.options != monocert.ProofOptions{}:
		return errors.New("--format, --binary and --no-trim need --proof PREFIX")
	case p.path != "" && (p.prefix != "" || p.eachPrefix != "" || p.options.Format != monocert.DRAT):
		return errors.New("monocert FILE PROOF writes one DRAT file: " +
			"for --proof, --proof-each or --format, leave PROOF out")
	}
	return cmp.Or(checkPrefix("proof", p.prefix), checkPrefix("proof-each", p.eachPrefix))
}

func checkPrefix(flag, prefix string) error {
	if prefix == "" {
		return nil
	}
	if err := atomicfile.CheckPrefix(prefix); err != nil {
		return fmt.Errorf("--%s %s: %w", flag, prefix, err)
	}
	return nil
}

// paths gives the files of --proof, or PROOF.
func (p *proofFlags) paths() []string {
	if p.prefix == "" {
		return []string{p.path}
	}
	return []string{p.prefix + ".cnf", p.prefix + p.extension}
}

// proofFiles is a formula and its proof, not yet written. A nil one stands for a flag that was not given.
type proofFiles struct {
	set            *atomicfile.Set
	options        monocert.ProofOptions
	formula, steps output
}

// create opens the files of --proof, or PROOF.
func (p *proofFlags) create(set *atomicfile.Set) (*proofFiles, error) {
	switch {
	case p.path != "":
		f := &proofFiles{set: set, options: p.options, formula: output{writer: io.Discard}, steps: output{path: p.path}}
		return f, create(set, &f.steps)
	case p.prefix == "":
		return nil, nil
	}
	return p.createAt(set, p.prefix)
}

func (p *proofFlags) createAt(set *atomicfile.Set, prefix string) (*proofFiles, error) {
	f := &proofFiles{set: set, options: p.options}
	f.formula.path, f.steps.path = prefix+".cnf", prefix+p.extension
	return f, create(set, &f.formula, &f.steps)
}

func hasProof(result *monocert.Result) bool {
	return result != nil && (result.Status == monocert.Unsat || result.Optimal)
}

// write writes a result's proof. If it has none, or is nil, the files are abandoned for that reason.
func (f *proofFiles) write(ctx context.Context, result *monocert.Result, reason string) (*report.Proof, error) {
	if f == nil || !hasProof(result) {
		return f.abandon(reason), nil
	}
	stats, err := result.WriteProof(ctx, f.formula.writer, f.steps.writer, f.options)
	if err == nil && f.formula.path == "" && stats.Definitions > 0 {
		err = errors.New("the proof needs clauses that the file lacks: use --proof PREFIX")
	}
	return f.written(stats), err
}

// paths leaves out the formula if the input itself is that.
func (f *proofFiles) paths() []string {
	if f.formula.path == "" {
		return []string{f.steps.path}
	}
	return []string{f.formula.path, f.steps.path}
}

func (f *proofFiles) written(stats monocert.ProofStats) *report.Proof {
	return &report.Proof{
		Files:    f.paths(),
		Compact:  f.options.Compact || stats.FellBack,
		Fallback: stats.FellBack,
		Stats:    stats,
	}
}

// abandon notes any older files of the same names, which could pass for this run's.
func (f *proofFiles) abandon(reason string) *report.Proof {
	if f == nil {
		return nil
	}
	drop(f.set, &f.formula, &f.steps)
	return &report.Proof{Reason: reason, Older: olderFiles(f.paths()...)}
}

// olderFiles gives those of a run's output paths at which there is a file already.
func olderFiles(paths ...string) (older []string) {
	for _, path := range paths {
		if info, err := os.Stat(path); err == nil && info.Mode().IsRegular() && !atomicfile.IsStdout(path) {
			older = append(older, path)
		}
	}
	return older
}

// whyNoProof is for a result that has none.
func whyNoProof(result *monocert.Result) string {
	switch {
	case result == nil || result.Status == monocert.Unknown:
		return "the answer is unknown"
	case len(result.Objectives) > 0:
		return "the best model is not proved optimal"
	}
	return "the query is satisfiable"
}
