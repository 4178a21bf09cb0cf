package kicad

// The ball grid of a footprint. It goes by where the pads are, and by their names only to tell
// which corner is A1.

import (
	"cmp"
	"math"
	"slices"
	"strconv"

	"github.com/monocert/monocert/cmd/internal/escape/pattern"
)

// maxStray is how far a ball may be from its place in the grid: footprints in KiCad's own library
// are rounded to 0.01 mm, and some are 0.02 mm off. The ball's diameter grows to cover that.
const maxStray = 25_000

// ballName also takes the names of an inner grid, such as 1A2.
var ballName = pattern.Lazy(`^\d?([A-Za-z]{1,3})_?(\d{1,3})$`)

// Grid is a footprint's balls, in rows and columns.
type Grid struct {
	*Footprint
	Rows, Columns int
	Balls         []Ball
	// Pitch is the distance between columns in X, and between rows in Y.
	Pitch Point
	// Diameter is that of a circle, around any place in the grid, that covers its ball.
	Diameter float64
	Side     int // the balls' layer, as an index of File.Layers

	origin        Point // the place of the first row and column, in the footprint's coordinates
	along, across Point // unit steps along a row and down a column, likewise
}

// Ball is a pad with its place in the grid.
type Ball struct {
	*Pad
	Row, Column int
}

// OnBoard gives the place that is some way along the rows, and down the columns, from the first ball.
func (g *Grid) OnBoard(p Point) Point {
	return g.place.apply(g.origin.Plus(g.along.Times(p.X)).Plus(g.across.Times(p.Y)))
}

// balls gives the pads that are as wide as long, and named like balls unless any name will do.
func (f *Footprint) balls(anyName bool) (balls []Ball) {
	for i := range f.Pads {
		pad := &f.Pads[i]
		square := pad.form == "circle" || pad.size.X == pad.size.Y
		if pad.surface && (ballName().MatchString(pad.Name) || anyName && square && pad.Name != "") {
			balls = append(balls, Ball{Pad: pad})
		}
	}
	return balls
}

// LooksLikeGrid tells a ball grid from other parts. A USB connector has pads A1 to B12, but oblong.
func (f *Footprint) LooksLikeGrid() bool {
	balls, oblong := f.balls(false), 0
	for _, ball := range balls {
		if ball.form != "circle" && ball.size.X != ball.size.Y {
			oblong++
		}
	}
	return len(balls) > 1 && 2*oblong < len(balls)
}

// Grid lays the balls out in at most so many rows and columns.
func (f *Footprint) Grid(maxSide int) (*Grid, error) {
	g := &Grid{Footprint: f, Balls: f.balls(!f.LooksLikeGrid())}
	if len(g.Balls) < 2 {
		return nil, f.node.Faultf("%.60q is no ball grid: it has fewer than two balls", f.Label())
	}
	g.Side = g.Balls[0].layers[0]
	g.orient()
	columns, rows := g.axis(g.along), g.axis(g.across)
	g.Pitch = Point{cmp.Or(columns.pitch, rows.pitch), cmp.Or(rows.pitch, columns.pitch)}
	if g.Pitch.X == 0 {
		return nil, f.node.Faultf("%.60q is no ball grid: its pads are all in one place", f.Label())
	}
	g.origin = g.along.Times(columns.first).Plus(g.across.Times(rows.first))
	taken := map[[2]int]string{}
	for i := range g.Balls {
		ball := &g.Balls[i]
		offset := ball.at.Minus(g.origin)
		at := Point{offset.dot(g.along), offset.dot(g.across)}
		ball.Column, ball.Row = int(math.Round(at.X/g.Pitch.X)), int(math.Round(at.Y/g.Pitch.Y))
		stray := at.Minus(Point{float64(ball.Column) * g.Pitch.X, float64(ball.Row) * g.Pitch.Y}).Length()
		other, isTaken := taken[[2]int{ball.Row, ball.Column}]
		switch {
		case stray > maxStray || max(ball.Row, ball.Column) >= maxSide:
			return nil, ball.node.Faultf("the balls of %.60q are not on one even grid of up to %d rows and columns: "+
				"%.40q is off it", f.Label(), maxSide, ball.Name)
		case isTaken:
			return nil, ball.node.Faultf("the pads %.40q and %.40q are in the same place", other, ball.Name)
		case ball.layers[0] != g.Side:
			return nil, ball.node.Faultf("the balls of %.60q are on both sides of the board", f.Label())
		}
		taken[[2]int{ball.Row, ball.Column}] = ball.Name
		g.Rows, g.Columns = max(g.Rows, ball.Row+1), max(g.Columns, ball.Column+1)
		g.Diameter = max(g.Diameter, math.Ceil(ball.diameter()+2*stray))
	}
	return g, nil
}

// diameter is that of the circle around the pad's place that covers it.
func (p *Pad) diameter() (diameter float64) {
	for _, s := range (&reader{}).copperOf(p) {
		for _, point := range s.points {
			diameter = max(diameter, 2*(point.Length()+s.radius))
		}
	}
	return diameter
}

// orient makes the columns follow the numbers in the balls' names, and the rows the letters. So
// one part gives one map, however it was drawn and whichever side it is on.
func (g *Grid) orient() {
	var centre, byNumber, byLetter Point
	for _, ball := range g.Balls {
		centre = centre.Plus(ball.at.Times(1 / float64(len(g.Balls))))
	}
	for _, ball := range g.Balls {
		if name := ballName().FindStringSubmatch(ball.Name); name != nil {
			// In base 36, longer names of rows come after shorter ones. The pattern rules out an error.
			letter, _ := strconv.ParseInt(name[1], 36, 64)
			number, _ := strconv.Atoi(name[2])
			byLetter = byLetter.Plus(ball.at.Minus(centre).Times(float64(letter)))
			byNumber = byNumber.Plus(ball.at.Minus(centre).Times(float64(number)))
		}
	}
	g.along, g.across = Point{X: 1}, Point{Y: 1}
	if math.Abs(byNumber.Y) > math.Abs(byNumber.X)+1 {
		g.along, g.across = g.across, g.along
	}
	if byNumber.dot(g.along) < -1 {
		g.along = g.along.Times(-1)
	}
	if byLetter.dot(g.across) < -1 {
		g.across = g.across.Times(-1)
	}
}

// An axis is where the first row or column lies, and the pitch, which is 0 if there is no other.
type axis struct{ first, pitch float64 }

func (g *Grid) axis(direction Point) axis {
	var places, gaps []float64
	for _, ball := range g.Balls {
		places = append(places, ball.at.dot(direction))
	}
	slices.Sort(places)
	for i, place := range places[1:] {
		if gap := place - places[i]; gap > 2*maxStray {
			gaps = append(gaps, gap)
		}
	}
	if len(gaps) == 0 {
		return axis{first: places[0]}
	}
	// The lower median is not misled by a missing row, nor by one stray ball. The whole span then
	// gives the pitch with the least rounding.
	slices.Sort(gaps)
	span := places[len(places)-1] - places[0]
	return axis{first: places[0], pitch: math.Round(span / math.Round(span/gaps[(len(gaps)-1)/2]))}
}
