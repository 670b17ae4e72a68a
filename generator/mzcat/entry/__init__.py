"""Entry files: their schema, their loading, and the resolved catalogue."""
