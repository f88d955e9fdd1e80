"""The names under which a store holds things, as described in docs/tracking.md."""

FORMAT_TAG = "samfo.format"
KIND = "samfo.kind"
WRITER = "samfo.writer"  # the machine and the process
PARENT = "mlflow.parentRunId"

# Of an experiment.
NOTE = "mlflow.note.content"  # the UI shows it as the description
PLANNED = "samfo.planned_runs"
STUDY = "samfo.study"
REFERENCE = "samfo.reference"

# Of the parent of runs that differ in their seed alone.
STOPPING_RULE = "samfo.stopping_rule"  # of runs=auto, as JSON

# Of an optimizer's run.
IDENTITY = "samfo.identity"
GROUP = "samfo.group"
MESSAGE = "samfo.message"
BEST_POINT = "samfo.x"
VARIABLES = "samfo.variables"
ROLES = ("algorithm", "problem")
LABEL = {role: f"samfo.{role}_label" for role in ROLES}
ID = {role: f"samfo.{role}_id" for role in ROLES}  # a digest of its name, settings and code
CONFIG = "config.yaml"
CURVE = "curve.parquet"
BEST = "best.json"
JOURNAL = "evaluations.jsonl"
VERSION, LIBRARIES = "samfo.version", "samfo.libraries"

# Of a run that was made elsewhere.
IMPORTED = "samfo.imported"  # the name of its file
FILE_DIGEST = "samfo.imported_sha256"
NO_CURVE = "samfo.no_curve"
