package pairs

// A pair's files.

import (
	"context"
	"fmt"
	"os"
	"slices"

	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/problem"
)

// Formula is one module's clauses, and the variables that the paper's guidance has it decide first.
type Formula struct {
	Clauses problem.Clauses
	Prefer  []problem.Lit
}

// Pair is two formulas with one numbering.
type Pair struct {
	Main, Secondary Formula
	Variables       problem.Lit
}

// Read reads two files, which may be compressed.
func Read(ctx context.Context, mainPath, secondaryPath string) (*Pair, error) {
	p := &Pair{}
	if err := p.read(ctx, &p.Main, mainPath); err != nil {
		return nil, err
	}
	return p, p.read(ctx, &p.Secondary, secondaryPath)
}

func (p *Pair) read(ctx context.Context, into *Formula, path string) error {
	file, err := os.Open(path)
	if err != nil {
		return err
	}
	defer file.Close() //nolint:errcheck // it was only read
	f, err := pair.Read(ctx, path, file)
	if err != nil {
		return err
	}
	into.Clauses, p.Variables = f.Clauses, max(p.Variables, f.MaxVar)
	for _, preference := range f.Prefer {
		into.Prefer = append(into.Prefer, preference.Variable)
	}
	return nil
}

// HasGuidance reports whether either formula prefers a variable.
func (p *Pair) HasGuidance() bool { return len(p.Main.Prefer)+len(p.Secondary.Prefer) > 0 }

// DIMACS gives some of the pair's formulas as one file, with or without their "c prefer" lines.
func (p *Pair) DIMACS(guided bool, formulas ...*Formula) (text []byte) {
	clauses := 0
	for _, f := range formulas {
		clauses += f.Clauses.Len()
		if guided {
			variables := slices.DeleteFunc(slices.Clone(f.Prefer), func(l problem.Lit) bool { return l.Var() == high })
			text = problem.AppendClause(append(text, "c prefer "...), variables)
		}
	}
	text = fmt.Appendf(text, "p cnf %d %d\n", p.Variables, clauses)
	for _, f := range formulas {
		for clause := range f.Clauses.All() {
			text = problem.AppendClause(text, clause)
		}
	}
	return text
}
