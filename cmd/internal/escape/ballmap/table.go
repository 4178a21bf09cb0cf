package ballmap

// The rows of a pin list: which are pins, and what each says. packages.go finds the tables.

import (
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/pattern"
)

const (
	// maxName bounds the name of a net, which each ball of its row gets.
	maxName = 4096
	// noPad is what Spartan-6's files have for an unconnected ball, in any column.
	noPad = "NOPAD/UNCONNECTED"
)

var (
	// slip could be a mistyped ball, or a numbered pin. Anything else under the table is a footer.
	slip = pattern.Lazy(`^(\w{1,3}|\w{0,4} ?\d{1,4}[a-zA-Z]?|[A-Za-z]{1,2}\d{1,3}\W.*)$`)
	// sizeInName has three digits or four. Two, as in Intel's HF55, are the package's width.
	sizeInName = pattern.Lazy(`\d{3,4}`)
	// total is the footer of AMD's files.
	total = pattern.Lazy(`(?i)^Total Number of Pins\D*(\d+)`)
)

// isBlank knows what vendors write for a pad that a package does not bring out.
func isBlank(cell string) bool {
	return strings.Trim(cell, "-–—") == "" || slices.Contains([]string{"NA", "N/A", "NC"}, strings.ToUpper(cell))
}

// isRule reports whether a row is a line drawn across the table.
func isRule(r record) bool { return strings.Trim(strings.Join(r.cells, ""), "-=+_|: ") == "" }

// ballsIn splits a cell such as "A1, B7", as data sheets have for supplies. A star marks a footnote.
func ballsIn(cell string) []string {
	return strings.FieldsFunc(WithoutMark(cell), func(r rune) bool { return strings.ContainsRune(", \n*", r) })
}

func listsBalls(cell string) bool {
	balls := ballsIn(cell)
	return len(balls) > 0 && !slices.ContainsFunc(balls, func(ball string) bool { return !looksLikeBall(ball) })
}

func (d document) readPackage(packages []chipPackage) (*Map, error) {
	names := make([]string, len(packages))
	for i, p := range packages {
		names[i] = p.name
	}
	if d.Package != "" && len(names) == 1 && names[0] == "" {
		return nil, d.faultf(0, "--package has nothing to choose: the file has one package, with no name")
	}
	index, err := d.choose("--package", d.Package, names)
	if err != nil {
		return nil, err
	}
	chosen, source := packages[index], Source{Format: PinTable}
	// The title of a lone table may be any words.
	if len(packages) > 1 || !strings.ContainsAny(chosen.name, " \n") && strings.ContainsAny(chosen.name, "0123456789") {
		source.Choice = chosen.name
	}
	var pins []pin
	for _, t := range chosen.tables {
		rows, err := d.pinRows(t, &source)
		if err != nil {
			return nil, err
		}
		more, err := d.readRows(t, rows, &source)
		if err != nil {
			return nil, err
		}
		pins = append(pins, more...)
	}
	if len(pins) == 0 {
		return nil, d.faultf(chosen.tables[0].header.line, "no pins below the header")
	}
	m, err := d.layOut(pins, source)
	if err == nil && chosen.tables[0].sparse {
		m.doubtSize(chosen.name)
	}
	return m, err
}

// doubtSize warns if a package's name, such as F484, promises more balls than were read. Such a table
// has no total, and its rows may lack a ball, so nothing else shows that some are lost.
func (m *Map) doubtSize(name string) {
	// cornerShare is more than packages leave out at their corners.
	const cornerShare = 0.01
	size, err := strconv.Atoi(sizeInName().FindString(name))
	if read := len(m.Balls) - m.Count(Empty); err == nil && float64(read) < float64(size)*(1-cornerShare) {
		m.Source.warnf("the name %.40q suggests %d balls, but the table has %d: rows may be missing", name, size, read)
	}
}

