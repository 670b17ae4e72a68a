bipartite:
  - two-colourable graph
  - no odd cycle
  - split the nodes into two sides
clique:
  - complete subgraph
  - everyone knows each other
  - maximum clique
  - mutually adjacent nodes
connected:
  - undirected graph in one piece
  - connectivity
  - every node can reach the others
  - network design
  - no isolated parts
  - the network is not split
cutset:
  - feedback vertex set
  - remove nodes to break all cycles
  - deadlock removal
dag:
  - directed acyclic graph
  - no cycles or circular dependencies
  - topological order exists
  - Bayesian network
  - dependency graph has no loops
  - prerequisites are not circular
dom_reachability:
  - dominators of a flow graph
  - transitive closure
  - paths with mandatory nodes
graph_isomorphism:
  - two graphs are the same up to renaming
  - same structure
k_cut:
  - cut a graph into at least k pieces
  - number of connected components
  - graph partitioning
path_from_to:
  - one node is reachable from another
  - a route exists between two nodes
proper_forest:
  - undirected forest with no isolated node
  - undirected spanning trees
strongly_connected:
  - every node reaches every other along directed arcs
  - one-way streets
subgraph_isomorphism:
  - find a pattern in a graph
  - graph matching or embedding
  - motif search
symmetric:
  - undirected graph
  - mutual relation
  - friendship goes both ways
tour:
  - undirected Hamiltonian cycle
  - symmetric travelling salesman, TSP, by edges
