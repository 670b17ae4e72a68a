"""JSON, text, pages, the website and the output folder."""
