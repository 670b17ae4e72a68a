format: 1
purpose: Node `i` has an arc to each node of `succ[i]`, and the arcs form no cycle, not even a loop.
origin: Dooms (2006).
categories: [GenPat]
arguments:
  succ: {type: 'array[int] of var set of int', doc: the successors of each node, position_in: succ}
let: {n: length(succ)}
restrictions: forall(i in 1..n)(succ[i] subset 1..n)
root:
  include: fzn_dag
  when: n > 8
  determine:
    may: possible_arcs(succ)
  post: std_dag(arc_tails(may), arc_heads(may), [true | i in 1..n], arcs_held(succ, may))
formulations:
  closure:
    category: GenPat
    doc: Determines which nodes reach which. None may reach itself.
    default: true
    when: n <= 8
    determine:
      arc: {for: 'i, j in 1..n', value: 'j in succ[i]'}
      path: paths(arc)
    test: forall(i in 1..n)(not path[i, i])
  heights:
    category: GenPat
    doc: Determines the longest walk to each node, along the arcs that the domains allow.
    default: true
    determine:
      may: possible_arcs(succ)
      longest: longest_walks(arc_tails(may), arc_heads(may), arcs_held(succ, may), n)
    test: forall(i in 1..n)(longest[i] < n)
    measures: true
size: O(n^2)
examples:
  holds: '[{2, 4}, {}, {1, 2}, {2}]'
  fails: ['[{2}, {3}, {1}]', '[{1}]']
all_solutions:
  instance: '[set of {2}, set of {1, 3}, set of {1}]'
  solutions:
    - '[{}, {}, {}]'
    - '[{}, {}, {1}]'
    - '[{}, {1}, {}]'
    - '[{}, {1}, {1}]'
    - '[{}, {3}, {}]'
    - '[{}, {3}, {1}]'
    - '[{}, {1, 3}, {}]'
    - '[{}, {1, 3}, {1}]'
    - '[{2}, {}, {}]'
    - '[{2}, {}, {1}]'
    - '[{2}, {3}, {}]'
typical: n > 2
symmetries: [{relabel_nodes: succ}]
usage: Choosing precedences, or the structure of a Bayesian network.
picture: graph
phrases:
  - directed acyclic graph
  - no cycles or circular dependencies
  - topological order exists
  - Bayesian network
  - dependency graph has no loops
  - prerequisites are not circular
keywords: [graph constraint, constraint involving set variables]
see_also: {subgraph_dag: related, cutset: related}
graph_model:
  - inputs: succ
    generator: SELF
    arc: i in succ[i]
    properties: narc = 0
  - inputs: succ
    generator: CLIQUE
    arc: j in succ[i]
    properties: max_nscc <= 1
    class: [acyclic, no_loop]
