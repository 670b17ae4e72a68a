arg_sort:
  - indices that sort an array
  - order of the items by value
  - stable sorting permutation
common:
  - how many items of each list occur in the other
  - overlap between two lists
common_interval:
  - items of two lists that share a bucket or period
common_modulo:
  - items of two lists that share a remainder
common_partition:
  - items of two lists that share a category
correspondence:
  - rearrange an array by a permutation
  - apply a reordering or shuffle
disjoint:
  - two lists have no value in common
  - two groups use different values
  - nothing shared
  - no value appears in both arrays
  - separate values for two groups
k_disjoint:
  - several groups have no value in common
  - each value belongs to one group only
k_same:
  - all rows are permutations of each other
  - several lists with the same multiset
k_same_interval:
  - all rows have the same histogram over buckets
k_same_modulo:
  - all rows have the same remainders, in any order
k_same_partition:
  - all rows have the same mix of categories
k_used_by:
  - chain of multiset inclusions
  - each group is drawn from the one before
k_used_by_interval:
  - chain of inclusions by bucket
k_used_by_modulo:
  - chain of inclusions by remainder
k_used_by_partition:
  - chain of inclusions by category
same:
  - one array is a permutation of another
  - same values in any order
  - anagram
  - equal multisets
  - a rearrangement
same_and_global_cardinality:
  - two arrays with the same given counts of each value
same_and_global_cardinality_low_up:
  - two arrays with equal counts within bounds
  - pair doctors and nurses by shift
same_intersection:
  - shared values occur equally often in both lists
same_interval:
  - two lists have the same histogram over buckets
same_modulo:
  - two lists have the same remainders, in any order
same_partition:
  - two lists have the same mix of categories
soft_same_interval_var:
  - changes needed to match two histograms over buckets
soft_same_modulo_var:
  - changes needed to match the remainders of two lists
soft_same_partition_var:
  - changes needed to match the categories of two lists
soft_same_var:
  - almost a permutation of another list
  - distance between two multisets
soft_used_by_interval_var:
  - shortfall of supply in each bucket or period
soft_used_by_modulo_var:
  - shortfall of supply for each remainder
soft_used_by_partition_var:
  - shortfall of supply in each category
soft_used_by_var:
  - almost a sub-multiset
  - how much of the demand is not covered
sort:
  - sorted copy of an array
  - put the values in ascending order
  - median or order statistics
  - kth smallest with ties
  - one array is the other in order
  - sorted version of a list
sort_permutation:
  - sort and keep track of where each item goes
  - rank of each item
used_by:
  - sub-multiset
  - one list is drawn from another
  - supply covers demand
  - spell a word from given letters
used_by_interval:
  - supply covers demand in each bucket or period
used_by_modulo:
  - supply covers demand for each remainder
used_by_partition:
  - supply covers demand in each category
uses:
  - values of one list are a subset of those of another
  - choose only from what is available
