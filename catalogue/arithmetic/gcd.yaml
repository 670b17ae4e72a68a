format: 1
purpose: The greatest common divisor of the positive variables `x` and `y` is `z`.
origin: 'Denmat, Gotlieb and Ducasse (2007).'
categories: [PFD]
arguments:
  x: {type: var int, doc: one number}
  y: {type: var int, doc: the other number}
  z: {type: var int, doc: their greatest common divisor}
restrictions: [x > 0, y > 0, z > 0]
function: z
formulations:
  euclid:
    category: PFD
    doc: >-
      Runs Euclid's algorithm for as many rounds as the domains can need, then compares the result.
    determine:
      rounds:
        doc: By Lamé's theorem, no pair needs more divisions.
        value: 3 * log2up(min(ub(x), ub(y))) div 2 + 1
      top: max(1, max(ub(x), ub(y)))
      large:
        for: k in 0..rounds
        within: 1..top
        value: >-
          if k = 0 then max(1, max(x, y)) elseif small[k - 1] = 0 then large[k - 1]
          else small[k - 1] endif
      small:
        for: k in 0..rounds
        within: 0..top
        value: if k = 0 then max(1, min(x, y)) else large[k - 1] mod nonzero(small[k - 1]) endif
    test: z = large[rounds]
    measures: true
size: O(1)
reach: 1000
examples:
  holds: ['18, 30, 6', '89, 55, 1']
  fails: '18, 30, 3'
all_solutions:
  instance: '4..9, {6, 8}, 2..3'
  solutions:
    - '4, 6, 2'
    - '6, 8, 2'
    - '8, 6, 2'
    - '9, 6, 3'
typical: [x > 1, y > 1]
symmetries: [{swap: [x, y]}]
properties: [{determined: z}]
usage: Finding the coarsest time step that fits two periods, or making two gears coprime.
notes: >-
  The catalogue says that `y` and `z` determine `x`; it is `z` that is determined. The decomposition
  grows with the logarithm of the upper bounds.
phrases:
  - greatest common divisor
  - highest common factor
  - coprime numbers
keywords: [arithmetic constraint, predefined constraint, ternary constraint, functional dependency,
  pure functional dependency, abstract interpretation]
see_also: {power: related}
