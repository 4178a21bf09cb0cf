package gnf

// The lines that build graphs and ask about them.

import (
	"math"
	"math/big"
	"strings"

	"github.com/monocert/monocert/problem"
)

// A predicateForm is a keyword and the fields after its graph, one letter each: S the source,
// T the target, N the node between them, x the atom, W a constant bound, B a vector as the bound,
// e an edge's variable.
type predicateForm struct {
	keyword  string
	property problem.Property
	strict   bool
	fields   string
}

// predicateForms serves reading and writing. The writer takes the first form that fits.
var predicateForms = [...]predicateForm{
	{"reach", problem.Reach, false, "STx"},
	{"reach_backward", problem.Reach, false, "TSx"},
	{"on_path", problem.OnPath, false, "NSTx"},
	{"distance_leq", problem.Hops, false, "STxW"},
	{"distance_lt", problem.Hops, true, "STxW"},
	{"distance_bv_leq", problem.Hops, false, "STxB"},
	{"distance_bv_lt", problem.Hops, true, "STxB"},
	{"weighted_distance_leq", problem.Distance, false, "STxW"},
	{"weighted_distance_lt", problem.Distance, true, "STxW"},
	{"weighted_distance_bv_leq", problem.Distance, false, "STxB"},
	{"weighted_distance_bv_lt", problem.Distance, true, "STxB"},
	{"maximum_flow_geq", problem.Flow, false, "STxW"},
	{"maximum_flow_gt", problem.Flow, true, "STxW"},
	{"maximum_flow_bv_geq", problem.Flow, false, "STxB"},
	{"maximum_flow_bv_gt", problem.Flow, true, "STxB"},
	{"max_flow_gt", problem.Flow, false, "STWx"},
	{"acyclic", problem.Acyclic, false, "x"},
	{"forest", problem.Forest, false, "x"},
	{"mst_weight_leq", problem.TreeWeight, false, "xW"},
	{"mst_weight_lt", problem.TreeWeight, true, "xW"},
	{"mst_edge", problem.TreeEdge, false, "ex"},
	{"graph_connected_component_count_geq", problem.Components, false, "xW"},
}

// graph is a declared graph, and the numbers that its lines may have.
type graph struct {
	*problem.Graph
	// untyped graphs take fractions too, since MonoSAT's library names no type for any graph.
	untyped bool
}

// graphLine reads a line about a declared graph.
func (r *Reader) graphLine(keyword string) {
	switch keyword {
	case "node":
		g := r.graph()
		n := g.Declare(r.id("a node"))
		if name := r.name(); name != "" {
			g.SetNodeName(n, name)
		}
	case "edge", "weighted_edge", "edge_bv":
		r.edge(keyword)
	case "edge_set":
		r.graph()
		r.add(&problem.AtMostOne{Lits: r.literals(r.count()), Exactly: true})
		r.end()
	default:
		for _, form := range predicateForms {
			if form.keyword == keyword {
				r.predicate(form)
				return
			}
		}
		r.failf("unknown keyword %s", quote([]byte(keyword)))
	}
}

func (r *Reader) digraph() {
	fractional := r.acceptKeyword("float") || r.acceptKeyword("rational")
	g := graph{Graph: &problem.Graph{Fractional: fractional}, untyped: !fractional && !r.acceptKeyword("int")}
	g.Count = int(r.integer("the number of nodes", 0, problem.MaxNode+1))
	r.integer("the number of edges", math.MinInt64, math.MaxInt64)
	g.ID = r.id("a graph number")
	if isNumeric(r.peek()) {
		r.word("a width")
		g.Name = r.name()
	}
	if _, declared := r.graphs[g.ID]; declared {
		r.failf("graph %d is declared twice", g.ID)
	}
	r.graphs[g.ID] = g
	r.problem.Graphs = append(r.problem.Graphs, g.Graph)
}

func (r *Reader) graph() graph { return r.graphByID(r.id("a graph number")) }

func (r *Reader) graphByID(id int32) graph {
	g, declared := r.graphs[id]
	if !declared {
		r.failf("graph %d is not declared", id)
		return graph{Graph: &problem.Graph{}}
	}
	return g
}

// graphNumber reads a weight or a bound.
func (r *Reader) graphNumber(g graph, what string) *big.Rat {
	if !g.Fractional && !g.untyped {
		return r.wholeNumber(what)
	}
	value := r.number(what)
	if !isWhole(value) {
		g.Fractional = true
	}
	return value
}

func (r *Reader) edge(keyword string) {
	g, from, to, lit := r.graph(), r.id("a node"), r.id("a node"), r.literal()
	var amount problem.Amount
	switch {
	case keyword == "edge_bv":
		amount.Vector = r.vector()
		r.endAfterVector()
	case r.atEnd():
		amount.Constant = big.NewRat(1, 1)
	default:
		amount.Constant = r.graphNumber(g, "a weight")
		r.endAfterConstant()
	}
	weight, err := g.NewWeight(amount)
	if err != nil {
		r.failf("%w", err)
	}
	if r.err == nil {
		g.AddEdge(from, to, lit, weight)
	}
}

// libraryPadding matches the three arbitrary numbers that MonoSAT's library writes after the bound
// on a spanning tree.
var libraryPadding = lazyPattern(`^\s*((0|-?[1-9]\d*)(\s+|$)){3}$`)

// predicate ignores words after a last field that is the atom. Some versions of MonoSAT's library
// write a number there.
func (r *Reader) predicate(form predicateForm) {
	g := r.graph()
	p := &problem.GraphPredicate{Property: form.property, Strict: form.strict, Graph: g.Graph}
	for _, field := range form.fields {
		switch field {
		case 'S':
			p.From = g.Node(r.id("a node"))
		case 'T':
			p.To = g.Node(r.id("a node"))
		case 'N':
			p.Via = g.Node(r.id("a node"))
		case 'x':
			p.Atom = r.literal()
		case 'W':
			p.Bound.Constant = r.graphNumber(g, "a bound")
		case 'B':
			p.Bound.Vector = r.vector()
		case 'e':
			p.Edge = r.literal()
		}
	}
	switch {
	case form.property == problem.TreeWeight && libraryPadding().Match(r.rest):
	case strings.Contains(form.fields, "W"):
		r.endAfterConstant()
	case strings.Contains(form.fields, "B"):
		r.endAfterVector()
	}
	r.add(p)
}
