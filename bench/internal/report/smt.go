// This file composes the report on SMT-LIB files.

package report

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/monocert/monocert/bench/internal/answer"
	"github.com/monocert/monocert/bench/internal/harness"
)

// SMTMarkdown gives the whole report.
func SMTMarkdown(results []harness.Result) string {
	times := stageTable(results, timeCell)
	times[0] = slices.Insert(times[0], 1, "Answer")
	for i, result := range results {
		times[i+1] = slices.Insert(times[i+1], 1, cmp.Or(string(result.Answer), "?"))
	}
	return section("Seconds", "Wall time, the median of the runs.", times) + memoryTable(results) +
		scoreTable(results) + ratioTables(results, smtComparisons()) + failures(results)
}

func smtComparisons() []comparison {
	solve, proof, check := seconds(harness.Solve), seconds(harness.Proof), seconds(harness.Check)
	var all []comparison
	for _, peer := range harness.SMTPeers() {
		note := fmt.Sprintf("Our time over that of %s: lower is better.", peer)
		all = append(all, comparison{"Time against " + string(peer), note, solve, seconds(peer)})
	}
	longer := fmt.Sprintf("The same, where solving takes over %g s.", noticeable)
	return append(all,
		comparison{"Cost of --proof", "Our time with a proof over that without: 1.04 is 4% more.", proof, solve},
		comparison{"Cost of --proof, longer runs", longer, proof, above(noticeable, solve)},
		comparison{"Checking over solving", "The time of check, with the file, over that of solve.", check, solve},
		comparison{"Checking over solving, longer runs", longer, check, above(noticeable, solve)},
	)
}

// A score sums up one stage on a group of files.
type score struct {
	runs, finished, wrong, failed int
	seconds, logSeconds           float64
}

func scoreOf(results []harness.Result, stage harness.Stage) score {
	var s score
	for _, result := range results {
		m, ran := result.Stages[stage]
		if !ran {
			continue
		}
		s.runs++
		if m.Status == harness.Failed {
			s.failed++
			continue
		}
		s.seconds += m.Wall.Seconds()
		s.logSeconds += math.Log(m.Wall.Seconds())
		expected := result.Instance.Expected
		if m.Answer != answer.Unknown && expected != answer.Unknown && m.Answer != expected {
			s.wrong++
		} else if m.Status == harness.Done {
			s.finished++
		}
	}
	return s
}

func scoreTable(results []harness.Result) string {
	const percent = 100
	t := table{{"Family", "Stage", "Files", "Done in time", "Wrong", "Failed", "Geometric mean", "Total"}}
	for _, g := range groups(results) {
		for _, stage := range slices.Concat(harness.SMTStages(), harness.SMTPeers()) {
			s := scoreOf(g.results, stage)
			if s.runs == 0 {
				continue
			}
			mean := ""
			if timed := s.runs - s.failed; timed > 0 {
				mean = threeDigits(math.Exp(s.logSeconds / float64(timed)))
			}
			t = append(t, []string{
				g.name, string(stage), strconv.Itoa(s.runs),
				fmt.Sprintf("%d (%d%%)", s.finished, percent*s.finished/s.runs), strconv.Itoa(s.wrong),
				strconv.Itoa(s.failed), mean, threeDigits(s.seconds),
			})
		}
	}
	return section("Answers",
		"Wrong answers are those that expected.tsv contradicts. Times are seconds. A time-out counts at its limit,\n"+
			"and a run that failed, as on a command that the solver lacks, does not count.", t)
}
