package gnf

// The words of one line, read as numbers, literals and names. After the first fault every read
// gives zero, so a parser reads its whole line and the fault is looked at once.

import (
	"bytes"
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/monocert/monocert/problem"
)

// Limits on a fraction or decimal. Every float64 can be written within them.
const (
	maxNumberLength = 400
	maxExponent     = 400
)

type words struct {
	line int
	rest []byte
	err  error
}

func (w *words) failf(format string, args ...any) {
	if w.err == nil {
		w.err = fmt.Errorf(format, args...)
	}
}

func isSpace(c byte) bool { return c == ' ' || c-'\t' <= '\r'-'\t' }

func isNumeric(word []byte) bool {
	return len(word) > 0 && (word[0]-'0' <= 9 || word[0] == '-' || word[0] == '+' || word[0] == '.')
}

func quote(word []byte) string {
	if len(word) > 40 {
		return strconv.Quote(string(word[:40])) + "..."
	}
	return strconv.Quote(string(word))
}

func (w *words) peek() []byte {
	rest := w.rest
	for len(rest) > 0 && isSpace(rest[0]) {
		rest = rest[1:]
	}
	end := 0
	for end < len(rest) && !isSpace(rest[end]) {
		end++
	}
	w.rest = rest
	return rest[:end]
}

func (w *words) more() bool { return w.err == nil && len(w.peek()) > 0 }

func (w *words) word(what string) []byte {
	word := w.peek()
	if len(word) == 0 {
		w.failf("the line ends where %s should be", what)
	}
	w.rest = w.rest[len(word):]
	return word
}

// accept takes the next word if it is the given one.
func (w *words) accept(word string) bool {
	if string(w.peek()) != word {
		return false
	}
	w.rest = w.rest[len(word):]
	return true
}

// end allows nothing more on the line but a comment.
func (w *words) end() {
	if w.more() && string(w.peek()) != "c" {
		w.failf("%s after the end of the line", quote(w.peek()))
	}
}

// name takes the rest of the line, as Latin-1 if it is not UTF-8.
func (w *words) name() string {
	text := bytes.Trim(w.rest, " \t\v\f")
	w.rest = nil
	if utf8.Valid(text) {
		return string(text)
	}
	var name strings.Builder
	for _, c := range text {
		name.WriteRune(rune(c))
	}
	return name.String()
}

func (w *words) integer(what string, least, most int64) int64 {
	word := w.word(what)
	n, err := strconv.ParseInt(string(word), 10, 64)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		w.failf("%s where %s should be", quote(word), what)
	case n < 0 && least == 0:
		w.failf("%s cannot be negative: %s", what, quote(word))
	case err != nil || n < least || n > most:
		w.failf("%s is out of range for %s: the limit is %d", quote(word), what, most)
	}
	if w.err != nil {
		return 0
	}
	return n
}

func (w *words) id(what string) int32 { return int32(w.integer(what, 0, problem.MaxNode)) }

func (w *words) count() int { return int(w.integer("a count", 0, math.MaxInt32)) }

// number reads an exact constant: a whole number of up to 64 bits or, if allowed, 1.5, 2e-3 or 3/2.
func (w *words) number(what string, fractions bool) *big.Rat {
	word := w.word(what)
	text := string(word)
	if n, err := strconv.ParseInt(text, 10, 64); err == nil {
		return new(big.Rat).SetInt64(n)
	}
	value, err := parseExact(text)
	switch {
	case errors.Is(err, strconv.ErrSyntax):
		w.failf("%s where %s should be", quote(word), what)
	case err != nil || !fractions && value.Num().BitLen() > 64 && value.IsInt():
		w.failf("%s is out of range for %s", quote(word), what)
	case !fractions && !value.IsInt():
		w.failf("%s must be a whole number here, not %s", what, quote(word))
	default:
		return value
	}
	return new(big.Rat)
}

func parseExact(text string) (*big.Rat, error) {
	if len(text) > maxNumberLength {
		return nil, strconv.ErrRange
	}
	// big.Rat would also take hexadecimal, and would read 010/3 as octal.
	if strings.Trim(text, "0123456789+-./eE") != "" {
		return nil, strconv.ErrSyntax
	}
	if above, below, isFraction := strings.Cut(text, "/"); isFraction {
		numerator, okAbove := new(big.Int).SetString(above, 10)
		denominator, okBelow := new(big.Int).SetString(below, 10)
		if !okAbove || !okBelow || denominator.Sign() <= 0 {
			return nil, strconv.ErrSyntax
		}
		return new(big.Rat).SetFrac(numerator, denominator), nil
	}
	if at := strings.IndexAny(text, "eE"); at >= 0 {
		if exponent, _ := strconv.Atoi(text[at+1:]); exponent > maxExponent || exponent < -maxExponent {
			return nil, strconv.ErrRange
		}
	}
	if value, ok := new(big.Rat).SetString(text); ok {
		return value, nil
	}
	return nil, strconv.ErrSyntax
}

func (r *Reader) literalOrZero() problem.Lit {
	l := problem.Lit(r.integer("a literal", -problem.MaxVariable, problem.MaxVariable))
	r.problem.MaxVar = max(r.problem.MaxVar, l.Var())
	return l
}

func (r *Reader) literal() problem.Lit {
	l := r.literalOrZero()
	if l == 0 {
		r.failf("0 where a literal should be")
	}
	return l
}

func (r *Reader) literals(count int) (lits []problem.Lit) {
	lits = make([]problem.Lit, 0, min(count, len(r.rest)/2))
	for len(lits) < count && r.err == nil {
		lits = append(lits, r.literal())
	}
	return lits
}

// literalList reads to the end of the line, and reports whether a 0 closed the list.
func (r *Reader) literalList() (lits []problem.Lit, closed bool) {
	for r.more() {
		l := r.literalOrZero()
		if l == 0 {
			r.end()
			return lits, true
		}
		lits = append(lits, l)
	}
	return lits, false
}
