name: f21  # Shekel-5
