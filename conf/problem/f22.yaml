name: f22  # Shekel-7
