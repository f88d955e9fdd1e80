"""What a run returns."""

from dataclasses import dataclass, field

from samfo.core.problem import Array
from samfo.core.ranges import Choice

CURVE_COLUMNS = (
    "iteration",
    "evaluations",
    "best",  # best feasible value so far; NaN before there is one
    "violation",  # total violation of the best point so far
    "mean",  # over the population's feasible, finite values
    "first_coordinate",  # of the first agent
    "temperature",
    "acceptance",  # share of the iteration's worsening moves that passed
)


@dataclass(frozen=True, eq=False)
class Result:
    """SciPy's result fields, and `curve`: a column per name and a row per iteration."""

    x: Array
    fun: float
    nfev: int
    nit: int
    success: bool
    message: str
    maxcv: float
    curve: dict[str, Array] = field(repr=False)
    variables: dict[str, Choice] | None = None  # `x` by name, if the bounds have names
    failures: dict[str, int] = field(default_factory=dict)  # how many points failed, by reason

    @property
    def nfail(self) -> int:
        return sum(self.failures.values())
