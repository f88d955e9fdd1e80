name: f3  # Schwefel 1.2
dim: 30
shift: 0.0
