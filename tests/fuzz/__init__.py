"""The differential test: plain models drawn at random, whose solutions the oracles know."""
