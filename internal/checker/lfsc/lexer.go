// This file cuts a file into tokens. Each distinct word is one token, which also holds what the
// word is bound to, so that nothing is looked up twice.

package lfsc

import (
	"errors"
	"io"
	"slices"
)

// A token is a word, or stands for a parenthesis, any numeral or the end of the file.
type token struct {
	text    string
	keyword keyword
	meaning
	program *routine // programs have a name space of their own
}

const (
	bufferSize = 32 << 10
	maxWord    = 1 << 18 // bytes; also keeps a numeral within maxNumberBits
)

// A byteClass says what a byte does at the start of a token. Those from symbolByte on continue a word.
type byteClass uint8

const (
	controlByte byteClass = iota
	spaceByte
	newlineByte
	returnByte
	commentByte
	openByte
	closeByte
	symbolByte // a token by itself, so that \x is two
	digitByte
	letterByte
)

func classify(b byte) byteClass {
	switch b {
	case ' ', '\t', '\f':
		return spaceByte
	case '\r':
		return returnByte
	case '\n':
		return newlineByte
	case ';':
		return commentByte
	case '(':
		return openByte
	case ')':
		return closeByte
	case '^', '\\', '~', ':', '@', '!', '%':
		return symbolByte
	}
	switch {
	case b < ' ' || b == 0x7f:
		return controlByte
	case '0' <= b && b <= '9':
		return digitByte
	}
	return letterByte
}

type lexer struct {
	place
	reader   io.Reader
	buffer   []byte
	position int
	unread   *token
	digits   []byte // the last numeral, until the next token is read

	classes                             [256]byteClass
	words                               map[string]*token
	letters                             [256]*token // words of one byte, which are most of a proof
	open, close, end, natural, fraction token
}

func newLexer() lexer {
	l := lexer{
		buffer:   make([]byte, 0, bufferSize),
		words:    map[string]*token{},
		open:     token{text: "(", keyword: keyOpen},
		close:    token{text: ")", keyword: keyClose},
		end:      token{keyword: keyEnd},
		natural:  token{keyword: keyNatural},
		fraction: token{keyword: keyFraction},
	}
	for b := range l.classes {
		l.classes[b] = classify(byte(b))
	}
	return l
}

func (l *lexer) start(name string, reader io.Reader) {
	l.place, l.reader = place{file: name, line: 1}, reader
	l.buffer, l.position, l.unread = l.buffer[:0], 0, nil
}

func (l *lexer) next() *token {
	if t := l.unread; t != nil {
		l.unread = nil
		return t
	}
	for l.hasMore() {
		b := l.buffer[l.position]
		switch l.classes[b] {
		case spaceByte:
			l.position++
		case newlineByte:
			l.position++
			l.line++
		case returnByte:
			l.position++
			if !l.hasMore() || l.buffer[l.position] != '\n' {
				l.line++
			}
		case commentByte:
			l.skipComment()
		case openByte:
			l.position++
			return &l.open
		case closeByte:
			l.position++
			return &l.close
		case symbolByte:
			return l.intern(l.take(1))
		case letterByte:
			return l.intern(l.take(l.span(1, symbolByte, letterByte)))
		case digitByte:
			return l.numeral()
		default:
			l.malformed("the control character %q is not LFSC", b)
		}
	}
	return &l.end
}

func (l *lexer) hasMore() bool { return l.position < len(l.buffer) || l.refill() }

func (l *lexer) skipComment() {
	for l.hasMore() && l.buffer[l.position] != '\n' && l.buffer[l.position] != '\r' {
		l.position++
	}
}

// span extends a token of the given length by all bytes of the classes from low to high.
func (l *lexer) span(length int, low, high byteClass) int {
	for {
		for _, b := range l.buffer[l.position+length:] {
			if class := l.classes[b]; class < low || class > high {
				return length
			}
			length++
		}
		if !l.refill() {
			return length
		}
	}
}

func (l *lexer) take(length int) []byte {
	if length > maxWord {
		l.malformed("a word is longer than %d bytes", maxWord)
	}
	l.position += length
	return l.buffer[l.position-length : l.position]
}

func (l *lexer) numeral() *token {
	length, t := l.span(1, digitByte, digitByte), &l.natural
	if l.position+length < len(l.buffer) && l.buffer[l.position+length] == '/' {
		if whole := l.span(length+1, digitByte, digitByte); whole > length+1 {
			length, t = whole, &l.fraction
		}
	}
	l.digits = l.take(length)
	return t
}

func (l *lexer) intern(word []byte) *token {
	if len(word) == 1 && l.letters[word[0]] != nil {
		return l.letters[word[0]]
	}
	t := l.words[string(word)]
	if t == nil {
		t = &token{text: string(word)}
		t.keyword = keywordOf(t.text)
		l.words[t.text] = t
		if len(word) == 1 {
			l.letters[word[0]] = t
		}
	}
	return t
}

// refill keeps the bytes from the position on, and says whether it could add any.
func (l *lexer) refill() bool {
	kept := copy(l.buffer, l.buffer[l.position:])
	l.buffer, l.position = l.buffer[:kept], 0
	if kept > maxWord {
		l.malformed("a word is longer than %d bytes", maxWord)
	}
	l.buffer = slices.Grow(l.buffer, bufferSize/2)
	for l.reader != nil && len(l.buffer) == kept {
		count, err := l.reader.Read(l.buffer[kept:cap(l.buffer)])
		l.buffer = l.buffer[:kept+count]
		if errors.Is(err, io.EOF) {
			l.reader = nil
		} else if err != nil {
			l.malformed("%w", err)
		}
	}
	return len(l.buffer) > kept
}

// spelling gives the text of the token that was read last.
func (l *lexer) spelling(t *token) string {
	if t == &l.natural || t == &l.fraction {
		return string(l.digits)
	}
	return t.text
}

func (l *lexer) unexpected(t *token, wanted string) {
	if t == &l.end {
		l.malformed("expected %s, found the end of the file", wanted)
	}
	l.malformed("expected %s, found %q", wanted, clip(l.spelling(t)))
}

func (l *lexer) expectOpen() {
	if t := l.next(); t != &l.open {
		l.unexpected(t, `"("`)
	}
}

func (l *lexer) expectClose() {
	if t := l.next(); t != &l.close {
		l.unexpected(t, `")"`)
	}
}

// name reads a word that is to be bound. Keywords are such only at the head of a list.
func (l *lexer) name() *token { return l.asName(l.next()) }

// asName also takes a numeral, as lfscc does, although no term can then refer to it.
func (l *lexer) asName(t *token) *token {
	if t == &l.natural || t == &l.fraction {
		return l.intern(l.digits)
	}
	if !t.keyword.isWord() {
		l.unexpected(t, "a name")
	}
	return t
}
