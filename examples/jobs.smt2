; Three jobs share one machine. Each variable is a job's start, in minutes.
(set-option :produce-unsat-cores true)
(set-logic QF_IDL)
(declare-const cut Int)
(declare-const drill Int)
(declare-const polish Int)

; Two jobs do not overlap.
(define-fun apart ((a Int) (a-takes Int) (b Int) (b-takes Int)) Bool
  (or (>= (- b a) a-takes) (>= (- a b) b-takes)))

(assert (! (and (>= cut 0) (>= drill 0) (>= polish 0)) :named opening))
(assert (! (and (apart cut 20 drill 30) (apart cut 20 polish 10) (apart drill 30 polish 10)) :named one-machine))
(assert (! (and (>= (- drill cut) 20) (>= (- polish drill) 30)) :named order))

; Can all be done in an hour?
(push 1)
(assert (<= polish 50))
(check-sat)
(get-value (cut drill polish))
(pop 1)

; In 55 minutes?
(assert (! (and (<= cut 35) (<= drill 25) (<= polish 45)) :named deadline))
(check-sat)
(get-unsat-core)
