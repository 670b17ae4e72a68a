and:
  - logical conjunction
  - all are true
  - AND gate
clause_and:
  - conjunction of literals, some negated
  - cube
clause_or:
  - SAT clause, CNF
  - disjunction of literals, some negated
equivalent:
  - if and only if
  - two Booleans agree
  - XNOR gate
imply:
  - implication
  - if then
  - one choice requires another
nand:
  - not all true
  - not both
  - NAND gate
  - mutually exclusive pair
nor:
  - none is true
  - neither
  - NOR gate
or:
  - logical disjunction
  - at least one is true
  - any of them
  - OR gate
xor:
  - exclusive or
  - one or the other but not both
  - two bits differ
