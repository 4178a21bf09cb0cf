package base

// Ration decides how often to run an optional propagation: always while it finds something, and
// ever more rarely while it does not.
type Ration struct {
	debt int64 // work done since it last paid off
	wait int64
}

// rationWorth is the work, in nodes and edges, that one implied literal pays for.
const rationWorth = 500

// Allow reports whether the propagation should run this time.
func (r *Ration) Allow() bool {
	r.wait = max(r.wait-1, -1)
	return r.wait < 0
}

// Record notes a run's cost and yield.
func (r *Ration) Record(work, implied int) {
	const grace = 200_000
	r.debt = max(0, r.debt+int64(work)-rationWorth*int64(implied))
	r.wait = r.debt / grace
}
