package maxflow

// The residual network. It holds a pseudoflow: capacities are always respected, but nodes may be
// left with an excess or a deficit. The demand starts as an excess at the source and a deficit at
// the sink, and lowering a capacity below its flow leaves one of each at that edge's ends. So
// finding a flow and repairing one are the same task, and a backtrack needs no repair at all.

import (
	"github.com/monocert/monocert/theories/base"
	"github.com/monocert/monocert/theories/graph"
)

type arc struct {
	to, twin int32
	room     int64
}

type outcome uint8

const (
	routed outcome = iota
	blocked
	interrupted
)

type network struct {
	start   []int32
	arcs    []arc
	edgeOf  []int32 // by arc: its edge if it runs along it, or the edge's complement if against
	arcOf   []int32 // by edge
	excess  []int64
	uneven  [2][]int32 // by direction: nodes that may have an excess, and a deficit
	listed  []uint8    // by node: a bit for each list that it is in
	source  int32
	sink    int32
	demand  int64
	work    int
	stopped func() bool
	// grown, if set, hears of each edge whose flow rises.
	grown func(edge int32)

	// After blocked, a cut that is too small: queues[closed] lists the nodes on the source's side
	// if closed is Forward, or on the sink's side if Backward, and seen[closed] has them too.
	closed graph.Direction
	seen   [2]base.Marks
	queues [2][]int32
	via    []int32 // by node: the arc, in the direction of flow, by which a search came

	labels labels
}

// newNetwork makes a network with no capacity anywhere.
func newNetwork(g *graph.Graph, source, sink int32) *network {
	edges := int32(len(g.Lits))
	n := &network{source: source, sink: sink, stopped: g.Context.Stopped, start: make([]int32, g.Nodes+2),
		arcs: make([]arc, 2*edges), edgeOf: make([]int32, 2*edges), arcOf: make([]int32, edges),
		excess: make([]int64, g.Nodes), listed: make([]uint8, g.Nodes), via: make([]int32, g.Nodes),
		seen: [2]base.Marks{base.NewMarks(g.Nodes), base.NewMarks(g.Nodes)}}
	for e := range edges {
		n.start[g.From(e)+2]++
		n.start[g.To(e)+2]++
	}
	for i := 2; i < len(n.start); i++ {
		n.start[i] += n.start[i-1]
	}
	for e := range edges {
		from, to := g.From(e), g.To(e)
		along := n.start[from+1]
		n.start[from+1]++
		against := n.start[to+1]
		n.start[to+1]++
		n.arcs[along], n.arcs[against] = arc{to: to, twin: against}, arc{to: from, twin: along}
		n.edgeOf[along], n.edgeOf[against], n.arcOf[e] = e, ^e, along
	}
	return n
}

func (n *network) nodes() int32 { return int32(len(n.excess)) }

func (n *network) flow(e int32) int64 { return n.arcs[n.arcs[n.arcOf[e]].twin].room }

func (n *network) setCapacity(e int32, capacity int64) {
	along := &n.arcs[n.arcOf[e]]
	against := &n.arcs[along.twin]
	if over := against.room - capacity; over > 0 {
		against.room = capacity
		n.adjust(against.to, over)
		n.adjust(along.to, -over)
	}
	along.room = capacity - against.room
}

func (n *network) setDemand(demand int64) {
	if change := max(demand, 0) - n.demand; change != 0 {
		n.demand += change
		n.adjust(n.source, change)
		n.adjust(n.sink, -change)
	}
}

// surplus is a node's excess going forward, and its deficit going backward.
func (n *network) surplus(node int32, d graph.Direction) int64 {
	return n.excess[node] * int64(1-2*d)
}

func (n *network) adjust(node int32, change int64) {
	n.excess[node] += change
	d := graph.Direction(base.Index(n.excess[node] < 0))
	if n.excess[node] != 0 && n.listed[node]>>d&1 == 0 {
		n.listed[node] |= 1 << d
		n.uneven[d] = append(n.uneven[d], node)
	}
}

// latestUneven gives the node that last got an excess, or a deficit, and has it still, or -1.
func (n *network) latestUneven(d graph.Direction) int32 {
	for list := n.uneven[d]; len(list) > 0; list = n.uneven[d] {
		node := list[len(list)-1]
		if n.surplus(node, d) > 0 {
			return node
		}
		n.listed[node] &^= 1 << d
		n.uneven[d] = list[:len(list)-1]
	}
	return -1
}

