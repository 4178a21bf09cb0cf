package edrat_test

// The validators, fed directly. Each trial plants a model, so a lemma whose literals are all false there is invalid,
// whatever any part of the checker thinks. It gets the certificates of its valid neighbours, whole and damaged.

import (
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat/clausify"
	"github.com/monocert/monocert/internal/checker/edrat/congruence"
	"github.com/monocert/monocert/internal/checker/edrat/elaborate"
	"github.com/monocert/monocert/internal/checker/edrat/farkas"
	"github.com/monocert/monocert/internal/checker/edrat/plain"
	"github.com/monocert/monocert/internal/checker/edrat/prooftext"
	"github.com/monocert/monocert/internal/smtlib/term"
)

const (
	plantedModels = 1000
	plantedAtoms  = 9
	forgeries     = 12
)

// falseLemma gives a lemma whose literals are false where the atoms have the given values.
func falseLemma(t *testing.T, atoms []string, values []bool) (*plain.Meaning, []plain.Lit) {
	scanner := prooftext.NewScanner(t.Context(), "p", strings.NewReader(lemmaProof(symbols, atoms)), 0)
	scanner.Scan()
	table, terms, err := scanner.Definitions(t.Context(), nil)
	if err != nil {
		t.Fatal(err)
	}
	meaning, lemma, err := clausify.Terms(t.Context(), table, terms[1:])
	if err != nil {
		t.Fatal(err)
	}
	for i := range lemma {
		if values[i] {
			lemma[i] = lemma[i].Not()
		}
		if lemma[i] == plain.True || slices.Contains(lemma[:i], lemma[i].Not()) {
			t.Fatalf("%s has a literal that contradicts the model: %v", atoms[i], atoms)
		}
	}
	return meaning, lemma
}

// neighbours gives the lemma with each literal in turn negated.
func neighbours(lemma []plain.Lit) (all [][]plain.Lit) {
	for i := range lemma {
		all = append(all, slices.Clone(lemma))
		all[i][i] = lemma[i].Not()
	}
	return all
}

// anyLit may be out of range.
func anyLit(meaning *plain.Meaning, random *rand.Rand) plain.Lit {
	return plain.Lit(random.IntN(2*len(meaning.Variables)+2) - 1)
}

// plantNumbers draws atoms about a point whose coordinates are halves, or for integers, whole.
func plantNumbers(random *rand.Rand) (atoms []string, values []bool) {
	names, halves := []string{"x", "y", "z"}, []int{random.IntN(5), random.IntN(5), random.IntN(5)}
	if random.IntN(2) == 0 {
		names, halves = []string{"i", "j", "k"}, []int{2 * random.IntN(3), 2 * random.IntN(3), 2 * random.IntN(3)}
	}
	scale := []string{"1", "3", "4611686018427387905"}[random.IntN(3)]
	for range plantedAtoms {
		sum, value := "", 0
		for i, name := range names {
			coefficient := (random.IntN(5) - 2) * random.IntN(2)
			sum, value = sum+fmt.Sprintf(" (* %d %s)", coefficient, name), value+coefficient*halves[i]
		}
		bound := value/2 + random.IntN(3) - 1
		relation := []string{"<", "<=", "=", ">=", ">"}[random.IntN(5)]
		atoms = append(atoms, fmt.Sprintf("(%s (* %s (+%s)) (* %d %s))", relation, scale, sum, bound, scale))
		values = append(values, value < 2*bound && relation[0] == '<' || value > 2*bound && relation[0] == '>' ||
			value == 2*bound && strings.HasSuffix(relation, "="))
	}
	return atoms, values
}

