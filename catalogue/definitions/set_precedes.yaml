format: 1
purpose: >-
  Whether `s` comes before `t` when their members are listed in increasing order and compared as
  words; `tie` if they are equal.
arguments:
  s: var set of int
  t: var set of int
  tie: bool
determine:
  falling: 'reverse([v | v in ub(s) union ub(t)])'
  m: length(falling)
  s_goes_on:
    doc: Whether `s` holds one of the k greatest values.
    for: k in 0..m
    within: bool
    value: if k = 0 then false else falling[k] in s \/ s_goes_on[k - 1] endif
  t_goes_on:
    for: k in 0..m
    within: bool
    value: if k = 0 then false else falling[k] in t \/ t_goes_on[k - 1] endif
  tail:
    doc: The answer for the k greatest values alone.
    for: k in 0..m
    within: bool
    value: >-
      if k = 0 then tie else
      (falling[k] in s /\ not (falling[k] in t) -> t_goes_on[k - 1])
      /\ (falling[k] in t /\ not (falling[k] in s) -> not s_goes_on[k - 1])
      /\ ((falling[k] in s <-> falling[k] in t) -> tail[k - 1]) endif
value: tail[m]
