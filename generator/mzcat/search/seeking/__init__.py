"""Finds the constraints that agree with examples."""
