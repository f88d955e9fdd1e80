name: walker
file: ../../walker.py
class: Walker
population: 4
step: 0.5
