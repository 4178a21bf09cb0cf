package difference

// The state of one run of Dijkstra's algorithm, along the edges or against them.

import "github.com/monocert/monocert/internal/smt/arith/linear"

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

type keyedNode struct {
	key  int64
	node node
}

type sweep struct {
	labels  []label // by node
	reached []node
	heap    []keyedNode // may hold a node several times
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
	w.heap = append(w.heap, keyedNode{})
	i := len(w.heap) - 1
	for ; i > 0 && w.heap[(i-1)/2].key > key; i = (i - 1) / 2 {
		w.heap[i] = w.heap[(i-1)/2]
	}
	w.heap[i] = keyedNode{key, n}
}

// next gives the unsettled node of least key, and leaves it unsettled.
func (w *sweep) next() (n node, found bool) {
	for len(w.heap) > 0 {
		if n := w.heap[0].node; !w.labels[n].settled {
			return n, true
		}
		w.pop()
	}
	return 0, false
}

// settle settles the node that next gave.
func (w *sweep) settle(n node) {
	w.labels[n].settled = true
	w.pop()
}

func (w *sweep) pop() {
	last := w.heap[len(w.heap)-1]
	w.heap = w.heap[:len(w.heap)-1]
	if len(w.heap) == 0 {
		return
	}
	i := 0
	for child := 1; child < len(w.heap); i, child = child, 2*child+1 {
		if child+1 < len(w.heap) && w.heap[child+1].key < w.heap[child].key {
			child++
		}
		if last.key <= w.heap[child].key {
			break
		}
		w.heap[i] = w.heap[child]
	}
	w.heap[i] = last
}
