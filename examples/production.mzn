% A power plant follows a day's demand as closely as its turbines allow.
include "gc_ts_decreasing.mzn";
include "gc_ts_increasing.mzn";
include "gc_ts_peak.mzn";
include "gc_ts_plateau.mzn";

array[1..12] of int: demand = [1, 1, 2, 5, 3, 4, 3, 3, 5, 4, 2, 1];  % in two-hour periods
array[1..12] of var 1..5: power :: add_to_output;

constraint gc_ts_nb_peak(power) <= 2;
constraint gc_ts_min_width_plateau(power) >= 2;     % a top level is held for four hours
constraint gc_ts_max_range_increasing(power) <= 2;  % the ramps
constraint gc_ts_max_range_decreasing(power) <= 1;

var int: mismatch :: add_to_output = sum(t in 1..12)(abs(power[t] - demand[t]));
solve minimize mismatch;
