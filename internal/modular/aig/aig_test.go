package aig

import (
	"strings"
	"testing"

	"github.com/monocert/monocert/problem"
)

func TestClausesAreFactored(t *testing.T) {
	for _, c := range []struct {
		clauses       [][]problem.Lit
		inputs, gates int
	}{
		{nil, 0, 0},
		{[][]problem.Lit{{1, 2}, {}}, 0, 0},
		{[][]problem.Lit{{1, 2, 3}, {2, 1}}, 2, 1},
		{[][]problem.Lit{{1, 2, 3}, {1, 2, -3}}, 2, 1},
		{[][]problem.Lit{{1, 2, 3}, {1, 2, 4}, {1, 2, 5}}, 5, 4},
	} {
		b := NewBuilder()
		circuit := b.Circuit(b.Clauses(c.clauses, func([]problem.Lit, Wire) {}))
		if len(circuit.Inputs) != c.inputs || len(circuit.Gates) != c.gates {
			t.Errorf("%v gives %+v", c.clauses, circuit)
		}
	}
}

func TestBinaryAIGERGivesADifferenceSevenBitsAtATime(t *testing.T) {
	circuit := &Circuit{Inputs: make([]problem.Lit, 100), Gates: []Gate{{201, 3}, {6, 4}}, Output: 205}
	var text strings.Builder
	if err := circuit.WriteBinary(&text); err != nil {
		t.Fatal(err)
	}
	if want := "aig 102 100 0 1 2\n205\n\x01\xc6\x01\xc6\x01\x02i0 "; !strings.HasPrefix(text.String(), want) {
		t.Errorf("got %.40q, want %q", &text, want)
	}
}
