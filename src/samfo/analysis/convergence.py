"""The public convergence figure."""

from samfo.plots.convergence import convergence_figure

__all__ = ["convergence_figure"]
