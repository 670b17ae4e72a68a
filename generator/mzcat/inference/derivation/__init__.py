"""From a formulation to its symbolic rules."""
