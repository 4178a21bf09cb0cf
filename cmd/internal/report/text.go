package report

// The answer in the lines that SAT solvers print.

import (
	"bufio"
	"fmt"
	"io"
	"strconv"
	"strings"

	"github.com/monocert/monocert"
)

const (
	lineWidth    = 78
	literalWidth = len(" -2147483647")
	outputBuffer = 64 << 10
)

// WriteText writes the s line, the v lines, and all else as comments.
func (a *Answer) WriteText(output io.Writer) error {
	w := bufio.NewWriterSize(output, outputBuffer)
	fmt.Fprintln(w, "s", a.Status)
	if a.Model != nil {
		writeModel(w, a.Model)
	}
	if a.Failed != nil {
		w.WriteString("c failed assumptions:")
		for _, l := range a.Failed {
			fmt.Fprint(w, " ", l)
		}
		w.WriteString(" 0\n")
	}
	if a.Optimal != nil {
		verdict := "best so far, not proved optimal"
		if *a.Optimal {
			verdict = "optimum"
		}
		fmt.Fprintf(w, "c %s: %s\n", verdict, strings.Join(a.Objectives, " "))
	}
	if a.Verified {
		w.WriteString("c verified\n")
	}
	for _, s := range a.Symbols {
		fmt.Fprintf(w, "c %s = %t\n", label(s.Name, s.Lit), s.Value)
	}
	for _, v := range a.Vectors {
		fmt.Fprintf(w, "c vector %s = %s\n", label(v.Name, v.Number), v.Value)
	}
	for _, e := range a.Evidence {
		e.write(w)
	}
	a.writeNotes(w)
	return w.Flush()
}

// WriteNotes writes only the lines about proofs, and the figures.
func (a *Answer) WriteNotes(output io.Writer) error {
	w := bufio.NewWriter(output)
	a.writeNotes(w)
	return w.Flush()
}

func (a *Answer) writeNotes(w *bufio.Writer) {
	for _, p := range a.Proofs {
		p.Write(w, "c ")
	}
	for _, name := range a.statsOrder {
		fmt.Fprintf(w, "c %-22s %s\n", name, strconv.FormatFloat(a.Stats[name], 'f', -1, 64))
	}
}

func writeModel(w *bufio.Writer, model []monocert.Lit) {
	line := []byte("v")
	for _, l := range model {
		line = strconv.AppendInt(append(line, ' '), int64(l), 10)
		if len(line) > lineWidth-literalWidth {
			w.Write(append(line, '\n'))
			line = line[:1]
		}
	}
	w.Write(append(line, " 0\n"...))
}

// label gives a name if there is one, quoted if it could upset a terminal, or else the number.
func label(name string, number any) string {
	if name == "" {
		return fmt.Sprint(number)
	}
	return Printable(name)
}

// Printable quotes a name if it could upset a terminal.
func Printable(name string) string {
	if strings.ContainsFunc(name, func(r rune) bool { return !strconv.IsPrint(r) }) {
		return strconv.Quote(name)
	}
	return name
}

func (e evidence) write(w *bufio.Writer) {
	fmt.Fprintf(w, "c %s", e.Predicate)
	if e.Name != "" {
		fmt.Fprintf(w, " (%s)", label(e.Name, ""))
	}
	fmt.Fprintf(w, " is %t", e.Holds)
	if e.Measured != "" {
		fmt.Fprintf(w, ", at %s", e.Measured)
	}
	if e.Shape != monocert.NoShape {
		fmt.Fprintf(w, "; %s:", e.Shape)
		if len(e.Edges) == 0 {
			w.WriteString(" no edges")
		}
	}
	w.WriteByte('\n')
	for _, x := range e.Edges {
		fmt.Fprintf(w, "c   %s -> %s  [%s]", label(x.FromName, x.From), label(x.ToName, x.To), label(x.Name, x.Lit))
		if x.Flow != "" {
			fmt.Fprintf(w, " carries %s", x.Flow)
		} else if x.Present != nil && !*x.Present {
			w.WriteString(" off")
		}
		w.WriteByte('\n')
	}
}
