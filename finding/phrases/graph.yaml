balance_cycle:
  - routes with about equally many stops
  - balanced tours
balance_path:
  - paths of similar length
  - balanced chains
balance_tree:
  - trees of similar size
  - balanced clusters
binary_tree:
  - tree with at most two children for each node
  - binary forest
circuit:
  - travelling salesman problem, TSP
  - Hamiltonian cycle
  - a single round trip through all cities
  - visit every location exactly once and return
  - subtour elimination
  - vehicle routing
  - knight's tour
  - successors form one closed loop
  - shortest tour
  - no subtours
  - delivery round that ends where it began
  - travelling salesperson
circuit_cluster:
  - generalised travelling salesman
  - visit one city of each region or group
cycle:
  - vehicle routing with several vehicles, VRP
  - multiple tours or routes
  - number of cycles in a permutation
  - cover the nodes with k loops
  - multiple travelling salesmen
  - a fleet makes delivery routes
  - split the customers into tours
cycle_card_on_path:
  - limit stops of one kind in a row on a route
  - alternate the guests at round tables
cycle_or_accessibility:
  - covering tour
  - unvisited places must be near a stop
  - bus route within walking distance
cycle_resource:
  - vehicle routing from several depots
  - each truck has its own round of customers
  - number of stops for each vehicle
map:
  - cycles and trees of a functional graph
  - structure of a mapping
network_flow:
  - flow conservation
  - inflow equals outflow
  - supply and demand in a network
  - maximum flow
  - pipes and transshipment
network_flow_cost:
  - minimum cost flow
  - cheapest shipping through a network
  - transport costs on arcs
path:
  - cover the nodes with disjoint paths
  - Hamiltonian path
  - open routes that do not return
  - chains of successors
proper_circuit:
  - one non-empty tour through some of the nodes
  - loop of at least two stops
stable_compatibility:
  - phylogenetic supertree
  - ancestors and incomparable nodes in a tree
subcircuit:
  - tour with optional stops
  - skip some cities or customers
  - prize collecting TSP, orienteering
  - cycle through a subset of the nodes
  - not every node has to be visited
  - unvisited nodes point to themselves
  - path or loop through some places
temporal_path:
  - routes with time windows
  - chains of tasks in time order
  - pickup and delivery
  - crew pairing
tree:
  - spanning tree or forest by parent pointers
  - hierarchy with no cycles
  - every node leads to a root
  - arborescence
  - each node has one parent
  - organisation chart
tree_range:
  - leaves at similar depths
  - height-balanced tree
tree_resource:
  - trees rooted at given sources
  - connect customers to hubs
  - number of clients for each root
