// Package source opens input: files, pipes or standard input, compressed or not, in any of the
// encodings that editors and shells produce.
//
// This file opens a path. See archive.go for compression and text.go for encodings.
package source

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
)

// Name gives the name that messages use for path.
func Name(path string) string {
	if path == "-" {
		return "standard input"
	}
	return path
}

// Open gives the decompressed content of path, or of stdin if path is "-". Its own errors name
// the path. Read errors do not, since the caller knows the line as well.
func Open(path string, stdin io.Reader) (io.ReadCloser, error) {
	if path == "-" {
		return Decompress(stdin)
	}
	file, err := os.Open(path)
	if err != nil {
		if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
			err = pathErr.Err
		}
		return nil, fmt.Errorf("%s: %w", path, err)
	}
	if info, err := file.Stat(); err == nil && info.IsDir() {
		return nil, errors.Join(fmt.Errorf("%s: is a directory, not a file", path), file.Close())
	}
	content, err := Decompress(file)
	if err != nil {
		return nil, errors.Join(fmt.Errorf("%s: %w", path, err), file.Close())
	}
	return readCloser{content, func() error { return errors.Join(content.Close(), file.Close()) }}, nil
}

type readCloser struct {
	io.Reader
	close func() error
}

func (r readCloser) Close() error { return r.close() }

// Peek gives up to n leading bytes of r, and a reader that still starts with them. A read error
// is kept for that reader to give in its turn.
func Peek(r io.Reader, n int) (head []byte, whole io.Reader) {
	head = make([]byte, n)
	filled := 0
	for filled < n {
		got, err := r.Read(head[filled:])
		filled += got
		if err != nil {
			r = failedReader{err}
			break
		}
	}
	return head[:filled], io.MultiReader(bytes.NewReader(head[:filled]), r)
}

type failedReader struct{ err error }

func (r failedReader) Read([]byte) (int, error) { return 0, r.err }
