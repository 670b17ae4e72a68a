"""Plain data: entries, automata, graph models, calls and clauses."""
