"""SVG figures. All are drawn for a light page; the style sheet inverts them on a dark one."""
