// Package layout joins a map to a real board: it settles the rules, names the nets, and puts a
// routing's copper into a KiCad file.
//
// This file is the rules. nets.go has the nets, and target.go the board that is written.
package layout

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"math"
	"os"
	"path/filepath"
	"strconv"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/ballmap"
	"github.com/monocert/monocert/cmd/internal/escape/design"
	"github.com/monocert/monocert/cmd/internal/escape/kicad"
	"github.com/monocert/monocert/cmd/internal/escape/pattern"
	"github.com/monocert/monocert/internal/files/source"
)

// The extensions of KiCad's files.
const (
	BoardExtension   = ".kicad_pcb"
	ProjectExtension = ".kicad_pro"
)

// lengthText allows so few digits that the nanometres are exact.
var lengthText = pattern.Lazy(`(?i)^(\d{1,6}\.?\d*|\.\d+) ?(mm|mils?)$`)

// ParseLength reads a length such as 0.1mm or 4mil. It guesses no unit.
func ParseLength(text string) (design.Length, error) {
	parts := lengthText().FindStringSubmatch(strings.TrimSpace(text))
	if parts == nil {
		return 0, errors.New("want a length with its unit, such as 0.1mm or 4mil")
	}
	unit := design.Mil
	if strings.EqualFold(parts[2], "mm") {
		unit = design.Millimetre
	}
	number, err := strconv.ParseFloat(parts[1], 64)
	length := design.Length(math.Round(number * float64(unit)))
	if err != nil || length == 0 {
		return 0, errors.New("want a length above 0")
	}
	return length, nil
}

// ProjectOf gives the path of the project that goes with a board, which may be compressed. It is
// empty if the path is not named like a board.
func ProjectOf(board string) string {
	folder, name := filepath.Split(board)
	if at := strings.LastIndex(name, BoardExtension); at > 0 {
		return folder + name[:at] + ProjectExtension
	}
	return ""
}

// Design is a part with real rules.
type Design struct {
	design.Rules
	// FromFiles names the rules that no flag gave, and their files.
	FromFiles string
	Warnings  []string

	part         *ballmap.Map
	path         string
	project      *kicad.Project
	boardSpacing kicad.Spacing // of a given board
}

// NewDesign completes the rules that flags gave, where the others are 0, from the KiCad file at a
// path and its project. It also makes the map's lone supplies into signals: see traceLoneSupplies.
func NewDesign(m *ballmap.Map, path string, flags design.Rules) (*Design, error) {
	d := &Design{Rules: flags, part: m, path: path, project: &kicad.Project{}}
	if err := d.readFootprint(); err != nil {
		return nil, err
	}
	if err := d.readBoardRules(); err != nil {
		return nil, err
	}
	var missing []string
	for _, rule := range Lengths(&d.Rules) {
		if *rule.Length == 0 {
			missing = append(missing, "--"+rule.Name)
		}
	}
	if len(missing) > 0 {
		reason := "the file has no such rules"
		if m.Source.Format == ballmap.KiCadBoard {
			reason = "neither the board nor a project file beside it has those rules"
		}
		return nil, d.faultf("give %s, since %s", strings.Join(missing, ", "), reason)
	}
	if err := d.Validate(); err != nil && d.FromFiles != "" {
		return nil, d.faultf("%w (%s)", err, d.FromFiles)
	} else if err != nil {
		return nil, err
	}
	d.keepHolesClear()
	traceLoneSupplies(m)
	return d, nil
}

// keepHolesClear takes on the board's hole clearance, unless the other rules leave no room for it.
func (d *Design) keepHolesClear() {
	d.HoleClearance = design.Length(d.boardSpacing.Hole)
	if err := d.Validate(); err != nil {
		d.HoleClearance = 0
		d.warnf("%v, as KiCad asks for this board: the fan-out keeps only the clearance", err)
	}
}

// Rule is one of the lengths.
type Rule struct {
	Name, Meaning string
	Length        *design.Length
}

// Lengths lists a set of rules, under the names of their flags.
func Lengths(r *design.Rules) []Rule {
	return []Rule{
		{"pitch", "the distance between the centres of neighbouring balls", &r.Pitch},
		{"ball", "the diameter of a ball's pad", &r.Ball},
		{"track", "the width of a track", &r.Track},
		{"clearance", "the least gap between two nets", &r.Clearance},
		{"via", "the diameter of a via's copper", &r.Via},
		{"drill", "the diameter of a via's hole", &r.Drill},
	}
}

func (d *Design) faultf(format string, args ...any) error {
	return fmt.Errorf("%s: %w", source.Name(d.path), fmt.Errorf(format, args...))
}

func (d *Design) warnf(format string, args ...any) {
	d.Warnings = append(d.Warnings, fmt.Sprintf(format, args...))
}

// fill takes the rules that are still open from those of a file.
func (d *Design) fill(found design.Rules, origin string) {
	var taken []string
	offered := Lengths(&found)
	for i, rule := range Lengths(&d.Rules) {
		if *rule.Length == 0 && *offered[i].Length > 0 {
			*rule.Length, taken = *offered[i].Length, append(taken, rule.Name)
		}
	}
	if len(taken) == 0 {
		return
	}
	if d.FromFiles != "" {
		d.FromFiles += "; "
	}
	d.FromFiles += strings.Join(taken, ", ") + " from " + origin
}

