package edrat_test

// Random scripts, whose answers an oracle knows: our solver's proofs are verified, and nothing is verified against a
// satisfiable script, however the proof is damaged.

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"math/rand/v2"
	"regexp"
	"runtime"
	"slices"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/edrat"
	"github.com/monocert/monocert/internal/smt"
	"github.com/monocert/monocert/internal/smt/randomsmt"
)

// prove gives our solver's proof, or "" if no check-sat is unsat.
func prove(t testing.TB, script string) string {
	session := smt.NewSession("s", strings.NewReader(script), smt.Options{Responses: io.Discard, KeepProof: true})
	defer session.Close()
	var proof bytes.Buffer
	err := session.Run(t.Context())
	if err == nil && session.HasProof() {
		err = session.WriteProof(&proof)
	}
	if err != nil {
		t.Fatalf("%v\n%s", err, script)
	}
	return proof.String()
}

// eachScript runs a test on many scripts of each logic. The test counts its trials, which must come to enough.
func eachScript(
	t *testing.T, seeds, enough int, options randomsmt.Options, test func(*testing.T, randomsmt.Script, *rand.Rand) int,
) {
	for _, logic := range randomsmt.Logics() {
		t.Run(string(logic), func(t *testing.T) {
			t.Parallel()
			options, trials := options, 0
			options.Logic = logic
			for seed := range uint64(seeds) {
				trials += test(t, randomsmt.New(seed, options), rand.New(rand.NewPCG(seed, 1)))
			}
			if trials < enough {
				t.Errorf("only %d trials", trials)
			}
		})
	}
}

func TestOurProofsNeedNoSearch(t *testing.T) {
	for _, options := range []randomsmt.Options{{}, {Incremental: true, Cores: true}, {Scale: 4}} {
		eachScript(t, 60, 5, options, func(t *testing.T, script randomsmt.Script, _ *rand.Rand) int {
			proof := prove(t, script.Text)
			if proof == "" {
				return 0
			}
			if report, err := check(t, script.Text, proof, true); err != nil || report.Searched > 0 {
				t.Fatalf("%v, %+v\n%s\n%s", err, report, script.Text, proof)
			}
			return 1
		})
	}
}

// The negation of a script's assertions is a valid lemma just if the script is unsatisfiable.
func TestAWholeScriptAsOneLemma(t *testing.T) {
	eachScript(t, 250, 30, randomsmt.Options{}, func(t *testing.T, script randomsmt.Script, _ *rand.Rand) int {
		var declarations string
		var lemma []string
		for line := range strings.Lines(script.Text) {
			if formula, isAssertion := strings.CutPrefix(line, "(assert "); isAssertion {
				lemma = append(lemma, "(not "+formula)
			} else if strings.HasPrefix(line, "(de") {
				declarations += line
			}
		}
		if script.Queries[0].Satisfiable {
			expect(t, "", lemmaProof(declarations, lemma), "rejected")
			return 0
		}
		expect(t, "", lemmaProof(declarations, lemma), "verified")
		return 1
	})
}

var wordOrSign = regexp.MustCompile(`[^\s()]+|.`)

// damage changes one line of a proof.
func damage(lines []string, random *rand.Rand) []string {
	lines = slices.Clone(lines)
	at, other := random.IntN(len(lines)), random.IntN(len(lines))
	words := wordOrSign.FindAllString(lines[at], -1)
	if len(words) == 0 {
		return lines
	}
	swaps := map[string]string{
		"<": "<=", "<=": "<", ">": ">=", ">=": ">", "=": "distinct", "and": "or", "or": "and", "+": "-", "-": "+",
		"a": "t", "t": "a", "d": "t", "Real": "Int", "Int": "Real", "x0": "x1", "x1": "x0", "true": "false",
		"false": "true",
	}
	word := random.IntN(len(words))
	switch kind := random.IntN(6); {
	case kind == 0:
		return slices.Delete(lines, at, at+1)
	case kind == 1:
		lines[at], lines[other] = lines[other], lines[at]
		return lines
	case swaps[words[word]] != "":
		words[word] = swaps[words[word]]
	case !strings.ContainsAny(words[word][:1], "-123456789"):
	case kind == 2:
		words[word] = ""
	case kind == 3:
		words[word] = strings.TrimPrefix("-"+words[word], "--")
	default:
		words[word] = fmt.Sprint(1 + random.IntN(9))
	}
	lines[at] = strings.Join(words, "")
	return lines
}

