# What other systems call a constraint: by system, each name with the entries that do its job.
# The arguments may come in another order. MiniZinc's names are in standard/globals.yaml.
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
