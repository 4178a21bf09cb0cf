// Package suite lists the instances of a run, from a folder or from the generators.
//
// This file has the instance and the generated suite. See folder.go for folders.
package suite

import (
	"errors"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"strings"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/generate"
)

// Format is a file format, spelt as its extension.
type Format string

// The formats.
const (
	GNF Format = "gnf"
	CNF Format = "cnf"
	SMT Format = "smt2"
)

// Instance is one benchmark. Its text is made only when its turn comes, to spare the disk.
type Instance struct {
	Name, Family string
	Format       Format
	Expected     answer.Answer
	// BestFlags names MonoSAT's best flag sets, joined by +. It is empty if they are not known.
	BestFlags string
	// LiteralFlags are MonoSAT's own flags, and come before BestFlags. They are nil if they are not
	// known, and empty if its defaults are best.
	LiteralFlags []string
	write        func(io.Writer) error
}

// Save writes the instance's plain text into folder, and gives the file's path and size.
func (i Instance) Save(folder string) (path string, size int64, err error) {
	path = filepath.Join(folder, "instance."+string(i.Format))
	file, err := os.Create(path)
	if err != nil {
		return "", 0, err
	}
	err = i.write(file)
	if err == nil {
		size, err = file.Seek(0, io.SeekCurrent)
	}
	return path, size, errors.Join(err, file.Close())
}

// Generated gives one instance of a family.
func Generated(family generate.Family, size int, seed uint64) Instance {
	return Instance{
		Name:     fmt.Sprintf("%s/%s_%d_seed%d", family.Tier, strings.ReplaceAll(family.Name, "-", "_"), size, seed),
		Family:   family.Tier,
		Format:   GNF,
		Expected: family.Answer,
		write:    func(w io.Writer) error { return family.Write(w, size, seed) },
	}
}

// Default gives count instances of every family at its default size, with seeds from firstSeed.
func Default(firstSeed uint64, count int) []Instance {
	var instances []Instance
	for _, family := range generate.Families() {
		for i := range count {
			instances = append(instances, Generated(family, family.Size.Default, firstSeed+uint64(i)))
		}
	}
	return instances
}
