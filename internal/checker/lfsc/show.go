// This file writes terms and names for messages: short, and safe on a terminal.

package lfsc

import (
	"strconv"
	"strings"
	"unicode"
	"unicode/utf8"
)

// The most bytes of a name and of a term that a message shows.
const (
	shownName = 60
	shownTerm = 160
)

// clip is for a name that the message quotes.
func clip(name string) string {
	if len(name) > shownName {
		return strings.ToValidUTF8(name[:shownName], "") + "..."
	}
	return name
}

// shorten quotes a name only if it is not safe as it is.
func shorten(name string) string {
	name = clip(name)
	if !utf8.ValidString(name) || strings.ContainsFunc(name, func(r rune) bool { return !unicode.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}

type printer struct {
	c *checker
	strings.Builder
}

// show writes a term as LFSC. The variable of the Nth binder from the outside is xN.
func (c *checker) show(t *term) string {
	p := printer{c: c}
	p.term(t, 0)
	if p.Len() > shownTerm {
		return strings.ToValidUTF8(p.String()[:shownTerm], "") + "..."
	}
	return p.String()
}

func (p *printer) term(t *term, binders int) {
	if p.Len() > shownTerm {
		return
	}
	variable := "x" + strconv.Itoa(binders+1)
	switch t = p.c.resolve(t); t.shape {
	case builtin, symbol:
		p.WriteString(shorten(t.leaf.name))
	case integer, rational:
		text := t.leaf.number.Num().String()
		if t.shape == rational {
			text = t.leaf.number.String()
		}
		if digits, negative := strings.CutPrefix(text, "-"); negative {
			text = "(~ " + digits + ")"
		}
		p.WriteString(text)
	case index:
		p.WriteString("x" + strconv.Itoa(max(binders+1-int(t.loose), 0)))
	case hole:
		p.WriteString("_")
	case pi:
		p.WriteString("(! " + variable + " ")
		p.term(t.left, binders)
		p.rest([]*term{t.right}, binders+1)
	case lambda:
		p.WriteString(`(\ ` + variable)
		p.rest([]*term{t.right}, binders+1)
	case condition:
		p.WriteString("(^ ...")
		p.rest([]*term{t.right}, binders)
	default:
		p.WriteString("(")
		p.term(t.head, binders)
		p.rest(arguments(t), binders)
	}
}

func (p *printer) rest(parts []*term, binders int) {
	for _, part := range parts {
		p.WriteString(" ")
		p.term(part, binders)
	}
	p.WriteString(")")
}

// difference shows where two terms differ that unify has refused, if they are too long to show whole.
// By then, the arguments before the difference resolve to the same terms.
func (c *checker) difference(expected, found *term) string {
	if len(c.show(expected)) <= shownTerm && len(c.show(found)) <= shownTerm {
		return ""
	}
	a, b := c.resolve(expected), c.resolve(found)
	for descended := true; descended && a.shape == applied && b.shape == applied && a.head == b.head; {
		descended = false
		ours, theirs := arguments(a), arguments(b)
		for i := 0; i < min(len(ours), len(theirs)) && !descended; i++ {
			x, y := c.resolve(ours[i]), c.resolve(theirs[i])
			if x != y && (x.shape == applied && y.shape == applied || !c.unify(x, y)) {
				a, b, descended = x, y, true
			}
		}
	}
	return "; they first differ in " + c.show(b) + " against " + c.show(a)
}
