"""Explanation rules: derived from formulations, grounded, worded and checked."""
