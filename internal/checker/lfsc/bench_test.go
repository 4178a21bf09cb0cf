package lfsc

import (
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/outside"
)

// BenchmarkBesideLfscc times both checkers on a proof of the pigeonhole principle, or on the files that
// MONOCERT_LFSC_FILES lists with spaces: the signatures, and then the proof.
func BenchmarkBesideLfscc(b *testing.B) {
	paths := strings.Fields(os.Getenv("MONOCERT_LFSC_FILES"))
	if len(paths) == 0 {
		paths = []string{filepath.Join(b.TempDir(), "pigeons.plf")}
		if err := os.WriteFile(paths[0], []byte(refute(b, pigeons(6))), 0o600); err != nil {
			b.Fatal(err)
		}
	}
	b.Run("monocert", func(b *testing.B) {
		b.ReportAllocs()
		for b.Loop() {
			checkPaths(b, paths)
		}
	})
	b.Run("lfscc", func(b *testing.B) {
		outside.Need(b, "lfscc")
		for b.Loop() {
			output, err := exec.CommandContext(b.Context(), "lfscc", paths...).CombinedOutput()
			if err != nil || !strings.Contains(string(output), "success") {
				b.Fatalf("%v: %s", err, output)
			}
		}
	})
}

func checkPaths(b *testing.B, paths []string) {
	var files []File
	for _, path := range paths {
		file, err := os.Open(path)
		if err != nil {
			b.Fatal(err)
		}
		defer file.Close() //nolint:errcheck // it was only read
		files = append(files, File{Name: path, Reader: file})
	}
	last := len(files) - 1
	if _, err := Check(b.Context(), files[last], Options{Signatures: files[:last]}); err != nil {
		b.Fatal(err)
	}
}
