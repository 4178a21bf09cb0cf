package aig

import (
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
