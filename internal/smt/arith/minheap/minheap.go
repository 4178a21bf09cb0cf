// Package minheap is the priority queue of the arithmetic engines. Unlike container/heap it calls nothing through an
// interface, and does not allocate for each entry.
package minheap

import "cmp"

// An Entry is a value with its key.
type Entry[K cmp.Ordered, V any] struct {
	Key   K
	Value V
}

// A Heap has the entry of least key first.
type Heap[K cmp.Ordered, V any] []Entry[K, V]

// Push adds an entry.
func (h *Heap[K, V]) Push(key K, value V) {
	entries := append(*h, Entry[K, V]{})
	i := len(entries) - 1
	for ; i > 0 && entries[(i-1)/2].Key > key; i = (i - 1) / 2 {
		entries[i] = entries[(i-1)/2]
	}
	entries[i] = Entry[K, V]{key, value}
	*h = entries
}

// Pop removes the first entry, of which there must be one.
func (h *Heap[K, V]) Pop() Entry[K, V] {
	first, last := (*h)[0], (*h)[len(*h)-1]
	*h = (*h)[:len(*h)-1]
	entries := *h
	if len(entries) == 0 {
		return first
	}
	i := 0
	for child := 1; child < len(entries); i, child = child, 2*child+1 {
		if child+1 < len(entries) && entries[child+1].Key < entries[child].Key {
			child++
		}
		if last.Key <= entries[child].Key {
			break
		}
		entries[i] = entries[child]
	}
	entries[i] = last
	return first
}
