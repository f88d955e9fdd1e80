name: welded_beam  # Welded beam
