package term

// Visiting terms from the leaves up, on a stack of our own, since terms may nest a million deep.

// Walk calls visit on root and on the terms within it, arguments first. It leaves out each term that is done, and
// what is within it. Visiting a term must make it done, so that a shared term is visited once. Visit may add terms to
// the table, and may start another walk.
func (t *Table) Walk(root ID, done func(ID) bool, visit func(ID)) {
	if done(root) {
		return
	}
	type frame struct {
		id   ID
		next int32 // the argument to look at
	}
	const usualDepth = 32
	stack := append(make([]frame, 0, usualDepth), frame{id: root})
	for len(stack) > 0 {
		top := &stack[len(stack)-1]
		args := t.Args(top.id)
		if int(top.next) < len(args) {
			arg := args[top.next]
			top.next++
			if !done(arg) {
				stack = append(stack, frame{id: arg})
			}
			continue
		}
		id := top.id
		stack = stack[:len(stack)-1]
		if !done(id) {
			visit(id)
		}
	}
}
