"""Compares the standard names with the standard library. The test is in `library`."""
