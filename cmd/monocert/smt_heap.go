package main

// Keeping the garbage collector out of short runs.

import (
	"os"
	"runtime"
	"runtime/debug"
)

const (
	// quietHeap is how far the heap may grow between collections while it is small. Most scripts end before that, and
	// are about 5% faster for it.
	quietHeap = 64 << 20
	// With GOGC=100, the runtime lets the heap grow by at least this much.
	leastGrowth  = 4 << 20
	usualPercent = 100
)

// collectRarely lasts for the rest of the process. It gives way to the user's own GOGC.
func collectRarely() {
	if os.Getenv("GOGC") == "" {
		allowGrowth(0)
	}
}

// allowGrowth sets the collector's pace for a live heap of so many bytes, and again after the next collection.
func allowGrowth(live uint64) {
	percent := max(usualPercent, usualPercent*quietHeap/max(live, leastGrowth))
	debug.SetGCPercent(int(percent))
	runtime.AddCleanup(new(*int), func(struct{}) {
		var memory runtime.MemStats // importing runtime/metrics would slow every start
		runtime.ReadMemStats(&memory)
		// NextGC is the live heap plus the percentage, as it stood at the collection.
		allowGrowth(memory.NextGC * usualPercent / (usualPercent + percent))
	}, struct{}{})
}
