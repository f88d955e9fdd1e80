# Ant lion optimizer
name: alo
population: 50
