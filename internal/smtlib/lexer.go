package smtlib

// Tokens (SMT-LIB 2.6, section 3.1). The lexer reads no further than it must, so that a command that comes through a
// pipe is complete at its last parenthesis.

import (
	"bytes"
	"errors"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/monocert/monocert/internal/smtlib/roomy"
)

type tokenKind uint8

const (
	tokenEnd tokenKind = iota
	tokenOpen
	tokenClose
	tokenSymbol
	tokenQuotedSymbol // its text is without the bars
	tokenNumber       // any word that starts with a digit or with #
	tokenKeyword
	tokenString // its text is without the outer quotes
)

// A class is a set of bytes.
type class [256]bool

func only(members string) (set class) {
	for i := range len(members) {
		set[members[i]] = true
	}
	return set
}

func allBut(others string) (set class) {
	for b := range set {
		set[b] = strings.IndexByte(others, byte(b)) < 0
	}
	return set
}

const digits = "0123456789"

var (
	inSymbol       = only("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ~!@$%^&*_-+=<>.?/" + digits)
	inLine         = allBut("\r\n")
	inQuotedSymbol = allBut("|")
	inString       = allBut(`"`)
)

const (
	initialBuffer = 32 << 10
	maxToken      = 256 << 20
)

type lexer struct {
	file         string
	input        io.Reader
	buffer       []byte // what was read and not yet dropped
	start, next  int    // in buffer: the token's first byte, and the first that was not looked at
	ended        bool
	line         int
	afterReturn  bool // the last byte was a carriage return, so a line feed now ends no further line
	tokensSoFar  int
	kind         tokenKind
	text         []byte // valid until the next token
	tokenLine    int
	transcribing bool
	transcript   []byte
}

// more makes sure that there is a byte at next, and reports whether there is.
func (l *lexer) more() bool { return l.next < len(l.buffer) || l.refill() }

func (l *lexer) refill() bool {
	if l.start > 0 {
		l.buffer = l.buffer[:copy(l.buffer, l.buffer[l.start:])]
		l.start, l.next = 0, l.next-l.start
	}
	if len(l.buffer) >= maxToken {
		l.failAt(l.line, "a token or a comment is past the limit of %d MiB", maxToken>>20)
	}
	if len(l.buffer) == cap(l.buffer) {
		l.buffer = append(make([]byte, 0, max(initialBuffer, 2*len(l.buffer))), l.buffer...)
	}
	for !l.ended && l.next == len(l.buffer) {
		count, err := l.input.Read(l.buffer[l.next:cap(l.buffer)])
		l.buffer = l.buffer[:l.next+count]
		l.ended = errors.Is(err, io.EOF)
		if err != nil && !l.ended && count == 0 {
			l.failAt(l.line, "%w", err)
		}
	}
	return l.next < len(l.buffer)
}

// span moves past the bytes of a class.
func (l *lexer) span(members *class) {
	for {
		next, buffer := l.next, l.buffer
		for next < len(buffer) && members[buffer[next]] {
			next++
		}
		l.next = next
		if next < len(buffer) || !l.refill() {
			return
		}
	}
}

// skipBlanks moves past white space and comments, and reports whether anything follows.
func (l *lexer) skipBlanks() bool {
	for l.start = l.next; l.more(); l.start = l.next {
		b, afterReturn := l.buffer[l.next], l.afterReturn
		l.afterReturn = b == '\r'
		switch b {
		case ' ', '\t', '\f':
			l.next++
		case '\r', '\n':
			l.next++
			if b == '\r' || !afterReturn {
				l.line++
			}
		case ';':
			l.span(&inLine)
		default:
			return true
		}
	}
	return false
}

