"""The violation of a call: how far it is from holding, as a formula and as a number."""
