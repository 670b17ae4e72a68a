balance:
  - balanced or fair assignment
  - distribute evenly
  - equal workload for everyone
  - groups of about the same size
  - gap between the most and the least used value
  - load balancing
  - everyone gets about the same number of tasks or shifts
  - share out equally
  - minimise the imbalance
balance_interval:
  - even spread over periods or buckets
  - flat histogram
balance_modulo:
  - even spread over remainders
  - balance across weekdays
balance_partition:
  - even spread over categories
  - classes are equally represented
cardinality_atleast:
  - every listed value is used at least so often
  - count of the rarest listed value
  - minimum coverage
cardinality_atmost:
  - no listed value is used more than so often
  - count of the busiest listed value
cardinality_atmost_partition:
  - count of the fullest category
  - cap on each class of values
colored_matrix:
  - counts of each value in every row and column
  - discrete tomography
  - roster with demands by day and by person
global_cardinality:
  - count the occurrences of each value
  - how many times every value appears
  - histogram or frequency of values
  - exact staff demand for each shift
  - magic sequence
  - tally
  - each value occurs a given number of times
  - required number of people on each shift
  - number of items assigned to each group
  - teams of equal size
  - produce the demanded quantity of each type
global_cardinality_closed:
  - count each value, and allow no others
  - histogram over all permitted values
global_cardinality_low_up:
  - minimum and maximum number of occurrences of each value
  - staffing levels or coverage for every shift
  - nurse rostering
  - quota or capacity for each group, room or team
  - each value used between a lower and an upper bound
  - each value at most twice
  - each worker or machine is given between a least and a greatest number of jobs
  - each group, class or table has between a minimum and a maximum number of members
  - every value is used at least once
  - cover the shift requirements of each day
  - at most k people in each slot
  - enough staff on every shift
  - limit how many are assigned to each
global_cardinality_low_up_closed:
  - bounds on the occurrences of each value, and no other values
  - everyone gets a listed shift, within its quota
global_cardinality_low_up_no_loop:
  - bounds on the number of children of each node, roots aside
  - in-degree limits
global_cardinality_no_loop:
  - number of children of each node, and of roots
  - in-degrees without self loops
global_cardinality_with_costs:
  - assignment with capacities and costs
  - occurrence counts with a cost matrix
  - preferences for shifts
  - transportation problem
max_nvalue:
  - frequency of the mode
  - how often the most common value occurs
  - size of the largest group
  - no value appears more than k times
  - most frequent value
min_nvalue:
  - how often the rarest value occurs
  - size of the smallest group
  - each used value appears at least k times
ordered_global_cardinality:
  - nested limits on high values
  - few large penalties
  - cap how many reach each level
