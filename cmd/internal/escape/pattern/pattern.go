// Package pattern compiles the readers' regular expressions on first use. At start-up they would cost every command
// about a millisecond, which is a quarter of a small run.
package pattern

import (
	"regexp"
	"sync"
)

// Lazy is regexp.MustCompile, put off until the result is first called.
func Lazy(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
