# The globals of MiniZinc 2.10, and the entries that do their jobs.

# With `gc_` before the name, a call on integers keeps its arguments and its meaning.
same:
  all_different: [alldifferent, alldifferent_between_sets]
  all_different_except: [all_different_except]
  all_different_except_0: [alldifferent_except_0]
  all_disjoint: [all_disjoint]
  all_equal: [all_equal]
  alldifferent: [alldifferent]
  alldifferent_except: [all_different_except]
  alldifferent_except_0: [alldifferent_except_0]
  alternative: [alternative]
  among: [among]
  arg_max: [arg_max]
  arg_min: [arg_min]
  arg_sort: [arg_sort]
  at_least: [atleast]
  at_most: [atmost]
  atleast: [atleast]
  atmost: [atmost]
  bin_packing: [bin_packing]
  bin_packing_capa: [bin_packing_capa]
  bin_packing_load: [bin_packing_load]
  circuit: [circuit]
  cumulative: [cumulative]
  decreasing: [decreasing, decreasing_sets]
  diffn: [diffn_xy]
  diffn_nonstrict: [diffn_xy_nonstrict]
  disjoint: [disjoint_sets]
  disjunctive: [disjunctive]
  element: [element]
  exactly: [exactly]
  global_cardinality: [global_cardinality, global_cardinality_low_up]
  global_cardinality_closed: [global_cardinality_closed, global_cardinality_low_up_closed]
  global_cardinality_low_up: [global_cardinality_low_up]
  global_cardinality_low_up_closed: [global_cardinality_low_up_closed]
  increasing: [increasing, increasing_sets]
  int_set_channel: [int_set_channel]
  inverse: [inverse]
  inverse_in_range: [inverse_within_range]
  inverse_set: [inverse_set]
  knapsack: [knapsack]
  lex2: [lex2]
  lex_greater: [lex_greater]
  lex_greatereq: [lex_greatereq]
  lex_less: [lex_less]
  lex_lesseq: [lex_lesseq]
  link_set_to_booleans: [set_indicators]
  maximum: [maximum]
  maximum_arg: [arg_max]
  mdd: [mdd]
  member: [member, member_set]
  minimum: [minimum]
  minimum_arg: [arg_min]
  network_flow: [network_flow]
  network_flow_cost: [network_flow_cost]
  nvalue: [nvalue]
  partition_set: [partition_set]
  range: [range]
  regular: [regular, regular_counted, regular_set]
  seq_precede_chain: [seq_precede_chain, set_seq_precede_chain]
  sliding_among: [among_seq]
  sliding_sum: [sliding_sum]
  sort: [sort]
  span: [span]
  strict_lex2: [strict_lex2]
  strictly_decreasing: [strictly_decreasing, strictly_decreasing_sets]
  strictly_increasing: [strictly_increasing, strictly_increasing_sets]
  subcircuit: [subcircuit]
  symmetric_all_different: [symmetric_alldifferent_loop]
  table: [in_relation]
  value_precede: [int_value_precede, set_value_precede]
  value_precede_chain: [int_value_precede_chain, set_value_precede_chain]
  write: [write]
  writes: [writes]
  writes_seq: [writes_seq]

# The call has to be rewritten.
other:
  at_most1: [atmost1]
  atmost1: [atmost1]
  clause: [clause_or]
  connected: [subgraph_rooted, connected]
  cost_mdd: [cost_mdd]
  cost_regular: [cost_regular]
  count: [count]
  count_eq: [count]
  count_geq: [count]
  count_gt: [count]
  count_leq: [count]
  count_lt: [count]
  count_neq: [count]
  cumulatives: [cumulatives]
  dag: [subgraph_dag]
  dconnected: [subgraph_rooted]
  diffn_k: [diffn]
  diffn_nonstrict_k: [diffn]
  disjunctive_strict: [strict_disjunctive]
  distribute: [global_cardinality]
  dpath: [subgraph_dpath]
  dreachable: [subgraph_reachable]
  dtree: [subgraph_dtree]
  geost: [geost]
  lex2_strict: [strict_lex2]
  lex_chain: [lex_chain_lesseq]
  lex_chain_greater: [lex_chain_greater]
  lex_chain_greatereq: [lex_chain_greatereq]
  lex_chain_less: [lex_chain_less]
  lex_chain_lesseq: [lex_chain_lesseq]
  lex_leq: [lex_lesseq]
  lex_lt: [lex_less]
  mdd_nondet: [mdd_nondet]
  path: [subgraph_path]
  pow: [power]
  reachable: [subgraph_reachable]
  regular_nfa: [regular_nfa]
  roots: [roots]
  sum_pred: [sum]
  sum_set: [sum_set]
  tree: [subgraph_tree]

