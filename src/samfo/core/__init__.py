"""Problems, budgets and the loop that drives an algorithm. NumPy and pydantic only."""
