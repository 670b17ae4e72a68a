% A week's roster in which as many nurses as possible get their working days in one block.
include "gc_among.mzn";
include "gc_global_contiguity.mzn";

array[1..4, 1..7] of var 0..1: works :: add_to_output;
array[1..7] of int: needed = [3, 1, 3, 2, 2, 1, 3];

constraint forall(day in 1..7)(gc_among(needed[day], works[.., day], {1}));
constraint forall(nurse in 1..4)(gc_among(works[nurse, ..], {0}) >= 3);

var int: content :: add_to_output = sum(nurse in 1..4)(gc_global_contiguity(works[nurse, ..]));
solve maximize content;
