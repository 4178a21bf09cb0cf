package simplex

// The rows whose basic variables may be out of bounds, in the order in which they are repaired.

type queuedRow struct {
	key uint64
	row *row
}

// A queue is a binary heap. Short rows come first, since they pivot cheaply and give short conflicts.
type queue struct {
	heap []queuedRow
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
	added := queuedRow{q.keyOf(r), r}
	q.heap = append(q.heap, added)
	i := len(q.heap) - 1
	for ; i > 0 && q.heap[(i-1)/2].key > added.key; i = (i - 1) / 2 {
		q.heap[i] = q.heap[(i-1)/2]
	}
	q.heap[i] = added
}

// take removes the first row, or gives nil. A row that has grown while it waited goes back in line.
func (q *queue) take() *row {
	for len(q.heap) > 0 {
		first := q.pop()
		first.row.queued = false
		if q.keyOf(first.row) <= first.key {
			return first.row
		}
		q.add(first.row)
	}
	return nil
}

func (q *queue) pop() queuedRow {
	first, last := q.heap[0], q.heap[len(q.heap)-1]
	q.heap = q.heap[:len(q.heap)-1]
	if len(q.heap) == 0 {
		return first
	}
	i := 0
	for child := 1; child < len(q.heap); i, child = child, 2*child+1 {
		if child+1 < len(q.heap) && q.heap[child+1].key < q.heap[child].key {
			child++
		}
		if last.key <= q.heap[child].key {
			break
		}
		q.heap[i] = q.heap[child]
	}
	q.heap[i] = last
	return first
}

func (q *queue) useBland(bland bool) {
	if q.bland == bland {
		return
	}
	waiting := q.heap
	q.heap, q.bland = q.heap[:0], bland
	for _, old := range waiting { // the new heap never grows past the element being read
		old.row.queued = false
		q.add(old.row)
	}
}
