package edrat_test

// docs/edrat.md against the code: what a verdict trusts, and how many lines that is.

import (
	"go/parser"
	"go/token"
	"io/fs"
	"os"
	"path"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"
)

const (
	module = "github.com/monocert/monocert/"
	folder = "internal/checker/edrat"
	// The page's figures are round, and may be off by this share.
	tolerance = 0.1
)

var project = os.DirFS("../../..")

func read(t *testing.T, name string) string {
	text, err := fs.ReadFile(project, name)
	if err != nil {
		t.Fatal(err)
	}
	return string(text)
}

// productFiles gives a file itself, or the Go files of a folder that are no tests.
func productFiles(t *testing.T, name string) []string {
	if path.Ext(name) == ".go" {
		return []string{name}
	}
	files, err := fs.Glob(project, name+"/*.go")
	if err != nil || len(files) == 0 {
		t.Fatalf("%s has no code: %v", name, err)
	}
	return slices.DeleteFunc(files, func(file string) bool { return strings.HasSuffix(file, "_test.go") })
}

// dependencies lists our packages that a package imports, at any remove.
func dependencies(t *testing.T, name string) (all []string) {
	for _, file := range productFiles(t, name) {
		parsed, err := parser.ParseFile(token.NewFileSet(), file, read(t, file), parser.ImportsOnly)
		if err != nil {
			t.Fatal(err)
		}
		for _, spec := range parsed.Imports {
			imported, ours := strings.CutPrefix(strings.Trim(spec.Path.Value, `"`), module)
			if ours && !slices.Contains(all, imported) {
				all = append(append(all, imported), dependencies(t, imported)...)
			}
		}
	}
	slices.Sort(all)
	return slices.Compact(all)
}

func TestTheValidatorsShareOnlyPlainData(t *testing.T) {
	data := []string{folder + "/plain", "internal/smtlib/term", "internal/smtlib/roomy"}
	trusted := append([]string{folder + "/exact"}, data...)
	for _, name := range []string{"farkas", "congruence", "rup", "clausify"} {
		name = folder + "/" + name
		uses := dependencies(t, name)
		isForeign := func(used string) bool { return !slices.Contains(trusted, used) }
		if len(uses) == 0 || slices.ContainsFunc(uses, isForeign) {
			t.Errorf("%s uses %v", name, uses)
		}
	}
	// The solver's session calls the checker for --verify, so its parts are named one by one.
	for _, name := range []string{
		folder + "/elaborate", folder + "/search", "internal/smt/arith", "internal/smt/congruence",
		"internal/smt/clausify", "solver",
	} {
		for _, used := range dependencies(t, name) {
			if strings.HasPrefix(used, folder) && !slices.Contains(data, used) && used != folder+"/elaborate" {
				t.Errorf("%s uses %s", name, used)
			}
		}
	}
	for _, used := range dependencies(t, folder) {
		if used == "solver" || used == "internal/smt" || strings.HasPrefix(used, "internal/smt/") {
			t.Errorf("the checker uses %s", used)
		}
	}
}

func TestThePageCountsWhatIsTrusted(t *testing.T) {
	_, section, _ := strings.Cut(read(t, "docs/edrat.md"), "\n## What a verdict trusts\n")
	section, _, _ = strings.Cut(section, "\n## ")
	code, span := regexp.MustCompile(`(?m)^[ \t]*[^\s/]`), regexp.MustCompile("`([^`]+)`")
	var listed []string
	var totals [2]int
	tableRow := regexp.MustCompile(`(?m)^\| (.*?) \|(.*)\| (\S*) \| (\S*) \|$`)
	for _, row := range tableRow.FindAllStringSubmatch(section, -1) {
		lines := 0
		for _, name := range span.FindAllStringSubmatch(row[2], -1) {
			if !strings.HasPrefix(name[1], "internal/") && !strings.HasPrefix(name[1], "cmd/") {
				name[1] = folder + "/" + name[1]
			}
			for _, file := range productFiles(t, name[1]) {
				listed, lines = append(listed, file), lines+len(code.FindAllString(read(t, file), -1))
			}
		}
		for column, cell := range row[3:] {
			stated, err := strconv.ParseFloat(strings.ReplaceAll(cell, ",", ""), 64)
			if err != nil { // it is not trusted
				continue
			}
			counted := lines
			if row[1] == "In all" {
				counted = totals[column]
			}
			totals[column] += lines
			if float64(counted) < (1-tolerance)*stated || float64(counted) > (1+tolerance)*stated {
				t.Errorf("%s: the page says %s lines, and there are %d", row[1], cell, counted)
			}
		}
	}
	for _, name := range append(dependencies(t, folder), folder) {
		for _, file := range productFiles(t, name) {
			if !slices.Contains(listed, file) {
				t.Errorf("%s is not in the table", file)
			}
		}
	}
}
