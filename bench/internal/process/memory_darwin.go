// This file reads a child's peak memory on macOS, where ru_maxrss counts bytes.

package process

import (
	"os"
	"runtime/debug"
	"syscall"
)

func shrinkSelf() { debug.FreeOSMemory() }

func peakMemory(state *os.ProcessState) Memory {
	usage, ok := state.SysUsage().(*syscall.Rusage)
	if !ok {
		return Memory{}
	}
	return Memory{Bytes: usage.Maxrss}
}
