// This file is the scale command.

package main

import (
	"context"
	"errors"
	"fmt"

	"github.com/monocert/monocert/bench/internal/generate"
	"github.com/monocert/monocert/bench/internal/harness"
	"github.com/monocert/monocert/bench/internal/report"
	"github.com/monocert/monocert/bench/internal/suite"
)

const scaleUsage = `Usage: go run ./bench scale [flags]

Measures time and peak memory on a generated network and on a one-layer escape, both
unsatisfiable, and again at ten times their sizes. It prints Markdown.
` + stagesUsage

const scaleFactor = 10

func scaleCommand(ctx context.Context, con console, args []string) error {
	flags := newFlags(con, scaleUsage)
	measuring := addMeasureFlags(flags, "solve", "none")
	hosts := flags.Int("hosts", 100, "the size of the smaller network")
	balls := flags.Int("balls", 2500, "the size of the smaller escape")
	seed := flags.Uint64("suite-seed", 1, "the generators' seed")
	if err := flags.Parse(args); err != nil {
		return err
	}
	if flags.NArg() > 0 {
		return errors.New("scale takes flags only")
	}

	var instances []suite.Instance
	for _, small := range []struct {
		family string
		size   int
	}{{"network-unsat", *hosts}, {"one-layer-unsat", *balls}} {
		family, err := generate.Find(small.family)
		if err != nil {
			return err
		}
		for _, size := range []int{small.size, small.size * scaleFactor} {
			if err := family.CheckSize(size); err != nil {
				return err
			}
			instances = append(instances, suite.Generated(family, size, *seed))
		}
	}
	h, err := measuring.harness(instances)
	if err != nil {
		return err
	}
	results, err := measureAll(ctx, con, h, instances, func([]harness.Result) error { return nil })
	if len(results) > 0 {
		fmt.Fprint(con.stdout, measuring.conditions(h), report.Scale(results))
	}
	return err
}
