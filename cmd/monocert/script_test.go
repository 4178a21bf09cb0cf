package main

import (
	"crypto/sha256"
	"errors"
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strconv"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/testscript"

	"github.com/monocert/monocert/internal/checker/outside"
)

func TestMain(m *testing.M) {
	testscript.Main(m, map[string]func(){"monocert": main, "monosat": main})
}

// TestScripts runs testdata/*.txtar. $EXAMPLES is the project's examples folder, and the condition
// [has:PROGRAM] holds if that is installed.
func TestScripts(t *testing.T) {
	examples, err := filepath.Abs("../../examples")
	if err != nil {
		t.Fatal(err)
	}
	installed := map[string]bool{}
	for _, program := range []string{"drat-trim", "drup", "cadical", "gzip", "lfscc", "z3", "berkeley-abc"} {
		installed["has:"+program] = outside.Has(t, program)
	}
	testscript.Run(t, testscript.Params{
		Dir:   "testdata",
		Setup: func(env *testscript.Env) error { env.Setenv("EXAMPLES", examples); return nil },
		Cmds: map[string]func(*testscript.TestScript, bool, []string){
			"exits": exits, "drup": drup(t), "mode": mode, "hashed": hashedAs,
		},
		Condition: func(condition string) (bool, error) {
			holds, known := installed[condition]
			if !known {
				return false, fmt.Errorf("unknown condition %q", condition)
			}
			return holds, nil
		},
	})
}

// drup runs "drup FORMULA PROOF", and fails unless that checker accepts the proof, or rejects it after "!".
func drup(t *testing.T) func(*testscript.TestScript, bool, []string) {
	return func(ts *testscript.TestScript, negated bool, args []string) {
		valid, err := outside.Drup(t, []byte(ts.ReadFile(args[0])), []byte(ts.ReadFile(args[1])))
		ts.Check(err)
		if valid == negated {
			ts.Fatalf("drup's verdict is %t", valid)
		}
	}
}

// mode runs "mode OCTAL FILE", and fails on any other permissions.
func mode(ts *testscript.TestScript, _ bool, args []string) {
	info, err := os.Stat(ts.MkAbs(args[1]))
	ts.Check(err)
	if got := fmt.Sprintf("%o", info.Mode().Perm()); got != args[0] {
		ts.Fatalf("mode %s, want %s", got, args[0])
	}
}

// hashedAs runs "hashed INSTANCE FORMULA", and fails unless the formula's comments name that file.
func hashedAs(ts *testscript.TestScript, _ bool, args []string) {
	want := fmt.Sprintf("\nc instance sha256 %x\n", sha256.Sum256([]byte(ts.ReadFile(args[0]))))
	if !strings.Contains(ts.ReadFile(args[1]), want) {
		ts.Fatalf("%s lacks %q", args[1], want)
	}
}

// exits runs "exits CODE PROGRAM ARGS...", and fails on any other exit code.
func exits(ts *testscript.TestScript, _ bool, args []string) {
	want, err := strconv.Atoi(args[0])
	ts.Check(err)
	got := 0
	var exit *exec.ExitError
	if err := ts.Exec(args[1], args[2:]...); errors.As(err, &exit) {
		got = exit.ExitCode()
	} else {
		ts.Check(err)
	}
	if got != want {
		ts.Fatalf("exit code %d, want %d", got, want)
	}
}
