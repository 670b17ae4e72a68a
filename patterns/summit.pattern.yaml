format: 1
shape: a peak with a single item at its top
phrases: [sharp spike]
expression: '(<|<[=<]*<)(>|>[=>]*>)'
before: 1
after: 1
features: [max, surf, width]
example: [1, 3, 3, 6, 4, 2, 4, 4, 1, 5, 2, 2]
transducer:
  outside: {rise: [out, approaching]}
  approaching: {rise: [maybe, approaching], flat: [maybe, level], fall: [found, leaving]}
  level: {rise: [maybe, approaching], flat: [maybe, level]}
  leaving: {rise: [out, approaching], flat: [maybe, leaving], fall: [in, leaving]}
