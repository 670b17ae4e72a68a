% Six jobs share a crew. Each limit may be lifted for a fee, and every day until the end costs 10.
include "gc_cumulative.mzn";
include "gc_disjunctive.mzn";

set of int: JOB = 1..6;
array[JOB] of int: days = [3, 2, 4, 2, 3, 1];
array[JOB] of int: workers = [2, 3, 1, 2, 2, 4];
array[int] of JOB: crane_jobs = [1, 3, 5];

array[JOB] of var 0..15: start :: add_to_output;
var bool: hire_workers :: add_to_output;
var bool: hire_cranes :: add_to_output;

constraint start[1] + days[1] <= start[2] /\ start[4] + days[4] <= start[6];
constraint gc_cumulative(start, days, workers, 6);
constraint hire_workers \/ gc_cumulative(start, days, workers, 4);
constraint hire_cranes \/ gc_disjunctive([start[j] | j in crane_jobs], [days[j] | j in crane_jobs]);

var int: cost :: add_to_output =
  10 * max(j in JOB)(start[j] + days[j]) + 25 * hire_workers + 8 * hire_cranes;
solve minimize cost;
