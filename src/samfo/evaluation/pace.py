"""Whether an objective is slow enough to be worth a journal and further processes."""

SLOW = 0.002  # seconds per point, some ten times what those cost
TRIAL = 50  # evaluations, after which an objective that was quick is left to itself


class Pace:
    def __init__(self) -> None:
        self.count, self.seconds = 0, 0.0
        self._longest = 0.0

    def add(self, seconds: float) -> None:
        self.count += 1
        self.seconds += seconds
        self._longest = max(self._longest, seconds)

    @property
    def usual(self) -> float:
        """The mean without the longest call, which may have imported or compiled something."""
        if self.count < 2:
            return self.seconds
        return (self.seconds - self._longest) / (self.count - 1)

    @property
    def is_slow(self) -> bool:
        return self.usual >= SLOW
