name: f20  # Hartmann-6
