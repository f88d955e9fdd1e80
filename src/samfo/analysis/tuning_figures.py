"""The public figures of a tuning."""

from samfo.tuning.figures import holdout_figure
from samfo.tuning.landscape_figure import landscape_figure

__all__ = ["holdout_figure", "landscape_figure"]
