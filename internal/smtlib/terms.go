package smtlib

// The grammar of terms (SMT-LIB 2.6, section 3.6), read with a stack of our own. See build.go for the sort rules.

import (
	"github.com/monocert/monocert/internal/smtlib/roomy"
	"github.com/monocert/monocert/internal/smtlib/term"
)

type frameKind uint8

const (
	inApplication frameKind = iota
	inBinding               // (let (... (name _
	inLetBody
	inAnnotation // (! _
)

// A frame is a term whose closing parenthesis is still to come.
type frame struct {
	head *name     // of an application
	line int       // of the opening parenthesis
	base int32     // where its arguments or its bindings start
	as   term.Sort // that (as head sort) demands, or anySort
	kind frameKind
}

const anySort term.Sort = -1

// A binding waits with its value until its whole list is read. From then on it keeps the value that it hides.
type binding struct {
	name  *name
	value term.ID
}

func (r *Reader) nextTerm() term.ID {
	r.advance()
	return r.currentTerm()
}

// currentTerm reads the term that starts at the current token.
func (r *Reader) currentTerm() term.ID {
	for ; ; r.advance() {
		var finished term.ID
		switch r.kind {
		case tokenOpen:
			finished = r.openTerm()
		case tokenClose:
			finished = r.closeApplication()
		case tokenNumber:
			finished = r.number(r.text)
		default:
			finished = r.constant(r.currentName("a term"))
		}
		for finished != term.None {
			if len(r.frames) == 0 {
				return finished
			}
			finished = r.deliver(finished)
		}
	}
}

// openTerm reads what follows an opening parenthesis. It gives None unless that is the whole term.
func (r *Reader) openTerm() term.ID {
	f := frame{line: r.tokenLine, base: int32(len(r.operands)), as: anySort}
	if r.advance() == tokenOpen {
		if r.advance() != tokenSymbol || string(r.text) != "as" {
			r.fail("expected the name of a function: indexed and higher-order ones are not supported")
		}
		f.head, f.as = r.qualifiedName()
		r.frames = roomy.Append(r.frames, f)
		return term.None
	}
	if r.kind == tokenNumber && r.isProof { // the paper's dialect may put a leaf in parentheses
		number := r.number(r.text)
		r.expectClose()
		return number
	}
	if !r.atSymbol() {
		r.unexpected("the name of a function")
	}
	f.head = r.intern(r.text)
	if f.head.reserved && r.kind == tokenSymbol {
		switch f.head.text {
		case "let":
			f.kind, f.base = inBinding, int32(len(r.bindings))
			r.expect(tokenOpen, "a list of bindings")
			r.advance()
			r.openBinding()
		case "!":
			f.kind = inAnnotation
		case "as":
			n, sort := r.qualifiedName()
			return r.ofSort(r.constant(n), sort, f.line, n.text)
		case "forall", "exists":
			r.fail("quantifiers are not supported")
		default:
			r.fail("terms with %s are not supported", Shown(f.head.text))
		}
	}
	r.frames = roomy.Append(r.frames, f)
	return term.None
}

// qualifiedName reads the rest of (as name sort).
func (r *Reader) qualifiedName() (*name, term.Sort) {
	n, sort := r.nextName("a name"), r.nextSort()
	r.expectClose()
	return n, sort
}

func (r *Reader) closeApplication() term.ID {
	if len(r.frames) == 0 || r.frames[len(r.frames)-1].kind != inApplication {
		r.unexpected("a term")
	}
	f := r.frames[len(r.frames)-1]
	r.frames = r.frames[:len(r.frames)-1]
	result := r.apply(f.head, r.operands[f.base:], f.line)
	r.operands = r.operands[:f.base]
	if f.as != anySort {
		return r.ofSort(result, f.as, f.line, f.head.text)
	}
	return result
}

// deliver hands a finished term to the one around it. It gives that one if it is now finished too, and otherwise None.
func (r *Reader) deliver(value term.ID) term.ID {
	f := &r.frames[len(r.frames)-1]
	switch f.kind {
	case inApplication:
		r.operands = append(r.operands, value)
		return term.None
	case inBinding:
		r.bindings[len(r.bindings)-1].value = value
		r.expectClose()
		if r.advance() == tokenClose {
			r.bind(int(f.base))
			f.kind = inLetBody
		} else {
			r.openBinding()
		}
		return term.None
	case inLetBody:
		r.expectClose()
		r.unbind(int(f.base))
	case inAnnotation:
		r.attributes(value)
	}
	r.frames = r.frames[:len(r.frames)-1]
	return value
}

func (r *Reader) openBinding() {
	if r.kind != tokenOpen {
		r.unexpected("a binding such as (name term)")
	}
	r.bindings = roomy.Append(r.bindings, binding{name: r.nextName("a name to bind")})
}

// bind puts the bindings from base on into force, all at once.
func (r *Reader) bind(base int) {
	r.binders++
	for i := base; i < len(r.bindings); i++ {
		b := &r.bindings[i]
		if b.name.binder == r.binders {
			r.fail("%s is bound twice in one list", Shown(b.name.text))
		}
		b.name.binder = r.binders
		b.name.local, b.value = b.value, b.name.local
	}
}

func (r *Reader) unbind(base int) {
	for _, b := range r.bindings[base:] {
		b.name.local = b.value
	}
	r.bindings = r.bindings[:base]
}

// attributes reads those of an annotation, and its closing parenthesis. Only :named means anything.
func (r *Reader) attributes(value term.ID) {
	r.expect(tokenKeyword, "an attribute such as :named")
	for r.kind != tokenClose {
		if r.kind != tokenKeyword {
			r.unexpected(`an attribute or ")"`)
		}
		if string(r.text) == ":named" {
			r.nameTerm(r.nextName("a name"), value)
		} else if r.advance() == tokenKeyword || r.kind == tokenClose {
			continue
		} else {
			r.skipValue()
		}
		r.advance()
	}
}

func (r *Reader) nameTerm(n *name, value term.ID) {
	if r.table.IsOpen(value) {
		r.fail("the term named %s contains a parameter", Shown(n.text))
	}
	r.addFunction(n, &function{result: r.table.Sort(value), symbol: undeclared, body: value, named: true})
	r.lastNamed = NamedTerm{n.text, value}
}
