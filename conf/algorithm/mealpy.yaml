# Any optimizer of the package mealpy
name: mealpy
population: 50
model: WOA.OriginalWOA  # its module and class in mealpy
options: {}  # further arguments of that class
calls_per_agent: 1.0  # its evaluations per agent and epoch, to plan the epochs
