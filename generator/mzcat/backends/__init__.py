"""Translations of entries into other languages."""
