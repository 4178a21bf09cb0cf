package graph

// The priority queue of the cheapest-path searches.

// Frontier is a binary heap of nodes by cost, and first come first served at equal cost. A node may
// be in it more than once.
type Frontier struct {
	entries  []frontierEntry
	arrivals uint32
}

type frontierEntry struct {
	cost    int64
	node    int32
	arrival uint32
}

func (e frontierEntry) before(other frontierEntry) bool {
	return e.cost < other.cost || e.cost == other.cost && e.arrival < other.arrival
}

// Clear empties the queue.
func (f *Frontier) Clear() { f.entries, f.arrivals = f.entries[:0], 0 }

// Empty reports whether nothing waits.
func (f *Frontier) Empty() bool { return len(f.entries) == 0 }

// Push adds a node.
func (f *Frontier) Push(node int32, cost int64) {
	added := frontierEntry{cost, node, f.arrivals}
	f.entries, f.arrivals = append(f.entries, added), f.arrivals+1
	entries, slot := f.entries, len(f.entries)-1
	for slot > 0 && added.before(entries[(slot-1)/2]) {
		entries[slot], slot = entries[(slot-1)/2], (slot-1)/2
	}
	entries[slot] = added
}

// Pop takes out the cheapest node.
func (f *Frontier) Pop() (node int32, cost int64) {
	entries, last := f.entries, len(f.entries)-1
	top, moved, slot := entries[0], entries[last], 0
	for child := 1; child < last; child = 2*slot + 1 {
		if child+1 < last && entries[child+1].before(entries[child]) {
			child++
		}
		if !entries[child].before(moved) {
			break
		}
		entries[slot], slot = entries[child], child
	}
	entries[slot], f.entries = moved, entries[:last]
	return top.node, top.cost
}
