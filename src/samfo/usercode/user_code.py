"""What a user's own code offers, whether it comes from a file or from a running Python."""

from abc import ABC, abstractmethod
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from samfo.support.digests import bytes_digest
from samfo.usercode.modules import read_bytes


@dataclass(frozen=True, kw_only=True)
class UserCode(ABC):
    depends: tuple[str, ...]  # data files, whose edits also make it another version
    digest: str = ""
    our_modules: frozenset[str] = frozenset()  # the parts of samfo that it borrows

    @property
    @abstractmethod
    def place(self) -> str:
        """Where it is, for messages."""

    @abstractmethod
    def get(self, name: str) -> Any:
        """One of its functions or classes."""

    @abstractmethod
    def files(self) -> dict[str, bytes]:
        """What the store keeps so that its runs can be repeated, by relative path."""

    @abstractmethod
    def share_with_children(self) -> None:
        """In a worker: let processes that this code starts find its functions."""

    def advice(self, error: BaseException) -> list[str]:
        """Sentences on an exception that it has raised."""
        return []

    def as_config(self) -> dict[str, Any]:
        return {"depends": list(self.depends)} if self.depends else {}


def data_digests(depends: tuple[str, ...]) -> list[str]:
    return [bytes_digest(read_bytes(Path(name))) for name in depends]
