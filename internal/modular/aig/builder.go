// Package aig has circuits of AND gates and inverters over a formula's variables.
//
// This file builds them, clauses.go makes a small one of a set of clauses, and circuit.go writes the result.
package aig

import "github.com/monocert/monocert/problem"

// A Wire is twice a node's number, plus one if inverted. Node 0 is the constant false.
type Wire uint32

// The constants.
const (
	False Wire = 0
	True  Wire = 1
)

// Not gives the inverted wire.
func (w Wire) Not() Wire { return w ^ 1 }

func (w Wire) node() int      { return int(w >> 1) }
func (w Wire) inverted() bool { return w&1 != 0 }

// A Gate is the AND of two wires, the greater first.
type Gate [2]Wire

// A node is an input if it has a variable, and otherwise a gate.
type node struct {
	variable problem.Lit
	gate     Gate
}

// Builder makes each gate once, and folds constants.
type Builder struct {
	nodes []node
	wires map[node]Wire
}

// NewBuilder makes a builder that has only the constants.
func NewBuilder() *Builder { return &Builder{nodes: make([]node, 1), wires: map[node]Wire{}} }

func (b *Builder) wireOf(n node) Wire {
	w, made := b.wires[n]
	if !made {
		w = Wire(2 * len(b.nodes))
		b.nodes, b.wires[n] = append(b.nodes, n), w
	}
	return w
}

// Input gives the wire of a formula's literal.
func (b *Builder) Input(l problem.Lit) Wire {
	w := b.wireOf(node{variable: l.Var()})
	if l < 0 {
		return w.Not()
	}
	return w
}

// Or gives the disjunction of two wires.
func (b *Builder) Or(x, y Wire) Wire { return b.And(x.Not(), y.Not()).Not() }

// And gives the conjunction of two wires.
func (b *Builder) And(x, y Wire) Wire {
	x, y = max(x, y), min(x, y)
	switch y {
	case False, x.Not():
		return False
	case True, x:
		return x
	}
	// Only the later node can be a gate that reads the other.
	if n := b.nodes[x.node()]; n.variable == 0 {
		for side, operand := range n.gate {
			switch {
			case operand == y && !x.inverted():
				return x
			case operand == y.Not() && x.inverted():
				return y
			case operand == y.Not():
				return False
			case operand == y:
				return b.And(y, n.gate[1-side].Not())
			}
		}
	}
	return b.wireOf(node{gate: Gate{x, y}})
}