none: [arg_max_weak, arg_min_weak, arg_val, arg_val_weak, bounded_dpath, bounded_path,
  d_weighted_spanning_tree, dsteiner, geost_bb, geost_nonoverlap_k, geost_smallest_bb,
  lex_chain_greatereq_orbitope, lex_chain_lesseq_orbitope, neural_net, piecewise_linear, steiner,
  subgraph, var_perm_sym, var_sqr_sym, weighted_spanning_tree]

notes:
  all_different: With a set of exceptions, call `gc_all_different_except`.
  all_equal: &integers Not on sets.
  alldifferent: On sets, call `gc_all_different`. With a set of exceptions, call `gc_all_different_except`.
  arg_max: If no item occurs, the function is undefined. It never names an absent Boolean, which the standard one counts as false.
  arg_min: If no item occurs, the function is undefined.
  at_least: *integers
  at_most: *integers
  atleast: *integers
  atmost: *integers
  at_most1: &cardinalities It also takes the size of each set.
  atmost1: *cardinalities
  bin_packing_load: The function takes no optional items.
  circuit: A single node that follows itself is a circuit, as in the catalogue. On optional items it is not, as in the standard global.
  connected: Give `gc_subgraph_rooted` each edge in both directions.
  cost_mdd: &sizes Leave out `N` and `E`.
  cost_regular: Leave out `Q` and `S`.
  count: '`count(x, v, n)` is `gc_count(v, x, "=", n)`, and the function is `gc_among(x, {v})`.'
  count_eq: '`count_eq(x, v, n)` is `gc_count(v, x, "=", n)`.'
  count_geq: '`count_geq(x, v, n)` is `gc_count(v, x, "<=", n)`.'
  count_gt: '`count_gt(x, v, n)` is `gc_count(v, x, "<", n)`.'
  count_leq: '`count_leq(x, v, n)` is `gc_count(v, x, ">=", n)`.'
  count_lt: '`count_lt(x, v, n)` is `gc_count(v, x, ">", n)`.'
  count_neq: '`count_neq(x, v, n)` is `gc_count(v, x, "!=", n)`.'
  cumulative: A negative limit makes the call false, as in the catalogue. The standard global allows one if there are no tasks, and at times if none has a duration.
  cumulatives: The machines come first, and it takes their numbers and a comparison.
  dag: &name Only the name differs.
  dconnected: *name
  decreasing: &order Sets are ordered as the language defines `<`. Gecode gives the standard global another order.
  diffn: A negative size makes the call false.
  diffn_k: In `gc_diffn`, a box of size 0 may lie inside another.
  diffn_nonstrict_k: *name
  disjunctive_strict: The arguments are the same.
  distribute: The arguments come in reverse order, and the values are fixed.
  dpath: *sizes
  dreachable: *sizes
  dtree: *sizes
  element: Not on sets. An index out of range makes the call false, on Booleans too. The function takes just a list of integers, so write `x[i]` for the rest.
  exactly: *integers
  geost: The shapes come first, and each box names its shape.
  global_cardinality: &counts Not on sets. Values are listed once.
  global_cardinality_closed: *counts
  increasing: *order
  inverse: The function takes no optional items, and its variables must span no more values than there are items.
  lex2_strict: The arguments are the same.
  lex_chain: &rows Transpose the matrix. The standard global orders its columns, and ours its rows.
  lex_chain_greater: *rows
  lex_chain_greatereq: *rows
  lex_chain_less: *rows
  lex_chain_lesseq: *rows
  lex_greater: *integers
  lex_greatereq: *integers
  lex_leq: *name
  lex_less: *integers
  lex_lesseq: *integers
  lex_lt: *name
  mdd_nondet: *sizes
  member: For an integer in a set, call `gc_in_set`.
  path: *sizes
  range: &predicate Not as a function.
  reachable: Leave out `N` and `E`, and give each edge in both directions.
  regular: States are numbered from 1 in the order of the rows, and 0 rejects. Before MiniZinc 2.10, a call with a regular expression can only be made where it must hold.
  regular_nfa: Leave out `Q` and `S`.
  roots: The array comes last.
  seq_precede_chain: An empty set may stand anywhere, whereas the standard global often refuses one.
  sliding_among: Give a Boolean as a set, such as `{1}` for true.
  sort: The result of the function is indexed as its argument, where the standard one may start at 1.
  strictly_decreasing: *order
  strictly_increasing: *order
  sum_pred: It also takes the index of each set.
  sum_set: The set comes first, and it takes a comparison.
  table: The table has no optional items. For wildcards, call `gc_short_table`.
  tree: *sizes
  write: *predicate
  writes: *predicate
  writes_seq: *predicate

