"""The subcommands: options in, text out. Each imports what it needs only when it runs."""
