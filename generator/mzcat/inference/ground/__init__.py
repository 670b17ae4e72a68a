"""From symbolic rules to the clauses of one call."""
