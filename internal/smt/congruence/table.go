package congruence

// The two flat containers: a hash table that forgets its latest entries first, and lists that share one pool.

// A label is a function's symbol, or one of these.
type label int32

const (
	freeLabel label = -1 - iota // marks an empty slot
	leafLabel
	pairLabel
	equalLabel
	congruenceLabel // of two applications that explanations find congruent
)

type signature struct {
	label       label
	left, right nodeID
}

func equalitySignature(a, b nodeID) signature { return signature{equalLabel, min(a, b), max(a, b)} }

type slot struct {
	key   signature
	value int32
}

// A table probes linearly. Its latest entry is on no other's probe, so removing that one only frees its slot.
type table struct {
	slots  []slot
	filled []uint32 // the slots in use, oldest first
}

const (
	initialSlots  = 1 << 8 // a power of two
	slotsPerEntry = 3      // at least; most look-ups fail, and those run to the end of a cluster
)

func (t *table) init() { t.slots = freeSlots(initialSlots) }

func freeSlots(count int) []slot {
	slots := make([]slot, count)
	for i := range slots {
		slots[i].key.label = freeLabel
	}
	return slots
}

// locate gives the slot that has a key, or else the free one where it belongs.
func (t *table) locate(key signature) uint32 {
	const spread = 0x9E3779B97F4A7C15 // 2^64 over the golden ratio
	const rightAt, labelAt = 21, 42   // any overlap only costs collisions
	hash := (uint64(key.left) + uint64(key.right)<<rightAt + uint64(key.label)<<labelAt) * spread
	mask := uint32(len(t.slots) - 1)
	at := uint32((hash^hash>>32)*spread>>32) & mask
	for t.slots[at].key.label != freeLabel && t.slots[at].key != key {
		at = (at + 1) & mask
	}
	return at
}

func (t *table) find(key signature) (value int32, found bool) {
	s := &t.slots[t.locate(key)]
	return s.value, s.key.label != freeLabel
}

// findOrAdd gives the value that a key has. If it has none, it gets the given one.
func (t *table) findOrAdd(key signature, value int32) (known int32, found bool) {
	at := t.locate(key)
	if s := &t.slots[at]; s.key.label != freeLabel {
		return s.value, true
	}
	t.slots[at] = slot{key, value}
	t.filled = append(t.filled, at)
	if slotsPerEntry*len(t.filled) > len(t.slots) {
		t.grow()
	}
	return value, false
}

// increment adds 1 to a key's value, which starts at 0.
func (t *table) increment(key signature) {
	if s := &t.slots[t.locate(key)]; s.key.label != freeLabel {
		s.value++
	} else {
		t.findOrAdd(key, 1)
	}
}

func (t *table) grow() {
	old := t.slots
	t.slots = freeSlots(2 * len(old))
	for i, from := range t.filled {
		to := t.locate(old[from].key)
		t.slots[to], t.filled[i] = old[from], to
	}
}

// truncate keeps only the oldest entries.
func (t *table) truncate(count int) {
	for _, at := range t.filled[count:] {
		t.slots[at].key.label = freeLabel
	}
	t.filled = t.filled[:count]
}

// A use is an application, as its node, or an atom, as the complement of its index.
type use int32

func atomUse(id atomID) use { return use(^id) }

func (u use) isAtom() bool { return u < 0 }
func (u use) atom() atomID { return atomID(^u) }

type span struct{ start, size, room int32 }

// useLists has a list for each node. One that outgrows its place moves to the end of the pool.
type useLists struct {
	pool  []use
	lists []span
}

func (u *useLists) of(n nodeID) []use {
	list := u.lists[n]
	return u.pool[list.start : list.start+list.size]
}

func (u *useLists) push(n nodeID, item use) {
	const leastRoom = 4
	list := &u.lists[n]
	if list.size == list.room {
		start, room := len(u.pool), max(2*list.room, leastRoom)
		u.pool = append(u.pool, make([]use, room)...)
		copy(u.pool[start:], u.of(n))
		list.start, list.room = int32(start), room
	}
	u.pool[list.start+list.size] = item
	list.size++
}
