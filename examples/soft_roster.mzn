% A week with more shifts to fill than its nurses should work. Every rule is soft and has a weight.
include "gc_among.mzn";
include "gc_among_seq.mzn";
include "gc_global_cardinality.mzn";
include "gc_regular.mzn";

int: nurses = 3;
int: days = 5;
enum Shift = {day, night, off};
array[1..nurses, 1..days] of var Shift: rota :: add_to_output;

% Each nurse would have to work nearly every day, but is paid for three days in five.
array[1..days] of int: by_day = [nurses div 3 * (1 + bool2int(d mod 5 != 0)) | d in 1..days];
int: by_night = nurses div 3;
int: paid = 3 * days div 5;
% No day shift follows a night. State 2 is after a night, and 0 rejects.
array[1..2, 1..3] of int: next = [| 1, 2, 1 | 0, 2, 1 |];

enum Rule = {cover, sleep, rest, contract};
array[Rule] of int: weight = [3, 5, 2, 2];
array[Rule] of var int: cost :: add_to_output = [
  sum(d in 1..days)(
    gc_global_cardinality_violation(rota[.., d], [day, night], [by_day[d], by_night])
  ),
  sum(n in 1..nurses)(gc_regular_violation(rota[n, ..], next, 1, 1..2)),
  sum(n in 1..nurses)(gc_among_seq_violation(0, 3, 4, rota[n, ..], {day, night})),
  sum(n in 1..nurses)(gc_among_violation(paid, rota[n, ..], {day, night})),
];
var int: total :: add_to_output = sum(r in Rule)(weight[r] * cost[r]);

solve :: int_search(array1d(rota), input_order, indomain_min) minimize total;
output ["\(rota[n, ..])\n" | n in 1..nurses]
  ++ ["\(r): \(cost[r]) at \(weight[r]) each\n" | r in Rule] ++ ["total: \(total)\n"];
