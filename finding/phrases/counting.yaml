among:
  - how many variables take a value from a set
  - count the members of a category
  - number of weekend or night shifts
  - count the items that belong to a list
  - how many are of a certain kind
among_diff_0:
  - count the nonzero entries
  - number of used or active slots
  - sparsity
  - days worked
among_interval:
  - how many values fall in a range
  - count the values above or below a threshold
among_low_up:
  - between a minimum and a maximum number of variables take values from a set
  - bounds on the count of some shifts
  - at least a and at most b of them are of a kind
among_modulo:
  - how many values are even or odd
  - count the multiples of a number
among_var:
  - count the variables that match a list of other variables
  - set of values is itself unknown
atleast:
  - a value occurs at least n times
  - minimum number of occurrences
  - at least k days off
  - must be used at least once
  - at least k are true
atleast_nvalue:
  - at least k different values
  - diversity or variety
atmost:
  - a value occurs at most n times
  - no more than k of them
  - cap on the occurrences of one value
  - at most one is true
  - limit how often a value is used
  - at most k are selected
atmost_nvalue:
  - at most k different values
  - limit or minimise the number of colours, machines or suppliers used
compare_and_count:
  - count the positions where one array beats or equals another
  - number of late jobs
  - compare two arrays item by item
consecutive_values:
  - the values used have no holes
  - no gaps in the numbering
  - used slots are contiguous
count:
  - count the occurrences of a value
  - how many variables equal a given value
  - number of times something appears
  - how many are equal to it
  - frequency of one value
counts:
  - compare with a limit how many variables lie in a set
  - occurrences of several values together
discrepancy:
  - number of variables that get an unwanted value
  - count the violated preferences
  - limited discrepancy search
distance_between:
  - number of pairs that two rankings order differently
  - Kendall tau distance
  - inversions
exactly:
  - a value occurs exactly n times
  - exactly one is true
  - choose exactly k
  - precisely k of them
  - used exactly once
max_size_set_of_consecutive_var:
  - largest cluster of adjacent values
min_size_set_of_consecutive_var:
  - smallest cluster of adjacent values
nclass:
  - number of categories that are represented
  - how many different classes are used
nequivalence:
  - number of distinct remainders
  - how many different weekdays
ninterval:
  - number of buckets or periods in use
  - on how many different days
npair:
  - number of distinct pairs
  - different combinations of two attributes
nset_of_consecutive_values:
  - number of clusters of adjacent values
  - how many separate ranges the values form
nvalue:
  - number of distinct values
  - count the unique values
  - how many different colours, bins or machines are used
  - chromatic number in graph colouring
  - count distinct
  - minimise the number of different values used
  - how many kinds or types appear
  - size of the set of values
nvalue_on_intersection:
  - number of distinct values that two lists share
  - size of the intersection
nvalues:
  - compare the number of different values with a limit
nvalues_except_0:
  - number of distinct nonzero values
  - different values used, ignoring empty slots
sum_of_weights_of_distinct_values:
  - fixed charge for each value in use
  - facility or warehouse location opening costs
  - setup cost paid once
  - weighted set cover
