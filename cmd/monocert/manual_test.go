package main

// The README, the manual and --help, as someone meets them who has only a dist archive.

import (
	"errors"
	"io/fs"
	"maps"
	"os"
	"os/exec"
	"path"
	"path/filepath"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/monocert/monocert/internal/checker/outside"
)

const projectRoot = "../.."

// shipped gives the text of each file that make dist puts beside the binary.
func shipped(t *testing.T) map[string]string {
	project, files := os.DirFS(projectRoot), map[string]string{}
	makefile, err := fs.ReadFile(project, "Makefile")
	copied := regexp.MustCompile(`cp -R (.*) dist/`).FindSubmatch(makefile)
	if copied == nil {
		t.Fatalf("the Makefile copies nothing to dist: %v", err)
	}
	for _, top := range strings.Fields(string(copied[1])) {
		err := fs.WalkDir(project, top, func(name string, entry fs.DirEntry, err error) error {
			if err != nil || entry.IsDir() {
				return err
			}
			data, err := fs.ReadFile(project, name)
			files[name] = string(data)
			return err
		})
		if err != nil {
			t.Fatal(err)
		}
	}
	return files
}

// split gives a page's fenced blocks, and the text around them.
func split(page string) (prose string, blocks []string) {
	for i, part := range strings.Split(page, "```") {
		if i%2 == 0 {
			prose += part
		} else {
			blocks = append(blocks, part)
		}
	}
	return prose, blocks
}

// anchors gives the names that GitHub makes of a page's headings.
func anchors(page string) (names []string) {
	prose, _ := split(page)
	dropped := regexp.MustCompile(`[^\w -]`)
	for _, heading := range regexp.MustCompile(`(?m)^#+ (.*)`).FindAllStringSubmatch(prose, -1) {
		names = append(names, strings.ReplaceAll(dropped.ReplaceAllString(strings.ToLower(heading[1]), ""), " ", "-"))
	}
	return names
}

func TestLinksWorkInTheArchive(t *testing.T) {
	files, links := shipped(t), 0
	link := regexp.MustCompile(`\]\(([^)#]*)#?([^)]*)\)`)
	for name, page := range files {
		if path.Ext(name) != ".md" {
			continue
		}
		prose, _ := split(page)
		for _, found := range link.FindAllStringSubmatch(prose, -1) {
			target, anchor := name, found[2]
			if strings.HasPrefix(found[1], "https://") {
				continue
			} else if found[1] != "" {
				target = path.Join(path.Dir(name), found[1])
			}
			links++
			if text, exists := files[target]; !exists {
				t.Errorf("%s links to %s, which the archive lacks", name, target)
			} else if anchor != "" && !slices.Contains(anchors(text), anchor) {
				t.Errorf("%s links to %s, which has no heading %q", name, target, anchor)
			}
		}
	}
	if links == 0 {
		t.Error("no link was found")
	}
}

// example is a command line and, in a transcript, all that it prints.
type example struct{ command, output string }

// examplesIn finds the commands in some text. A line with a word in capitals is a synopsis.
func examplesIn(text string) (examples []example) {
	command := regexp.MustCompile(`^(\$ |  )?((monocert|cadical|drat-trim) (\S+( \S+)*))$`)
	placeholder := regexp.MustCompile(`\b[A-Z]{3,}\b`)
	inTranscript := false
	for line := range strings.Lines(text) {
		found := command.FindStringSubmatch(strings.TrimSuffix(line, "\n"))
		if found != nil && !placeholder.MatchString(line) {
			examples, inTranscript = append(examples, example{command: found[2]}), found[1] == "$ "
		} else if inTranscript {
			examples[len(examples)-1].output += line
		}
	}
	return examples
}

// runExamples runs them in order, in a folder that has only the shipped examples.
func runExamples(t *testing.T, examples []example) {
	outside.Need(t, "sh")
	folder := t.TempDir()
	if err := os.CopyFS(filepath.Join(folder, "examples"), os.DirFS(projectRoot+"/examples")); err != nil {
		t.Fatal(err)
	}
	for _, e := range examples {
		lacks := func(program string) bool { return strings.Contains(e.command, program) && !outside.Has(t, program) }
		if lacks("cadical") || lacks("drat-trim") {
			continue
		}
		shell := exec.CommandContext(t.Context(), "sh", "-c", e.command)
		shell.Dir = folder
		output, err := shell.CombinedOutput()
		if _, exited := errors.AsType[*exec.ExitError](err); err != nil && !exited {
			t.Fatal(err)
		}
		answered := slices.Contains([]int{0, 10, 20}, shell.ProcessState.ExitCode())
		if e.output == "" && !answered || strings.Contains(string(output), "monocert: ") {
			t.Errorf("%s: %v\n%s", e.command, err, output)
		}
		if e.output != "" && strings.TrimSpace(string(output)) != strings.TrimSpace(e.output) {
			t.Errorf("%s prints\n%s\nand not\n%s", e.command, output, e.output)
		}
	}
}

func TestTheManualsExamplesRun(t *testing.T) {
	transcripts := map[string]string{} // the page that has each
	for name, page := range shipped(t) {
		if path.Ext(name) != ".md" {
			continue
		}
		var examples []example
		_, blocks := split(page)
		for _, block := range blocks {
			examples = append(examples, examplesIn(block)...)
		}
		for _, e := range examples {
			if e.output == "" {
				continue
			}
			if other, repeated := transcripts[e.command]; repeated {
				t.Errorf("%s and %s both show %s", name, other, e.command)
			}
			transcripts[e.command] = name
		}
		t.Run(name, func(t *testing.T) { runExamples(t, examples) })
	}
	if len(transcripts) == 0 {
		t.Error("no transcript was found")
	}
}

func TestTheExamplesInHelpRun(t *testing.T) {
	for _, command := range append(slices.Sorted(maps.Keys(subcommands())), "") {
		t.Run(command, func(t *testing.T) {
			help, err := exec.CommandContext(t.Context(), "monocert", strings.Fields(command+" --help")...).Output()
			examples := examplesIn(string(help))
			if err != nil || len(examples) == 0 {
				t.Fatalf("no example in the help: %v\n%s", err, help)
			}
			runExamples(t, examples)
		})
	}
}
