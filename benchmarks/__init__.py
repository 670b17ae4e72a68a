"""Benchmarks. They report ratios, and are never tests."""
