// This file turns the text encodings that Windows tools write into plain bytes.

package source

import (
	"io"

	"golang.org/x/text/encoding/unicode"
)

// Byte order marks.
const (
	markUTF8         = "\xef\xbb\xbf"
	markLittleEndian = "\xff\xfe"
	markBigEndian    = "\xfe\xff"
)

// Text strips a UTF-8 byte order mark and decodes UTF-16 of either byte order, with or without a
// mark. Everything else passes untouched, valid UTF-8 or not.
func Text(r io.Reader) io.Reader {
	head, r := Peek(r, len(markUTF8))
	switch {
	case string(head) == markUTF8:
		if _, err := io.ReadFull(r, make([]byte, len(head))); err != nil {
			return failedReader{err}
		}
		return r
	case len(head) < 2:
		return r
	case string(head[:2]) == markLittleEndian, isASCIIText(head[0]) && head[1] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewDecoder().Reader(r)
	case string(head[:2]) == markBigEndian, head[0] == 0 && isASCIIText(head[1]):
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM).NewDecoder().Reader(r)
	}
	return r
}

func isASCIIText(b byte) bool { return ' ' <= b && b <= '~' || b == '\t' || b == '\n' || b == '\r' }
