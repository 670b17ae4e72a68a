"""From a pattern's file to the entries of its time-series constraints."""
