//go:build !linux && !darwin

// This file serves the systems where peak memory is not measured.

package process

import (
	"os"
	"runtime"
)

// shrinkSelf collects now, so that the collector does not compete with the program being timed.
func shrinkSelf() { runtime.GC() }

func peakMemory(*os.ProcessState) Memory { return Memory{} }
