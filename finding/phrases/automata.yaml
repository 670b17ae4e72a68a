cost_mdd:
  - weighted decision diagram
  - cost of a path through a layered graph
cost_regular:
  - automaton with costs on its transitions
  - weighted state machine
  - price a pattern of shifts
  - sequence dependent changeover or setup costs
mdd:
  - multi-valued decision diagram
  - compressed table of allowed tuples
  - BDD
  - layered graph
mdd_nondet:
  - non-deterministic decision diagram
regular:
  - finite automaton, DFA
  - state machine with a transition table
  - regular expression, regex or language
  - allowed or forbidden patterns in a sequence
  - shift succession rules in nurse rostering
  - what may follow what
  - a value cannot come directly after another
  - no day shift after a night shift
  - allowed transitions between consecutive values
  - a rest day must follow
  - string matches a pattern or grammar
  - forbidden subsequence
regular_counted:
  - DFA with the numbers of states and letters given
  - MiniZinc's regular with six arguments
regular_nfa:
  - non-deterministic finite automaton, NFA
  - several possible next states
regular_set:
  - DFA whose alphabet is a set
  - automaton over letters that do not start at 1
seq_precede_chain:
  - values first appear in the order 1, 2, 3
  - break value symmetry
  - open bins or colours in order
  - restricted growth string
  - canonical labelling of groups
