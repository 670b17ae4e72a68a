format: 1
shape: a run of two or more equal items
phrases: [constant stretch]
expression: '=+'
before: 0
after: 0
features: [height, surf, width]
example: [2, 2, 5, 3, 4, 4, 4, 1, 6, 6]
transducer:
  outside: {flat: [found, inside]}
  inside: {flat: [in, inside]}
