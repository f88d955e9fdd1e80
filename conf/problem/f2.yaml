name: f2  # Schwefel 2.22
dim: 30
shift: 0.0
