package pairs

import (
	"bytes"
	"crypto/sha1"
	"encoding/binary"
	"testing"

	"github.com/monocert/monocert/internal/modular"
	"github.com/monocert/monocert/internal/modular/pair"
	"github.com/monocert/monocert/solver"
)

func TestAllRoundsAreSHA1(t *testing.T) {
	const paddedEmptyMessage, rounds = 1 << 31, 80
	got, err := binary.Append(nil, binary.BigEndian, digestOf(smallBlock(paddedEmptyMessage), rounds))
	if want := sha1.Sum(nil); err != nil || !bytes.Equal(got, want[:]) {
		t.Errorf("got %x, %v; want %x", got, err, want)
	}
}

// Plain SAT modulo SAT would have to invert the hash, and so would a search that speculates too late.
func TestSpeculationAnswersWithLittleWork(t *testing.T) {
	const rounds, mostConflicts = 44, 3000
	for variant := range 16 {
		satisfiable, twoWay, guided, swapped := variant&1 != 0, variant&2 != 0, variant&4 != 0, variant>>3
		p := SHA1(rounds, satisfiable, twoWay, uint64(variant))
		var formulas pair.Pair
		for module, f := range []*Formula{&p.Main, &p.Secondary} {
			read, err := pair.Read(t.Context(), "formula", bytes.NewReader(p.DIMACS(guided, f)))
			if err != nil {
				t.Fatal(err)
			}
			formulas[module^swapped] = read
		}
		result, err := modular.New(formulas).Solve(t.Context(), modular.Options{})
		if err != nil || (result.Status == solver.Sat) != satisfiable || result.Stats.Conflicts > mostConflicts {
			t.Errorf("variant %04b: status %d, %d conflicts, %v", variant, result.Status, result.Stats.Conflicts, err)
		}
	}
}
