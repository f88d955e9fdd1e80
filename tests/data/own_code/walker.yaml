file: walker.py
