format: 1
shape: one fall, with two rises before it and two after it
phrases: [setback]
expression: '<<><<'
before: 2
after: 1
features: [max, min, surf]
example: [1, 2, 4, 3, 5, 6, 2, 3, 5, 4, 1, 2]
transducer:
  outside: {rise: [out, one]}
  one: {rise: [out, two]}
  two: {rise: [out, two], fall: [maybe, turned]}
  turned: {rise: [maybe, resumed]}
  resumed: {rise: [found, two]}