# Entries that have the name of a standard global, or nearly, but not its arguments or its meaning.
# The text opens the entry's page.
namesakes:
  atmost1: The standard `at_most1` takes only the sets. This one also takes the size of each.
  connected: >-
    The standard `connected` selects a subgraph of a fixed graph, as `gc_subgraph_rooted` does. This
    one takes each node's set of neighbours.
  cost_mdd: The standard `cost_mdd` also takes `N` and `E`. Leave them out.
  cost_regular: The standard `cost_regular` also takes `Q` and `S`. Leave them out.
  count: >-
    The standard `count(x, v, n)` is `gc_count(v, x, "=", n)`, and its function is
    `gc_among(x, {v})`.
  cumulatives: >-
    The standard `cumulatives` takes other arguments. Here the machines come first, and their numbers
    and a comparison are added.
  dag: >-
    The standard `dag` selects a subgraph of a fixed graph, as `gc_subgraph_dag` does. This one takes
    each node's set of successors.
  diffn: >-
    On two matrices this is the standard `diffn_nonstrict_k`, so a box of size 0 may lie inside
    another. On four lists it is the standard `diffn`, where none may.
  disjoint: >-
    On two lists this says that they share no value. On two sets it is the standard `disjoint`.
  geost: >-
    The standard `geost` takes other arguments. Here the shapes come first, and each box names its
    shape.
  lex_chain_greater: &by_rows >-
    The standard global of this name orders the columns of its matrix, and this one the rows. The same
    call is accepted and means something else, so transpose the matrix.
  lex_chain_greatereq: *by_rows
  lex_chain_less: *by_rows
  lex_chain_lesseq: *by_rows
  link_set_to_booleans: >-
    With three arguments this is the catalogue's constraint. With two it is the standard
    `link_set_to_booleans`.
  mdd_nondet: The standard `mdd_nondet` also takes `N` and `E`. Leave them out.
  path: >-
    The standard `path` selects one path in a fixed graph, as `gc_subgraph_path` does. This one covers
    all nodes with paths.
  regular_nfa: The standard `regular_nfa` also takes `Q` and `S`. Leave them out.
  roots: The standard `roots` takes the array first. Here it comes last.
  subgraph_reachable: >-
    Edges are directed here, as in the standard `dreachable`. For the standard `reachable`, give each
    edge in both directions.
  sum_set: The standard `sum_set` takes other arguments. Here the set comes first, and a comparison is added.
  symmetric_alldifferent: >-
    The standard `symmetric_all_different` lets a node be its own partner, and this one does not. For
    the standard meaning, call `gc_symmetric_all_different`.
  tree: >-
    The standard `tree` selects one tree in a fixed graph, as `gc_subgraph_tree` does. This one covers
    all nodes with trees.
