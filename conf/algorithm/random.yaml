# Uniform random search
name: random
population: 50
