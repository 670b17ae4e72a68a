format: 1
shape: a climb and then a descent, both of which may have level steps
phrases: [hill]
expression: '<[=<]*[>=]*>'
before: 1
after: 1
features: [max, surf, width]
example: [2, 1, 3, 3, 6, 4, 2, 2, 4, 4, 1, 3]
transducer:
  outside: {rise: [out, approaching]}
  approaching: {rise: [maybe, approaching], flat: [maybe, approaching], fall: [found, leaving]}
  leaving: {rise: [out, approaching], flat: [maybe, leaving], fall: [in, leaving]}
