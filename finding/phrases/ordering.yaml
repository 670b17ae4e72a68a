all_equal:
  - all the same
  - identical values
  - everyone agrees
  - constant array
  - keep together in one group
  - must all get the same day, room or value
  - synchronised, start together
arg_max:
  - index of the maximum
  - position of the largest value
  - which one is the highest
  - the winner
arg_min:
  - index of the minimum
  - position of the smallest value
  - which one is the cheapest or nearest
between_min_max:
  - a value within the range of the others
  - neither above nor below all
decreasing:
  - non-increasing
  - a decreasing sequence
  - sorted in descending order
  - never goes up
  - from largest to smallest
  - each is no larger than the previous one
increasing:
  - non-decreasing
  - an increasing sequence
  - sorted in ascending order
  - monotone
  - never goes down
  - order identical items to break symmetry
  - array is ordered from smallest to largest
  - each is at least the previous one
  - chronological order
increasing_global_cardinality:
  - sorted values with bounds on their counts
increasing_nvalue:
  - sorted values with a number of distinct ones
  - number of steps in a monotone sequence
increasing_nvalue_chain:
  - distinct values in several sorted pieces
increasing_sum:
  - sorted values with a given total
  - integer partition
int_value_precede:
  - one value must appear before another
  - first occurrence comes earlier
  - two interchangeable values
int_value_precede_chain:
  - value symmetry breaking
  - interchangeable values, colours or machines
  - values are first used in a given order
max_index:
  - any position of the maximum
  - argmax with ties
max_n:
  - second largest
  - kth highest distinct value
  - runner-up
maximum:
  - largest value of an array
  - makespan, the latest finish
  - highest load
  - bottleneck or worst case
  - minimax objective
  - the greatest of several variables
  - completion time of the last task
maximum_modulo:
  - value with the largest remainder
min_index:
  - any position of the minimum
  - argmin with ties
min_n:
  - second lowest
  - kth smallest distinct value
minimum:
  - smallest value of an array
  - earliest start
  - lowest or cheapest
  - maximin objective
  - the least of several variables
minimum_except_0:
  - smallest nonzero or positive value
  - minimum ignoring empty slots
  - lowest value that is not zero
minimum_greater_than:
  - smallest value above a threshold
  - next departure after a time
  - round up to an available size
minimum_modulo:
  - value with the smallest remainder
next_greater_element:
  - next larger value in a sorted list
  - upper bound search
not_all_equal:
  - not all the same
  - at least two different values
  - not monochromatic
soft_all_equal_max_var:
  - far from all equal
  - no value dominates
soft_all_equal_min_ctr:
  - at least so many equal pairs
  - reward agreement
soft_all_equal_min_var:
  - almost all the same
  - all equal but for a few exceptions
  - majority or consensus
strictly_decreasing:
  - descending with no ties
  - each smaller than the last
strictly_increasing:
  - ascending with no ties
  - each larger than the last
  - sorted and distinct
