name: spring  # Tension/compression spring
