// Package kicad reads KiCad's boards and footprints, of versions 5 to 9, and writes boards.
//
// This file is the reading of a file's layers and footprints. grid.go finds a footprint's ball
// grid, rules.go the design rules, and obstacles.go what a fan-out must avoid. write.go writes.
package kicad

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/pattern"
	"github.com/monocert/monocert/cmd/internal/escape/sexpr"
)

// maxNumber is about as many millimetres as KiCad's coordinates reach.
const maxNumber = 2200

var opening = pattern.Lazy(`^\s*(#.*\s+)*\(\s*(kicad_\w+|module|footprint)[\s()]`)

// Recognises reports whether a text starts as KiCad's files do.
func Recognises(start string) bool { return opening().MatchString(start) }

// File is a board, or one footprint from a library.
type File struct {
	IsBoard    bool
	Layers     []Layer // the copper, from the front to the back
	Footprints []*Footprint

	text string
	root sexpr.Node
}

// Layer is a layer of copper.
type Layer struct {
	Name    string // as the file's items spell it
	IsPlane bool
}

// Footprint is a part.
type Footprint struct {
	Reference, Name string
	Pads            []Pad // those with copper or a hole

	place placement
	node  sexpr.Node
}

// Net is a net of a board. The zero Net is none.
type Net struct {
	Name   string
	number string // empty if the file gives only names
}

// Pad is a pad of a footprint.
type Pad struct {
	Name      string
	Net       Net
	IsPower   bool    // its pin in the schematic is a power input or output
	Clearance float64 // its own or its footprint's, or 0

	at, size Point // in the footprint's coordinates
	degrees  float64
	form     string
	layers   []int // indices of File.Layers
	surface  bool  // it has no hole
	node     sexpr.Node
}

// A reader turns atoms into numbers, and keeps the first fault so that each use need not test.
type reader struct {
	*File
	err error
}

func (r *reader) faultf(n sexpr.Node, format string, args ...any) {
	if r.err == nil {
		r.err = n.Faultf(format, args...)
	}
}

// number gives a list's item, or 0 if there is no such list.
func (r *reader) number(list sexpr.Node, index int) float64 {
	if !list.Exists() {
		return 0
	}
	text := list.Item(index).Text()
	value, err := strconv.ParseFloat(text, 64)
	if err != nil || math.IsNaN(value) || math.Abs(value) > maxNumber {
		r.faultf(list, "(%.40s) has %.40q where a number up to %d belongs", list.Head(), text, maxNumber)
		return 0
	}
	return value
}

func (r *reader) length(list sexpr.Node) float64 { return math.Round(r.number(list, 1) * millimetre) }

func (r *reader) point(list sexpr.Node) Point {
	return Point{r.length(list), math.Round(r.number(list, 2) * millimetre)}
}

func (r *reader) placement(at sexpr.Node) placement {
	p := placement{origin: r.point(at)}
	if at.Item(3).Exists() {
		p.degrees = r.number(at, 3)
	}
	return p
}

// Parse reads a board or a footprint. Its errors are of the type *sexpr.Error.
func Parse(text string) (*File, error) {
	root, err := sexpr.Parse(text)
	if err != nil {
		return nil, err
	}
	r := &reader{File: &File{text: text, root: root, Layers: []Layer{{Name: "F.Cu"}, {Name: "B.Cu"}}}}
	switch root.Head() {
	case "module", "footprint":
		r.addFootprint(root)
	case "kicad_pcb":
		r.IsBoard = true
		r.readLayers(root.Find("layers"))
		for item := range root.Items() {
			if head := item.Head(); head == "module" || head == "footprint" {
				r.addFootprint(item)
			}
		}
	default:
		r.faultf(root, "a %.40q file has no pads: want a board (.kicad_pcb) or a footprint (.kicad_mod)", root.Head())
	}
	return r.File, r.err
}

// readLayers goes by the order of the list, as KiCad does. The numbers changed in version 9, and
// version 5 has the user's own names in place of F.Cu and the rest.
func (r *reader) readLayers(list sexpr.Node) {
	var layers []Layer
	for item := range list.Items() {
		kind := item.Item(2).Text()
		if slices.Contains([]string{"signal", "power", "mixed", "jumper"}, kind) {
			layers = append(layers, Layer{Name: item.Item(1).Text(), IsPlane: kind == "power"})
		}
	}
	if len(layers) > MaxLayers {
		r.faultf(list, "more than %d layers of copper", MaxLayers)
	} else if len(layers) > 1 {
		r.Layers = layers
	}
}

// layersOf gives the copper layers that an item is on.
func (f *File) layersOf(item sexpr.Node) (layers []int) {
	names := append(item.Find("layers").Words(), item.Find("layer").Words()...)
	for i, layer := range f.Layers {
		outer := i == 0 || i == len(f.Layers)-1
		if slices.ContainsFunc(names, func(name string) bool {
			return name == layer.Name || name == "*.Cu" || name == "F&B.Cu" && outer || name == "*In.Cu" && !outer
		}) {
			layers = append(layers, i)
		}
	}
	return layers
}

func (r *reader) addFootprint(node sexpr.Node) {
	f := &Footprint{Name: node.Item(1).Text(), place: r.placement(node.Find("at")), node: node}
	clearance := r.length(node.Find("clearance"))
	for item := range node.Items() {
		switch item.Head() {
		case "fp_text", "property":
			if strings.EqualFold(item.Item(1).Text(), "reference") {
				f.Reference = item.Item(2).Text()
			}
		case "pad":
			pad := r.pad(item)
			pad.Clearance = cmp.Or(pad.Clearance, clearance)
			if len(pad.layers) > 0 || !pad.surface {
				f.Pads = append(f.Pads, pad)
			}
		}
	}
	r.Footprints = append(r.Footprints, f)
}

func (r *reader) pad(node sexpr.Node) Pad {
	place := r.placement(node.Find("at"))
	return Pad{
		Name:      node.Item(1).Text(),
		Net:       netOf(node),
		IsPower:   strings.HasPrefix(node.Find("pintype").Item(1).Text(), "power_"),
		Clearance: r.length(node.Find("clearance")),
		at:        place.origin,
		size:      r.point(node.Find("size")),
		degrees:   place.degrees,
		form:      node.Item(3).Text(),
		layers:    r.layersOf(node),
		surface:   !strings.HasSuffix(node.Item(2).Text(), "thru_hole"),
		node:      node,
	}
}

func netOf(pad sexpr.Node) Net {
	words := pad.Find("net").Words()
	switch len(words) {
	case 0:
		return Net{}
	case 1:
		return Net{Name: words[0]}
	}
	if _, err := strconv.ParseUint(words[0], 10, 32); err != nil {
		return Net{Name: words[1]}
	}
	return Net{Name: words[1], number: words[0]}
}

// PadCounts gives the number of pads that each net has, in the whole file.
func (f *File) PadCounts() map[string]int {
	counts := map[string]int{}
	for _, footprint := range f.Footprints {
		for _, pad := range footprint.Pads {
			counts[pad.Net.Name]++
		}
	}
	return counts
}

// Label names a footprint for the user.
func (f *Footprint) Label() string {
	if f.Reference == "" || strings.Contains(f.Reference, "*") {
		return f.Name
	}
	return f.Reference
}
