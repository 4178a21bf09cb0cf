package ballmap

// The map of a KiCad footprint, alone or on a board.

import (
	"errors"
	"slices"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/kicad"
	"github.com/monocert/monocert/cmd/internal/escape/pattern"
	"github.com/monocert/monocert/cmd/internal/escape/sexpr"
)

// defaultNet is a name that KiCad gives a net which has no label.
var defaultNet = pattern.Lazy(`^(Net|unconnected)-\(`)

// Locate turns a fault in a KiCad file into an Error that names the file. Other errors pass.
func Locate(file string, err error) error {
	if fault, isFault := errors.AsType[*sexpr.Error](err); isFault {
		return &Error{File: file, Line: fault.Line, Cause: fault.Cause}
	}
	return err
}

func (d document) readKiCad(text string) (*Map, error) {
	file, err := kicad.Parse(text)
	if err != nil {
		return nil, Locate(d.name, err)
	}
	part, err := d.choosePart(file)
	if err != nil {
		return nil, err
	}
	grid, err := part.Grid(MaxSide)
	if err != nil {
		return nil, Locate(d.name, err)
	}
	m := &Map{Rows: grid.Rows, Columns: grid.Columns, Balls: make([]Ball, grid.Rows*grid.Columns)}
	m.Source = Source{Format: KiCadBoard, Choice: part.Label(), NamesAreNets: true, File: file, Grid: grid}
	if file.IsBoard {
		d.readNets(m)
		return m, nil
	}
	for _, ball := range grid.Balls {
		m.Balls[ball.Row*m.Columns+ball.Column] = Ball{Kind: Signal, Name: ball.Name}
	}
	m.Source.Format, m.Source.Choice, m.Source.Rule = KiCadFootprint, part.Name, "taking every ball for a signal"
	m.Source.warnf("a footprint has no nets, so each ball is taken for a signal: give a board or a pin list")
	return m, nil
}

// choosePart offers the parts that look like ball grids, but takes any by its exact reference.
func (d document) choosePart(file *kicad.File) (*kicad.Footprint, error) {
	var grids []*kicad.Footprint
	var labels []string
	isWanted := func(f *kicad.Footprint) bool { return d.Part != "" && strings.EqualFold(f.Label(), d.Part) }
	anyWanted := slices.ContainsFunc(file.Footprints, isWanted)
	for _, f := range file.Footprints {
		if isWanted(f) || !anyWanted && (!file.IsBoard || f.LooksLikeGrid()) {
			grids, labels = append(grids, f), append(labels, f.Label())
		}
	}
	if len(grids) == 0 {
		return nil, d.faultf(0, "no footprint has round pads named like A1: if one is a ball grid, name it with --part")
	}
	index, err := d.choose("--part", d.Part, labels)
	if err != nil {
		return nil, err
	}
	return grids[index], nil
}

func (d document) readNets(m *Map) {
	grid, onBoard := m.Source.Grid, m.Source.File.PadCounts()
	inPart, isPower := map[string]int{}, map[string]bool{}
	for _, ball := range grid.Balls {
		inPart[ball.Net.Name]++
		isPower[ball.Net.Name] = isPower[ball.Net.Name] || ball.IsPower
	}
	var pins []pin
	for _, ball := range grid.Balls {
		p := pin{name: ball.Net.Name, joined: onBoard[ball.Net.Name] > inPart[ball.Net.Name]}
		if defaultNet().MatchString(p.name) && onBoard[p.name] == 1 {
			p.name = ""
		}
		if p.name != "" && (isPower[p.name] || inPart[p.name] >= manyBalls) {
			p.stated = Supply
		}
		pins = append(pins, p)
		m.Balls[ball.Row*m.Columns+ball.Column] = Ball{Kind: d.kindOf(p), Net: p.name, Name: ball.Name}
	}
	m.Source.Rule = "by the nets' names and their pads"
	d.review(m, pins)
}
