format: 1
purpose: Whether the graph is large, and the domains leave each node few successors, all of them nodes.
arguments:
  succ: array[int] of var int
let: {n: length(succ)}
value: n > 30 /\ lb(succ) >= 1 /\ ub(succ) <= n /\ sum(item in succ)(card(dom(item))) <= 10 * n
