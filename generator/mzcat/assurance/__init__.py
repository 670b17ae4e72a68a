"""Runs the generated predicates on MiniZinc solvers."""
