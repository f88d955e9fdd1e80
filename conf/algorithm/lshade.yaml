# Success-history differential evolution with a shrinking population
name: lshade
population: 50
size_per_dim: 18  # first population per dimension
memory: 5  # remembered pairs of F and CR
p_best: 0.11  # share that counts as the best
archive_rate: 1.4  # archive size per member
