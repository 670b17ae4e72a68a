"""A call with open variables as a formula of integer arithmetic, and Z3's answers on it."""
