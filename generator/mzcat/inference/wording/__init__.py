"""Rules as text, LaTeX and sentences."""
