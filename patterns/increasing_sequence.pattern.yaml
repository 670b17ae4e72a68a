format: 1
shape: a climb, which may have level steps inside
phrases: [upward trend]
expression: '<[<=]*<|<'
before: 0
after: 0
features: [max, min, range, surf, width]
example: [3, 1, 2, 2, 5, 5, 3, 4, 2, 2, 3, 6]
transducer:
  outside: {rise: [found, inside]}
  inside: {rise: [in, inside], flat: [maybe, inside]}
