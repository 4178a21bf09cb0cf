package escape

// The search for the fewest layers. The greedy router gives a first routing. Then the solver works
// up from one layer, and lends part of its time to the planner, which works down from the best
// routing, until they meet. They take turns by work done, so a seed fixes the answer.

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/monocert/monocert"
)

// plannerTurn is how many nodes the planner may search each time that the solver reports. It gives
// the planner the larger share, since it finds routings far sooner than the solver does.
const plannerTurn = 1 << 21

// AnyLayers is the layer count of a refutation that holds for them all.
const AnyLayers = 0

// Options say what to look for.
type Options struct {
	// Layers asks whether this many are enough. With 0, the search is for the fewest.
	Layers int
	Seed   uint64
	// KeepProof keeps the log of a long search as well as of a short one. A refutation has a proof
	// and a bottleneck only if its log was kept.
	KeepProof bool
	// Verify checks each model and each refutation before it counts. It implies KeepProof.
	Verify bool
	// Improved, if set, hears of each new routing and each new refutation.
	Improved func(Outcome)
	// Progress, if set, is called now and then while the solver has a count that no plain cut refutes.
	Progress func(monocert.Stats)
}

// Refutation shows that a number of layers is too few.
type Refutation struct {
	Layers     int
	Result     *monocert.Result
	Bottleneck *Bottleneck // nil if the log was not kept
	solver     *monocert.Solver
}

// WriteGNF saves the instance that was refuted.
func (r *Refutation) WriteGNF(w io.Writer) error { return r.solver.WriteGNF(w) }

// Outcome is the best that is known. Either part may be nil.
type Outcome struct {
	Routing    *Routing
	Refutation *Refutation
}

// Fewest reports whether there is a routing, and none can have fewer layers.
func (o Outcome) Fewest() bool {
	return o.Routing != nil && (o.Routing.Layers == 1 || o.Refutation != nil && o.Refutation.Layers == o.Routing.Layers-1)
}

// Status answers the question whether this many layers are enough, or with 0, whether any are.
func (o Outcome) Status(layers int) monocert.Status {
	switch {
	case o.Routing != nil:
		return monocert.Sat
	case o.Refutation != nil && o.Refutation.Layers == layers:
		return monocert.Unsat
	}
	return monocert.Unknown
}

type search struct {
	*Board
	Options
	Outcome
	planner *planner
}

// Search routes a board. When the context ends it gives the best so far, which is no error.
func (b *Board) Search(ctx context.Context, options Options) (Outcome, error) {
	if err := b.holds(options.Layers); err != nil {
		return Outcome{}, err
	}
	options.KeepProof = options.KeepProof || options.Verify
	s := &search{Board: b, Options: options}
	err := s.run(ctx)
	if ctx.Err() != nil && errors.Is(err, ctx.Err()) {
		err = nil
	}
	return s.Outcome, err
}

func (s *search) run(ctx context.Context) error {
	if greedy := s.draw(ctx, s.sunk()); greedy != nil && (s.Layers == 0 || greedy.Layers <= s.Layers) {
		if err := s.adopt(ctx, greedy); err != nil {
			return err
		}
	} else if s.Layers == 0 && s.Tracks == 0 {
		// With tracks, a layer for each signal is always enough.
		if err := s.decide(ctx, AnyLayers); err != nil {
			return err
		}
	}
	for !s.finished() && ctx.Err() == nil {
		layers := s.leastOpen()
		if err := s.holds(layers); err != nil {
			return fmt.Errorf("no routing in %d layers, and %w", layers-1, err)
		}
		if err := s.decide(ctx, layers); err != nil {
			return err
		}
	}
	if s.Routing != nil && !s.Verify && ctx.Err() == nil {
		return failedCheck(s.confirm(ctx, s.Routing, false))
	}
	return nil
}

func (s *search) finished() bool {
	status := s.Status(s.Layers)
	return status == monocert.Unsat || status == monocert.Sat && (s.Layers > 0 || s.Fewest())
}

// leastOpen is the count that the solver should take next.
func (s *search) leastOpen() int {
	if s.Refutation != nil {
		return s.Refutation.Layers + 1
	}
	return max(s.Layers, 1)
}

