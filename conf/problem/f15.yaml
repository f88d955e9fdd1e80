name: f15  # Kowalik
