name: f19  # Hartmann-3
