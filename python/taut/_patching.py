"""Swaps classes for others in every module that has imported them."""

import sys
from types import ModuleType


def _holders(kind: type) -> list[ModuleType]:
    """A class stays in its own module, where pickles look for it."""
    return [
        module
        for name, module in list(sys.modules.items())
        if isinstance(module, ModuleType)
        and name != kind.__module__
        and object.__getattribute__(module, "__dict__").get(kind.__name__) is kind
    ]


class Patch:
    """In force from when it is made, until ``undo`` or the end of its ``with`` block."""

    def __init__(self, stand_ins: dict[type, type]) -> None:
        self._swaps = [(theirs, ours, _holders(ours)) for theirs, ours in stand_ins.items()]
        for theirs, ours in stand_ins.items():
            for module in _holders(theirs):
                setattr(module, theirs.__name__, ours)

    def undo(self) -> None:
        """Also for the modules that were imported meanwhile."""
        for theirs, ours, had_it in self._swaps:
            for module in _holders(ours):
                if module not in had_it:
                    setattr(module, theirs.__name__, theirs)
        self._swaps = []

    def __enter__(self) -> "Patch":
        return self

    def __exit__(self, *_: object) -> None:
        self.undo()
