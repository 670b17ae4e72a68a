contains_sboxes:
  - shapes strictly enclose one another
  - nested objects, outermost first
coveredby_sboxes:
  - a shape lies within another and touches its border
covers_sboxes:
  - a shape encloses another that touches its border
disjoint_sboxes:
  - shapes neither overlap nor touch
  - clearance between objects
  - battleships
equal_sboxes:
  - shapes coincide
  - objects in the same place
geost:
  - pack irregular shapes
  - packing with rotation or several orientations
  - L-shaped pieces, tetris or pentomino tiling
  - polymorphic objects do not overlap
geost_time:
  - objects occupy space for a time
  - storage yard over time
  - packing in space and time
inside_sboxes:
  - a shape lies strictly within another
  - object fits in a container
meet_sboxes:
  - shapes touch without overlapping
  - adjacent objects
non_overlap_sboxes:
  - compound shapes do not overlap in some dimensions
overlap_sboxes:
  - shapes must intersect
  - objects share some area
visible:
  - nothing blocks the view or access
  - unloading order, last in first out
  - line of sight
