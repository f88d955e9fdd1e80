name: f4  # Schwefel 2.21
dim: 30
shift: 0.0