// attack tries a proof on a satisfiable script. Whenever a clause is rejected it tries that as another kind of step,
// or leaves it out, so that each part of the checker gets to be the last line of defence.
func attack(t *testing.T, script, proof string, random *rand.Rand) (trials int) {
	const rounds, repairs = 4, 6
	for round := range rounds {
		lines := strings.Split(proof, "\n")
		for range round {
			lines = damage(lines, random)
		}
		for range repairs {
			_, err := check(t, script, strings.Join(lines, "\n"), false)
			if err == nil {
				t.Fatalf("a satisfiable script is verified:\n%s\n%s", script, strings.Join(lines, "\n"))
			}
			rejection, rejected := errors.AsType[*edrat.Rejection](err)
			if !rejected || rejection.Line == 0 {
				break
			}
			trials++
			line := &lines[rejection.Line-1]
			*line = []string{"a ", "t ", "t ", "", "; "}[random.IntN(5)] + strings.TrimLeft(*line, "at ")
		}
	}
	return trials
}

func TestNoProofRefutesWhatIsLeftOfAScript(t *testing.T) {
	named := regexp.MustCompile(`(?m)^\(assert \(! .* :named (\w+)\)\)\n`)
	eachScript(t, 80, 200, randomsmt.Options{Cores: true},
		func(t *testing.T, script randomsmt.Script, random *rand.Rand) (trials int) {
			proof, assertions := prove(t, script.Text), named.FindAllStringSubmatch(script.Text, -1)
			for _, dropped := range assertions {
				var rest []string
				for _, assertion := range assertions {
					if assertion[1] != dropped[1] {
						rest = append(rest, assertion[1])
					}
				}
				if proof != "" && !script.Queries[0].IsCore(rest) {
					trials += attack(t, strings.Replace(script.Text, dropped[0], "", 1), proof, random)
				}
			}
			return trials
		})
}

func TestNoProofRefutesAnotherCheckSat(t *testing.T) {
	header := regexp.MustCompile(`^; check-sat \d+\n`)
	eachScript(t, 30, 100, randomsmt.Options{Incremental: true},
		func(t *testing.T, script randomsmt.Script, random *rand.Rand) (trials int) {
			proof := header.ReplaceAllString(prove(t, script.Text), "")
			for i, query := range script.Queries {
				if proof == "" || !query.Satisfiable {
					continue
				}
				if _, err := check(t, script.Text, fmt.Sprintf("; check-sat %d\n%s", i+1, proof), false); err == nil {
					t.Fatalf("check-sat %d is satisfiable, and verified:\n%s\n%s", i+1, script.Text, proof)
				}
				trials += attack(t, script.Text[:query.End], proof, random)
			}
			return trials
		})
}

func TestTheFirstFalseLemmaIsNamedOnAnyNumberOfCores(t *testing.T) {
	const lemmas = 2000
	proof := "(declare-const x Real)"
	for i := 1; i <= lemmas+1; i++ {
		bound := i
		if i%700 == 0 {
			bound = -i
		}
		proof += fmt.Sprintf("(edrat-literal %d (< x %d))", i, bound)
	}
	for i := 1; i <= lemmas; i++ {
		proof += fmt.Sprintf("\nt -%d %d 0", i, i+1)
	}
	proof += fmt.Sprintf("\na 1 0\na -%d 0\n0\n", lemmas+1)
	defer runtime.GOMAXPROCS(runtime.GOMAXPROCS(0))
	for _, cores := range []int{1, 2, 16} {
		runtime.GOMAXPROCS(cores)
		expect(t, "", proof, "rejected: p:700: theory lemma (-699 700)")
	}
}