// forgeFarkas copies a certificate. It gives the factors literals of the lemma, and now and then changes more.
func forgeFarkas(c *plain.Farkas, meaning *plain.Meaning, lemma []plain.Lit, random *rand.Rand) *plain.Farkas {
	forged := &plain.Farkas{Split: c.Split, Factors: slices.Clone(c.Factors)}
	if c.Below != nil {
		sides := []*plain.Farkas{
			forgeFarkas(c.Below, meaning, lemma, random), forgeFarkas(c.Above, meaning, lemma, random),
		}
		forged.Split ^= plain.Lit(random.IntN(2))
		forged.Below, forged.Above = sides[random.IntN(2)], append(sides, nil)[random.IntN(3)]
		return append(sides, forged, forged)[random.IntN(4)]
	}
	for i := range forged.Factors {
		f := &forged.Factors[i]
		if slices.Contains(lemma, f.Lit) {
			f.Lit = f.Lit.Not()
		}
		switch random.IntN(20) {
		case 0:
			f.Multiplier.Num = -f.Multiplier.Num
		case 1:
			f.Multiplier = plain.Number{Num: random.Int64N(5) - 2, Den: random.Int64N(4) - 1}
		case 2:
			f.Multiplier = plain.Number{Num: 1, Den: 1, Big: big.NewRat(random.Int64N(5)-2, 1)}
		case 3:
			f.Lit = anyLit(meaning, random)
		case 4:
			forged.Factors = forged.Factors[i+1:]
			return forged
		case 5:
			return &plain.Farkas{Factors: []plain.Factor{{Lit: f.Lit, Multiplier: plain.Number{Den: 1}}}}
		case 6:
			return &plain.Farkas{Split: lemma[random.IntN(len(lemma))].Not(), Below: forged, Above: forged}
		}
	}
	return forged
}

func TestNoFarkasCertificateValidatesAFalseLemma(t *testing.T) {
	certified, split := 0, 0
	for seed := range uint64(plantedModels) {
		random := rand.New(rand.NewPCG(seed, 4))
		atoms, values := plantNumbers(random)
		meaning, lemma := falseLemma(t, atoms, values)
		elaborator, validator := elaborate.New(t.Context(), meaning), farkas.New(meaning)
		for _, neighbour := range neighbours(lemma) {
			certificate := elaborator.Farkas(neighbour)
			if certificate == nil {
				continue
			}
			certified++
			if certificate.Below != nil {
				split++
			}
			if !validator.Valid(neighbour, certificate) || validator.Valid(lemma, certificate) {
				t.Fatalf("seed %d: the wrong verdict on %+v", seed, certificate)
			}
			for range forgeries {
				if forged := forgeFarkas(certificate, meaning, lemma, random); validator.Valid(lemma, forged) {
					t.Fatalf("seed %d: %+v validates a false lemma", seed, forged)
				}
			}
		}
	}
	if certified < plantedModels || split < plantedModels/20 {
		t.Errorf("only %d certificates, %d with a split", certified, split)
	}
}

// plantFunctions draws atoms about functions on three values. A value stands for true if it is odd.
func plantFunctions(random *rand.Rand) (atoms []string, values []bool) {
	model := map[string]int{}
	apply := func(function string, argument int) int {
		key := fmt.Sprint(function, argument)
		if _, known := model[key]; !known {
			model[key] = random.IntN(3)
		}
		return model[key]
	}
	var draw func(depth int) (string, int)
	draw = func(depth int) (string, int) {
		choice := random.IntN(3 + 3*min(depth, 1))
		name := "abcfgh"[choice : choice+1]
		if choice < 3 {
			return name, apply(name, 0)
		}
		text, value := draw(depth - 1)
		if name == "h" {
			text, value = "(P "+text+")", apply("P", value)%2
		}
		return "(" + name + " " + text + ")", apply(name, value)
	}
	for range plantedAtoms {
		left, leftValue := draw(random.IntN(3))
		right, rightValue := draw(random.IntN(2))
		if random.IntN(3) == 0 {
			atoms, values = append(atoms, "(P "+right+")"), append(values, apply("P", rightValue)%2 == 1)
		} else {
			atoms, values = append(atoms, "(= "+left+" "+right+")"), append(values, leftValue == rightValue)
		}
	}
	return atoms, values
}

