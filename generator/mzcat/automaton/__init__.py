"""Automata as data, and their lowering to determine steps."""
