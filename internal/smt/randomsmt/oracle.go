package randomsmt

// The oracle evaluates the formulas until it needs something that is not settled, and then tries each possibility:
// the value of a function at a point, or the sign of a linear form. It has no clauses and no congruence closure.

import (
	"fmt"
	"math/big"
)

// A value is a truth value (0 or 1), an element, or a linear form. It may not be known yet.
type value struct {
	known   bool
	element int
	form    form
}

func truth(holds bool) value {
	if holds {
		return value{known: true, element: 1}
	}
	return value{known: true}
}

func (v value) is(holds bool) bool { return v.known && v.element == truth(holds).element }

func (v value) negated() value { return value{known: v.known, element: 1 - v.element} }

// A question asks for a function's value of some sort, or else for the sign of a form.
type question struct {
	key, sort string
	form      form
}

type oracle struct {
	integers bool
	tries    int            // that are left; below 0 it has given up, and its answer means nothing
	answers  map[string]int // by a question's key
	elements map[string]int // by sort: how many the answers use
	signs    []constraint
	open     *question       // the first that the present evaluation met
	values   map[*expr]value // those that it found known
}

func newOracle(integers bool, tries int) *oracle {
	return &oracle{integers: integers, tries: tries, answers: map[string]int{}, elements: map[string]int{}}
}

func (o *oracle) satisfiable(formulas []*expr) bool {
	o.open, o.values = nil, map[*expr]value{}
	o.tries--
	for i, formula := range formulas {
		if o.evaluate(formula).is(false) {
			formulas[0], formulas[i] = formula, formulas[0] // so that it asks the next questions
			return false
		}
	}
	if o.open == nil || o.tries < 0 {
		return true
	}
	q, signs := *o.open, o.signs
	elements := o.elements[q.sort]
	defer func() {
		delete(o.answers, q.key)
		o.signs, o.elements[q.sort] = signs, elements
	}()
	// Elements that nothing has used yet are all alike, so one of them is enough.
	first, last := 0, elements
	if q.sort == boolSort {
		last = 1
	} else if q.form != nil {
		first, last = -1, 1
	}
	for answer := first; answer <= last; answer++ {
		o.answers[q.key], o.elements[q.sort] = answer, max(elements, answer+1)
		if q.form != nil {
			o.signs = append(signs, withSign(q.form, answer, o.integers)...) //nolint:gocritic // each try starts anew
			if !feasible(o.signs) {
				continue
			}
		}
		if o.satisfiable(formulas) {
			return true
		}
	}
	return false
}

func (o *oracle) ask(q question) value {
	answer, known := o.answers[q.key]
	if !known && o.open == nil {
		o.open = &q
	}
	return value{known: known, element: answer}
}

func (o *oracle) evaluate(e *expr) value {
	v, done := o.values[e]
	if done {
		return v
	}
	open := o.open
	v = o.evaluateAnew(e)
	if v.known {
		o.open, o.values[e] = open, v // what it asked on the way does not matter
	}
	return v
}

func (o *oracle) evaluateAnew(e *expr) value {
	if e.number != nil {
		return value{known: true, form: form{constantKey: e.number}}
	}
	if e.head == "ite" {
		condition := o.evaluate(e.args[0])
		if !condition.known {
			return value{}
		}
		return o.evaluate(e.args[2-condition.element])
	}
	args := make([]value, len(e.args))
	for i, arg := range e.args {
		args[i] = o.evaluate(arg)
	}
	switch e.head {
	case "true", "false":
		return truth(e.head == "true")
	case "not":
		return args[0].negated()
	case "and":
		return all(args)
	case "or", "=>":
		for i := range args {
			if e.head == "or" || i == len(args)-1 {
				args[i] = args[i].negated()
			}
		}
		return all(args).negated()
	case "=", "distinct", "<", "<=", ">", ">=":
		return o.compareAll(e.head, args)
	}
	return o.apply(e, args)
}

func all(values []value) value {
	conjunction := truth(true)
	for _, v := range values {
		if v.is(false) {
			return v
		}
		conjunction.known = conjunction.known && v.known
	}
	return conjunction
}

func (o *oracle) compareAll(relation string, args []value) value {
	var pairs []value
	for i := range args {
		for j := range i {
			if j == i-1 || relation == "distinct" {
				pairs = append(pairs, o.compare(relation, args[j], args[i]))
			}
		}
	}
	return all(pairs)
}

func (o *oracle) compare(relation string, a, b value) value {
	if !a.known || !b.known {
		return value{}
	}
	sign := a.element - b.element
	if a.form != nil {
		difference := a.form.plus(big.NewRat(-1, 1), b.form)
		sign = difference.constant().Sign()
		if !difference.isConstant() {
			answer := o.ask(question{key: difference.String(), form: difference})
			if !answer.known {
				return answer
			}
			sign = answer.element
		}
	}
	switch relation {
	case "=":
		return truth(sign == 0)
	case "distinct":
		return truth(sign != 0)
	case "<":
		return truth(sign < 0)
	case "<=":
		return truth(sign <= 0)
	case ">":
		return truth(sign > 0)
	}
	return truth(sign >= 0)
}

// apply evaluates what needs all its arguments.
func (o *oracle) apply(e *expr, args []value) value {
	point, sum := []int{}, 0
	for _, arg := range args {
		if !arg.known {
			return value{}
		}
		point, sum = append(point, arg.element), sum+arg.element
	}
	switch {
	case e.head == "xor":
		return truth(sum%2 == 1)
	case e.sort == "Int" || e.sort == "Real":
		return value{known: true, form: calculate(e.head, args)}
	}
	return o.ask(question{key: fmt.Sprint(e.head, point), sort: e.sort})
}

func calculate(head string, args []value) form {
	switch {
	case len(args) == 0:
		return form{head: big.NewRat(1, 1)}
	case head == "/":
		return form{}.plus(new(big.Rat).Inv(args[1].form.constant()), args[0].form)
	case head == "*" && args[0].form.isConstant():
		return form{}.plus(args[0].form.constant(), args[1].form)
	case head == "*":
		return form{}.plus(args[1].form.constant(), args[0].form)
	}
	sum := form{}
	for i, arg := range args {
		factor := big.NewRat(1, 1)
		if head == "-" && (i > 0 || len(args) == 1) {
			factor.Neg(factor)
		}
		sum = sum.plus(factor, arg.form)
	}
	return sum
}