func (n *network) push(a int32, amount int64) {
	n.arcs[a].room -= amount
	n.arcs[n.arcs[a].twin].room += amount
	if n.grown != nil && n.edgeOf[a] >= 0 {
		n.grown(n.edgeOf[a])
	}
}

// route evens out every node, or finds a cut with less capacity than the demand. Single paths
// serve small repairs; once they have cost as much as a few passes over the network, and much is
// left to send, push-relabel takes over.
func (n *network) route() outcome {
	const fewUnits = 16
	limit := n.work + 4*len(n.arcs)
	for {
		from := n.latestUneven(graph.Forward)
		switch {
		case from < 0:
			return routed
		case n.stopped():
			return interrupted
		case n.excess[from] > fewUnits && (n.work > limit || n.labels.distance == nil):
			return n.pushRelabel()
		case n.work > limit && len(n.uneven[graph.Forward]) > fewUnits:
			return n.pushRelabel()
		case !n.augment([2]int32{from, n.latestUneven(graph.Backward)}):
			return blocked
		}
	}
}

// toward gives the arc that carries flow over the same link as a, for a search in this direction.
func (n *network) toward(a int32, d graph.Direction) int32 {
	if d == graph.Forward {
		return a
	}
	return n.arcs[a].twin
}

// augment searches from an excess and a deficit in turn, and sends flow along the first path
// between any two. If one search runs out, the nodes it saw are a cut that is too small.
func (n *network) augment(ends [2]int32) bool {
	for d, end := range ends {
		n.seen[d].Clear()
		n.seen[d].Add(end)
		n.queues[d], n.via[end] = append(n.queues[d][:0], end), -1
	}
	var next, spent [2]int32
	for {
		d := graph.Direction(base.Index(spent[graph.Backward] < spent[graph.Forward]))
		if int(next[d]) == len(n.queues[d]) {
			n.closed = d
			return false
		}
		node := n.queues[d][next[d]]
		next[d]++
		first, end := n.start[node], n.start[node+1]
		spent[d] += end - first + 1
		n.work += int(end - first + 1)
		for a := first; a < end; a++ {
			to := n.arcs[a].to
			if n.seen[d].Has(to) || n.arcs[n.toward(a, d)].room == 0 {
				continue
			}
			if met := n.seen[d.Reverse()].Has(to); met || n.surplus(to, d) < 0 {
				if !met {
					n.via[to] = -1
				}
				n.sendThrough(n.toward(a, d))
				return true
			}
			n.seen[d].Add(to)
			n.via[to], n.queues[d] = n.toward(a, d), append(n.queues[d], to)
		}
	}
}

func (n *network) tail(a int32) int32 { return n.arcs[n.arcs[a].twin].to }

// sendThrough fills the path that via gives on both sides of an arc.
func (n *network) sendThrough(middle int32) {
	amount, first, last := n.arcs[middle].room, n.tail(middle), n.arcs[middle].to
	for ; n.via[first] >= 0; first = n.tail(n.via[first]) {
		amount = min(amount, n.arcs[n.via[first]].room)
	}
	for ; n.via[last] >= 0; last = n.arcs[n.via[last]].to {
		amount = min(amount, n.arcs[n.via[last]].room)
	}
	amount = min(amount, n.excess[first], -n.excess[last])
	n.push(middle, amount)
	for node := n.tail(middle); node != first; node = n.tail(n.via[node]) {
		n.push(n.via[node], amount)
	}
	for node := n.arcs[middle].to; node != last; node = n.arcs[n.via[node]].to {
		n.push(n.via[node], amount)
	}
	n.excess[first] -= amount
	n.excess[last] += amount
}

// border appends the edges that cross the cut from the source's side to the sink's.
func (n *network) border(edges []int32) []int32 {
	inside := &n.seen[n.closed]
	for _, node := range n.queues[n.closed] {
		for a := n.start[node]; a < n.start[node+1]; a++ {
			if !inside.Has(n.arcs[a].to) {
				if e := n.edgeOf[n.toward(a, n.closed)]; e >= 0 {
					edges = append(edges, e)
				}
			}
		}
		n.work += int(n.start[node+1] - n.start[node])
	}
	return edges
}
