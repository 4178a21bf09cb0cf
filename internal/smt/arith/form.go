package arith

// From terms to linear forms, without recursion. Short forms are kept for each subterm. A long one is found from the
// top down, by passing each subterm its total factor, so that a deep or shared sum costs its size only once.

import (
	"cmp"
	"slices"

	"github.com/monocert/monocert/internal/rational"
	"github.com/monocert/monocert/internal/smtlib/term"
)

// A subterm's form is kept unasked if it has at most so many summands, and so many bits in each number.
const (
	maxShortForm = 8
	maxShortBits = 512
)

// maxBits is the most bits of any number in a form. The reader has the same limit for constant terms.
const maxBits = 1 << 19

var (
	one      = rational.Int(1)
	minusOne = rational.Int(-1)
)

// A summand is a multiple of a leaf: a declared constant or an ite.
type summand struct {
	leaf term.ID
	coef rational.Rat
}

// A form is a sum and a constant. Once tidy, it has its leaves in ascending order, each once, and no coefficient 0.
type form struct {
	sum      []summand
	constant rational.Rat
}

// add adds a multiple of another form, and leaves f untidy.
func (f *form) add(factor rational.Rat, other *form) {
	for _, s := range other.sum {
		f.sum = append(f.sum, summand{s.leaf, factor.Mul(s.coef)})
	}
	f.constant = f.constant.AddMul(factor, other.constant)
}

func (f *form) tidy() {
	slices.SortFunc(f.sum, func(a, b summand) int { return cmp.Compare(a.leaf, b.leaf) })
	merged := f.sum[:0]
	for _, s := range f.sum {
		if last := len(merged) - 1; last >= 0 && merged[last].leaf == s.leaf {
			merged[last].coef = merged[last].coef.Add(s.coef)
		} else {
			merged = append(merged, s)
		}
	}
	f.sum = slices.DeleteFunc(merged, func(s summand) bool { return s.coef.IsZero() })
}

// bitLen gives the bits of the longest number.
func (f *form) bitLen() int {
	longest := f.constant.BitLen()
	for _, s := range f.sum {
		longest = max(longest, s.coef.BitLen())
	}
	return longest
}

// forms finds and keeps the forms of numeric terms.
type forms struct {
	terms *term.Table
	known []*form // by term: nil if it was never seen, or long
	long  *form   // stands in known for a form that is too long to keep unasked
	// overflowed says that a number went past maxBits. The forms are wrong from then on.
	overflowed bool
}

// of gives the tidy form of a term. It must not be changed.
func (fs *forms) of(t term.ID) *form {
	if int(t) >= len(fs.known) {
		fs.known = append(fs.known, make([]*form, fs.terms.Len()-len(fs.known))...)
	}
	fs.terms.Walk(t, fs.isKnown, fs.combine)
	if fs.known[t] == fs.long {
		fs.known[t] = fs.expand(t)
	}
	return fs.known[t]
}

// isKnown gives leaves and numbers their forms on sight, so that no walk goes into them.
func (fs *forms) isKnown(t term.ID) bool {
	switch {
	case fs.known[t] != nil:
	case fs.terms.Value(t) != nil:
		fs.known[t] = &form{constant: rational.FromBig(fs.terms.Value(t))}
	case !fs.terms.Op(t).IsArithmetic():
		fs.known[t] = &form{sum: []summand{{t, one}}}
	default:
		return false
	}
	return true
}

// operands calls visit with the terms and factors of which an arithmetic term is the sum.
func (fs *forms) operands(t term.ID, visit func(operand term.ID, factor rational.Rat)) {
	args := fs.terms.Args(t)
	switch op := fs.terms.Op(t); op {
	case term.OpAdd, term.OpSub:
		for i, arg := range args {
			if op == term.OpSub && (i > 0 || len(args) == 1) {
				visit(arg, minusOne)
			} else {
				visit(arg, one)
			}
		}
	default: // all arguments but one are numbers
		operand, factor := term.None, one
		for _, arg := range args {
			if fs.terms.Value(arg) == nil {
				operand = arg
			} else {
				factor = factor.Mul(fs.known[arg].constant)
			}
		}
		if op == term.OpDiv {
			factor = factor.Inv()
		}
		visit(operand, factor)
	}
}

func (fs *forms) combine(t term.ID) {
	length := 0
	for _, arg := range fs.terms.Args(t) {
		length += len(fs.known[arg].sum)
		if fs.known[arg] == fs.long || length > maxShortForm {
			fs.known[t] = fs.long
			return
		}
	}
	f := &form{sum: make([]summand, 0, length)}
	fs.operands(t, func(operand term.ID, factor rational.Rat) { f.add(factor, fs.known[operand]) })
	f.tidy()
	if f.bitLen() > maxShortBits {
		f = fs.long
	}
	fs.known[t] = f
}

func (fs *forms) expand(root term.ID) *form {
	var bottomUp []term.ID
	factors := map[term.ID]rational.Rat{}
	isDone := func(t term.ID) bool {
		if fs.known[t] != fs.long {
			return true
		}
		_, listed := factors[t]
		return listed
	}
	fs.terms.Walk(root, isDone, func(t term.ID) {
		bottomUp, factors[t] = append(bottomUp, t), rational.Rat{}
	})
	factors[root] = one
	f, tidied := &form{}, 0
	for _, t := range slices.Backward(bottomUp) {
		total := factors[t]
		if total.BitLen() > maxBits {
			fs.overflowed = true
			return &form{}
		}
		delete(factors, t) // factors can grow with the depth
		fs.operands(t, func(operand term.ID, factor rational.Rat) {
			if fs.known[operand] == fs.long {
				factors[operand] = factors[operand].AddMul(total, factor)
			} else {
				f.add(total.Mul(factor), fs.known[operand])
			}
		})
		if len(f.sum) > 2*tidied+maxShortForm { // a leaf may come up at every depth, with ever longer coefficients
			f.tidy()
			tidied = len(f.sum)
		}
	}
	f.tidy()
	if f.bitLen() > maxBits {
		fs.overflowed = true
		return &form{}
	}
	return f
}
