// This file recognises compressed streams by their first bytes and unpacks them.

package source

import (
	"bufio"
	"bytes"
	"compress/bzip2"
	"errors"
	"fmt"
	"io"

	"github.com/klauspost/compress/gzip"
	"github.com/klauspost/compress/zstd"
)

const packedBuffer = 64 << 10

// An unsupportedError is about an archive that may well be sound.
type unsupportedError string

func (e unsupportedError) Error() string { return string(e) }

// Decompress gives the content of r, unpacked if it is gzip, xz, bzip2 or zstd. A damaged archive
// shows as a read error. Closing the result does not close r.
func Decompress(r io.Reader) (io.ReadCloser, error) {
	head, r := Peek(r, len(xzMagic))
	starts := func(magic string) bool { return bytes.HasPrefix(head, []byte(magic)) }
	a := &archive{}
	switch {
	case starts("\x1f\x8b"):
		a.format = "gzip"
		a.content, a.err = gzip.NewReader(bufio.NewReaderSize(r, packedBuffer))
	case starts("\xfd7z"):
		a.format = "xz"
		a.content = newXZReader(r)
	case starts("BZh"):
		a.format = "bzip2"
		a.content = bzip2.NewReader(bufio.NewReaderSize(r, packedBuffer))
	case starts("\x28\xb5\x2f\xfd"), starts("\x50\x2a\x4d\x18"): // pzstd starts with a skippable frame
		decoder, err := zstd.NewReader(bufio.NewReaderSize(r, packedBuffer),
			zstd.WithDecoderConcurrency(1), zstd.WithDecoderMaxWindow(maxWindow))
		if err != nil {
			return nil, err
		}
		a.format, a.content = "zstd", decoder
		return readCloser{a, func() error { decoder.Close(); return nil }}, nil
	default:
		return io.NopCloser(r), nil
	}
	if a.err != nil {
		a.err = a.damaged(a.err)
	}
	return io.NopCloser(a), nil
}

// An archive words its decoder's errors, and repeats the first one.
type archive struct {
	format  string
	content io.Reader
	err     error
}

func (a *archive) Read(p []byte) (int, error) {
	if a.err != nil {
		return 0, a.err
	}
	n, err := a.content.Read(p)
	if err != nil && err != io.EOF { //nolint:errorlint // a wrapped EOF is a cut, not an end
		err = a.damaged(err)
	}
	a.err = err
	return n, err
}

// damaged hides end-of-file errors, which a caller could take for a clean end.
func (a *archive) damaged(err error) error {
	if errors.Is(err, io.EOF) || errors.Is(err, io.ErrUnexpectedEOF) {
		return fmt.Errorf("the %s archive is damaged: it is cut off", a.format)
	}
	if errors.Is(err, zstd.ErrWindowSizeExceeded) || errors.Is(err, zstd.ErrDecoderSizeExceeded) {
		err = errWindow
	}
	if _, unsupported := errors.AsType[unsupportedError](err); unsupported {
		return fmt.Errorf("the %s archive cannot be read: %w", a.format, err)
	}
	return fmt.Errorf("the %s archive is damaged: %w", a.format, err)
}
