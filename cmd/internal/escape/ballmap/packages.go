package ballmap

// The packages of a pin list. It may have a table for each, or one table with a column for each.

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"github.com/monocert/monocert/cmd/internal/escape/pattern"
)

const (
	// maxRows is several times what the largest vendor's file has, with all its packages.
	maxRows = 200_000
	// maxPackages is likewise.
	maxPackages = 100
)

// A section is a header and the rows under it.
type section struct {
	title  string
	header record
	rows   []record
}

// A table is a section with the column that has one package's balls.
type table struct {
	*section
	ball int
	// sparse tables are headed by a package, and also have rows for pads that it does not bring out.
	sparse bool
}

// A chipPackage has several tables if the header is repeated, as for each page.
type chipPackage struct {
	name   string
	tables []table
}

var (
	// namedPackage finds the name in the titles that AMD's and Intel's tools write.
	namedPackage = pattern.Lazy(`(?i)(?:Device/Package|PACKAGE\s*:|ASSIGNED TO AN:)\s*([\w-]+)`)
	// packageHeading has a count of balls in it, as CABGA381, HF55 and 256-ftBGA do.
	packageHeading = pattern.Lazy(`^[A-Za-z]*[ _-]?\d+([\s_/-]*[A-Za-z]+\d*)*$`)
	pinNumber      = pattern.Lazy(`^\d+$`)
)

// findPackages gives nil if the document is no pin list.
func (d document) findPackages() ([]chipPackage, error) {
	h := d.findHeader()
	if isOldAMD := (h == nil || !h.headsBoth()) && strings.HasPrefix(d.lines[0], "Device/Package"); isOldAMD {
		return d.findOldAMDTable(), nil
	}
	if h == nil {
		return d.findBareTable()
	}
	sections, err := d.sections(h)
	if err != nil {
		return nil, err
	}
	var packages []chipPackage
	for _, s := range sections {
		for _, t := range s.tables() {
			packages = addTable(packages, t)
		}
		if len(packages) > maxPackages {
			return nil, d.faultf(s.header.line, "past the limit of %d packages", maxPackages)
		}
	}
	if len(packages) > 0 {
		return packages, nil
	}
	if name := sections[0].numberedPackage(); name != "" {
		return nil, d.faultf(h.line, "the package %.40q has numbered pins, and is no ball grid", name)
	}
	if !h.headsBoth() {
		return nil, d.headerFault(h.record)
	}
	// Reading it will name the first row that has no ball, whichever package was asked for.
	first := table{section: sections[0], ball: h.column(ballHeadings, noColumn)}
	return []chipPackage{{name: d.Package, tables: []table{first}}}, nil
}

func (d document) sections(h *heading) ([]*section, error) {
	var sections []*section
	var above []record // the rows before the first header
	count := 0
	for r := range d.records(h.separator, len(d.lines)) {
		count++
		switch last := len(sections) - 1; {
		case count > maxRows:
			return nil, d.faultf(r.line, "past the limit of %d rows", maxRows)
		case r.line == h.line:
			sections = append(sections, &section{title: d.firstTitle(above), header: r})
		case last < 0:
			above = append(above, r)
		case r.repeats(h.record):
			sections = append(sections, &section{title: sections[last].takeTitle(), header: r})
		case !isComment(d.lines[r.line-1]) && !strings.HasPrefix(r.cells[0], "# "):
			sections[last].rows = append(sections[last].rows, r.under(sections[last].header))
		}
	}
	// A title may name a part, as in "U1,pinout". Two such lines are more likely pins.
	isPin := func(r record) bool {
		return len(r.cells) > 1 && looksLikeBall(r.cell(h.column(ballHeadings, noColumn))) && !isComment(r.cells[0])
	}
	for i := 1; i < len(above); i++ {
		if isPin(above[i-1]) && isPin(above[i]) {
			return nil, d.faultf(above[i-1].line, "pins above the header, which is on line %d", h.line)
		}
	}
	return sections, nil
}

// firstTitle prefers a package's name to the line just above the header.
func (d document) firstTitle(above []record) string {
	if len(above) == 0 {
		return ""
	}
	last := above[len(above)-1]
	if named := namedPackage().FindStringSubmatch(strings.Join(d.lines[:last.line], "\n")); named != nil {
		return named[1]
	}
	return titleIn(last)
}

func titleIn(r record) string {
	text := strings.TrimSpace(strings.Join(r.cells, " "))
	if named := namedPackage().FindStringSubmatch(text); named != nil {
		return named[1]
	}
	return text
}

// takeTitle removes the last row if it is the title of the next section.
func (s *section) takeTitle() string {
	if len(s.rows) == 0 {
		return ""
	}
	last := s.rows[len(s.rows)-1]
	if last.hasBall() || isRule(last) || len(last.cells) > 1 && last.starts == nil {
		return ""
	}
	s.rows = s.rows[:len(s.rows)-1]
	return titleIn(last)
}

// census counts the cells of a column that have something in them, and their different balls.
func (s *section) census(column int) (filled, balls int) {
	seen := map[string]bool{}
	for _, r := range s.rows {
		cell := r.cell(column)
		if !isBlank(cell) {
			filled++
		}
		if listsBalls(cell) {
			seen[cell] = true
		}
	}
	return filled, len(seen)
}

