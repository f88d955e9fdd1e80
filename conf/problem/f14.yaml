name: f14  # Shekel's foxholes
