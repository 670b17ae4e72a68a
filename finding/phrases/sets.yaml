all_disjoint:
  - sets share no element
  - pairwise disjoint sets
  - nobody is in two teams
  - set packing
alldifferent_between_sets:
  - all sets are different
  - no two teams are identical
atmost1:
  - any two sets share at most one element
  - social golfers
  - Steiner triples
  - two people meet at most once
decreasing_sets:
  - a list of sets is in descending order
disjoint_sets:
  - two sets have an empty intersection
  - two sets do not overlap or intersect
eq_set:
  - two sets are equal
in_set:
  - element of a set variable
  - set membership
increasing_sets:
  - a list of sets is in ascending order
int_set_channel:
  - link the group of each item with the members of each group
  - channel integers and sets
inverse_set:
  - dual set variables
  - many to many relation seen from both sides
link_set_to_booleans:
  - characteristic vector of a set
  - channel a set to 0/1 flags
  - bitmask
member_set:
  - a set is one of a list of sets
open_alldifferent:
  - all different among the selected variables
  - optional variables are distinct
open_among:
  - count the selected variables with a value in a set
open_atleast:
  - at least n of the selected variables have a value
open_atmost:
  - at most n of the selected variables have a value
open_global_cardinality:
  - count each value among the selected variables
open_global_cardinality_low_up:
  - bounds on each value among the selected variables
open_maximum:
  - largest of the selected or optional values
  - maximum over those present
open_minimum:
  - smallest of the selected or optional values
  - minimum over those present
partition_set:
  - partition a set into groups
  - every element in exactly one subset
  - exact cover
  - divide into teams
range:
  - set of the values that are used
  - image of a function
roots:
  - set of the positions that hold certain values
  - preimage of a function
set_indicators:
  - the characteristic vector of a set
set_seq_precede_chain:
  - members of sets are numbered by first appearance
set_value_precede:
  - value symmetry breaking on set variables
set_value_precede_chain:
  - interchangeable members of sets first appear in a given order
strictly_decreasing_sets:
  - distinct sets in descending order
strictly_increasing_sets:
  - distinct sets in ascending order
sum_free:
  - no two elements add up to a third
  - Schur numbers
sum_set:
  - total weight of the elements of a set
  - cost of a chosen subset
symmetric_cardinality:
  - many to many assignment with bounds on both sides
  - reviewers and papers
  - students and courses
symmetric_gcc:
  - many to many assignment with exact counts on both sides
