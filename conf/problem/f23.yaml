name: f23  # Shekel-10
