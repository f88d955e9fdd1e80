# jSO, a refined L-SHADE; needs the package minionpy
name: jso
population: 50
