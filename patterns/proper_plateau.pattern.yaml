format: 1
shape: two or more equal items between a rise and a fall
phrases: [flat top]
expression: '<=+>'
before: 1
after: 1
features: [height, surf, width]
example: [1, 3, 5, 5, 5, 2, 4, 1, 3, 3, 2, 6]
transducer:
  outside: {rise: [out, entered]}
  entered: {rise: [out, entered], flat: [maybe, level]}
  level: {rise: [out, entered], flat: [maybe, level], fall: [found, outside]}
