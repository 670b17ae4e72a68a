"""Reified forms for standard globals whose own are missing or wrong."""
