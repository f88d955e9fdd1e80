# Grey wolf optimizer
name: gwo
population: 50
