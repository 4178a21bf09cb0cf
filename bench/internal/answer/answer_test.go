// This file tests reading verdicts from output.

package answer

import "testing"

func TestOf(t *testing.T) {
	for output, want := range map[string]Answer{
		"c hello\ns SATISFIABLE\nv 1 0\n":      Sat,
		"s SATISFIABLE\r\ns UNSATISFIABLE\r\n": Unsat,
		"s SATISFIABLE\ns UNKNOWN\n":           Unknown,
		"c s SATISFIABLE\n":                    Unknown,
		"":                                     Unknown,
	} {
		if got := Of(output); got != want {
			t.Errorf("Of(%q) = %q, want %q", output, got, want)
		}
	}
}

func TestStatusAfterProgressBar(t *testing.T) {
	if got := Status("c [=====]\rs VERIFIED\nc time\n"); got != "VERIFIED" {
		t.Errorf("got %q", got)
	}
}
