// This file composes the report: a row per instance, then ratios by family and overall.

package report

import (
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"

	"github.com/monocert/monocert/bench/internal/harness"
	"github.com/monocert/monocert/bench/internal/suite"
)

// oneLayer starts the names of the escape instances that are a single maximum flow. They behave
// unlike the rest of their family, so they also get a row of their own.
const oneLayer = "escape/one_layer_"

// Markdown gives the whole report.
func Markdown(results []harness.Result) string {
	return timeTable(results) + memoryTable(results) + proofMemoryTable(results) + sizeTable(results) +
		ratioTables(results, comparisons()) + failures(results)
}

// Progress gives one line on a finished instance.
func Progress(result harness.Result) string {
	parts := []string{cmp.Or(string(result.Answer), "no answer")}
	for _, stage := range allStages() {
		if m, ran := result.Stages[stage]; ran {
			parts = append(parts, fmt.Sprintf("%s %s", stage, timeCell(m)))
		}
	}
	return strings.Join(append(parts, result.Problems...), ", ")
}

func allStages() []harness.Stage {
	return slices.Concat(harness.Peers(), harness.SMTPeers(), harness.Stages())
}

// stageTable has a row for each instance and a column for each stage.
func stageTable(results []harness.Result, cell func(harness.Measurement) string) table {
	t := table{{"Instance"}}
	for _, stage := range allStages() {
		t[0] = append(t[0], string(stage))
	}
	for _, result := range results {
		row := []string{literally(result.Instance.Name)}
		for _, stage := range allStages() {
			if m, ran := result.Stages[stage]; ran {
				row = append(row, cell(m))
			} else {
				row = append(row, "")
			}
		}
		t = append(t, row)
	}
	return t
}

func timeTable(results []harness.Result) string {
	t := stageTable(results, timeCell)
	t[0] = append(slices.Insert(t[0], 1, "Answer", "Speed-up"), "MonoSAT's flags")
	for i, result := range results {
		peer, hasPeer := peerSeconds()(result)
		ours, hasOurs := seconds(harness.Solve)(result)
		t[i+1] = slices.Insert(t[i+1], 1, cmp.Or(string(result.Answer), "?"), ratioCell(peer, hasPeer, ours, hasOurs))
		t[i+1] = append(t[i+1], flagsCell(result.Stages[harness.MonoSAT].Flags))
	}
	return section("Seconds",
		"Wall time, the median of the runs. The speed-up is MonoSAT's or CaDiCaL's time over solve's.", t)
}

func memoryTable(results []harness.Result) string {
	return section("Peak memory", "Resident megabytes. A size below the harness's own shows as a bound.",
		stageTable(results, memoryCell))
}

type group struct {
	name    string
	results []harness.Result
}

// groups gives the families in order of appearance, then the one-layer escapes, then the totals.
func groups(results []harness.Result) []group {
	var all []group
	add := func(name string, belongs func(suite.Instance) bool) {
		members := slices.DeleteFunc(slices.Clone(results), func(r harness.Result) bool { return !belongs(r.Instance) })
		all = append(all, group{name, members})
	}
	seen := map[string]bool{}
	for _, result := range results {
		if family := result.Instance.Family; !seen[family] {
			seen[family] = true
			add(literally(family), func(i suite.Instance) bool { return i.Family == family })
		}
	}
	add(literally(oneLayer+"*"), func(i suite.Instance) bool { return strings.HasPrefix(i.Name, oneLayer) })
	add("**all GNF**", func(i suite.Instance) bool { return i.Format == suite.GNF })
	add("**all CNF**", func(i suite.Instance) bool { return i.Format == suite.CNF })
	add("**all SMT**", func(i suite.Instance) bool { return i.Format == suite.SMT })
	return all
}

func ratioTables(results []harness.Result, comparisons []comparison) string {
	text := ""
	for _, c := range comparisons {
		t := table{{"Family", "Ratios", "Geometric mean", "Lowest", "Highest", "Spread", "Time-outs", "Left out"}}
		for _, g := range groups(results) {
			if s := summarise(g.results, c.top, c.bottom); s.count+s.leftOut > 0 {
				t = append(t, s.row(g.name))
			}
		}
		text += section(c.title, c.note, t)
	}
	if text == "" {
		return ""
	}
	return text +
		"The spread is the geometric standard deviation. Time-outs are those of the numerator / the denominator.\n" +
		"One counts at its limit, which makes the ratio and its mean a bound (≥, ≤), or neither (≈). An instance\n" +
		"is left out if a run failed or was refused, or if both sides are bounds.\n\n"
}

func (s summary) row(name string) []string {
	var mean, spread, lowest, highest, timeOuts, leftOut string
	if s.count > 0 {
		mean = s.mean.String()
		lowest = fmt.Sprintf("%s %s", s.lowest, literally(s.lowest.instance))
		highest = fmt.Sprintf("%s %s", s.highest, literally(s.highest.instance))
	}
	if s.count > 1 {
		spread = "×/÷ " + threeDigits(s.spread)
	}
	if s.topTimeOuts+s.bottomTimeOuts > 0 {
		timeOuts = fmt.Sprintf("%d / %d", s.topTimeOuts, s.bottomTimeOuts)
	}
	if s.leftOut > 0 {
		leftOut = strconv.Itoa(s.leftOut)
	}
	return []string{name, strconv.Itoa(s.count), mean, lowest, highest, spread, timeOuts, leftOut}
}

// failures lists the problems, and the peers' failures, which are not ours.
func failures(results []harness.Result) string {
	t := table{{"Instance", "What happened"}}
	for _, result := range results {
		for _, problem := range result.Problems {
			t = append(t, []string{literally(result.Instance.Name), literally(problem)})
		}
		for _, stage := range allStages() {
			m := result.Stages[stage]
			what := fmt.Sprintf("%s: %s", stage, m.Failure)
			if stage.ByPeer() && m.Status == harness.Failed && !slices.Contains(result.Problems, what) {
				t = append(t, []string{literally(result.Instance.Name), literally(what)})
			}
		}
	}
	return section("Failures", "All but a peer's failure to answer make the run fail.", t)
}