// errTooLong ends a try that has turned into a search.
var errTooLong = errors.New("not settled by a plain cut")

// decide runs the solver on one count. Most counts fall to one cut, whose log is small and gives
// the bottleneck. The log of a search grows without end, so it is kept only on request.
func (s *search) decide(ctx context.Context, layers int) error {
	if s.KeepProof || layers == AnyLayers {
		return s.solve(ctx, layers, true, s.lendTime)
	}
	err := s.solve(ctx, layers, true, func(context.Context, int) error { return errTooLong })
	if errors.Is(err, errTooLong) {
		return s.solve(ctx, layers, false, s.lendTime)
	}
	return err
}

// solve calls pause each time that the solver reports, and stops if that fails or finishes the search.
func (s *search) solve(ctx context.Context, layers int, keepProof bool, pause func(context.Context, int) error) error {
	solving, stop := context.WithCancel(ctx)
	defer stop()
	var pauseErr error
	stopped := false
	options := monocert.Options{Seed: s.Seed, KeepProof: keepProof, Progress: func(stats monocert.Stats) {
		if stopped {
			return
		}
		pauseErr = pause(ctx, layers)
		if stopped = pauseErr != nil || s.finished(); stopped {
			stop()
		} else if s.Progress != nil {
			s.Progress(stats)
		}
	}}
	var in *instance
	if layers == AnyLayers {
		in = newUnlimitedInstance(s.Board, options)
	} else {
		in = newInstance(s.Board, layers, options)
	}
	result, err := in.solver.Solve(solving)
	switch {
	case err != nil:
		return err
	case stopped: // Whatever the solver found before the stop landed depends on timing.
		return pauseErr
	case result.Status == monocert.Unsat:
		return s.refute(ctx, in, &Refutation{Layers: layers, Result: result, solver: in.solver}, keepProof)
	case result.Status == monocert.Unknown || layers == AnyLayers:
		return nil
	}
	p, err := in.planOf(result)
	if err != nil {
		return err
	}
	return s.adoptPlan(ctx, p)
}

// lendTime gives the planner a turn while the solver is at a count.
func (s *search) lendTime(ctx context.Context, layers int) error {
	if s.Routing != nil {
		layers = s.Routing.Layers - 1
	}
	if layers < 2 {
		return nil // there are no vias to plan
	}
	if s.planner == nil || s.planner.layers != layers {
		s.planner = newPlanner(newNetwork(s.Board, layers, s.balls()), s.Seed)
	}
	if p, found := s.planner.run(ctx, plannerTurn); found {
		return s.adoptPlan(ctx, p)
	}
	return nil
}

func (s *search) adoptPlan(ctx context.Context, p plan) error {
	routing := s.draw(ctx, p)
	switch {
	case ctx.Err() != nil:
		return ctx.Err()
	case routing == nil:
		return failedCheck(errors.New("the vias leave no room for the traces"))
	}
	return s.adopt(ctx, routing)
}

func (s *search) adopt(ctx context.Context, routing *Routing) error {
	err := Check(s.Map, s.Rules, routing)
	if err == nil && s.Verify {
		err = s.confirm(ctx, routing, true)
	}
	if err != nil {
		return failedCheck(err)
	}
	s.Routing = routing
	return s.publish()
}

func (s *search) refute(ctx context.Context, in *instance, refutation *Refutation, hasProof bool) (err error) {
	if s.Verify {
		if err := refutation.Result.Verify(ctx); err != nil {
			return failedCheck(err)
		}
	}
	if hasProof {
		if refutation.Bottleneck, err = in.bottleneck(ctx, refutation.Result); err != nil {
			return err
		}
	}
	s.Refutation = refutation
	return s.publish()
}

func (s *search) publish() error {
	if s.Routing != nil && s.Refutation != nil && s.Routing.Layers <= s.Refutation.Layers {
		return failedCheck(fmt.Errorf("%d layers are both routed and refuted", s.Routing.Layers))
	}
	if s.Improved != nil {
		s.Improved(s.Outcome)
	}
	return nil
}

func failedCheck(err error) error {
	if err == nil {
		return nil
	}
	return fmt.Errorf("the answer failed its own check: %w", err)
}
