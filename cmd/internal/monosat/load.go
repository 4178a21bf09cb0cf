package monosat

// Adding a GNF file to the instance, and learning what it holds.

import (
	"bytes"
	"errors"
	"io"
	"os"
	"regexp"
	"slices"
	"strconv"
	"sync"

	"github.com/monocert/monocert"
	"github.com/monocert/monocert/internal/files/source"
)

// Load adds a file's constraints, and passes over its queries and objectives.
func (s *Solver) Load(path string) {
	s.read(path, withoutLines(readText(path), "solve", "minimize", "maximize"), func([]Lit) {})
}

// Run adds a file's constraints, and answers its queries.
func (s *Solver) Run(path string) {
	s.dropLimits()
	s.read(path, readText(path), func(assumptions []Lit) {
		ctx, cancel := s.limited()
		defer cancel()
		s.conclude(s.query(ctx, assumptions), assumptions)
	})
}

func readText(path string) []byte {
	file, err := os.Open(path)
	check(Failure, err)
	defer file.Close() //nolint:errcheck // it was only read
	plain, err := source.DecompressBounded(file)
	if err != nil {
		fail(BadFile, "%s:1: %w", path, err)
	}
	defer plain.Close() //nolint:errcheck // likewise
	text, err := io.ReadAll(source.Text(plain))
	if err != nil {
		fail(BadFile, "%s:%d: %w", path, bytes.Count(text, []byte("\n"))+1, err)
	}
	return text
}

// beforeEndMark cuts the text at a line that starts with %. In SATLIB's files a lone 0 follows,
// which must not reach the output file as an empty clause.
func beforeEndMark(text []byte) []byte {
	length := 0
	for line := range bytes.Lines(text) {
		if bytes.HasPrefix(bytes.TrimSpace(line), []byte("%")) {
			break
		}
		length += len(line)
	}
	return text[:length]
}

// withoutLines empties the lines that start with one of the prefixes. The others keep their numbers.
func withoutLines(text []byte, prefixes ...string) []byte {
	kept := make([]byte, 0, len(text)+1)
	for line := range bytes.Lines(text) {
		start := bytes.TrimSpace(line)
		if !slices.ContainsFunc(prefixes, func(prefix string) bool { return bytes.HasPrefix(start, []byte(prefix)) }) {
			kept = append(kept, bytes.TrimSuffix(line, []byte("\n"))...)
		}
		kept = append(kept, '\n')
	}
	return kept
}

func (s *Solver) read(path string, text []byte, answer func(assumptions []Lit)) {
	s.ClearObjectives()
	reader := s.inner.AppendGNF(path, bytes.NewReader(text))
	s.answerAll(reader, answer)
	for _, warning := range reader.Warnings() {
		s.audit.warn(warning.Error())
	}
	s.adoptLabels(text)
	if s.journal.open() {
		s.journal.write(withoutLines(beforeEndMark(text), "p ", "p\t"))
	}
}

func (s *Solver) answerAll(reader *monocert.GNFReader, answer func(assumptions []Lit)) {
	defer s.adoptParts() // what was read stays, even if an answer fails
	for {
		assumptions, err := reader.Next(s.ctx)
		if errors.Is(err, io.EOF) {
			return
		}
		check(BadFile, err)
		answer(assumptions)
	}
}

// adoptParts catches up with the vectors, graphs, nodes and edges that a file has added.
func (s *Solver) adoptParts() {
	if s.Err() != nil {
		return
	}
	for _, v := range s.inner.Vectors()[len(s.vectors):] {
		s.keep(v)
	}
	for _, inner := range s.inner.Graphs()[len(s.graphs):] {
		s.keepGraph(inner, AnyWidth)
	}
	for _, g := range s.graphs {
		g.edges = slices.Collect(g.inner.Edges())
	}
}

// The lines with what MonoSAT keeps and monocert does not: a thing's several names in their order,
// and a graph's width.
var (
	litLabel    = lazyPattern(`^symbol\s+([-+]?\d+)\s+(.+)`)
	vectorLabel = lazyPattern(`^bv\s*symbol\s+(\d+)\s+(.+)`)
	nodeLabel   = lazyPattern(`^node\s+(\d+)\s+\d+\s+(.+)`)
	graphWidth  = lazyPattern(`^digraph\s*[a-z]*\s+\d+\s+-?\d+\s+(\d+)\s+(-?\d+)`)
)

// adoptLabels takes only lines that the reader has accepted, so their numbers are in range.
func (s *Solver) adoptLabels(text []byte) {
	graphs := map[int]*Graph{}
	for _, g := range s.graphs {
		graphs[g.inner.Number()] = g
	}
	for line := range bytes.Lines(text) {
		line = bytes.TrimSpace(line)
		if len(line) == 0 || line[0] <= '9' { // a clause, by far the commonest
			continue
		}
		if l, name, found := labelled(litLabel(), line); found {
			s.addLitName(Lit(l), name)
		} else if number, name, found := labelled(vectorLabel(), line); found {
			s.addVectorName(number, name)
		} else if number, name, found := labelled(nodeLabel(), line); found {
			graphs[number].nodeNames[name] = true
		} else if number, width, found := labelled(graphWidth(), line); found {
			graphs[number].width, _ = strconv.Atoi(width)
		}
	}
}

func labelled(pattern *regexp.Regexp, line []byte) (number int, label string, found bool) {
	match := pattern.FindSubmatch(line)
	if match == nil {
		return 0, "", false
	}
	number, err := strconv.Atoi(string(match[1]))
	return number, string(match[2]), err == nil
}

// lazyPattern compiles on first use, so that other commands do not pay for it at start-up.
func lazyPattern(expression string) func() *regexp.Regexp {
	return sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(expression) })
}
