format: 1
shape: a level stretch between two rises
phrases: [pause on the way up]
expression: '<=+<'
before: 1
after: 1
features: [height, surf, width]
example: [1, 2, 2, 4, 4, 4, 6, 3, 3, 5, 5, 2]
transducer:
  outside: {rise: [out, entered]}
  entered: {rise: [out, entered], flat: [maybe, level]}
  level: {rise: [found, entered], flat: [maybe, level]}
