"""The website: entries become Markdown pages with figures, and MkDocs turns those into HTML."""
