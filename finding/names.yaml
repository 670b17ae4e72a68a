# What other systems call a constraint: by system, each name with the entries that do its job.
# The arguments may come in another order.
MiniZinc:
  all_different: [alldifferent, alldifferent_between_sets]
  all_different_except: all_different_except
  alldifferent_except_0: alldifferent_except_0
  all_disjoint: all_disjoint
  all_equal: all_equal
  alternative: alternative
  among: among
  arg_max: arg_max
  arg_min: arg_min
  arg_sort: arg_sort
  at_least: atleast
  at_most: atmost
  at_most1: atmost1
  bin_packing: bin_packing
  bin_packing_capa: bin_packing_capa
  bin_packing_load: bin_packing_load
  circuit: circuit
  clause: clause_or
  connected: [subgraph_rooted, connected]
  cost_mdd: cost_mdd
  cost_regular: cost_regular
  count: count
  count_eq: count
  count_geq: count
  count_gt: count
  count_leq: count
  count_lt: count
  count_neq: count
  cumulative: cumulative
  cumulatives: cumulatives
  dag: subgraph_dag
  dconnected: subgraph_rooted
  decreasing: decreasing
  diffn: diffn_xy
  diffn_k: diffn
  diffn_nonstrict: diffn_xy_nonstrict
  diffn_nonstrict_k: diffn
  disjoint: disjoint_sets
  disjunctive: disjunctive
  disjunctive_strict: strict_disjunctive
  distribute: global_cardinality
  dpath: subgraph_dpath
  dreachable: subgraph_reachable
  dtree: subgraph_dtree
  element: element
  exactly: exactly
  geost: geost
  global_cardinality: [global_cardinality, global_cardinality_low_up]
  global_cardinality_closed: [global_cardinality_closed, global_cardinality_low_up_closed]
  global_cardinality_low_up: global_cardinality_low_up
  global_cardinality_low_up_closed: global_cardinality_low_up_closed
  increasing: increasing
  int_set_channel: int_set_channel
  inverse: inverse
  inverse_in_range: inverse_within_range
  inverse_set: inverse_set
  knapsack: knapsack
  lex2: lex2
  lex2_strict: strict_lex2
  lex_chain_greater: lex_chain_greater
  lex_chain_greatereq: lex_chain_greatereq
  lex_chain_less: lex_chain_less
  lex_chain_lesseq: lex_chain_lesseq
  lex_greater: lex_greater
  lex_greatereq: lex_greatereq
  lex_less: lex_less
  lex_lesseq: lex_lesseq
  link_set_to_booleans: link_set_to_booleans
  maximum: maximum
  maximum_arg: arg_max
  mdd: mdd
  mdd_nondet: mdd_nondet
  member: [member, member_set]
  minimum: minimum
  minimum_arg: arg_min
  network_flow: network_flow
  network_flow_cost: network_flow_cost
  nvalue: nvalue
  partition_set: partition_set
  path: subgraph_path
  pow: power
  range: range
  regular: [regular, regular_counted, regular_set]
  regular_nfa: regular_nfa
  roots: roots
  seq_precede_chain: seq_precede_chain
  sliding_sum: sliding_sum
  sort: sort
  span: span
  strict_lex2: strict_lex2
  strictly_decreasing: strictly_decreasing
  strictly_increasing: strictly_increasing
  subcircuit: subcircuit
  sum_pred: sum
  sum_set: sum_set
  symmetric_all_different: symmetric_alldifferent_loop
  table: in_relation
  tree: subgraph_tree
  value_precede: [int_value_precede, set_value_precede]
  value_precede_chain: int_value_precede_chain
  write: write
  writes: writes
  writes_seq: writes_seq
CPMpy:
  Abs: abs_value
  AllDifferent: alldifferent
  AllDifferentExcept0: alldifferent_except_0
  AllDifferentExceptN: all_different_except
  AllEqual: all_equal
  Among: among
  Circuit: circuit
  Count: count
  Cumulative: cumulative
  Decreasing: decreasing
  DecreasingStrict: strictly_decreasing
  Element: element
  GlobalCardinalityCount: [global_cardinality, global_cardinality_closed]
  Increasing: increasing
  IncreasingStrict: strictly_increasing
  InDomain: in
  Inverse: inverse
  LexChainLess: lex_chain_less
  LexChainLessEq: lex_chain_lesseq
  LexLess: lex_less
  LexLessEq: lex_lesseq
  Maximum: maximum
  Minimum: minimum
  NegativeTable: negative_table
  NoOverlap: [disjunctive, strict_disjunctive]
  NValue: nvalue
  NValueExcept: nvalues_except_0
  Precedence: int_value_precede_chain
  Regular: regular
  ShortTable: short_table
  Table: in_relation
  Xor: xor
XCSP3:
  allDifferent: [alldifferent, all_different_except]
  allDifferent-list: lex_alldifferent
  allDistant: all_min_dist
  allEqual: all_equal
  binPacking: [bin_packing, bin_packing_capa, bin_packing_load]
  cardinality: [global_cardinality, global_cardinality_low_up]
  channel: [inverse, inverse_within_range, domain_constraint]
  circuit: [proper_circuit, circuit]
  clause: clause_or
  conflicts: negative_table
  count: [count, counts, among]
  cumulative: cumulative
  element: [element, element_matrix, member]
  extension: [in_relation, negative_table, short_table]
  flow: [network_flow, network_flow_cost]
  instantiation: vec_eq_tuple
  knapsack: knapsack
  lex: [lex_chain_lesseq, lex_chain_less, lex_chain_greatereq, lex_chain_greater]
  lex-matrix: [lex2, strict_lex2]
  maximum: maximum
  maximumArg: arg_max
  mdd: mdd
  minimum: minimum
  minimumArg: arg_min
  nCircuits: cycle
  noOverlap: [disjunctive, diffn]
  nValues: [nvalues, nvalues_except_0]
  ordered: [increasing, strictly_increasing, decreasing, strictly_decreasing]
  permutation: [same, correspondence]
  precedence: [int_value_precede_chain, seq_precede_chain]
  regular: [regular, regular_nfa]
  stretch: stretch_path
  sum: [scalar_product, sum_ctr]
  supports: in_relation
CP-SAT:
  AddAbsEquality: abs_value
  AddAllDifferent: alldifferent
  AddAllowedAssignments: in_relation
  AddAtLeastOne: [or, atleast]
  AddAtMostOne: atmost
  AddAutomaton: regular
  AddBoolAnd: [and, clause_and]
  AddBoolOr: [or, clause_or]
  AddBoolXOr: xor
  AddCircuit: [circuit, subcircuit]
  AddCumulative: cumulative
  AddElement: element
  AddExactlyOne: exactly
  AddForbiddenAssignments: negative_table
  AddImplication: imply
  AddInverse: inverse
  AddLinearConstraint: scalar_product
  AddLinearExpressionInDomain: in_intervals
  AddMapDomain: domain_constraint
  AddMaxEquality: maximum
  AddMinEquality: minimum
  AddModuloEquality: remainder
  AddMultipleCircuit: [cycle, cycle_resource]
  AddMultiplicationEquality: product_ctr
  AddNoOverlap: [disjunctive, strict_disjunctive]
  AddNoOverlap2D: [diffn_xy, diffn]
  AddReservoirConstraint: cumulatives
