; If three steps of f lead from a back to a, and so do five, then one step does.
(set-logic QF_UF)
(declare-sort State 0)
(declare-fun f (State) State)
(declare-const a State)
(assert (= (f (f (f a))) a))
(assert (= (f (f (f (f (f a))))) a))
(assert (distinct (f a) a))
(check-sat)
