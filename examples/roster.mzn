% A week's roster in which as many nurses as possible get their working days in one block.
include "gc_among.mzn";
include "gc_global_contiguity.mzn";

enum Nurse = {ada, bob, cem, dee};
enum Day = {mon, tue, wed, thu, fri, sat, sun};
enum Shift = {early, late, off};
array[Nurse, Day] of var Shift: rota :: add_to_output;
array[Day] of int: needed = [3, 1, 3, 2, 2, 1, 3];

constraint forall(d in Day)(gc_among(needed[d], rota[.., d], {early, late}));
constraint forall(d in Day)(gc_among(1, rota[.., d], {late}));
constraint forall(n in Nurse)(gc_among(rota[n, ..], {off}) >= 3);

array[Nurse, Day] of var bool: works = array2d(Nurse, Day, [shift != off | shift in rota]);
var int: content :: add_to_output = sum(n in Nurse)(gc_global_contiguity(works[n, ..]));
solve maximize content;
