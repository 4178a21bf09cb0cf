package smt

// Reading a model off the core and the theory.

import (
	"math/big"

	"github.com/monocert/monocert/internal/smt/congruence"
	"github.com/monocert/monocert/internal/smt/model"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// model gives that of the last search, for as long as nothing is added to the engine.
func (e *engine) model() *model.Model {
	terms := e.host.Terms()
	var classes *congruence.Model
	if e.equality != nil {
		classes = e.equality.Model()
	}
	return model.New(terms, func(symbol term.Symbol) (f model.Function) {
		switch info := terms.SymbolInfo(symbol); {
		case len(info.Params) == 0 && info.Result == term.Bool:
			f.Otherwise = model.Truth(e.host.Holds(terms.Apply(symbol)))
		case info.Result.IsNumeric() && e.arithmetic != nil:
			f.Otherwise.Number = e.arithmetic.Value(terms.Apply(symbol))
		case info.Result.IsNumeric(): // declared since the search
			f.Otherwise.Number = new(big.Rat)
		case classes == nil: // likewise
		case len(info.Params) == 0:
			f.Otherwise.Element = classes.Apply(symbol, nil)
		default:
			for _, row := range classes.Table(symbol) {
				if row.Value != f.Otherwise.Element {
					f.Rows = append(f.Rows, model.Row{Args: row.Args, Value: model.Value{Element: row.Value}})
				}
			}
		}
		return f
	})
}
