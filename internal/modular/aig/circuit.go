package aig

// A finished circuit, as AIGER and as clauses.

import (
	"bufio"
	"cmp"
	"encoding/binary"
	"fmt"
	"io"
	"slices"

	"github.com/monocert/monocert/problem"
)

// Circuit has only the nodes that its output reads. They are numbered as binary AIGER needs them: the inputs
// from 1, then the gates, each after its operands.
type Circuit struct {
	Inputs []problem.Lit // the variables, in order
	Gates  []Gate
	Output Wire

	renumbered []Wire // by the builder's node, or 0 if the output does not read it
}

// Circuit gives the part of what was built that a wire reads.
func (b *Builder) Circuit(output Wire) *Circuit {
	live := make([]bool, len(b.nodes))
	live[output.node()] = true
	var inputs, gates []int
	for i := len(b.nodes) - 1; i > 0; i-- {
		switch n := b.nodes[i]; {
		case !live[i]:
		case n.variable != 0:
			inputs = append(inputs, i)
		default:
			gates = append(gates, i)
			live[n.gate[0].node()], live[n.gate[1].node()] = true, true
		}
	}
	slices.SortFunc(inputs, func(i, j int) int { return cmp.Compare(b.nodes[i].variable, b.nodes[j].variable) })
	slices.Reverse(gates)
	renumbered := make([]Wire, len(b.nodes))
	for place, i := range slices.Concat(inputs, gates) {
		renumbered[i] = Wire(2 * (place + 1))
	}
	image := func(w Wire) Wire { return renumbered[w.node()] | w&1 }
	c := &Circuit{Output: image(output), renumbered: renumbered}
	for _, i := range inputs {
		c.Inputs = append(c.Inputs, b.nodes[i].variable)
	}
	for _, i := range gates {
		x, y := image(b.nodes[i].gate[0]), image(b.nodes[i].gate[1])
		c.Gates = append(c.Gates, Gate{max(x, y), min(x, y)})
	}
	return c
}

// Write writes ASCII AIGER. Each input's symbol is its variable's number.
func (c *Circuit) Write(output io.Writer) error {
	w := bufio.NewWriter(output)
	fmt.Fprintln(w, "aag", len(c.Inputs)+len(c.Gates), len(c.Inputs), 0, 1, len(c.Gates))
	for i := range c.Inputs {
		fmt.Fprintln(w, 2*(i+1))
	}
	fmt.Fprintln(w, c.Output)
	for i, g := range c.Gates {
		fmt.Fprintln(w, 2*(len(c.Inputs)+i+1), g[0], g[1])
	}
	c.writeSymbols(w)
	return w.Flush()
}

// WriteBinary writes binary AIGER, which leaves out the inputs and gives each gate as two differences.
func (c *Circuit) WriteBinary(output io.Writer) error {
	w := bufio.NewWriter(output)
	fmt.Fprintln(w, "aig", len(c.Inputs)+len(c.Gates), len(c.Inputs), 0, 1, len(c.Gates))
	fmt.Fprintln(w, c.Output)
	for i, g := range c.Gates {
		own := Wire(2 * (len(c.Inputs) + i + 1))
		w.Write(binary.AppendUvarint(w.AvailableBuffer(), uint64(own-g[0])))
		w.Write(binary.AppendUvarint(w.AvailableBuffer(), uint64(g[0]-g[1])))
	}
	c.writeSymbols(w)
	return w.Flush()
}

func (c *Circuit) writeSymbols(w *bufio.Writer) {
	for i, variable := range c.Inputs {
		fmt.Fprintf(w, "i%d %d\n", i, variable)
	}
	w.WriteString("o0 interpolant\n")
}

// literal numbers the constant false as fresh, and the gates on from there.
func (c *Circuit) literal(w Wire, fresh problem.Lit) problem.Lit {
	variable := fresh
	if node := w.node(); node > len(c.Inputs) {
		variable += problem.Lit(node - len(c.Inputs))
	} else if node > 0 {
		variable = c.Inputs[node-1]
	}
	return variable.Is(!w.inverted())
}

func defineAnd(out, x, y problem.Lit, add func(...problem.Lit)) {
	add(-out, x)
	add(-out, y)
	add(out, -x, -y)
}

// Encode adds clauses that say that the output has a value. Its own variables start at fresh.
func (c *Circuit) Encode(value bool, fresh problem.Lit, add func(...problem.Lit)) {
	add(c.literal(True, fresh))
	for i, g := range c.Gates {
		defineAnd(fresh+1+problem.Lit(i), c.literal(g[0], fresh), c.literal(g[1], fresh), add)
	}
	add(c.literal(c.Output, fresh).Is(value))
}

// Extend gives the literal of each wire, for a proof about the encoding of one of the builder's circuits. It defines
// the gates that the circuit has left out, by clauses that are RAT on their first literal.
func (b *Builder) Extend(c *Circuit, fresh problem.Lit, add func(...problem.Lit)) func(Wire) problem.Lit {
	variables := []problem.Lit{fresh}
	literal := func(w Wire) problem.Lit { return variables[w.node()].Is(!w.inverted()) }
	last := fresh + problem.Lit(len(c.Gates))
	for i, n := range b.nodes[1:] {
		switch image := c.renumbered[1+i]; {
		case n.variable != 0:
			variables = append(variables, n.variable)
		case image != 0:
			variables = append(variables, c.literal(image, fresh))
		default:
			last++
			variables = append(variables, last)
			defineAnd(last, literal(n.gate[0]), literal(n.gate[1]), add)
		}
	}
	return literal
}
