package smtlib

// Errors, and how they leave the reader.

import (
	"fmt"
	"strconv"
)

// An Error is what is wrong with a script or a proof, and where.
type Error struct {
	File  string
	Line  int
	Cause error
}

func (e *Error) Error() string { return fmt.Sprintf("%s:%d: %v", e.File, e.Line, e.Cause) }
func (e *Error) Unwrap() error { return e.Cause }

// fail ends the reading with an error at the latest token. It panics, and Reader's exported methods recover: nearly
// every line here can fail, and the grammar reads far better without a test after each.
func (l *lexer) fail(format string, args ...any) { l.failAt(l.tokenLine, format, args...) }

func (l *lexer) failAt(line int, format string, args ...any) {
	panic(&Error{File: l.file, Line: line, Cause: fmt.Errorf(format, args...)})
}

// catch must be deferred. It turns a call of fail into an error, which every later call repeats.
func (r *Reader) catch(err *error) {
	switch failure := recover().(type) {
	case nil:
	case *Error:
		r.failure, *err = failure, failure
	default:
		panic(failure)
	}
}

// Shown gives a piece of the input for a message: short, and with nothing that a terminal would act on.
func Shown(text string) string {
	const longest = 60
	if len(text) > longest {
		return strconv.Quote(text[:longest]) + "..."
	}
	return strconv.Quote(text)
}
