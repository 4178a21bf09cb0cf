package randomsmt

// Z3's answers, from one process for many scripts.

import (
	"context"
	"fmt"
	"os/exec"
	"strings"
)

// AskZ3 says, by script and query, whether Z3 finds a model. The error is exec.ErrNotFound if it is not on PATH.
func AskZ3(ctx context.Context, scripts []Script) ([][]bool, error) {
	var input strings.Builder
	for _, s := range scripts {
		// A level of its own keeps a script's declarations from the next, at a fraction of the cost of a reset.
		fmt.Fprintf(&input, "(push 1)\n%s(pop %d)\n", strings.ReplaceAll(s.body, "(get-unsat-core)", ""), s.pushed+1)
	}
	z3 := exec.CommandContext(ctx, "z3", "-in")
	z3.Stdin = strings.NewReader(input.String())
	output, err := z3.Output()
	if err != nil {
		_, complaint, _ := strings.Cut(string(output), "(error")
		return nil, fmt.Errorf("z3: %w%.200s", err, complaint)
	}
	words := strings.Fields(string(output))
	answers := make([][]bool, len(scripts))
	for i, s := range scripts {
		for range s.Queries {
			if len(words) == 0 || words[0] != "sat" && words[0] != "unsat" {
				return nil, fmt.Errorf("z3 gave no answer to this script:\n%s", s.Text)
			}
			answers[i], words = append(answers[i], words[0] == "sat"), words[1:]
		}
	}
	return answers, nil
}
