package mdrup

import (
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strconv"
	"strings"
	"testing"
	"testing/iotest"

	"github.com/monocert/monocert/problem"
)

func clausesOf(text string) *problem.Clauses {
	var clauses problem.Clauses
	var clause []problem.Lit
	for word := range strings.FieldsSeq(text) {
		if number, _ := strconv.Atoi(word); number != 0 {
			clause = append(clause, problem.Lit(number))
		} else {
			clauses.Add(clause)
			clause = nil
		}
	}
	return &clauses
}

// The pair shares 1 and 2. Main alone has 3, and secondary 4.
const (
	mainText      = "1 3 0  1 -3 0  -2 3 0  -2 -3 -3 0"
	secondaryText = "-1 2 4 0  -1 2 -4 0"
	goodProof     = `p mdrup 1
a m 1 3 0
a m -3 1 0
r m 1 0
i s 1 0
a s -1 2 4 0
a s -1 2 -4 0
r s 2 0
d s 2 -1 4 0
i m 2 0
a m -2 3 0
a m -2 -3 0
r m 0
`
)

func check(t *testing.T, main, secondary, proof string) (Report, error) {
	return Check(t.Context(), clausesOf(main), clausesOf(secondary), strings.NewReader(proof), Options{Name: "p"})
}

func TestAGoodProofInAnySpelling(t *testing.T) {
	for _, proof := range []string{
		goodProof,
		strings.TrimSpace(goodProof),
		"\xef\xbb\xbfc a comment\n\n" + strings.ReplaceAll(goodProof, "\n", " \r\n") + "\x1a",
		strings.NewReplacer("\n", "\r", " ", "\t ").Replace(goodProof),
	} {
		if report, err := check(t, mainText, secondaryText, proof); err != nil || report != (Report{6, 3, 2}) {
			t.Errorf("%q: %v, %v", proof, report, err)
		}
	}
}

// Searching the whole line again at each read would not end in hours.
func TestALongLineThatComesByteByByte(t *testing.T) {
	for _, end := range []string{"\n", "\r", "\r\n"} {
		proof := "c " + strings.Repeat("long ", 1<<19) + end + strings.ReplaceAll(goodProof+"r s 0\n", "\n", end)
		input := iotest.OneByteReader(strings.NewReader(proof))
		_, err := Check(t.Context(), clausesOf(mainText), clausesOf(secondaryText), input, Options{})
		if rejection, rejected := errors.AsType[*Rejection](err); !rejected || rejection.Line != 15 {
			t.Errorf("with %q: %v", end, err)
		}
	}
}

func TestDamage(t *testing.T) {
	const notRUP = "the lemma does not follow by unit propagation in the "
	const notInMain = "the main module does not have the copied clause at this point"
	for _, c := range []struct {
		old, new, want string
		malformed      bool
	}{
		{"a m 1 3 0", "a m 1 0", "p:2: the clause is not in the main formula", false},
		{"a s -1 2 4", "a m -1 2 4", "p:6: the clause is not in the main formula", false},
		{"a m -3 1 0\n", "", "p:3: " + notRUP + "main module", false},
		{"r m 1 0", "r s 1 0", "p:4: " + notRUP + "secondary module", false},
		{"r m 1 0", "r m 1 4 0", "p:4: the lemma has variable 4, which is not in the main formula", false},
		{"r m 1 0\ni s 1 0", "i s 1 0\nr m 1 0", "p:4: " + notInMain, false},
		{"r m 1 0", "r m 1 0\nd m 1 0", "p:6: " + notInMain, false},
		{"i s 1 0", "i s 1 3 0", "p:5: the copied clause has variable 3, which is not shared", false},
		{"i s 1 0\n", "", "p:7: " + notRUP + "secondary module", false},
		{"r m 1 0", "d m 1 3 0\nr m 1 0", "p:5: " + notRUP + "main module", false},
		{"d s 2 -1 4", "d s 2 4", "p:9: the secondary module does not have the deleted clause", false},
		{"r m 0\n", "", "p:12: the proof ends, and main has no empty clause", false},
		{"r m 0\n", "r m 0\nr s 0\n", "p:14: " + notRUP + "secondary module", false},
		{"p mdrup 1\n", "", `p:1: expected "p mdrup 1", the first line of a modular proof`, true},
		{goodProof, "", `p:1: expected "p mdrup 1", the first line of a modular proof`, true},
		{"mdrup 1", "mdrup 2", `p:1: the proof has version "2", and only 1 is read`, true},
		{"r m 1 0", "1 0", `p:4: expected a step (a, r, i or d), found "1"`, true},
		{"r m 1 0", "r 1 0", `p:4: expected a module (m or s) after "r"`, true},
		{"r m 1 0", "r m 1", "p:4: the line ends where its closing 0 should be", true},
		{"r m 1 0", "r m 1 0 2 0", `p:4: "2" follows the closing 0`, true},
		{"r m 1 0", "r m 4294967297 0", `p:4: expected a literal within ±1073741823, found "4294967297"`, true},
	} {
		_, err := check(t, mainText, secondaryText, strings.Replace(goodProof, c.old, c.new, 1))
		if _, rejected := errors.AsType[*Rejection](err); fmt.Sprint(err) != c.want || rejected == c.malformed {
			t.Errorf("%q for %q: got %v, want %s", c.new, c.old, err, c.want)
		}
	}
}

