// This file keeps recursion, memory and time in bounds. Each function that recurses over the input
// does so through descend and guarded.

package lfsc

import (
	"cmp"
	"runtime"
)

const (
	// maxDepth is some hundred times what lfscc manages on its default stack. Lemmas in sequence and
	// local definitions do not count, since they are checked in a loop.
	maxDepth = 1 << 21
	// stackLevels is the depth that one goroutine takes, well within Go's limit on a stack.
	stackLevels = 1 << 14
	// pollSteps is how many steps pass between looks at the context: some milliseconds.
	pollSteps = 1 << 16
	// memoryPolls is how many of those pass between looks at the memory, which stop every goroutine.
	memoryPolls = 4
	// maxMemory ends a side condition that builds terms for ever.
	maxMemory = 16 << 30
)

// descend enters a level of recursion, which the caller leaves with c.depth--. If it gives true,
// the level must run under guarded.
func (c *checker) descend() bool {
	c.depth++
	c.steps++
	return c.depth%stackLevels == 0 || c.steps%pollSteps == 0
}

// guarded enforces the limits, and runs a level on a new stack if the present one has had its share.
func guarded[T any](c *checker, level func() T) (result T) {
	if c.steps%pollSteps == 0 {
		c.poll()
	}
	if c.depth%stackLevels != 0 {
		return level()
	}
	if c.depth >= maxDepth {
		c.malformed("terms or calls of programs nest more than %d deep", maxDepth)
	}
	done := make(chan any)
	go func() {
		defer func() { done <- recover() }()
		result = level()
	}()
	if cause := <-done; cause != nil {
		panic(cause)
	}
	return result
}

// step counts a turn of a loop.
func (c *checker) step() {
	c.steps++
	if c.steps%pollSteps == 0 {
		c.poll()
	}
}

func (c *checker) poll() {
	if err := c.ctx.Err(); err != nil {
		c.malformed("%w", err)
	}
	c.polls++
	if c.polls%memoryPolls != 0 {
		return
	}
	// The other half of the room is for what grows between two polls, such as a stack that doubles.
	limit := min(cmp.Or(c.room/2, maxMemory), maxMemory)
	var memory runtime.MemStats
	runtime.ReadMemStats(&memory)
	if int64(memory.Sys) > limit {
		c.malformed("the check needs more than %d MiB of memory", limit>>20)
	}
}
