package gnf

// Words after a complete line. MonoSAT ignores them all, and its library writes some. Here they are
// refused wherever they could be part of a value, since the line would then be misread.

import (
	"bytes"
	"regexp"
	"sync"
)

const cutNumber = "%s could be part of the number before it: write one number, without spaces"

var (
	// comment matches the marks that start one. Before a number the signs could be arithmetic, unless
	// a word follows it, as in "// 2 lanes".
	comment = lazyPattern(`^([c#](\s|$)|/\*|(#|//|;)\s*([^\s\d.]|$)|%\s+[^\s\d.]|(#|//|;|%)[\s\d.]*\pL{2})`)

	// arithmetic matches what would compute with the value before it, such as "* 2" or "+1".
	arithmetic = lazyPattern(`^([/*^%+×÷·⁄]|(-\s|x)\s*\d)`)

	// restOfNumber matches what a space may have cut off a number: decimals, an exponent, a group
	// of digits, the fraction of a mixed number, or a magnitude.
	restOfNumber = lazyPattern(`(?i)^([.,'_]\d*$|[.,]\d|e[+-]?\d*$|\d{3}\b|0\d|\d+[.,/e]|\p{No}|` +
		`([kmg]|thousand|million|billion)$)`)
)

// atEnd reports whether nothing is left of the line but a comment.
func (w *words) atEnd() bool {
	return !w.more() || !isDigit(w.rest[0]) && comment().Match(w.rest)
}

// end closes a line of vectors or literals, where a further number could be a further operand.
func (r *Reader) end() {
	if r.atEnd() {
		return
	}
	r.warnOfStrayWords()
	if r.accept("0") && r.atEnd() { // some writers close every line like a clause
		return
	}
	if word := r.peek(); isNumeric(word) || arithmetic().Match(r.rest) || restOfNumber().Match(word) {
		r.failf("%s after the end of the line", quote(word))
	}
}

// endAfterVector closes a graph line whose weight or bound is a vector.
func (r *Reader) endAfterVector() {
	if !r.atEnd() && arithmetic().Match(r.rest) {
		r.failf("%s after the end of the line: a vector's number must stand alone", quote(r.peek()))
	}
}

// endAfterConstant closes a graph line whose weight or bound is a constant.
func (r *Reader) endAfterConstant() {
	switch word := r.peek(); {
	case r.atEnd():
	case arithmetic().Match(r.rest) || restOfNumber().Match(word):
		r.failf(cutNumber, quote(word))
	default:
		r.warnOfStrayWords()
	}
}

func (r *Reader) warnOfStrayWords() {
	r.warnf(strayWords, r.line, "%s after the end of the line is ignored", quote(bytes.TrimSpace(r.rest)))
}

// lazyPattern compiles on first use, so that other commands do not pay for it at start-up.
func lazyPattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
