"""Why an example holds or fails, worked out from the entry's own formulas."""
