"""The Global Constraint Catalogue as working MiniZinc."""
