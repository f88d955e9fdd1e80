"""Config files: reading their YAML, the paths in them, and composing them with Hydra."""
