all_differ_from_at_least_k_pos:
  - minimum Hamming distance between all pairs
  - error-correcting code
  - diverse solutions
all_differ_from_at_most_k_pos:
  - all rows are similar
  - maximum Hamming distance between all pairs
all_differ_from_exactly_k_pos:
  - equidistant code
  - constant Hamming distance between all pairs
all_incomparable:
  - no row dominates another once sorted
  - antichain
  - no box fits in another
allperm:
  - matrix symmetry breaking by the first row and all permutations
atleast_nvector:
  - at least k different rows or tuples
atmost_nvector:
  - at most k different rows, tuples or patterns
cond_lex_cost:
  - rank of a tuple in a preference list
  - which row of a table matches
cond_lex_greater:
  - strictly later in a preference table
cond_lex_greatereq:
  - no earlier in a preference table
cond_lex_less:
  - strictly preferred by a preference table
cond_lex_lesseq:
  - at least as preferred by a preference table
differ_from_at_least_k_pos:
  - minimum Hamming distance between two vectors
  - a solution far from the last one
differ_from_at_most_k_pos:
  - maximum Hamming distance between two vectors
  - change few assignments of an existing plan
  - minimal perturbation
differ_from_exactly_k_pos:
  - Hamming distance
  - number of mismatches
  - count the positions where two arrays differ
incomparable:
  - neither vector dominates the other once sorted
  - neither box fits in the other
lex2:
  - break row and column symmetry of a matrix
  - double lex
  - block designs, BIBD
lex_alldifferent:
  - all rows are different
  - distinct tuples or vectors
  - unique pairs or points
  - no repeated row
lex_alldifferent_except_0:
  - distinct rows, ignoring empty ones
lex_between:
  - a vector between two others in dictionary order
lex_chain_greater:
  - rows in strictly descending dictionary order
lex_chain_greatereq:
  - rows in descending dictionary order
lex_chain_less:
  - rows in strictly ascending dictionary order
  - distinct sorted rows
lex_chain_lesseq:
  - sort the rows of a matrix in dictionary order
  - symmetry breaking for interchangeable rows, workers or machines
lex_different:
  - two arrays are not identical
  - differ somewhere
lex_equal:
  - two arrays are identical
  - copy of a vector
  - equal item by item
lex_greater:
  - strictly later in dictionary order
lex_greatereq:
  - later or equal in dictionary order
lex_less:
  - strictly earlier in dictionary or alphabetical order
  - compare two arrays
lex_lesseq:
  - lexicographic ordering of two arrays
  - symmetry breaking
  - lex leader
  - dictionary order
  - one row comes before another
  - order two vectors
lex_lesseq_allperm:
  - no greater than any permutation of another vector
max_occ_of_consecutive_tuples_of_values:
  - how often the same neighbours recur in rows
  - sit next to each other only once
max_occ_of_sorted_tuples_of_values:
  - how often the same people meet in groups
  - social golfers with unordered rows
max_occ_of_tuples_of_values:
  - how often a subset recurs in blocks
  - Steiner systems and packing designs
nvector:
  - number of distinct rows, tuples or points
  - how many different patterns
nvectors:
  - compare the number of distinct rows with a limit
order:
  - lexicographic rank of each row
  - sort by several keys
ordered_atleast_nvector:
  - sorted rows with at least k different ones
ordered_atmost_nvector:
  - sorted rows with at most k different ones
ordered_nvector:
  - sorted rows with exactly k different ones
strict_lex2:
  - strict row and column symmetry breaking
  - strict double lex
vec_eq_tuple:
  - fix an array to given constants
  - equals a known tuple
zero_or_not_zero_vectors:
  - each row is all zero or has no zero
  - rows wholly used or wholly empty
