"""Reasons about calls with domains, without a solver: solutions, supports and minimal reasons."""
