package difference

// The state of one run of Dijkstra's algorithm, along the edges or against them.

import (
	"github.com/monocert/monocert/internal/smt/arith/linear"
	"github.com/monocert/monocert/internal/smt/arith/minheap"
)

// A direction is along the edges, or against them.
type direction uint8

const (
	forward direction = iota
	backward
)

func (d direction) sign() int64 { return 1 - 2*int64(d) }

// noFact is how a sweep reached the node at which it began.
const noFact linear.Fact = -1

type label struct {
	key     int64
	by      linear.Fact // the edge that gave it the key
	reached bool
	settled bool
}

type sweep struct {
	labels  []label // by node
	reached []node
	heap    minheap.Heap[int64, node] // may hold a node several times
	work    int
}

func (w *sweep) reset() {
	for _, n := range w.reached {
		w.labels[n] = label{}
	}
	w.reached, w.heap, w.work = w.reached[:0], w.heap[:0], 0
}

// improves reports whether a key is less than any that a node has had.
func (w *sweep) improves(n node, key int64) bool {
	return !w.labels[n].reached || key < w.labels[n].key
}

func (w *sweep) reach(n node, key int64, by linear.Fact) {
	if !w.labels[n].reached {
		w.reached = append(w.reached, n)
	}
	w.labels[n] = label{key: key, by: by, reached: true}
	w.heap.Push(key, n)
}

// next gives the unsettled node of least key, and leaves it unsettled.
func (w *sweep) next() (n node, found bool) {
	for len(w.heap) > 0 {
		if n := w.heap[0].Value; !w.labels[n].settled {
			return n, true
		}
		w.heap.Pop()
	}
	return 0, false
}

// settle settles the node that next gave.
func (w *sweep) settle(n node) {
	w.labels[n].settled = true
	w.heap.Pop()
}
