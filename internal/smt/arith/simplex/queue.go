package simplex

// The rows whose basic variables may be out of bounds, in the order in which they are repaired.

import "github.com/monocert/monocert/internal/smt/arith/minheap"

// A queue has short rows first, since they pivot cheaply and give short conflicts.
type queue struct {
	heap minheap.Heap[uint64, *row]
	// bland orders by basic variable alone, as Bland's rule requires.
	bland bool
}

func (q *queue) keyOf(r *row) uint64 {
	if q.bland {
		return uint64(r.basic())
	}
	return uint64(len(r.entries))<<32 | uint64(r.basic())
}

func (q *queue) add(r *row) {
	if r.queued {
		return
	}
	r.queued = true
	q.heap.Push(q.keyOf(r), r)
}

// take removes the first row, or gives nil. A row that has grown while it waited goes back in line.
func (q *queue) take() *row {
	for len(q.heap) > 0 {
		first := q.heap.Pop()
		first.Value.queued = false
		if q.keyOf(first.Value) <= first.Key {
			return first.Value
		}
		q.add(first.Value)
	}
	return nil
}

func (q *queue) useBland(bland bool) {
	if q.bland == bland {
		return
	}
	waiting := q.heap
	q.heap, q.bland = q.heap[:0], bland
	for _, old := range waiting { // the new heap never grows past the element being read
		old.Value.queued = false
		q.add(old.Value)
	}
}
