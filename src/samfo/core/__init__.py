"""Problems, budgets and the loop that drives an algorithm."""
