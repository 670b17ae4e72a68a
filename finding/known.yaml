# The constraints that modellers know and mostly want. They rank above their variants.
best: [alldifferent, among, among_seq, bin_packing, circuit, count, cumulative, diffn, disjunctive,
  element, global_cardinality, global_cardinality_low_up, in_relation, increasing, inverse, knapsack,
  lex_lesseq, maximum, minimum, nvalue, regular, scalar_product, sliding_sum, sort, stretch_path,
  sum_ctr]
well: [all_equal, all_min_dist, alldifferent_except_0, alternative, arg_max, arg_min, atleast,
  atmost, atmost_nvalue, balance, bin_packing_capa, bin_packing_load, change, connected,
  cost_regular, cumulatives, cycle, dag, decreasing, diffn_xy, disjoint, exactly, geost,
  global_contiguity, group, inflexion, int_value_precede, int_value_precede_chain, lex2,
  lex_chain_lesseq, lex_less, mdd, member, minimum_weight_alldifferent, negative_table,
  network_flow, partition_set, path, pattern, peak, permutation, precedence, same,
  seq_precede_chain, strictly_increasing, subcircuit, symmetric_alldifferent, tree, valley]
