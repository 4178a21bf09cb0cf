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

// graphLine reads any line about a graph. Words after a complete one are ignored, as some of
// MonoSAT's libraries write them.
func (r *Reader) graphLine(keyword string) {
	switch keyword {
	case "digraph":
		r.digraph()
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
	fractional := r.accept("float") || r.accept("rational")
	if !fractional {
		r.accept("int")
	}
	g := &problem.Graph{Count: int(r.integer("the number of nodes", 0, problem.MaxNode+1)), Fractional: fractional}
	r.integer("the number of edges", math.MinInt64, math.MaxInt64)
	g.ID = r.id("a graph number")
	if isNumeric(r.peek()) {
		r.word("a width")
		g.Name = r.name()
	}
	if r.graphs[g.ID] != nil {
		r.failf("graph %d is declared twice", g.ID)
	}
	r.graphs[g.ID] = g
	r.problem.Graphs = append(r.problem.Graphs, g)
}

func (r *Reader) graph() *problem.Graph { return r.graphByID(r.id("a graph number")) }

func (r *Reader) graphByID(id int32) *problem.Graph {
	g := r.graphs[id]
	if g == nil {
		r.failf("graph %d is not declared", id)
		return &problem.Graph{}
	}
	return g
}

func (r *Reader) edge(keyword string) {
	g, from, to, lit := r.graph(), r.id("a node"), r.id("a node"), r.literal()
	var amount problem.Amount
	switch {
	case keyword == "edge_bv":
		amount.Vector = r.vector()
	case keyword == "weighted_edge" || isNumeric(r.peek()) || isNonFinite(r.peek()):
		amount.Constant = r.number("a weight", g.Fractional)
	default:
		amount.Constant = big.NewRat(1, 1)
	}
	weight, err := g.NewWeight(amount)
	if err != nil {
		r.failf("%w", err)
	}
	if r.err == nil {
		g.AddEdge(from, to, lit, weight)
	}
}

// isNonFinite spots a weight that must not pass for a stray word.
func isNonFinite(word []byte) bool {
	text := strings.ToLower(string(word))
	return text == "inf" || text == "infinity" || text == "nan"
}

func (r *Reader) predicate(form predicateForm) {
	g := r.graph()
	p := &problem.GraphPredicate{Property: form.property, Strict: form.strict, Graph: g}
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
			p.Bound.Constant = r.number("a bound", g.Fractional)
		case 'B':
			p.Bound.Vector = r.vector()
		case 'e':
			p.Edge = r.literal()
			r.treeEdges = append(r.treeEdges, treeEdgeUse{p, r.line})
		}
	}
	r.add(p)
}
