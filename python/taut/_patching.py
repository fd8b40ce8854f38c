"""Swaps one class for another in every module that has imported it."""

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

    def __init__(self, original: type, stand_in: type) -> None:
        self._original, self._stand_in = original, stand_in
        self._had_it = _holders(stand_in)
        self._is_in_force = True
        for module in _holders(original):
            setattr(module, original.__name__, stand_in)

    def undo(self) -> None:
        """Also for the modules that were imported meanwhile."""
        for module in _holders(self._stand_in) if self._is_in_force else []:
            if module not in self._had_it:
                setattr(module, self._original.__name__, self._original)
        self._is_in_force = False

    def __enter__(self) -> "Patch":
        return self

    def __exit__(self, *_: object) -> None:
        self.undo()
