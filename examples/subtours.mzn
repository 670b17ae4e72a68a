% Does the assignment relaxation of a tour have an optimum that is not a tour?
% This finds the shortest way to give each town its own successor that is NOT a single cycle.
include "gc_cycle.mzn";
include "gc_derangement.mzn";

enum TOWN = {Ash, Birch, Cedar, Elm, Fir, Oak};
array[TOWN] of int: x = [0, 1, 2, 8, 9, 7];
array[TOWN] of int: y = [0, 3, 1, 6, 9, 8];
array[TOWN, TOWN] of int: distance =
  array2d(TOWN, TOWN, [abs(x[a] - x[b]) + abs(y[a] - y[b]) | a, b in TOWN]);

array[TOWN] of var TOWN: next :: add_to_output;

constraint gc_derangement(next);
constraint not gc_cycle(1, next);

var int: total :: add_to_output = sum(town in TOWN)(distance[town, next[town]]);
solve minimize total;
