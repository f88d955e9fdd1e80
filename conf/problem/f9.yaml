name: f9  # Rastrigin
dim: 30
shift: 0.0
