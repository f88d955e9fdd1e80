# L-SRTDE, which adapts to its success rate; needs the package minionpy
name: lsrtde
population: 50
