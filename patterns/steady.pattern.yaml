format: 1
shape: two equal neighbours
phrases: [level step]
expression: '='
before: 0
after: 0
features: [height, surf]
example: [2, 2, 5, 3, 4, 4, 4, 1, 6, 6]
transducer:
  outside: {flat: [found, outside]}