// tables finds the columns of balls by their headings, or else by what is in them.
func (s *section) tables() (tables []table) {
	names := slices.Concat(s.header.ranks(nameHeadings)...)
	for _, columns := range s.header.ranks(ballHeadings) {
		for _, column := range columns {
			// One ball is enough, so that no table is passed over. But among names, a few may look like balls.
			filled, balls := s.census(column)
			hasBalls := balls > 0 && (!slices.Contains(names, column) || 2*balls >= filled)
			if hasBalls && s.header.column(nameHeadings, column) != noColumn {
				tables = append(tables, table{section: s, ball: column, sparse: len(columns) > 1})
			}
		}
		if len(tables) > 0 {
			return tables
		}
	}
	// manyNames is enough different balls to tell their column under any heading.
	const manyNames = 16
	name := s.header.column(nameHeadings, noColumn)
	for column, heading := range s.header.cells {
		filled, balls := s.census(column)
		isPackage := balls >= manyNames || packageHeading().MatchString(WithoutMark(heading))
		if isPackage && column != name && name != noColumn && 2*balls > filled {
			tables = append(tables, table{section: s, ball: column, sparse: true})
		}
	}
	return tables
}

// numberedPackage gives the heading of a package such as a QFP, if the section has one.
func (s *section) numberedPackage() string {
	for column, heading := range s.header.cells {
		isNumbered := func(r record) bool { return pinNumber().MatchString(r.cell(column)) }
		if packageHeading().MatchString(WithoutMark(heading)) && slices.ContainsFunc(s.rows, isNumbered) {
			return WithoutMark(heading)
		}
	}
	return ""
}

// packageName is on one line, so that it can be typed.
func (t table) packageName() string {
	name := t.title
	if t.sparse {
		name = cmp.Or(WithoutMark(t.header.cell(t.ball)), fmt.Sprintf("column %d", t.ball+1))
	}
	return strings.ReplaceAll(strings.ReplaceAll(name, "/\n", "/"), "\n", " ")
}

// addTable takes a table for more of the last package if it has the same name, or a title such as
// "Bank 2" and none of the same balls. Two pin-outs of one package are told apart by their lines.
func addTable(packages []chipPackage, t table) []chipPackage {
	name := t.packageName()
	index := slices.IndexFunc(packages, func(p chipPackage) bool { return p.tables[0].packageName() == name })
	if index >= 0 && t.sparse && packages[index].isRepeatedBy(t) {
		atLine := func(t table) string { return fmt.Sprintf("%s at line %d", name, t.header.line) }
		packages[index].name = atLine(packages[index].tables[0])
		return append(packages, chipPackage{name: atLine(t), tables: []table{t}})
	}
	if index < 0 && !t.sparse && len(packages) > 0 && (name == "" || packages[len(packages)-1].sharedBalls(t) == 0) {
		index = len(packages) - 1
	}
	if index < 0 {
		return append(packages, chipPackage{name: name, tables: []table{t}})
	}
	packages[index].tables = append(packages[index].tables, t)
	return packages
}

// isRepeatedBy reports whether most of a table's balls are in the package already.
func (p chipPackage) isRepeatedBy(t table) bool {
	_, balls := t.census(t.ball)
	return 2*p.sharedBalls(t) > balls
}

func (p chipPackage) sharedBalls(t table) (count int) {
	if len(p.tables) > maxPackages {
		return 0 // a file of that many pages has one package, and laying it out finds any repeat
	}
	balls := map[string]bool{}
	for _, r := range t.rows {
		balls[r.cell(t.ball)] = listsBalls(r.cell(t.ball))
	}
	for _, own := range p.tables {
		for _, r := range own.rows {
			if balls[r.cell(own.ball)] {
				count++
			}
		}
	}
	return count
}

// findBareTable reads a list that has no header, and so just balls and nets.
func (d document) findBareTable() ([]chipPackage, error) {
	var first *heading
	for _, separator := range separators {
		for r := range d.records(separator, maxTitleLines) {
			if r.count > 1 && r.hasBall() && !isComment(d.lines[r.line-1]) {
				if first == nil || r.line < first.line && separator != aligned {
					first = &heading{record: r, separator: separator}
				}
				break
			}
		}
	}
	if first == nil {
		return nil, nil
	}
	s := &section{header: record{cells: []string{"Ball", "Net"}}}
	for r := range d.records(first.separator, len(d.lines)) {
		if len(s.rows) == maxRows {
			return nil, d.faultf(r.line, "past the limit of %d rows", maxRows)
		}
		if !isComment(d.lines[r.line-1]) {
			s.rows = append(s.rows, r)
		}
	}
	for _, r := range slices.Backward(s.rows) {
		if r.line < first.line && len(r.cells) > 1 {
			return nil, d.headerFault(r)
		}
	}
	if len(first.cells) > 2 || !looksLikeBall(first.cells[0]) {
		return nil, d.faultf(first.line,
			"a pin list needs a header such as Ball,Net, unless it has just those two columns")
	}
	return []chipPackage{{tables: []table{{section: s}}}}, nil
}

// findOldAMDTable reads the files for Virtex-4 to 6. A row ends with its ball, bank and pin name.
func (d document) findOldAMDTable() []chipPackage {
	const columns = 3
	s := &section{header: record{cells: []string{"Pin", "Pin Name"}}}
	for i, line := range d.lines {
		words := strings.Fields(line)
		if len(words) >= columns && looksLikeBall(words[len(words)-columns]) {
			words = []string{words[len(words)-columns], words[len(words)-1]}
		}
		if len(words) > 0 && (len(s.rows) > 0 || looksLikeBall(words[0])) {
			s.rows = append(s.rows, record{line: i + 1, cells: words, count: len(words)})
		}
	}
	return []chipPackage{{name: titleIn(record{cells: d.lines[:1]}), tables: []table{{section: s}}}}
}
