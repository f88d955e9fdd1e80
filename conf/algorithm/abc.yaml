# Artificial bee colony, with half as many food sources as bees
name: abc
population: 50
limit: 100  # failed trials before a source is left