func TestTwoCopiesCannotJustifyEachOther(t *testing.T) {
	// Each module derives one unit from the other, and the pair has the model -1 -2.
	const main, secondary = "-1 2 0  -1 -2 0", "-2 1 0"
	steps := []string{"i m 1 0\n", "r m 2 0\n", "i s 2 0\n", "r s 1 0\n"}
	for first := range steps {
		cycle := strings.Join(slices.Concat(steps[first:], steps[:first]), "")
		_, err := check(t, main, secondary, "p mdrup 1\na m -1 2 0\na s -2 1 0\n"+cycle+"a m -1 -2 0\nr m 0\n")
		if rejection, rejected := errors.AsType[*Rejection](err); !rejected || rejection.Line != 4 {
			t.Errorf("from step %d: %v", first, err)
		}
	}
}

// naivelyImplies is unit propagation by passes over all clauses.
func naivelyImplies(clauses [][]problem.Lit, lemma []problem.Lit) bool {
	holds := map[problem.Lit]bool{}
	for _, l := range lemma {
		if holds[l] {
			return true
		}
		holds[-l] = true
	}
	for grew := true; grew; {
		grew = false
		for _, clause := range clauses {
			open := slices.DeleteFunc(slices.Clone(clause), func(l problem.Lit) bool { return holds[-l] })
			if len(open) == 0 {
				return true
			}
			if len(open) == 1 && !holds[open[0]] {
				holds[open[0]], grew = true, true
			}
		}
	}
	return false
}

func TestPropagationAgainstANaiveOne(t *testing.T) {
	const variables = 9
	verdicts := map[bool]int{}
	for seed := range uint64(500) {
		random := rand.New(rand.NewPCG(seed, 0))
		draw := func(size int) (lits []problem.Lit) {
			for range size {
				lits = append(lits, problem.Lit(1+random.IntN(variables)).Is(random.IntN(2) == 0))
			}
			return asSet(lits)
		}
		m := newModule("main", clausesOf("1 2 3 4 5 6 7 8 9 0"))
		var live [][]problem.Lit
		for range 30 {
			live = append(live, draw(2+random.IntN(3)))
			m.add(live[len(live)-1])
			if len(m.trail) == 0 && !m.refuted && random.IntN(4) == 0 { // so that it takes nothing back
				i := random.IntN(len(live))
				m.remove(live[i])
				live = slices.Delete(live, i, i+1)
			}
			lemma := draw(random.IntN(4))
			want := naivelyImplies(live, lemma)
			if m.implies(lemma) != want {
				t.Fatalf("seed %d: %v from %v should be %t", seed, lemma, live, want)
			}
			verdicts[want]++
		}
	}
	if min(verdicts[false], verdicts[true]) < 1000 {
		t.Errorf("the verdicts were %v", verdicts)
	}
}

// FuzzCheck requires that nothing panics, that each error names a line, and that no proof refutes a pair
// that lacks one clause of the unsatisfiable one.
func FuzzCheck(f *testing.F) {
	f.Add(goodProof)
	f.Add(strings.Replace(goodProof, "a m -2 -3 0", "r m -2 -3 0", 1))
	f.Add("c\r\np mdrup 1\rr s 1 -1 0\ni m 1 -1 0\nd m -1 1 0\n")
	f.Fuzz(func(t *testing.T, proof string) {
		if _, err := check(t, mainText, secondaryText, proof); err != nil && !strings.HasPrefix(err.Error(), "p:") {
			t.Errorf("no line in %v", err)
		}
		for _, weaker := range [][2]string{{"1 3 0  1 -3 0  -2 3 0", secondaryText}, {mainText, "-1 2 4 0"}} {
			if _, err := check(t, weaker[0], weaker[1], proof); err == nil {
				t.Errorf("it refutes %q", weaker)
			}
		}
	})
}
