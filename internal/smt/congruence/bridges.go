package congruence

type bridges struct{}

func (b *bridges) init()                                             {}
func (t *Theory) considerBridges()                                   {}
func (t *Theory) noteStep(previous, from, to nodeID, congruent bool) {}
