// Package roomy grows slices in few steps. Most scripts take milliseconds, of which page faults are a third. Append
// copies a long slice each time it gains a quarter, and clears the spare room, which pages that in too.
package roomy

// Reserve makes room for more items, and leaves the spare room untouched.
func Reserve[T any](items []T, more int) []T {
	if more <= cap(items)-len(items) {
		return items
	}
	return regrown(items, more)
}

func regrown[T any](items []T, more int) []T {
	const least, long = 64, 1 << 20
	factor := 4
	if len(items) > long {
		factor = 2
	}
	return append(make([]T, 0, max(least, factor*len(items), 2*(len(items)+more))), items...)
}

// Append is the built-in append of one item.
func Append[T any](items []T, item T) []T { return append(Reserve(items, 1), item) }

// Extend lengthens a slice with zeros, if it is shorter. The slice must never have been cut back.
func Extend[T any](items []T, length int) []T {
	if length <= len(items) {
		return items
	}
	return Reserve(items, length-len(items))[:length]
}
