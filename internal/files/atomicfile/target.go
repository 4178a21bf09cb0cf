// This file finds out what an output path stands for, and whether writing it would harm an input.

package atomicfile

import (
	"errors"
	"fmt"
	"io/fs"
	"math/rand/v2"
	"os"
	"path/filepath"
	"strings"
)

// maxLinks is how many symbolic links Linux follows in one path.
const maxLinks = 40

// newFileMode leaves it to the umask who may read and write.
const newFileMode fs.FileMode = 0o666

// A target is the place that an output path leads to.
type target struct {
	path     string      // as the user gave it
	resolved string      // absolute and free of links, so that a rename leaves links standing
	existing fs.FileInfo // nil if nothing is there yet
	inPlace  bool
}

// IsStdout says whether an output at path goes where standard output does. "-" always does.
func IsStdout(path string) bool {
	if path == "-" {
		return true
	}
	info, err := os.Stat(path)
	stdout, stdoutErr := os.Stdout.Stat()
	// Two streams that are thrown away do not meet.
	return err == nil && stdoutErr == nil && os.SameFile(info, stdout) && path != os.DevNull
}

// CheckPrefix refuses a path that gives no sensible file name when an extension is added.
func CheckPrefix(prefix string) error {
	_, base := filepath.Split(prefix)
	info, err := os.Stat(prefix)
	if base == "" || base == "." || base == ".." || err == nil && info.IsDir() {
		return fmt.Errorf("a folder is no prefix: try %s", filepath.Join(prefix, "out"))
	}
	if t, err := locate(prefix); err == nil && t.inPlace {
		return errors.New("a stream is no prefix: there are several files to write")
	}
	return nil
}

func locate(path string) (target, error) {
	t := target{path: path}
	if path == "" {
		return t, errors.New("the file name is empty")
	}
	if path == "-" {
		t.existing, _ = os.Stdout.Stat() // if it is closed, the first write says so
		t.inPlace = true
		return t, nil
	}
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
	case err != nil:
		return t, err
	case info.IsDir():
		return t, errors.New("it is a directory")
	case !info.Mode().IsRegular():
		t.existing, t.inPlace = info, true
		return t, nil
	default:
		t.existing = info
	}
	// Links are followed one by one, since the last may point to a file that is yet to be made.
	for range maxLinks {
		dir, base := filepath.Split(path)
		dir, err = realPath(dir)
		if err != nil {
			return t, err
		}
		t.resolved = filepath.Join(dir, base)
		// /dev/stdout may lead to a regular file, which the shell holds open.
		t.inPlace = dir == "/dev/fd" || strings.HasPrefix(dir, "/proc/") && filepath.Base(dir) == "fd"
		link, _ := os.Readlink(t.resolved) // empty if it is no link
		if t.inPlace || link == "" {
			break
		}
		path = link
		if !filepath.IsAbs(link) {
			path = dir + string(filepath.Separator) + link
		}
	}
	return t, nil
}

func realPath(path string) (string, error) {
	if !filepath.IsAbs(path) {
		dir, err := os.Getwd()
		if err != nil {
			return "", err
		}
		// Join would cancel ".." against a link before the link is resolved.
		path = dir + string(filepath.Separator) + path
	}
	return filepath.EvalSymlinks(path)
}

func (t target) sameAs(other target) bool {
	return t.resolved == other.resolved || os.SameFile(t.existing, other.existing)
}

func (t target) checkInputs(inputs []string) error {
	if t.existing == nil || !t.existing.Mode().IsRegular() {
		return nil
	}
	for _, input := range inputs {
		info, err := os.Stat(input)
		if input == "-" {
			info, err = os.Stdin.Stat()
		}
		switch {
		case err != nil: // whoever reads the input reports this
		case os.SameFile(info, t.existing):
			return fmt.Errorf("it is the same file as the input %s", input)
		case info.IsDir() && t.isIn(input):
			return fmt.Errorf("it is a file of the input folder %s", input)
		}
	}
	return nil
}

// isIn compares files and not names, to see through links of either kind.
func (t target) isIn(folder string) bool {
	found := false
	// The callback returns no error: it passes over what it cannot read.
	_ = fs.WalkDir(os.DirFS(folder), ".", func(name string, _ fs.DirEntry, _ error) error {
		if info, err := os.Stat(filepath.Join(folder, name)); err == nil && os.SameFile(info, t.existing) {
			found = true
			return fs.SkipAll
		}
		return nil
	})
	return found
}

// createTemp is os.CreateTemp with the permissions of the file that it will replace, or else those
// of an ordinary new file.
func (t target) createTemp() (*os.File, error) {
	name := filepath.Join(filepath.Dir(t.resolved), fmt.Sprintf(".monocert-%016x.tmp", rand.Uint64()))
	mode := newFileMode
	if t.existing != nil {
		mode = t.existing.Mode().Perm()
	}
	file, err := os.OpenFile(name, os.O_WRONLY|os.O_CREATE|os.O_EXCL, mode)
	if err == nil && t.existing != nil {
		_ = file.Chmod(mode) // it gives back what the umask took, on a file system that has modes
	}
	return file, err
}
