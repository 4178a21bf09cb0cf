package monocert_test

// Which package may import which. docs/architecture.md has the same table.

import (
	"cmp"
	"os/exec"
	"slices"
	"strings"
	"testing"
)

const module = "github.com/monocert/monocert"

// rooms lists the rooms by row. A room may import only itself, and the rows after its own.
var rooms = [][]string{
	{"cmd/monocert", "cmd/libmonosat", "bench"},
	{"cmd/internal", "internal/series"},
	{"."},
	{"internal/engine", "internal/smt", "internal/modular"},
	{"theories", "proof"},
	{"solver", "horn", "internal/checker"},
	{"internal/smtlib"},
	{"problem", "internal/files", "internal/tiny", "internal/rational"},
}

// annexes are internal packages that belong to the room of an importable one.
var annexes = map[string]string{
	"internal/budget":       "problem",
	"internal/uncycle":      "problem",
	"internal/expand":       "proof",
	"internal/formula":      "proof",
	"internal/expanded":     "horn",
	"internal/shortwitness": "horn",
}

// barred lists the rooms that a room may not import, although they are below it.
var barred = map[string][]string{
	"cmd/internal":    {"internal/engine", "theories", "proof", "solver", "horn", "internal/checker", "problem"},
	"proof":           {"solver"},
	"internal/series": {"internal/engine", "theories", "proof", "solver", "horn", "internal/checker", "problem"},
}

func roomOf(folder string) (room string, row int) {
	folder = cmp.Or(annexes[folder], folder)
	for row, names := range rooms {
		for _, room := range names {
			if folder == room || strings.HasPrefix(folder, room+"/") {
				return room, row
			}
		}
	}
	return "", -1
}

// listPackages gives a list field of go list for each of our packages, with only our own in it.
func listPackages(t *testing.T, field string) map[string][]string {
	t.Helper()
	output, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .`+field+` " "}}`, "./...").Output()
	must(t, err, "")
	packages := map[string][]string{}
	for line := range strings.Lines(string(output)) {
		var folders []string
		for _, path := range strings.Fields(line) {
			if path == module {
				folders = append(folders, ".")
			} else if folder, ours := strings.CutPrefix(path, module+"/"); ours {
				folders = append(folders, folder)
			}
		}
		packages[folders[0]] = folders[1:]
	}
	return packages
}

func TestPackagesImportOnlyWhatIsBelowThem(t *testing.T) {
	packages := listPackages(t, "Imports")
	if !slices.Contains(packages["proof"], "horn") {
		t.Fatalf("go list gave %v", packages)
	}
	for folder, imports := range packages {
		room, row := roomOf(folder)
		if row < 0 {
			t.Errorf("%s is in no room", folder)
		}
		for _, imported := range imports {
			other, otherRow := roomOf(imported)
			if other != room && otherRow <= row || slices.Contains(barred[room], other) {
				t.Errorf("%s imports %s", folder, imported)
			}
		}
	}
}

func TestHornImportsNoGraphAlgorithm(t *testing.T) {
	want := []string{"horn/witness", "internal/expanded", "internal/shortwitness", "problem"}
	if got := listPackages(t, "Deps")["horn"]; !slices.Equal(got, want) {
		t.Errorf("horn depends on %v, want %v", got, want)
	}
}
