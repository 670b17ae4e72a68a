subgraph_dag:
  - choose edges with no directed cycle
  - acyclic subgraph
  - feedback arc set
subgraph_dpath:
  - directed path from a source to a target
  - shortest path by choosing arcs
  - route from A to B
  - shortest route from a start to a goal
subgraph_dtree:
  - directed tree from a root by choosing arcs
  - arborescence
  - broadcast tree
subgraph_path:
  - undirected path between two nodes by choosing edges
  - way through a maze
subgraph_reachable:
  - every chosen node can be reached from a root
  - reachability from a depot or source
  - connected subgraph
subgraph_rooted:
  - the chosen nodes are connected
  - contiguous region of a map
  - a district or territory in one contiguous piece
  - connected subgraph with any root
subgraph_tree:
  - minimum spanning tree or Steiner tree by choosing edges
  - cable network with no loops
