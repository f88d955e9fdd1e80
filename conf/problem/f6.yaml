name: f6  # Step, without the floor
dim: 30
shift: 0.0
