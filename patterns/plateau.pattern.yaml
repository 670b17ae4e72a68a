format: 1
shape: one item, or several equal ones, between a rise and a fall
phrases: [flat top]
expression: '<=*>'
before: 1
after: 1
features: [height, surf, width]
example: [1, 3, 5, 5, 5, 2, 4, 1, 3, 3, 6, 6, 4]
transducer:
  outside: {rise: [out, level]}
  level: {rise: [out, level], flat: [maybe, level], fall: [found, outside]}
