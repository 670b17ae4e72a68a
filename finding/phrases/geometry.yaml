connect_points:
  - connected regions on a grid
  - number of islands
  - cells of one colour are contiguous
  - wire routing
  - districting
crossing:
  - count the intersections of line segments
  - lines do not cross
diffn:
  - no overlap of rectangles or boxes
  - 2D or 3D packing
  - rectangle packing, strip packing
  - container or pallet loading
  - floor plan layout
  - cutting stock from a sheet
  - place objects without collision
  - rectangles must not intersect
  - cut pieces from a plate
  - arrange furniture, rooms or components in an area
  - tasks on the same machine do not overlap, with the machine a variable
diffn_column:
  - boxes stacked in aligned columns
  - guillotine cuts
diffn_include:
  - boxes nested within shelves or strips
  - staged cutting
diffn_xy:
  - rectangles do not overlap, by x, y, width and height
  - square packing
  - place tiles in the plane
  - berth allocation
diffn_xy_nonstrict:
  - rectangles do not overlap, and empty ones are ignored
  - optional rectangles of size zero
graph_crossing:
  - count the crossings of a drawn route
  - tour that does not cross itself
orchard:
  - three points on a line
  - collinear points
  - no three in line
  - tree planting puzzle
orth_link_ori_siz_end:
  - start plus size equals end
  - link the corners of a box
orth_on_the_ground:
  - box rests on the floor
orth_on_top_of_orth:
  - one box is stacked on another
  - supported with no overhang
orths_are_connected:
  - rectangles touch to form one piece
  - adjoining rooms
place_in_pyramid:
  - stable stacking of boxes
  - gravity and support in pallet loading
polyomino:
  - connected shape of squares
  - pentomino or tetromino
  - lattice animal
sequence_folding:
  - RNA secondary structure
  - non-crossing or nested pairs
  - balanced brackets
two_layer_edge_crossing:
  - crossing minimisation in a layered graph drawing
  - bipartite layout
two_orth_are_in_contact:
  - two rectangles are adjacent
  - rooms share a wall
  - boxes touch
two_orth_column:
  - two boxes are aligned or apart
two_orth_do_not_overlap:
  - a pair of rectangles do not intersect
  - one box left of, right of, above or below another
two_orth_include:
  - two boxes are nested or apart in one dimension
