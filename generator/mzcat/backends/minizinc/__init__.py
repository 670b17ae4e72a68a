"""Writes the MiniZinc library."""
