# Needs for score_needs.py. They are model-written and model-labelled, from the names
# of the entries alone, without sight of finding/ or of any search result.
# Never change the ranking or its data for one of these, or the figure means nothing.

# Each with the entries that would do.
met:
  no two exams of one student get the same slot: [alldifferent, k_alldifferent]
  lockers are unique except for people who have none: [alldifferent_except_0, all_different_except]
  radio channels must be at least 3 apart from each other: [all_min_dist]
  nobody draws their own name in secret santa: [derangement]
  pair up the players so that my opponent's opponent is me: [symmetric_alldifferent, symmetric_alldifferent_loop, symmetric_alldifferent_except_0]
  link who sits in each seat with which seat each guest has: [inverse, inverse_offset, inverse_within_range]
  cheapest one-to-one matching of drivers to vans: [minimum_weight_alldifferent]
  total price is quantity times unit price summed over products: [scalar_product, knapsack]
  the shift string has to be accepted by a state machine: [regular, regular_counted, regular_set, regular_nfa]
  an odd number of switches are on: [xor]
  every colour is used a given number of times: [global_cardinality, global_cardinality_closed, global_cardinality_low_up, global_cardinality_low_up_closed]
  each tutor takes no fewer than 5 and no more than 8 pupils: [global_cardinality_low_up, global_cardinality_low_up_closed, global_cardinality]
  the busiest and the idlest clerk should have nearly the same number of cases: [balance]
  how many of the deliveries fall on a weekend: [among, among_low_up, counts, among_interval]
  use as few different suppliers as possible: [nvalue, atmost_nvalue, nvalues]
  no more than two people on holiday: [atmost, count, among, among_low_up]
  exactly one goalkeeper in the team: [exactly, count, among]
  pay a fixed fee once for every depot that is used: [sum_of_weights_of_distinct_values]
  fetch the price of the chosen product from a list: [element, elem]
  travel time from a distance matrix with variable origin and destination: [element_matrix]
  only these combinations of engine and gearbox are offered: [in_relation, short_table]
  a blacklist of combinations: [negative_table]
  cut rectangular panels out of a sheet: [diffn, diffn_xy, diffn_xy_nonstrict, geost]
  load crates into a container in three dimensions: [diffn, geost]
  fit tetris pieces that can be rotated: [geost]
  a courier visits every address once and comes back: [circuit, proper_circuit, tour]
  a round trip that may skip some of the towns: [subcircuit, proper_circuit]
  split the customers into three closed tours: [cycle, cycle_resource]
  what enters a junction of the pipes must leave it: [network_flow, network_flow_cost]
  every node picks a parent and there are no loops: [tree, subgraph_tree, subgraph_dtree]
  the second list is a shuffle of the first: [same, correspondence]
  y holds the items of x from smallest to largest: [sort, sort_permutation]
  the two teams have no value in common: [disjoint, disjoint_sets, k_disjoint, all_disjoint]
  which bidder made the highest offer: [arg_max, max_index]
  the finish time of the last job: [maximum]
  the third smallest value: [min_n]
  prices never go down from one week to the next: [increasing]
  colours are interchangeable so use them in order of first appearance: [int_value_precede_chain, seq_precede_chain, int_value_precede]
  put files on disks without exceeding any disk's size: [bin_packing, bin_packing_capa, bin_packing_load]
  never more than 4 cranes busy at the same moment: [cumulative]
  one operating theatre, so surgeries cannot run at the same time: [disjunctive, strict_disjunctive]
  a job runs on one of several machines: [alternative, cumulatives]
  choose the most valuable items under a weight limit: [knapsack]
  a phase lasts from its first subtask's start to its last one's end: [span]
  at most 48 hours worked over any 7 days: [sliding_sum, sliding_time_window_sum, sliding_time_window]
  out of every 5 cars on the line at most 2 have a sunroof: [among_seq]
  count the changeovers between products: [change]
  once a generator is switched on it stays on for 3 periods or more: [stretch_path, group, stretch_path_partition, stretch_circuit]
  a teacher's lessons have no gaps between them: [global_contiguity, consecutive_groups_of_ones, multi_global_contiguity]
  the timetable repeats itself every few days: [period, period_except_0]
  a group of people who all know each other: [clique]
  the dependencies must not be circular: [dag, subgraph_dag]
  all chosen stations can be reached from the hub: [subgraph_reachable, subgraph_rooted, connected, subgraph_tree, subgraph_dtree]
  every student belongs to exactly one study group: [partition_set]
  two golfers meet in at most one group: [atmost1]
  the curve rises and then falls only once: [no_valley, peak]
  how many skyscrapers can be seen from the left: [nvisible_from_start]
  rows of the matrix in dictionary order: [lex_chain_less, lex_chain_lesseq, lex2, strict_lex2]
  any two codewords differ in 3 places or more: [all_differ_from_at_least_k_pos]
  no two rows are identical: [lex_alldifferent]

# No entry is meant for these.
unmet:
  - train a neural network on images
  - compound interest on a loan
  - sine and cosine of an angle
  - probability that a machine fails
  - read the data from a spreadsheet
  - convert a string to upper case
  - eigenvalues of a matrix
  - temperature of a chemical reactor
  - the number is prime
  - fuel left in the tank
  - send an email when finished
  - standard deviation of the returns
