"""Tries rules on small calls, so that only those that pass are released."""
