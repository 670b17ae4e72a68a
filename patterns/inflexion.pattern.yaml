format: 1
shape: a climb or a descent, up to where it turns
phrases: [reversal]
expression: '<[<=]*>|>[>=]*<'
before: 1
after: 1
features: [max, min, surf, width]
example: [1, 2, 4, 4, 6, 3, 3, 2, 5, 1, 1]
transducer:
  outside: {rise: [out, rising], fall: [out, falling]}
  rising: {rise: [maybe, rising], flat: [maybe, rising], fall: [found, falling]}
  falling: {rise: [found, rising], flat: [maybe, falling], fall: [maybe, falling]}
