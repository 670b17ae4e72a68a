format: 1
purpose: The variable `y` is `x` raised to the power `exponent`. None of the three is negative.
origin: 'Denmat, Gotlieb and Ducasse (2007).'
synonyms: [xexpyeqz]
categories: [PFD]
arguments:
  x: {type: var int, doc: the base}
  exponent: {type: var int, doc: the exponent}
  y: {type: var int, doc: the power}
restrictions: [x >= 0, exponent >= 0, y >= 0]
function: y
formulations:
  product:
    category: PFD
    doc: >-
      Multiplies as many factors as the exponent says, then compares the result. No integer of
      MiniZinc has more than 63 factors above 1.
    default: true
    determine:
      result: product(k in 1..min(ub(exponent), 63))(if k <= exponent then max(x, 0) else 1 endif)
    test: y = result /\ (x <= 1 \/ exponent <= 63)
    measures: true
  capped:
    category: GenPat
    doc: Multiplies likewise, but stops growing just above the upper bound of `y`.
    default: true
    when: ub(y) <= 1000000000
    determine:
      cap: max(ub(y), 0) + 1
      rounds: max(0, min(ub(exponent), log2up(cap) + 1))
      base: max(0, min(x, cap))
      partial:
        for: k in 0..rounds
        within: 0..cap
        value: >-
          if k = 0 then 1 elseif k <= exponent then min(partial[k - 1] * base, cap)
          else partial[k - 1] endif
    test: y = partial[rounds]
size: O(1)
reach: 10000
examples:
  holds: ['3, 4, 81', '0, 0, 1']
  fails: '2, 3, 6'
all_solutions:
  instance: '0..3, 0..3, {1, 4, 8}'
  solutions:
    - '0, 0, 1'
    - '1, 0, 1'
    - '1, 1, 1'
    - '1, 2, 1'
    - '1, 3, 1'
    - '2, 0, 1'
    - '2, 2, 4'
    - '2, 3, 8'
    - '3, 0, 1'
typical: [x > 1, exponent in 2..4, y > 1]
properties: [{determined: y}]
usage: Compound growth over a number of periods that is itself a decision.
notes: >-
  Zero to the power 0 is 1. Give `y` an upper bound, since otherwise the greatest power that the
  domains allow must fit the solver's integers, as it must for the function form.
phrases:
  - exponentiation
  - raise to a power
  - square or cube of a variable
keywords: [arithmetic constraint, predefined constraint, ternary constraint, functional dependency,
  pure functional dependency, abstract interpretation]
see_also: {gcd: related}
