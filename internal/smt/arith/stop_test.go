package arith

import (
	"testing"

	"github.com/monocert/monocert/internal/smt/clausify"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A cycle x < y < z < x, which only the graph can refute.
func TestFactsThatAStopLeftOverAreAssertedLater(t *testing.T) {
	terms := term.NewTable()
	host := clausify.New(terms, 0, nil)
	theory := New(host, false)
	host.Theory = theory
	var nodes [3]term.ID
	for i, name := range []string{"x", "y", "z"} {
		nodes[i] = terms.Apply(terms.Declare(name, nil, term.Real))
	}
	for i, node := range nodes {
		atom := terms.Make(term.OpLess, node, nodes[(i+1)%len(nodes)])
		host.Count(atom)
		host.Assert(atom, host.True())
	}
	theory.Prepare(nil)
	host.Core().SetStopped(true)
	if theory.Propagate() != nil {
		t.Fatal("the graph went on after a stop")
	}
	host.Core().SetStopped(false)
	if theory.Propagate() == nil {
		t.Error("the cycle is forgotten")
	}
}
