format: 1
shape: a step up from one item to the next
phrases: [ramp up, rise]
expression: '<'
before: 0
after: 0
features: [max, min, range, surf]
example: [2, 5, 5, 3, 4, 6, 1, 1, 3, 2]
transducer:
  outside: {rise: [found, outside]}
