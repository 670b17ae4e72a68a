format: 1
shape: three or more steps that rise and fall in turn
phrases: [oscillation, sawtooth]
expression: '(<>)+(<|<>)|(><)+(>|><)'
before: 1
after: 1
features: [max, min, surf, width]
example: [1, 4, 2, 5, 3, 6, 6, 2, 3, 1, 1, 4, 5]
transducer:
  outside: {rise: [out, up1], fall: [out, down1]}
  up1: {rise: [out, up1], fall: [maybe, down2]}
  down1: {rise: [maybe, up2], fall: [out, down1]}
  up2: {rise: [out, up1], fall: [found, down]}
  down2: {rise: [found, up], fall: [out, down1]}
  up: {rise: [out, up1], fall: [in, down]}
  down: {rise: [in, up], fall: [out, down1]}
