package harness

import "testing"

func TestOnlyRealCommandsMakeAScriptIncremental(t *testing.T) {
	for script, want := range map[string]bool{
		"(check-sat)": false,
		"; (check-sat)\n(check-sat-assuming (p))":                                        false,
		`(set-info :source |(push 1)|)(echo "(check-sat)")(assert (pushy a))(check-sat)`: false,
		"(check-sat)(check-sat-assuming (p))":                                            true,
		"( push 1)(check-sat)":                                                           true,
	} {
		if got := isIncremental([]byte(script)); got != want {
			t.Errorf("%q: got %v", script, got)
		}
	}
}
