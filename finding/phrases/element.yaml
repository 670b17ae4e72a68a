domain:
  - all variables within bounds
  - restrict an array to a range
domain_constraint:
  - one-hot or direct encoding
  - channel an integer to 0/1 indicator variables
  - a Boolean for each value
elem:
  - array lookup with the value before the array
elem_from_to:
  - a whole slice of an array has one value
  - constant between two variable positions
element:
  - array lookup
  - index an array with a variable
  - select the nth item
  - cost or price of the chosen option
  - variable subscript
  - table lookup
  - value at a position that is a decision
  - get the ith entry of a list
  - x[i] with unknown i
  - map a choice to its attribute
element_greatereq:
  - at least the looked-up value
  - cost to be minimised, by index
element_lesseq:
  - at most the looked-up value
  - profit to be maximised, by index
element_matrix:
  - two-dimensional array lookup
  - distance matrix indexed by two variables
  - cell at a variable row and column
  - travel time from one place to the next
element_product:
  - looked-up price times a quantity
  - rate multiplied by an amount
element_sparse:
  - dictionary or map lookup with a default
  - sparse array by key
elementn:
  - substring or subarray at a variable position
  - a window of an array
  - a word occurs in a sequence
elements:
  - many lookups in one array
  - gather
  - apply a mapping to every item
elements_sparse:
  - many dictionary lookups with a default
first_value_diff_0:
  - first nonzero value
  - leading entry
  - first non-empty slot
in:
  - variable takes one of a list of values
  - allowed values
  - belongs to a fixed set
in_interval:
  - variable between two bounds
  - within a range or time window
in_interval_reified:
  - flag that says whether a value is in a range
  - indicator of an interval
in_intervals:
  - in one of several ranges
  - multiple time windows
  - opening hours
  - union of intervals
in_relation:
  - table constraint
  - list of allowed combinations or tuples
  - valid configurations
  - compatibility table
  - extensional constraint
  - words of a crossword
  - truth table
  - tuple must be one of the listed rows
  - relation given by enumerating its cases
  - only certain pairs go together
  - product configuration from a catalogue
  - legal moves
in_same_partition:
  - two variables belong to the same category or group
indexed_sum:
  - sum grouped by index
  - total of each account
  - scatter add
  - loads with negative weights
ith_pos_different_from_0:
  - position of the kth nonzero entry
  - index of the first true
member:
  - array contains a value
  - some variable equals it
  - value appears somewhere in a list
  - is a value present in the list
  - at least one variable takes this value
negative_table:
  - forbidden combinations or tuples
  - exclude incompatible assignments
  - blacklist
  - nogoods
  - ban earlier solutions
  - these pairs must not occur together
  - disallowed values for a pair of variables
next_element:
  - next occurrence of a value after a position
  - find the first index of a value
not_in:
  - variable avoids some values
  - forbidden or excluded values
short_table:
  - table with wildcards
  - allowed tuples with don't care entries
  - compressed or smart table
stage_element:
  - step function
  - piecewise constant cost
  - price bands, tiers or tax brackets
  - lookup by interval
sum:
  - sum of constants over a set chosen by an index
  - cost of the chosen bundle
write:
  - update one item of an array
  - copy with one position replaced
  - array store, next state in planning
writes:
  - update several items of an array at once
  - parallel assignment
writes_seq:
  - a series of array updates where the last wins
  - overwrite in order
