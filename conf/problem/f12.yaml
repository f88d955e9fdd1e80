name: f12  # Penalized 1
dim: 30
shift: 0.0