func (d *Design) readFootprint() error {
	// rounding is what a pitch may lose in other units: 31.5 mil is taken for 0.8 mm.
	const rounding = design.Millimetre / 1000
	grid := d.part.Source.Grid
	if grid == nil {
		return nil
	}
	pitch, ball := design.Length(min(grid.Pitch.X, grid.Pitch.Y)), design.Length(grid.Diameter)
	switch {
	case d.Pitch != 0 && max(d.Pitch-pitch, pitch-d.Pitch) > rounding:
		return d.faultf("--pitch is %v, but the footprint's is %v", d.Pitch, pitch)
	case d.Ball != 0 && d.Ball < ball && d.part.Source.File.IsBoard:
		return d.faultf("--ball is %v, but the footprint's pads take %v", d.Ball, ball)
	case d.Pitch != 0:
		d.Pitch = pitch
	}
	d.fill(design.Rules{Pitch: pitch, Ball: ball}, "the footprint")
	if grid.Pitch.X != grid.Pitch.Y {
		d.warnf("the columns are %v apart and the rows %v: the routing is for the smaller pitch, and is stretched",
			design.Length(grid.Pitch.X), design.Length(grid.Pitch.Y))
	}
	return nil
}

func (d *Design) readBoardRules() error {
	file := d.part.Source.File
	if file == nil || !file.IsBoard {
		return nil
	}
	var nets []string
	padClearance := 0.0
	for _, ball := range d.part.Source.Grid.Balls {
		nets, padClearance = append(nets, ball.Net.Name), max(padClearance, ball.Clearance)
	}
	if err := d.readProject(); err != nil {
		return err
	}
	own, err := file.Rules(nets)
	if err != nil {
		return ballmap.Locate(source.Name(d.path), err)
	}
	rules, origin := d.boardRules(nets), "the project"
	d.boardSpacing = d.project.Spacing()
	if own != (kicad.Rules{}) {
		origin, d.boardSpacing.Hole = "the board", kicad.OldHoleClearance
	}
	found := design.Rules{
		Track: design.Length(rules.Track), Via: design.Length(rules.Via), Drill: design.Length(rules.Drill),
	}
	clearance := design.Length(max(rules.Clearance, padClearance))
	if d.Clearance != 0 && d.Clearance < clearance {
		d.warnf("--clearance is %v, but the board's own rules ask for %v at this part", d.Clearance, clearance)
	}
	if rules.Clearance > 0 {
		found.Clearance = clearance
	}
	d.fill(found, origin)
	return nil
}

// boardRules gives those of a given board for some nets: its own in version 5, or else its project's.
func (d *Design) boardRules(nets []string) kicad.Rules {
	// readBoardRules reports a fault in the classes that the part uses.
	if rules, _ := d.part.Source.File.Rules(nets); rules != (kicad.Rules{}) {
		return rules
	}
	return d.project.Rules(nets)
}

// spacing leaves out the Default class's clearance, which a flag may have replaced.
func (d *Design) spacing() kicad.Spacing {
	spacing, usual, known := d.boardSpacing, d.boardRules(nil).Clearance, map[string]float64{}
	spacing.OfNet = func(name string) float64 {
		if _, isKnown := known[name]; !isKnown {
			known[name] = d.boardRules([]string{name}).Clearance
		}
		if known[name] > usual {
			return known[name]
		}
		return 0
	}
	return spacing
}

func (d *Design) readProject() (err error) {
	path := ProjectOf(d.path)
	if path == "" {
		return nil
	}
	if _, err := os.Stat(strings.TrimSuffix(path, ProjectExtension) + ".kicad_dru"); err == nil {
		d.warnf("the project's custom rules (.kicad_dru) are not read")
	}
	d.project, err = loadProject(path)
	return err
}

// loadProject gives a new project if there is no file.
func loadProject(path string) (*kicad.Project, error) {
	// maxBytes is a hundred times a large project.
	const maxBytes = 16 << 20
	file, err := os.Open(path)
	if errors.Is(err, fs.ErrNotExist) {
		return &kicad.Project{}, nil
	} else if err != nil {
		return nil, err
	}
	defer file.Close() //nolint:errcheck // it was only read
	text, err := io.ReadAll(io.LimitReader(source.Text(file), maxBytes+1))
	switch {
	case err != nil:
		return nil, fmt.Errorf("%s: %w", path, err)
	case len(text) > maxBytes:
		return nil, fmt.Errorf("%s: larger than the limit of %d MiB", path, maxBytes>>20)
	case len(text) == 0:
		return &kicad.Project{}, nil
	}
	return kicad.ParseProject(path, text)
}

func (d *Design) sizes() kicad.Rules {
	return kicad.Rules{
		Track: float64(d.Track), Clearance: float64(d.Clearance), Via: float64(d.Via), Drill: float64(d.Drill),
		Hole: float64(d.HoleClearance),
	}
}
