package smtlib

// The logics, and keeping a script within one theory.

import "github.com/monocert/monocert/internal/smtlib/term"

// A Fragment is the theory that a script needs. set-logic fixes it. Without that, or with the logic ALL, the first
// thing that needs a theory does.
type Fragment uint8

// The fragments.
const (
	Propositional Fragment = iota
	Equality               // uninterpreted sorts and functions
	Numerals               // arithmetic on whole literals, which may yet turn out to be Reals or Integers
	Reals
	Integers
)

// Fragment gives the theory of all that was read since the last reset.
func (r *Reader) Fragment() Fragment { return r.fragment }

// Logic gives the name that set-logic gave, or "".
func (r *Reader) Logic() string { return r.logic }

func (f Fragment) String() string {
	return [...]string{"Booleans", "uninterpreted sorts or functions", "arithmetic", "reals", "integers"}[f]
}

func (r *Reader) setLogic(logic string) {
	if r.logic != "" {
		r.fail("the logic is already set, to %s", r.logic)
	}
	switch logic {
	case "QF_UF":
		r.need(Equality)
	case "QF_LRA", "QF_RDL":
		r.need(Reals)
	case "QF_IDL":
		r.need(Integers)
	case "ALL", "ALL_SUPPORTED":
	default:
		r.fail("the logic %s is not supported: use QF_UF, QF_LRA, QF_RDL or QF_IDL", Shown(logic))
	}
	r.logic = logic
}

// need records that the script uses a theory. A proof may mix them: its checker judges each lemma by itself.
func (r *Reader) need(fragment Fragment) {
	switch {
	case r.isProof, fragment == r.fragment, fragment == Numerals && r.fragment > Numerals:
	case r.fragment == Propositional, r.fragment == Numerals && fragment > Numerals:
		r.fragment = fragment
	case r.logic == "" || r.logic == "ALL" || r.logic == "ALL_SUPPORTED":
		r.fail("%v together with %v: no supported logic has both", fragment, r.fragment)
	default:
		r.fail("the logic %s has no %v", r.logic, fragment)
	}
}

func (r *Reader) needSorts(sorts ...term.Sort) {
	for _, sort := range sorts {
		switch {
		case sort == term.Int:
			r.need(Integers)
		case sort == term.Real:
			r.need(Reals)
		case sort.IsDeclared():
			r.need(Equality)
		}
	}
}
