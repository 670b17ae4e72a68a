"""From YAML files to a resolved catalogue."""
