all_different_except:
  - all different apart from some exempt values
  - distinct unless in an ignored set
  - duplicates allowed only for special values
all_min_dist:
  - minimum gap between any two values
  - keep values far apart
  - minimum separation or spacing between events
  - frequency assignment without interference
  - runway scheduling
  - tasks of equal length that do not overlap
  - at least d apart from each other
  - not too close together
  - safety distance
alldifferent:
  - all different
  - pairwise distinct values
  - no duplicates or repeats
  - each value used at most once
  - unique assignment
  - no two people get the same slot, room or seat
  - one to one, injective
  - sudoku, latin square, n-queens
  - no clash or double booking
  - nobody appears twice
  - no two can be equal
  - everyone has a different number
  - each letter stands for a different digit
  - nothing is chosen more than once
  - no two share a value
alldifferent_consecutive_values:
  - distinct values that form an unbroken range
  - a straight in cards
  - permutation of an interval
alldifferent_cst:
  - all different with offsets
  - distinct after adding a constant
  - diagonals in n-queens
alldifferent_except_0:
  - all different except zero
  - no duplicates, ignoring empty or unassigned slots
  - optional assignment where 0 means none
  - nonzero values are unique
  - each item is used at most once, and may be left out
  - distinct unless unused
alldifferent_interval:
  - at most one variable in each bucket
  - events on different days, given time slots
  - distinct after integer division
alldifferent_modulo:
  - distinct remainders
  - different weekdays or positions in a cycle
  - hash without collisions
alldifferent_on_intersection:
  - values shared by two lists are not repeated
alldifferent_partition:
  - each from a different category or class
  - at most one pick from each group
alldifferent_same_value:
  - distinct values with a number of positions that match another list
  - bulls in mastermind
  - stay close to an earlier assignment
derangement:
  - permutation with no fixed point
  - nobody is assigned to themselves
  - gift exchange
  - no item stays in its place
elements_alldifferent:
  - several lookups at distinct indices
  - pick different items of an array
  - draw without replacement
golomb:
  - Golomb ruler
  - all pairwise differences are distinct
  - Sidon set
inverse:
  - inverse permutation
  - channel between two dual viewpoints
  - link successor and predecessor arrays
  - position of each item and item at each position
  - who does what, both ways round
  - bijection
  - x[i] = j exactly when y[j] = i
  - two arrays mirror each other
  - reverse mapping
  - channelling
inverse_offset:
  - inverse permutation with shifted indices
  - channel arrays that start at 0
inverse_within_range:
  - partial inverse
  - channel two arrays of different lengths
  - matching where some stay unmatched
k_alldifferent:
  - several all different constraints at once
  - distinct within each group
  - rows, columns and blocks of a sudoku
  - cliques of a graph colouring
minimum_weight_alldifferent:
  - assignment problem with a cost matrix
  - minimum cost perfect matching
  - assign workers to jobs one to one at least total cost
  - Hungarian method
  - all different with costs
multi_inter_distance:
  - at most k events in any time window
  - limit how many values lie close together
  - rate limit
  - equal tasks on several machines
permutation:
  - each number from 1 to n exactly once
  - an ordering or ranking of n items
  - arrange items in some order
size_max_seq_alldifferent:
  - longest substring without a repeat
  - longest window of distinct values
size_max_starting_seq_alldifferent:
  - longest prefix without a repeat
  - position of the first duplicate
soft_alldifferent_ctr:
  - soft all different
  - count or minimise the clashes
  - number of equal pairs
  - penalty for duplicates
  - tolerate a few conflicts
soft_alldifferent_var:
  - almost all different
  - how many variables must change to remove the duplicates
  - relaxed all different
  - allow a few repeats
some_equal:
  - at least one duplicate
  - some value is repeated
  - not all different
  - two are the same
symmetric_alldifferent:
  - pair everyone up
  - perfect matching
  - opponents in a round of a tournament
  - mutual partners
  - roommates
  - round robin sports schedule
  - teams play each other in a round
  - if A is with B then B is with A
symmetric_alldifferent_except_0:
  - pairing where some have no partner
  - matching with byes
  - teams that sit out a round
symmetric_alldifferent_loop:
  - involution
  - pairs or singles
  - a permutation that is its own inverse
twin:
  - two arrays have the same pattern of equalities
  - consistent renaming of values
  - substitution cipher
weighted_partial_alldiff:
  - partial assignment of distinct values with weights
  - profit of the values taken, with some variables undefined
