package smtlib

// Declaring and defining functions, and expanding definitions.

import (
	"encoding/binary"
	"slices"

	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// Definitions that call each other can double a term with each line. A script may expand to this many terms and
// arguments, which takes under a second, and to some more for each of its tokens.
const (
	freeExpansion     = 10_000_000
	expansionPerToken = 20
)

// declareFunction reads the rest of declare-fun, or of declare-const.
func (r *Reader) declareFunction(hasParams bool) {
	n, f := r.nextName("a name to declare"), &function{body: term.None}
	if hasParams {
		r.expect(tokenOpen, "a list of sorts")
		for r.advance() != tokenClose {
			f.params = append(f.params, r.currentSort(0))
		}
	}
	f.result = r.nextSort()
	r.expectClose()
	if len(f.params) > 0 {
		r.need(Equality)
	}
	r.needSorts(f.params...)
	r.needSorts(f.result)
	if known := r.scriptName(n).function; known != nil {
		if !known.result.Fits(f.result) || !slices.Equal(known.params, f.params) {
			r.fail("%s has other sorts in %s", Shown(n.text), r.script.file)
		}
		r.addFunction(n, known)
		return
	}
	f.symbol = r.table.Declare(n.text, f.params, f.result)
	if len(f.params) == 0 {
		f.body = r.table.Apply(f.symbol)
	}
	r.addFunction(n, f)
}

// defineFunction reads the rest of define-fun, or of define-const.
func (r *Reader) defineFunction(hasParams bool) {
	n, f := r.nextName("a name to define"), &function{symbol: undeclared}
	if hasParams {
		r.expect(tokenOpen, "a list of parameters")
		for r.advance() != tokenClose {
			r.openBinding()
			sort := r.nextSort()
			r.expectClose()
			r.bindings[len(f.params)].value = r.table.Parameter(len(f.params), sort)
			f.params = append(f.params, sort)
		}
	}
	f.result = r.nextSort()
	r.needSorts(f.params...)
	r.needSorts(f.result)
	r.bind(0)
	f.body = r.ofSort(r.nextTerm(), f.result, r.commandLine, n.text)
	r.unbind(0)
	r.expectClose()
	r.addFunction(n, f)
}

// expansion is what expand keeps between calls.
type expansion struct {
	images  []image // by term
	round   int32
	work    int
	results map[string]term.ID // by body and arguments
	key     []byte
}

// An image is what a term of a body became, in one round.
type image struct {
	round int32
	id    term.ID
}

// expand gives a body with arguments in place of its parameters. Nothing can be captured: the body's names were
// resolved when it was read, and all parameters are replaced at once.
func (r *Reader) expand(body term.ID, args []term.ID, line int) term.ID {
	t, e := r.table, &r.expansion
	if !t.IsOpen(body) || r.areOwnParameters(args) {
		return body
	}
	e.key = binary.AppendUvarint(e.key[:0], uint64(body))
	for _, arg := range args {
		e.key = binary.AppendUvarint(e.key, uint64(arg))
	}
	if result, known := e.results[string(e.key)]; known {
		return result
	}
	e.round++
	e.images = roomy.Extend(e.images, int(body)+1)
	var replaced []term.ID
	done := func(id term.ID) bool { return !t.IsOpen(id) || e.images[id].round == e.round }
	t.Walk(body, done, func(id term.ID) {
		replaced = replaced[:0]
		for _, arg := range t.Args(id) {
			if t.IsOpen(arg) {
				arg = e.images[arg].id
			}
			replaced = append(replaced, arg)
		}
		e.work += 1 + len(replaced)
		if e.work > freeExpansion+expansionPerToken*r.tokensSoFar {
			r.failAt(line, "definitions expand past the limit of %d terms and arguments, plus %d for each token",
				freeExpansion, expansionPerToken)
		}
		switch op := t.Op(id); op {
		case term.OpParameter:
			e.images[id] = image{e.round, args[t.Position(id)]}
		case term.OpApply:
			e.images[id] = image{e.round, t.Apply(t.Symbol(id), replaced...)}
		default:
			e.images[id] = image{e.round, r.build(op, replaced, line)}
		}
	})
	e.results[string(e.key)] = e.images[body].id
	return e.images[body].id
}

// areOwnParameters says whether a definition just passes its parameters on. A long chain of those costs nothing.
func (r *Reader) areOwnParameters(args []term.ID) bool {
	for i, arg := range args {
		if r.table.Op(arg) != term.OpParameter || r.table.Position(arg) != i {
			return false
		}
	}
	return true
}
