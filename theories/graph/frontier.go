package graph

// The priority queue of the cheapest-path searches.

// Frontier is a binary heap of nodes by cost. A node may be in it more than once.
type Frontier struct{ entries []frontierEntry }

type frontierEntry struct {
	cost int64
	node int32
}

// Clear empties the queue.
func (f *Frontier) Clear() { f.entries = f.entries[:0] }

// Empty reports whether nothing waits.
func (f *Frontier) Empty() bool { return len(f.entries) == 0 }

// Push adds a node.
func (f *Frontier) Push(node int32, cost int64) {
	f.entries = append(f.entries, frontierEntry{})
	entries, slot := f.entries, len(f.entries)-1
	for slot > 0 && entries[(slot-1)/2].cost > cost {
		entries[slot], slot = entries[(slot-1)/2], (slot-1)/2
	}
	entries[slot] = frontierEntry{cost, node}
}

// Pop takes out the cheapest node.
func (f *Frontier) Pop() (node int32, cost int64) {
	entries, last := f.entries, len(f.entries)-1
	top, moved, slot := entries[0], entries[last], 0
	for child := 1; child < last; child = 2*slot + 1 {
		if child+1 < last && entries[child+1].cost < entries[child].cost {
			child++
		}
		if entries[child].cost >= moved.cost {
			break
		}
		entries[slot], slot = entries[child], child
	}
	entries[slot], f.entries = moved, entries[:last]
	return top.node, top.cost
}
