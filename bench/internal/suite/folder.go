// This file lists a folder's instances, with what its expected.tsv says about them.

package suite

import (
	"cmp"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"path"
	"path/filepath"
	"slices"
	"strings"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/internal/files/source"
)

// expectation is a row of expected.tsv.
type expectation struct {
	answer            answer.Answer
	family, bestFlags string
	literalFlags      []string
}

// FromFolder gives the GNF and CNF files at any depth of folder, compressed or not, by name. A
// file's family is its tier in expected.tsv, or else the folder that holds it.
func FromFolder(folder string) ([]Instance, error) { return list(folder, GNF, CNF) }

// ScriptsIn is FromFolder for SMT-LIB files.
func ScriptsIn(folder string) ([]Instance, error) { return list(folder, SMT) }

func list(folder string, formats ...Format) ([]Instance, error) {
	absolute, err := filepath.Abs(folder)
	if err != nil {
		return nil, err
	}
	info, err := os.Stat(folder)
	if err != nil {
		return nil, err
	}
	if !info.IsDir() {
		return nil, fmt.Errorf("%s is not a folder: give its folder, and choose the file with --match", folder)
	}
	expected, err := readExpected(filepath.Join(folder, "expected.tsv"))
	if err != nil {
		return nil, err
	}

	var instances []Instance
	err = fs.WalkDir(os.DirFS(folder), ".", func(name string, entry fs.DirEntry, err error) error {
		if err != nil {
			return fmt.Errorf("%s: %w", folder, err)
		}
		plain := plainName(name)
		format := Format(strings.TrimPrefix(path.Ext(plain), "."))
		if entry.IsDir() || !slices.Contains(formats, format) {
			return nil
		}
		file, row := filepath.Join(absolute, filepath.FromSlash(name)), expected[plain]
		instances = append(instances, Instance{
			Name:         strings.TrimSuffix(plain, path.Ext(plain)),
			Family:       cmp.Or(row.family, filepath.Base(filepath.Dir(file))),
			Format:       format,
			Expected:     row.answer,
			BestFlags:    row.bestFlags,
			LiteralFlags: row.literalFlags,
			write:        func(w io.Writer) error { return decompress(w, file) },
		})
		return nil
	})
	if err == nil && len(instances) == 0 {
		var extensions []string
		for _, format := range formats {
			extensions = append(extensions, "."+string(format))
		}
		err = fmt.Errorf("%s holds no %s file", folder, strings.Join(extensions, " or "))
	}
	return instances, err
}

// plainName drops a compression suffix, so that one table serves packed and unpacked folders.
func plainName(name string) string {
	if extension := path.Ext(name); slices.Contains([]string{".xz", ".gz", ".bz2", ".zst"}, extension) {
		return strings.TrimSuffix(name, extension)
	}
	return name
}

func decompress(w io.Writer, file string) error {
	content, err := source.Open(file, nil)
	if err != nil {
		return err
	}
	_, err = io.Copy(w, content)
	err = cmp.Or(err, content.Close())
	if err != nil {
		return fmt.Errorf("%s: %w", file, err)
	}
	return nil
}

// readExpected reads the table, if there is one. Only its file column is required.
func readExpected(table string) (map[string]expectation, error) {
	rows := map[string]expectation{}
	text, err := os.ReadFile(table)
	if errors.Is(err, fs.ErrNotExist) {
		return rows, nil
	} else if err != nil {
		return nil, err
	}
	lines := strings.Split(strings.ReplaceAll(strings.TrimPrefix(string(text), "\uFEFF"), "\r", ""), "\n")
	header := strings.Split(lines[0], "\t")
	if !slices.Contains(header, "file") {
		return nil, fmt.Errorf("%s:1: no column is named file", table)
	}
	for i, line := range lines[1:] {
		cells := strings.Split(line, "\t")
		cell := func(column string) string {
			if at := slices.Index(header, column); at >= 0 && at < len(cells) {
				return strings.TrimSpace(cells[at])
			}
			return ""
		}
		row := expectation{family: cell("tier"), bestFlags: cell("best_flags")}
		row.answer = answer.Answer(strings.ToUpper(cell("answer")))
		flags := cell("monosat_flags")
		if flags != "" || row.bestFlags == "" && slices.Contains(header, "monosat_flags") {
			row.literalFlags = append([]string{}, strings.Fields(flags)...) // not nil, even if empty
		}
		switch row.answer {
		case answer.Sat, answer.Unsat, answer.Unknown:
		case "?", "UNKNOWN":
			row.answer = answer.Unknown
		default:
			return nil, fmt.Errorf("%s:%d: answer %q is not SAT, UNSAT or ?", table, i+2, cell("answer"))
		}
		if row.bestFlags == "any" {
			row.bestFlags = ""
		}
		rows[plainName(cell("file"))] = row
	}
	return rows, nil
}
