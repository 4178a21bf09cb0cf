package solver

// The two decision orders: a move-to-front queue for focused search, and a heap of decaying
// activities for the other modes (Biere and Fröhlich, SAT 2015).

import "slices"

const (
	noVar         = ^Var(0)
	activityDecay = 0.95
	maxActivity   = 1e150
)

type queueLink struct {
	earlier, later Var
	stamp          int64
}

type order struct {
	links  []queueLink
	newest Var
	cursor Var // every variable later in the queue is assigned
	clock  int64
	keys   []uint64

	fixedAtSync int
	stale       bool // variables have come back that are not in the queue

	activity  []float64
	increment float64
	heap      []Var
	heapSlot  []int32 // index+1 in the heap, or 0
}

func (o *order) init() { o.newest, o.cursor, o.increment = noVar, noVar, 1 }

func (o *order) enqueue(v Var) {
	o.clock++
	o.links[v] = queueLink{o.newest, noVar, o.clock}
	if o.newest != noVar {
		o.links[o.newest].later = v
	}
	o.newest = v
}

func (o *order) dequeue(v Var) {
	link := o.links[v]
	if link.earlier != noVar {
		o.links[link.earlier].later = link.later
	}
	if link.later != noVar {
		o.links[link.later].earlier = link.earlier
	} else {
		o.newest = link.earlier
	}
}

// before breaks ties towards the later variable, which in a circuit is nearer the output.
func (o *order) before(a, b Var) bool {
	return o.activity[a] > o.activity[b] || o.activity[a] == o.activity[b] && a > b
}

func (o *order) siftUp(slot int) {
	v := o.heap[slot]
	for slot > 0 && o.before(v, o.heap[(slot-1)/2]) {
		parent := (slot - 1) / 2
		o.heap[slot], o.heapSlot[o.heap[parent]] = o.heap[parent], int32(slot+1)
		slot = parent
	}
	o.heap[slot], o.heapSlot[v] = v, int32(slot+1)
}

func (o *order) pushHeap(v Var) {
	o.heap = append(o.heap, v)
	o.siftUp(len(o.heap) - 1)
}

func (o *order) popHeap() {
	last := len(o.heap) - 1
	v := o.heap[last]
	o.heapSlot[o.heap[0]] = 0
	o.heap = o.heap[:last]
	if last == 0 {
		return
	}
	slot := 0
	for child := 1; child < last; child = 2*slot + 1 {
		if child+1 < last && o.before(o.heap[child+1], o.heap[child]) {
			child++
		}
		if !o.before(o.heap[child], v) {
			break
		}
		o.heap[slot], o.heapSlot[o.heap[child]] = o.heap[child], int32(slot+1)
		slot = child
	}
	o.heap[slot], o.heapSlot[v] = v, int32(slot+1)
}

// usesHeap holds in both modes over terms, where the queue took a fifth longer on the SMT-LIB library's files.
func (s *Solver) usesHeap() bool { return s.mode == stableMode || s.Bias == Terms }

func (s *Solver) decidable(v Var) bool {
	return s.values[v.Lit()] == Unassigned && s.flags[v]&(removed|needed) == needed
}

// admitNewVars starts a query's order in time that follows what the query added. Only now and then does it
// weed out the variables that have become fixed.
func (s *Solver) admitNewVars() {
	const toleratedShare = 4
	fixed := len(s.trail)
	if !s.AtRoot() {
		fixed = int(s.levels[0])
	}
	changed := fixed - s.fixedAtSync + len(s.vars) - len(s.links)
	if s.stale || s.usesHeap() || changed*toleratedShare >= len(s.vars)-fixed {
		s.syncOrder()
		return
	}
	first := Var(len(s.links))
	s.links = extend(s.links, len(s.vars))
	for v := first; int(v) < len(s.vars); v++ {
		s.flags[v] |= enqueued | touched
		s.enqueue(v)
	}
	s.cursor = s.newest
}

// syncOrder makes the order of the current mode hold exactly the variables that are neither fixed nor removed.
func (s *Solver) syncOrder() {
	s.links, s.fixedAtSync, s.stale = extend(s.links, len(s.vars)), 0, false
	var fresh []Var
	for v := range Var(len(s.vars)) {
		fixed := s.values[v.Lit()] != Unassigned && s.vars[v].level == 0
		if fixed {
			s.fixedAtSync++
		}
		if open, listed := !fixed && s.flags[v]&removed == 0, s.flags[v]&enqueued != 0; open && !listed {
			s.flags[v] |= enqueued | touched
			fresh = append(reserve(fresh, 1), v)
		} else if listed && !open {
			s.flags[v] &^= enqueued
			s.dequeue(v)
		}
	}
	if s.seeded && len(fresh) > 0 {
		// A rotation varies the search, and keeps neighbours together.
		cut := s.random.IntN(len(fresh))
		fresh = slices.Concat(fresh[cut:], fresh[:cut])
	}
	for _, v := range fresh {
		s.enqueue(v)
	}
	s.cursor = s.newest
	if s.usesHeap() {
		s.activity, s.heapSlot = extend(s.activity, len(s.vars)), extend(s.heapSlot, len(s.vars))
		for v := s.newest; v != noVar; v = s.links[v].earlier {
			if s.heapSlot[v] == 0 {
				s.breakTieBySeed(v)
				s.pushHeap(v)
			}
		}
	}
}

