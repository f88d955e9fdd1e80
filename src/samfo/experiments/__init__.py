"""Plans and makes tracked runs, and selects among them."""