// pinRows leaves out rules, subtitles and footers. A row that might be a pin is never left out.
func (d document) pinRows(t table, source *Source) (rows []record, err error) {
	name, lastPin := t.header.column(nameHeadings, t.ball), 0
	// AMD's last column lists devices, with commas and no quotes.
	endsInList := t.header.column("no-connect", noColumn) == len(t.header.cells)-1
	for _, r := range t.rows {
		if listsBalls(r.cell(t.ball)) {
			lastPin = r.line
		}
	}
	for _, r := range t.rows {
		ball := r.cell(t.ball)
		stated := total().FindStringSubmatch(strings.Join(r.cells, " "))
		switch isPin := listsBalls(ball); {
		case stated != nil:
			if stated[1] != strconv.Itoa(len(rows)) {
				source.warnf("line %d gives a total of %.20s pins, but the table has %d", r.line, stated[1], len(rows))
			}
		case isRule(r) || t.sparse && isBlank(ball):
		case r.line > lastPin && strings.HasPrefix(strings.ToLower(r.cells[0]), "total "):
		case isPin && r.fault != nil:
			return nil, d.faultf(r.line, "%v", r.fault)
		case isPin && r.cell(name) == "" && r.cells[len(r.cells)-1] == noPad:
			r.cells = append(r.cells, make([]string, name+1)...)
			r.cells[name] = noPad
			rows = append(rows, r)
		case isPin && len(r.cell(name)) > maxName:
			return nil, d.faultf(r.line, "a name is past the limit of %d bytes", maxName)
		case isPin && !t.sparse && (len(r.cells) > len(t.header.cells) && !endsInList || r.count <= name):
			return nil, d.faultf(r.line, "the table has %d columns, but this row has %d", len(t.header.cells), r.count)
		case isPin:
			rows = append(rows, r)
		case len(r.cells) == 1 && isValidBall(firstWord(r.cells[0])):
			return nil, d.faultf(r.line, "the table has %d columns, but this row has 1", len(t.header.cells))
		case len(r.cells) > 1 && (slip().MatchString(ball) || r.cell(name) != "" && (r.line < lastPin || ball == "")):
			_, err := parseName(ball)
			return nil, d.faultf(r.line, "%v", err)
		}
	}
	return rows, nil
}

func firstWord(text string) string { return text[:strings.IndexAny(text+" ", separators)] }

func isValidBall(name string) bool {
	_, err := parseName(name)
	return err == nil
}

// nameColumns gives the column that names the balls, and the one that stands in where it is empty.
func (d document) nameColumns(t table, rows []record) (name, standIn int, err error) {
	name, standIn = noColumn, t.header.column(pinHeadings, t.ball)
	for _, columns := range t.header.ranks(nameHeadings) {
		columns = slices.DeleteFunc(columns, func(column int) bool {
			return column == t.ball || !slices.ContainsFunc(rows, func(r record) bool { return r.cell(column) != "" })
		})
		if len(columns) > 1 {
			return 0, 0, d.faultf(t.header.line, "the columns %.40q and %.40q mean the same: rename one",
				t.header.cells[columns[0]], t.header.cells[columns[1]])
		}
		if len(columns) == 1 {
			name = columns[0]
			break
		}
	}
	if name == noColumn {
		return t.header.column(nameHeadings, t.ball), noColumn, nil
	}
	// If even a supply has no net, the column has only a design's own ports, and not every connection.
	if !slices.ContainsFunc(rows, func(r record) bool { return r.cell(name) == "" && namesSupply(r.cell(standIn)) }) {
		standIn = noColumn
	}
	return name, standIn, nil
}

func (d document) readRows(t table, rows []record, source *Source) (pins []pin, err error) {
	name, standIn, err := d.nameColumns(t, rows)
	if err != nil {
		return nil, err
	}
	types, use := t.header.column(typeHeadings, t.ball), t.header.column(useHeadings, t.ball)
	isNets := slices.Contains(slices.Concat(t.header.ranks(netHeadings)...), name)
	source.NamesAreNets = isNets && standIn == noColumn
	source.Rule = fmt.Sprintf("by the names under %.40q", t.header.cell(name))
	if standIn != noColumn {
		source.Rule += fmt.Sprintf(" or else %.40q", t.header.cell(standIn))
	}
	if slices.ContainsFunc(rows, func(r record) bool { return statedKind(r.cell(types)) != Empty }) {
		source.Rule += fmt.Sprintf(" and the types under %.40q", t.header.cell(types))
	}
	for _, r := range rows {
		p := pin{
			name: r.cell(name), stated: statedKind(r.cell(types)), unused: strings.EqualFold(r.cell(use), "unused"),
			line: r.line,
		}
		if p.name == "" {
			p.name = r.cell(standIn)
		}
		for _, ball := range ballsIn(r.cell(t.ball)) {
			p.ball = ball
			pins = append(pins, p)
		}
	}
	return pins, nil
}
