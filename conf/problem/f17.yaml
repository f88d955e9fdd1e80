name: f17  # Branin