func forgeCongruence(
	c *plain.Congruence, meaning *plain.Meaning, lemma []plain.Lit, random *rand.Rand,
) *plain.Congruence {
	forged := &plain.Congruence{Violated: c.Violated}
	for t, l := range meaning.Lits {
		if l != plain.NoLit && random.IntN(4) == 0 {
			forged.Merges = append(forged.Merges, plain.Merge{Rule: plain.Valued, A: term.ID(t)})
		}
	}
	for _, merge := range c.Merges {
		switch random.IntN(8) {
		case 0:
			continue
		case 1:
			merge.Rule = plain.Rule(random.IntN(4))
		}
		if merge.Rule == plain.Given && slices.Contains(lemma, merge.Lit) { // it is not assumed
			v := meaning.Variables[merge.Lit.Variable()]
			merge = plain.Merge{Rule: plain.Rule(random.IntN(3)), Lit: merge.Lit.Not(), A: v.Left, B: v.Right}
		}
		forged.Merges = append(forged.Merges, merge)
	}
	switch random.IntN(4) {
	case 0:
		forged.Violated = forged.Violated.Not()
	case 1:
		forged.Violated = anyLit(meaning, random)
	}
	return forged
}

func TestNoCongruenceCertificateValidatesAFalseLemma(t *testing.T) {
	rules := map[plain.Rule]int{}
	for seed := range uint64(plantedModels) {
		random := rand.New(rand.NewPCG(seed, 5))
		atoms, values := plantFunctions(random)
		meaning, lemma := falseLemma(t, atoms, values)
		elaborator, validator := elaborate.New(t.Context(), meaning), congruence.New(meaning)
		for _, neighbour := range neighbours(lemma) {
			certificate := elaborator.Congruence(neighbour)
			if certificate == nil || slices.Contains(neighbour, plain.True) {
				continue
			}
			for _, merge := range certificate.Merges {
				rules[merge.Rule]++
			}
			isTautology := slices.ContainsFunc(neighbour, func(l plain.Lit) bool {
				return slices.Contains(neighbour, l.Not())
			})
			if !validator.Valid(neighbour, certificate) && !isTautology || validator.Valid(lemma, certificate) {
				t.Fatalf("seed %d: the wrong verdict on %+v", seed, certificate)
			}
			for range forgeries {
				if forged := forgeCongruence(certificate, meaning, lemma, random); validator.Valid(lemma, forged) {
					t.Fatalf("seed %d: %+v validates a false lemma", seed, forged)
				}
			}
		}
	}
	if min(rules[plain.Given], rules[plain.Valued], rules[plain.Congruent]) < plantedModels/5 {
		t.Errorf("too few merges by some rule: %v", rules)
	}
}

// Random terms have one sort and no built-in operators, so these pairs are by hand.
func TestOnlyLikeApplicationsAreCongruent(t *testing.T) {
	for atom, congruent := range map[string]bool{
		"(= (m x) (m y))": true, "(= (* x z) (* y z))": true,
		"(= (* x z) (/ y z))": false, "(= (m x) (- y))": false, "(= (* x z) (* y z z))": false,
		"(= (m 1) (m 2))": false,
	} {
		meaning, lemma := falseLemma(t, []string{"(= x y)", atom}, []bool{true, false})
		sides := meaning.Variables[lemma[1].Variable()]
		certificate := &plain.Congruence{Violated: lemma[1].Not(), Merges: []plain.Merge{
			{Rule: plain.Given, Lit: lemma[0].Not()}, {Rule: plain.Congruent, A: sides.Left, B: sides.Right},
		}}
		left, right := meaning.Terms.Args(sides.Left)[0], meaning.Terms.Args(sides.Right)[0]
		if meaning.Terms.Value(left) != nil { // two numbers are no applications of one function
			certificate.Merges[0] = plain.Merge{Rule: plain.Congruent, A: left, B: right}
		}
		if congruence.New(meaning).Valid(lemma, certificate) != congruent {
			t.Errorf("%s should give %v", atom, congruent)
		}
	}
}
