// This file remembers the results of functions during one side condition, so that a walk over a term
// with shared parts does not take exponential time.

package lfsc

// memoWork is how many calls a result must save to be worth remembering. Most take fewer, and
// repeating them is quicker than a table.
const memoWork = 32

// A memo is a trie: from a function, each argument leads to the next node.
type memo struct {
	nodes map[memoEdge]*memoNode
	work  int // the calls that it would take to repeat all that has been done
}

type memoEdge struct {
	function *routine
	from     *memoNode
	argument *term
}

type memoNode struct{ result *term }

func (m *memo) find(function *routine, args []*term) *term {
	m.work++
	for _, argument := range args {
		if !argument.has(memoKey) {
			return nil
		}
	}
	var node *memoNode
	for _, argument := range args {
		node = m.nodes[memoEdge{function, node, argument}]
		if node == nil {
			return nil
		}
	}
	return node.result
}

// offer takes the result of a call that began when m.work was before.
func (m *memo) offer(function *routine, args []*term, result *term, before int) {
	if m.work-before < memoWork {
		return
	}
	m.work = before
	if m.nodes == nil {
		m.nodes = map[memoEdge]*memoNode{}
	}
	var node *memoNode
	for _, argument := range args {
		argument.flags |= memoKey
		edge := memoEdge{function, node, argument}
		if m.nodes[edge] == nil {
			m.nodes[edge] = &memoNode{}
		}
		node = m.nodes[edge]
	}
	node.result = result
}