// advance reads a token into kind and text, and gives its kind.
func (l *lexer) advance() tokenKind {
	if !l.skipBlanks() {
		l.kind, l.text = tokenEnd, nil
		return tokenEnd
	}
	l.tokenLine = l.line
	l.tokensSoFar++
	first := l.buffer[l.next]
	l.next++
	switch {
	case first == '(':
		l.kind = tokenOpen
	case first == ')':
		l.kind = tokenClose
	case '0' <= first && first <= '9' || first == '#':
		l.kind = tokenNumber
		l.span(&inSymbol)
	case inSymbol[first]:
		l.kind = tokenSymbol
		l.span(&inSymbol)
	case first == ':':
		l.kind = tokenKeyword
		l.span(&inSymbol)
	case first == '|':
		l.kind = tokenQuotedSymbol
		l.spanQuoted(&inQuotedSymbol, "quoted symbol")
		if l.buffer[l.next-2] == '\\' { // some solvers read on, and so take the commands that follow for a name
			l.fail("a quoted symbol cannot end in a backslash")
		}
	case first == '"':
		l.kind = tokenString
		l.spanQuoted(&inString, "string")
		for l.more() && l.buffer[l.next] == '"' { // two quotes stand for one
			l.next++
			l.spanQuoted(&inString, "string")
		}
	default:
		for !utf8.FullRune(l.buffer[l.start:l.next]) && l.more() {
			l.next++
		}
		stray, _ := utf8.DecodeRune(l.buffer[l.start:l.next])
		l.fail("the character %q cannot stand outside a string, a comment or a quoted symbol", stray)
	}
	l.text = l.buffer[l.start:l.next]
	if l.transcribing {
		l.transcribe()
	}
	if l.kind == tokenQuotedSymbol || l.kind == tokenString {
		l.text = withLineFeeds(l.text[1 : len(l.text)-1])
		l.line += bytes.Count(l.text, []byte("\n"))
	}
	return l.kind
}

func (l *lexer) spanQuoted(members *class, what string) {
	l.span(members)
	if !l.more() {
		l.fail("the %s that starts here never ends", what)
	}
	l.next++
}

// checkPrintable refuses what the standard does in a text that responses repeat, and that a terminal would act on.
func (l *lexer) checkPrintable(text []byte) {
	const deleteCode = 0x7f
	for _, b := range text {
		if b < ' ' && b != '\t' && b != '\n' || b == deleteCode {
			l.fail("%s has a control character", Shown(string(text)))
		}
	}
}

// withLineFeeds makes a text the same however its file ends lines.
func withLineFeeds(text []byte) []byte {
	if bytes.IndexByte(text, '\r') < 0 {
		return text
	}
	return bytes.ReplaceAll(bytes.ReplaceAll(text, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
}

// transcribe adds the token to the transcript, which has no comments and no needless blanks.
func (l *lexer) transcribe() {
	l.transcript = roomy.Reserve(l.transcript, 1+len(l.text))
	if last := len(l.transcript) - 1; last >= 0 && l.transcript[last] != '(' && l.kind != tokenClose {
		l.transcript = append(l.transcript, ' ')
	}
	l.transcript = append(l.transcript, withLineFeeds(l.text)...)
}

func (l *lexer) startTranscript() { l.transcribing, l.transcript = true, l.transcript[:0] }

func (l *lexer) endTranscript() string {
	l.transcribing = false
	return string(l.transcript)
}

// printableTranscript ends a transcript that a response may repeat.
func (l *lexer) printableTranscript() string {
	l.checkPrintable(l.transcript)
	return l.endTranscript()
}

func (l *lexer) atSymbol() bool { return l.kind == tokenSymbol || l.kind == tokenQuotedSymbol }

// expect reads a token that must be of one kind.
func (l *lexer) expect(kind tokenKind, wanted string) {
	if l.advance() != kind {
		l.unexpected(wanted)
	}
}

func (l *lexer) unexpected(wanted string) {
	if l.kind == tokenEnd {
		l.fail("the input ends inside a command: expected %s", wanted)
	}
	l.fail("expected %s, not %s", wanted, Shown(string(l.text)))
}

// skipValue moves to the end of the s-expression that starts at the current token.
func (l *lexer) skipValue() {
	for depth := 0; ; l.advance() {
		switch l.kind {
		case tokenEnd:
			l.unexpected(`")"`)
		case tokenOpen:
			depth++
		case tokenClose:
			depth--
		}
		if depth <= 0 {
			return
		}
	}
}
