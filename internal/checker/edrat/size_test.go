package edrat_test

// Deep terms and wide lemmas.

import (
	"fmt"
	"math/rand/v2"
	"strings"
	"testing"
)

const depth = 100_000

func nested(prefix, core, suffix string) string {
	return strings.Repeat(prefix, depth) + core + strings.Repeat(suffix, depth)
}

func TestDeepTerms(t *testing.T) {
	calls := func(argument string) string { return nested("(f ", argument, ")") }
	for _, lemma := range [][]string{
		{"(not (= a b))", "(= " + calls("a") + " " + calls("b") + ")"},
		{"(not (= a (f a)))", "(= a " + calls("a") + ")"},
		{"(> " + nested("(+ 1 ", "x", ")") + " y)", "(< x y)"},
		{nested("(not ", "p", ")"), "(not p)"},
		{nested("(or q (and r ", "p", "))"), "(not q)"},
	} {
		expect(t, "", lemmaProof(symbols, lemma), "verified")
	}
	const declarations = "(declare-const p Bool)(declare-const q Bool)"
	script := declarations + "(assert " + nested("(or q ", "p", ")") + ")(assert (not (or p q)))(check-sat)"
	expect(t, script, declarations+"(edrat-literal 1 p)(edrat-literal 2 q) a 1 2 0 a -1 0 a -2 0 0", "verified")
}

// Each level doubles the term as a tree, and its value.
func TestSharedTermsAreExpandedOnce(t *testing.T) {
	const levels = 300
	proof := symbols + "(define-let n0 x)"
	for i := range levels {
		proof += fmt.Sprintf("(define-let n%d (+ n%d n%d))", i+1, i, i)
	}
	expect(t, "", lemmaProof(proof, []string{fmt.Sprintf("(> n%d 1)", levels), "(< x 1)"}), "verified")
}

// wideLemma has a sum of constraints, and their negated sum with some slack, in random order among twice as many
// others. All but that last one hold at a hidden point, so the lemma is valid just if there is no slack.
func wideLemma(unknowns, perAtom int, slack int, random *rand.Rand) string {
	var declarations strings.Builder
	point, total := make([]int, unknowns), make([]int, unknowns)
	for i := range point {
		fmt.Fprintf(&declarations, "(declare-const x%d Real)", i)
		point[i] = random.IntN(100)
	}
	var lemma []string
	add := func(relation string, coefficients []int, margin int) {
		sum, value := "(+ 0", 0
		for i, coefficient := range coefficients {
			if coefficient != 0 {
				sum, value = sum+fmt.Sprintf(" (* %d x%d)", coefficient, i), value+coefficient*point[i]
			}
		}
		lemma = append(lemma, fmt.Sprintf("(%s %s) %d)", relation, sum, value+margin))
	}
	for atom := range 3 * unknowns {
		coefficients := make([]int, unknowns)
		for range perAtom {
			coefficients[random.IntN(unknowns)] = random.IntN(7) - 3
		}
		if atom >= unknowns {
			add(">", coefficients, 1+random.IntN(50))
			continue
		}
		add(">", coefficients, 0)
		for i, coefficient := range coefficients {
			total[i] += coefficient
		}
	}
	add("<=", total, -slack)
	random.Shuffle(len(lemma), func(i, j int) { lemma[i], lemma[j] = lemma[j], lemma[i] })
	return lemmaProof(declarations.String(), lemma)
}

func TestWideLemmas(t *testing.T) {
	for _, size := range []struct{ unknowns, perAtom int }{{20, 10}, {200, 2}, {60, 4}} {
		for slack, want := range []string{"verified", "rejected"} {
			t.Run(fmt.Sprint(size, want), func(t *testing.T) {
				expect(t, "", wideLemma(size.unknowns, size.perAtom, slack, rand.New(rand.NewPCG(1, 2))), want)
			})
		}
	}
}

func TestALongCycleOfDifferences(t *testing.T) {
	const size = 5000
	var declarations strings.Builder
	var lemma []string
	for _, i := range rand.New(rand.NewPCG(1, 2)).Perm(size) {
		fmt.Fprintf(&declarations, "(declare-const x%d Int)", i)
		lemma = append(lemma, fmt.Sprintf("(>= x%d x%d)", i, (i+1)%size))
	}
	expect(t, "", lemmaProof(declarations.String(), lemma), "verified")
	expect(t, "", lemmaProof(declarations.String(), lemma[1:]), "rejected")
}

func TestAWideDistinct(t *testing.T) {
	declare := func(size int) (declarations, names string) {
		declarations = "(declare-sort U 0)(declare-const other U)"
		for i := range size {
			declarations, names = declarations+fmt.Sprintf("(declare-const u%d U)", i), names+fmt.Sprintf(" u%d", i)
		}
		return declarations, names
	}
	declarations, names := declare(6000)
	denial := "(not (distinct" + names + "))"
	expect(t, "", lemmaProof(declarations, []string{denial, "(not (= u7 u5000))"}), "verified")
	expect(t, "", lemmaProof(declarations, []string{denial, "(not (= u7 other))"}), "rejected")
	expect(t, "", lemmaProof(declarations, []string{denial}), "rejected")
	expect(t, "", lemmaProof(declarations, []string{"(not (distinct" + names + " u3))"}), "verified")

	const size = 257
	declarations, names = declare(size)
	someEqual := []string{"(distinct" + names + ")"}
	for i := range size {
		for j := range i {
			someEqual = append(someEqual, fmt.Sprintf("(= u%d u%d)", i, j))
		}
	}
	expect(t, "", lemmaProof(declarations, someEqual), "verified")
	someEqual[1] = "(= u0 other)"
	expect(t, "", lemmaProof(declarations, someEqual), "rejected")
}

// The tie would take minutes over these if it were quadratic.
func TestOurProofsOfWideAndDeepScripts(t *testing.T) {
	const size = 30_000
	var declarations, wide, chain strings.Builder
	for i := range size {
		fmt.Fprintf(&declarations, "(declare-const p%d Bool)", i)
		fmt.Fprintf(&wide, " p%d", i)
		fmt.Fprintf(&chain, "(and p%d ", i)
	}
	closing := strings.Repeat(")", size)
	for _, assertions := range []string{
		"(assert (xor q (or" + wide.String() + ")))(assert (= q p1))(assert (=> p2 p1))(assert (xor p2 p1))",
		"(assert (= q " + chain.String() + "p0" + closing + "))(assert (xor p0 p1))(assert (= q (or p0 p1)))",
		"(assert (< " + strings.Repeat("(ite q 1 ", size) + "2" + closing + " 0))",
	} {
		script := declarations.String() + "(declare-const q Bool)" + assertions + "(check-sat)"
		expect(t, script, prove(t, script), "verified")
	}
}
