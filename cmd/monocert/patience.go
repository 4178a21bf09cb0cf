package main

// Keeping a long run responsive: its progress line, and its end on Ctrl-C or a time-out.

import (
	"context"
	"errors"
	"fmt"
	"os"
	"sync"
	"time"

	"golang.org/x/term"

	"github.com/monocert/monocert"
)

// grace is how long work may go on after its context has ended.
const grace = 500 * time.Millisecond

// errGaveUp says that the context ended before the work had an answer.
var errGaveUp = errors.New("interrupted")

// supervise runs work, but does not wait long for it once the context has ended: it may be stuck
// on a pipe, or in a step that cannot be cut short. The work holds the lock while it commits files
// and prints an answer. If it is abandoned, it never gets the lock again, and the caller must exit.
func supervise(ctx context.Context, answering *sync.Mutex, work func() (int, error)) (int, error) {
	var code int
	done := make(chan error, 1)
	go func() {
		var err error
		code, err = work()
		done <- err
	}()
	var late <-chan time.Time
	for ended := ctx.Done(); ; {
		select {
		case err := <-done:
			if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
				err = errGaveUp
			}
			return code, err
		case <-ended:
			ended, late = nil, time.After(grace)
		case <-late:
			if answering.TryLock() {
				return exitUnknown, errGaveUp
			}
			late = time.After(grace)
		}
	}
}

// progressLine shows a search's figures on standard error, if that is a terminal.
type progressLine struct {
	terminal *os.File
	began    time.Time
	shownAt  time.Duration
	shown    bool
}

func newProgressLine(con console) *progressLine {
	p := &progressLine{began: time.Now()}
	if file, isFile := con.stderr.(*os.File); isFile && term.IsTerminal(int(file.Fd())) {
		p.terminal = file
	}
	return p
}

func (p *progressLine) show(stats monocert.Stats) {
	if elapsed := time.Since(p.began); p.terminal != nil && elapsed-p.shownAt >= time.Second {
		p.shownAt, p.shown = elapsed, true
		fmt.Fprintf(p.terminal, "\r\x1b[K%.0f s: %d conflicts, %d theory lemmas", elapsed.Seconds(), stats.Conflicts, stats.TheoryLemmas)
	}
}

func (p *progressLine) clear() {
	if p.shown {
		p.shown = false
		fmt.Fprint(p.terminal, "\r\x1b[K")
	}
}
