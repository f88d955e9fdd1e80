name: f18  # Goldstein-Price
