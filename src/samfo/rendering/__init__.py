"""Numbers, tables, LaTeX and sentences as text."""
