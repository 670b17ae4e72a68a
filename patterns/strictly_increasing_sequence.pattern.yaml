format: 1
shape: a climb with no level step
phrases: [uninterrupted growth]
expression: '<+'
before: 0
after: 0
features: [max, min, range, surf, width]
example: [3, 1, 2, 4, 4, 5, 2, 2, 3, 4, 6, 5]
transducer:
  outside: {rise: [found, inside]}
  inside: {rise: [in, inside]}
