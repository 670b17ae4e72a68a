"""Graph models: a constraint as properties of the graph that its arguments select."""