// breakTieBySeed gives the heap the queue's rotation. Over terms no mode uses the queue, so a seed would do nothing.
func (s *Solver) breakTieBySeed(v Var) {
	const negligible = 1e-30 // beside any bump
	if s.seeded && s.Bias == Terms && s.activity[v] == 0 {
		s.activity[v] = negligible * float64(s.links[v].stamp)
	}
}

// offerAgain puts variables that lost their value back in line.
func (s *Solver) offerAgain(lits []Lit) {
	if len(s.links) < len(s.vars) {
		return // the solver has grown between searches, and the next one starts its order from the top
	}
	if s.usesHeap() {
		for _, l := range lits {
			if s.heapSlot[l.Var()] == 0 {
				s.pushHeap(l.Var())
			}
		}
		return
	}
	stamp := int64(0)
	if s.cursor != noVar {
		stamp = s.links[s.cursor].stamp
	}
	for _, l := range lits {
		if later := s.links[l.Var()].stamp; later > stamp {
			s.cursor, stamp = l.Var(), later
		}
	}
}

// nextVar gives the open variable that comes first, or noVar.
func (s *Solver) nextVar() Var {
	if s.usesHeap() {
		for ; len(s.heap) > 0; s.popHeap() {
			if s.decidable(s.heap[0]) {
				return s.heap[0]
			}
		}
		return noVar
	}
	for s.cursor != noVar && !s.decidable(s.cursor) {
		s.cursor = s.links[s.cursor].earlier
	}
	return s.cursor
}

func (s *Solver) comesBefore(a, b Var) bool {
	if s.usesHeap() {
		return s.before(a, b)
	}
	return s.links[a].stamp > s.links[b].stamp
}

// bump brings assigned variables forward.
func (s *Solver) bump(vars []Var) {
	if !s.usesHeap() {
		s.moveToFront(vars)
		return
	}
	for _, v := range vars {
		s.activity[v] += s.increment
		if slot := s.heapSlot[v]; slot != 0 {
			s.siftUp(int(slot - 1))
		}
	}
	if s.Bias == Terms {
		s.increment /= termsActivityDecay
	} else {
		s.increment /= activityDecay
	}
	if s.increment > maxActivity {
		for v := range s.activity {
			s.activity[v] /= maxActivity
		}
		s.increment /= maxActivity
	}
}

// moveToFront keeps the variables' order among themselves.
func (s *Solver) moveToFront(vars []Var) {
	if s.clock >= 1<<32-int64(len(vars)) {
		s.restamp()
	}
	keys := s.keys[:0]
	for _, v := range vars {
		keys = append(keys, uint64(s.links[v].stamp)<<32|uint64(v))
	}
	s.keys = sortByHighHalf(keys)
	for _, key := range s.keys {
		v := Var(key)
		if v == s.cursor {
			s.cursor = s.links[v].earlier
			if s.cursor == noVar {
				s.cursor = s.links[v].later
			}
		}
		s.dequeue(v)
		s.enqueue(v)
	}
}

// restamp numbers the queue afresh, so that stamps fit in half a sort key.
func (s *Solver) restamp() {
	s.clock = int64(len(s.vars))
	for v, stamp := s.newest, s.clock; v != noVar; v, stamp = s.links[v].earlier, stamp-1 {
		s.links[v].stamp = stamp
	}
}

// sortByHighHalf is a radix sort that skips the bytes in which all keys agree.
func sortByHighHalf(keys []uint64) []uint64 {
	n := len(keys)
	const minRadix = 48 // below this, clearing the counters costs more than comparing
	if n < minRadix {
		slices.Sort(keys)
		return keys
	}
	keys = slices.Grow(keys, n)
	from, to, differing := keys, keys[n:2*n], uint64(0)
	for _, key := range keys {
		differing |= key ^ keys[0]
	}
	for shift := 32; shift < 64; shift += 8 {
		if byte(differing>>shift) == 0 {
			continue
		}
		var starts [256]int32
		for _, key := range from {
			starts[byte(key>>shift)]++
		}
		total := int32(0)
		for digit, count := range starts {
			starts[digit], total = total, total+count
		}
		for _, key := range from {
			to[starts[byte(key>>shift)]] = key
			starts[byte(key>>shift)]++
		}
		from, to = to, from
	}
	copy(keys, from)
	return keys
}
