// This file substitutes for variables, and reduces the applications that this gives rise to.

package lfsc

type rewriteKind uint8

const (
	instantiating rewriteKind = iota // values take the place of the outermost loose indices
	lifting                          // loose indices grow by amount
	abstracting                      // the variable whose serial is amount becomes an index
)

// treeVisits is how many terms a rewrite visits before it starts to look out for shared ones.
const treeVisits = 128

type rewrite struct {
	c      *checker
	kind   rewriteKind
	values []*term // the innermost binder's is last
	amount int32
	visits int
	seen   map[occurrence]*term
}

type occurrence struct {
	term    *term
	binders int32
}

// instantiate takes t out of as many binders as there are values.
func (c *checker) instantiate(t *term, values []*term) *term {
	if t.loose == 0 {
		return t
	}
	r := rewrite{c: c, kind: instantiating, values: values}
	return r.term(t, 0)
}

// abstract makes t the body of a binder of v, after any binders of newer variables.
func (c *checker) abstract(t, v *term) *term {
	r := rewrite{c: c, kind: abstracting, amount: v.newest}
	return r.term(t, 0)
}

func (c *checker) newPi(v, body *term) *term {
	t := &term{shape: pi, left: v.left, right: c.abstract(body, v)}
	if t.right.loose > 0 {
		t.flags = dependent
	}
	return t.summarise()
}

// newLambda binds nothing for a side condition, just as an application gives no argument for one.
func (c *checker) newLambda(v, body *term) *term {
	if v.left.shape == condition {
		return body
	}
	return (&term{shape: lambda, right: c.abstract(body, v)}).summarise()
}

// apply gives the normal form of a function applied to arguments.
func (c *checker) apply(function *term, args []*term) *term {
	for len(args) > 0 {
		function = c.resolve(function)
		switch function.shape {
		case lambda:
			taken := 0
			for ; taken < len(args) && function.shape == lambda; taken++ {
				function = c.resolve(function.right)
			}
			function, args = c.instantiate(function, args[:taken]), args[taken:]
		case applied, flexible:
			function, args = function.head, append(arguments(function), args...)
		case hole:
			return (&term{shape: flexible, head: function, left: args[0], right: list(args[1:])}).summarise()
		case symbol, index:
			return (&term{shape: applied, head: function, left: args[0], right: list(args[1:])}).summarise()
		default: // a program's types are checked too loosely to rule this out
			c.reject("%s is applied, but is not a function", c.show(function))
		}
	}
	return function
}

func (r *rewrite) leavesAlone(t *term, binders int32) bool {
	if r.kind == abstracting {
		return t.newest < r.amount
	}
	return t.loose <= binders
}

// term rewrites a term that stands under so many binders of the whole.
func (r *rewrite) term(unresolved *term, binders int32) *term {
	if unresolved == nil || r.leavesAlone(unresolved, binders) {
		return unresolved
	}
	t := r.c.resolve(unresolved)
	switch {
	case r.leavesAlone(t, binders):
		return t
	case t.shape == index:
		return r.index(t, binders)
	case t.shape == symbol && t.newest > r.amount: // an assumption of a check, which no binder holds
		return t
	case t.shape == symbol:
		return newIndex(binders + 1)
	case t.shape == hole:
		r.c.walk(t, nil, r.amount-1) // it is too late now to fill it with the variable
		return t
	}
	r.visits++
	if r.c.descend() || r.visits > treeVisits {
		return r.carefully(t, binders)
	}
	result := r.compound(t, binders)
	r.c.depth--
	return result
}

// carefully is the end of term for a large or deep term.
func (r *rewrite) carefully(t *term, binders int32) *term {
	if r.seen == nil {
		r.seen = map[occurrence]*term{}
	}
	result := r.seen[occurrence{t, binders}]
	if result == nil {
		onHeap := *r // so that r itself can stay on the stack
		result = guarded(r.c, func() *term { return onHeap.compound(t, binders) })
		r.visits, r.seen[occurrence{t, binders}] = onHeap.visits, result
	}
	r.c.depth--
	return result
}

func (r *rewrite) index(t *term, binders int32) *term {
	if r.kind == lifting {
		return newIndex(t.loose + r.amount)
	}
	position := len(r.values) - int(t.loose-binders)
	if position < 0 {
		return newIndex(t.loose - int32(len(r.values)))
	}
	value := r.c.resolve(r.values[position])
	if value.loose == 0 || binders == 0 {
		return value
	}
	lift := rewrite{c: r.c, kind: lifting, amount: binders}
	return lift.term(value, 0)
}

func (r *rewrite) compound(t *term, binders int32) *term {
	inner := binders
	if t.shape == pi || t.shape == lambda {
		inner++
	}
	result := &term{shape: t.shape, flags: t.flags & dependent, head: t.head, leaf: t.leaf}
	result.left, result.right = r.term(t.left, binders), r.term(t.right, inner)
	if t.head != nil && !r.leavesAlone(t.head, binders) {
		return r.c.apply(r.term(t.head, binders), arguments(result))
	}
	return result.summarise()
}
