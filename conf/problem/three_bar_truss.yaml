name: three_bar_truss  # Three-bar truss
