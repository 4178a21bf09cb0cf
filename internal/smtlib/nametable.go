package smtlib

// Finding a name by its text. Most tokens are names, and with Go's map this took over a third of the reading time.

import "hash/maphash"

// A nameTable is a hash table with chains. Its order is never seen, so the random seed changes no result.
type nameTable struct {
	seed    maphash.Seed
	buckets []*name // a power of two
	count   int
}

func newNameTable() nameTable {
	const initialBuckets = 512
	return nameTable{seed: maphash.MakeSeed(), buckets: make([]*name, initialBuckets)}
}

func (t *nameTable) bucket(hash uint32) **name { return &t.buckets[hash&uint32(len(t.buckets)-1)] }

// find gives nil for a text that was never added.
func (t *nameTable) find(text []byte) *name {
	hash := uint32(maphash.Bytes(t.seed, text))
	n := *t.bucket(hash)
	for n != nil && (n.hash != hash || n.text != string(text)) {
		n = n.sameBucket
	}
	return n
}

func (t *nameTable) add(n *name) {
	n.hash = uint32(maphash.String(t.seed, n.text))
	t.link(n)
	t.count++
	if t.count <= len(t.buckets)/2 {
		return
	}
	old := t.buckets
	t.buckets = make([]*name, 4*len(old))
	for _, n := range old {
		for n != nil {
			next := n.sameBucket
			t.link(n)
			n = next
		}
	}
}

func (t *nameTable) link(n *name) {
	first := t.bucket(n.hash)
	n.sameBucket, *first = *first, n
}
