// This file says why a check ends early. The first fault ends it, so faults travel as panics, which
// Check turns into errors.

package lfsc

import "fmt"

// A Rejection says that the files could be read, but are not a proof.
type Rejection struct {
	Place string // FILE:LINE
	Cause string
}

func (r *Rejection) Error() string { return r.Place + ": " + r.Cause }

type abort struct{ err error }

// A place is a line of a file.
type place struct {
	file string
	line int
}

func (p place) String() string { return fmt.Sprintf("%s:%d", p.file, p.line) }

// reject ends the check because of what the text means.
func (p place) reject(format string, args ...any) {
	panic(abort{&Rejection{Place: p.String(), Cause: fmt.Sprintf(format, args...)}})
}

// malformed ends the check because the text cannot be read, or is past a limit.
func (p place) malformed(format string, args ...any) {
	panic(abort{fmt.Errorf("%v: %w", p, fmt.Errorf(format, args...))})
}

// at gives another line of the same file.
func (p place) at(line int) place { return place{file: p.file, line: line} }

// catch must be deferred.
func catch(err *error) {
	cause := recover()
	if aborted, ok := cause.(abort); ok {
		*err = aborted.err
	} else if cause != nil {
		panic(cause)
	}
}
