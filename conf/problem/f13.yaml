name: f13  # Penalized 2
dim: 30
shift: 0.0
