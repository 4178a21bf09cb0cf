package prooflog

// The lines that declare symbols, name terms and give each variable its meaning.

import (
	"io"
	"strconv"

	"github.com/monocert/monocert/internal/smt/syntax"
	"github.com/monocert/monocert/internal/smtlib/term"
)

const (
	// maxInlined is the most names and operators in a term that is written out wherever it is used. Larger ones get a
	// name, so the text is linear in the number of terms, and nests no deeper than this.
	maxInlined = 12
	// maxInlinedDigits keeps long numbers from being repeated.
	maxInlinedDigits = 40
	flushAt          = 32 << 10
)

// A form is how a term that is ready gets written.
type form struct {
	name int32 // its number among the named terms, or 0 if it is written out
	size int8  // in names and operators; 0 until it is ready
}

type definer struct {
	terms   *term.Table
	scope   Scope
	forms   []form
	named   int32
	leaves  []string // by symbol, once it is declared
	numbers map[term.ID]string
	sorts   []string // by sort, once it is declared

	out  io.Writer
	text []byte
	err  error
}

// writeDefinitions defines variable n as meanings[n-1].
func writeDefinitions(w io.Writer, terms *term.Table, scope Scope, meanings []term.ID) error {
	d := &definer{
		terms:   terms,
		scope:   scope,
		forms:   make([]form, terms.Len()),
		leaves:  make([]string, terms.NumSymbols()),
		numbers: map[term.ID]string{},
		sorts:   make([]string, terms.NumSorts()),
		out:     w,
		text:    make([]byte, 0, 2*flushAt),
	}
	needsName := make([]bool, terms.Len())
	for _, id := range meanings {
		needsName[id] = len(terms.Args(id)) > 0 || terms.Op(id) != term.OpApply
	}
	ready := func(id term.ID) bool { return d.forms[id].size != 0 }
	prepare := func(id term.ID) { d.prepare(id, needsName[id]) }
	for i, id := range meanings {
		terms.Walk(id, ready, prepare)
		d.text = strconv.AppendInt(append(d.text, "(define-literal "...), int64(i+1), 10)
		d.text = append(d.text, ' ')
		d.use(id)
		d.endCommand()
	}
	d.flush()
	return d.err
}

func (d *definer) endCommand() {
	d.text = append(d.text, ")\n"...)
	if len(d.text) >= flushAt {
		d.flush()
	}
}

func (d *definer) flush() {
	if d.err == nil {
		_, d.err = d.out.Write(d.text)
	}
	d.text = d.text[:0]
}

// prepare writes whatever must come before a term is used. Its arguments are ready.
func (d *definer) prepare(id term.ID, needsName bool) {
	switch d.terms.Op(id) {
	case term.OpApply:
		d.declareSymbol(d.terms.Symbol(id))
	case term.OpNumber:
		d.numbers[id] = syntax.Literal(d.terms, id)
		needsName = len(d.numbers[id]) > maxInlinedDigits
	}
	size := 1
	for _, arg := range d.terms.Args(id) {
		size += int(d.forms[arg].size)
	}
	if size <= maxInlined && !needsName {
		d.forms[id] = form{size: int8(size)}
		return
	}
	d.named++
	d.forms[id] = form{name: d.named, size: 1}
	d.text = append(d.text, "(define-let "...)
	d.use(id)
	d.text = append(d.text, ' ')
	d.writeOut(id)
	d.endCommand()
}

func (d *definer) use(id term.ID) {
	if name := d.forms[id].name; name != 0 {
		d.text = strconv.AppendInt(append(d.text, d.scope.FreePrefix...), int64(name), 10)
	} else {
		d.writeOut(id)
	}
}

func (d *definer) writeOut(id term.ID) {
	op, args := d.terms.Op(id), d.terms.Args(id)
	head := op.String()
	switch op {
	case term.OpApply:
		head = d.leaves[d.terms.Symbol(id)]
	case term.OpNumber:
		head = d.numbers[id]
	}
	if len(args) == 0 && op < term.OpNot {
		d.text = append(d.text, head...)
		return
	}
	d.text = append(append(d.text, '('), head...)
	for _, arg := range args {
		d.text = append(d.text, ' ')
		d.use(arg)
	}
	d.text = append(d.text, ')')
}

func (d *definer) declareSymbol(symbol term.Symbol) {
	if d.leaves[symbol] != "" {
		return
	}
	info := d.terms.SymbolInfo(symbol)
	d.leaves[symbol] = d.nameOf(info.Name, int(symbol), d.scope.SymbolDropped(symbol))
	params := ""
	for i, param := range info.Params {
		if i > 0 {
			params += " "
		}
		params += d.declareSort(param)
	}
	result := d.declareSort(info.Result)
	for _, piece := range [...]string{"(declare-fun ", d.leaves[symbol], " (", params, ") ", result} {
		d.text = append(d.text, piece...)
	}
	d.endCommand()
}

// declareSort gives a sort's text, after declaring the names in it.
func (d *definer) declareSort(sort term.Sort) string {
	if d.sorts[sort] != "" {
		return d.sorts[sort]
	}
	info := d.terms.SortInfo(sort)
	switch {
	case !sort.IsDeclared():
		d.sorts[sort] = info.Name
	case len(info.Args) > 0:
		d.sorts[sort] = syntax.SortNamed(d.terms, sort, d.declareSort)
	default:
		d.sorts[sort] = d.nameOf(info.Name, int(sort), d.scope.SortDropped(sort))
		d.text = append(d.text, "(declare-sort "+d.sorts[sort]+" "+strconv.Itoa(info.Arity)...)
		d.endCommand()
	}
	return d.sorts[sort]
}

func (d *definer) nameOf(name string, index int, dropped bool) string {
	if dropped {
		name = d.scope.FreePrefix + name + "." + strconv.Itoa(index)
	}
	return syntax.Symbol(name)
}
