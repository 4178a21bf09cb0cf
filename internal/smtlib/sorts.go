package smtlib

// Reading, declaring and defining sorts.

import (
	"slices"

	"github.com/monocert/monocert/internal/smtlib/term"
)

// maxSortSize is the most names in one sort, once definitions are expanded. It lets sorts be walked by recursion.
const maxSortSize = 200

// A sortMeaning is a declared sort, or a definition whose parameters are placeholder sorts.
type sortMeaning struct {
	sort     term.Sort
	declared bool
	params   []term.Sort
}

func builtinSort(text string) (term.Sort, bool) {
	sort := slices.Index([]string{term.Bool: "Bool", term.Int: "Int", term.Real: "Real"}, text)
	return term.Sort(sort), sort >= 0
}

func (r *Reader) nextSort() term.Sort {
	r.advance()
	return r.currentSort(0)
}

// currentSort reads the sort that starts at the current token.
func (r *Reader) currentSort(depth int) term.Sort {
	if r.kind != tokenOpen {
		return r.sortOf(r.currentName("a sort"), nil)
	}
	r.checkSortSize(depth)
	if r.advance() == tokenSymbol && string(r.text) == "_" {
		r.fail("indexed sorts, such as bit vectors, are not supported")
	}
	head := r.currentName("a sort")
	var args []term.Sort
	for r.advance() != tokenClose || len(args) == 0 {
		args = append(args, r.currentSort(depth+1))
	}
	sort := r.sortOf(head, args)
	r.checkSortSize(r.sortSize(sort))
	return sort
}

func (r *Reader) sortOf(n *name, args []term.Sort) term.Sort {
	meaning := n.sort
	if meaning == nil {
		sort, builtIn := builtinSort(n.text)
		if !builtIn {
			r.fail("unknown or unsupported sort %s", Shown(n.text))
		}
		meaning = &sortMeaning{sort: sort}
	}
	if arity := len(meaning.params) + r.table.SortInfo(meaning.sort).Arity; arity != len(args) {
		r.fail("the sort %s takes %s, not %d", Shown(n.text), arguments(arity), len(args))
	}
	if meaning.declared {
		return r.table.Instance(meaning.sort, args)
	}
	return r.substituteSorts(meaning.sort, meaning.params, args)
}

func (r *Reader) substituteSorts(sort term.Sort, params, args []term.Sort) term.Sort {
	if position := slices.Index(params, sort); position >= 0 {
		return args[position]
	}
	info := r.table.SortInfo(sort)
	var inner []term.Sort
	for _, arg := range info.Args {
		inner = append(inner, r.substituteSorts(arg, params, args))
	}
	return r.table.Instance(info.Head, inner)
}

// sortSize counts a sort's names, but stops soon after the limit.
func (r *Reader) sortSize(sort term.Sort) int {
	size := 1
	for _, arg := range r.table.SortInfo(sort).Args {
		if size <= maxSortSize {
			size += r.sortSize(arg)
		}
	}
	return size
}

func (r *Reader) checkSortSize(size int) {
	if size > maxSortSize {
		r.fail("a sort is past the limit of %d names", maxSortSize)
	}
}

func (r *Reader) declareSort() {
	n, arity := r.nextName("the name of a sort"), 0
	if r.advance() != tokenClose { // solvers take a missing arity as 0
		arity = r.currentCount()
		r.expectClose()
	}
	if known := r.scriptName(n).sort; known != nil && known.declared {
		if r.table.SortInfo(known.sort).Arity != arity {
			r.fail("the sort %s has another arity in %s", Shown(n.text), r.script.file)
		}
		r.addSort(n, known)
		return
	}
	r.addSort(n, &sortMeaning{sort: r.table.DeclareSort(n.text, arity), declared: true})
}

func (r *Reader) defineSort() {
	n := r.nextName("the name of a sort")
	if r.advance() != tokenOpen {
		if !r.isProof {
			r.unexpected("a list of parameters")
		}
		body := r.currentSort(0) // early Sundance leaves an empty list out
		r.expectClose()
		r.addSort(n, &sortMeaning{sort: body})
		return
	}
	var params []term.Sort
	hidden := map[*name]*sortMeaning{}
	for r.advance() != tokenClose {
		param := r.currentName("a parameter")
		if _, repeated := hidden[param]; repeated {
			r.fail("%s is bound twice in one list", Shown(param.text))
		}
		hidden[param] = param.sort
		param.sort = &sortMeaning{sort: r.table.DeclareSort(param.text, 0)}
		params = append(params, param.sort.sort)
		r.checkSortSize(len(params))
	}
	body := r.nextSort()
	for param, meaning := range hidden {
		param.sort = meaning
	}
	r.expectClose()
	r.addSort(n, &sortMeaning{sort: body, params: params})
}

func (r *Reader) addSort(n *name, meaning *sortMeaning) {
	sort, builtIn := builtinSort(n.text)
	if n.sort != nil || builtIn && (sort == term.Bool || r.hasArithmetic()) {
		r.fail("the sort %s already exists", Shown(n.text))
	}
	n.sort = meaning
	r.record(entry{name: n, isSort: true})
}

func (r *Reader) shownSort(sort term.Sort) string {
	if sort == term.Numeral && r.fragment == Reals {
		sort = term.Real
	}
	info := r.table.SortInfo(sort)
	if !sort.IsDeclared() {
		return info.Name
	}
	if len(info.Args) == 0 {
		return Shown(info.Name)
	}
	text := "(" + Shown(info.Name)
	for _, arg := range info.Args {
		text += " " + r.shownSort(arg)
	}
	return text + ")"
}
