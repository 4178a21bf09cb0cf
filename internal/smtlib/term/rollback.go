package term

// Taking back what was added for a passing purpose, such as the check of one answer among thousands.

// A Mark is the size of a table at some time.
type Mark struct{ nodes, args, values, sorts, symbols int }

// Mark gives the present size.
func (t *Table) Mark() Mark {
	return Mark{
		nodes: len(t.nodes), args: len(t.args), values: len(t.values), sorts: len(t.sorts), symbols: len(t.symbols),
	}
}

// RollBack removes the terms, symbols and sorts that are newer than a mark. Nothing may still refer to them.
func (t *Table) RollBack(m Mark) {
	mask := uint32(len(t.slots) - 1)
	for id := ID(len(t.nodes) - 1); int(id) >= m.nodes; id-- { // no other term's probe passes over the newest
		n := &t.nodes[id]
		slot := n.hash & mask
		for t.slots[slot] != id {
			slot = (slot + 1) & mask
		}
		t.slots[slot] = True
		if n.op == OpNumber && int(n.value) >= m.values {
			delete(t.numbers, t.values[n.value].RatString())
		}
	}
	for _, info := range t.sorts[m.sorts:] {
		delete(t.instances, instanceKey(info.Head, info.Args))
	}
	t.nodes, t.args, t.values = t.nodes[:m.nodes], t.args[:m.args], t.values[:m.values]
	t.sorts, t.symbols = t.sorts[:m.sorts], t.symbols[:m.symbols]
}
