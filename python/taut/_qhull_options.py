"""The option strings that SciPy's callers pass to Qhull."""

import re
from dataclasses import dataclass, field
from functools import lru_cache

# These guard against rounding or quieten it, or are always on.
_NEEDLESS = {"Qt", "Qx", "Qs", "Qa", "Qw", "Q12", "Pp", "Pg", "Tv", "Tc", "Ts"}
# SciPy gives Qhull nowhere to print.
_OUTPUT = re.compile(r"[fimnops]+|F[AacDFiIMmNnOoPpQSstVvx]+")
_NOT_INCREMENTAL = {"Qbb", "Qbk", "QBk", "QbB", "Qz"}
_SIZED = re.compile(r"(QJ|C|E|A)-?((?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)")


class UnsupportedError(ValueError, NotImplementedError):
    """SciPy can do this, and Taut cannot."""

    __module__ = "taut.scipy"


@dataclass
class Options:
    """Not to be changed, since they are shared."""

    #: Of Qc, Qi, QbB and QJ, and the ``own`` words of ``parse_for_duals``.
    flags: set[str] = field(default_factory=set)
    #: What follows QG.
    viewer: str | None = None
    is_exact: bool = False
    distance: float = 0
    cosine: float = 1
    #: What follows TA; -1 for no limit.
    added: int = -1
    joggle: float = 0
    #: Where ``good`` is followed while points are added, new simplices go to its end, as in SciPy.
    puts_new_last: bool = False


def _unsupported(word: str) -> UnsupportedError:
    return UnsupportedError(f"Taut cannot honour the Qhull option {word!r} here; use SciPy's class")


def _words_of(text: str | bytes | None, incremental: bool) -> list[str]:
    words = (text.decode() if isinstance(text, bytes) else text or "").split()
    if incremental and (clash := set(words) & _NOT_INCREMENTAL):
        raise ValueError(f"Qhull options {clash} are incompatible with incremental mode")
    return words


def _take(word: str, incremental: bool, options: Options) -> None:
    sized = _SIZED.fullmatch(word)
    if word in ("Qc", "Qi", "QbB", "QJ"):
        options.flags.add(word)
    elif word == "Q0":
        options.is_exact = True
    elif re.fullmatch(r"QG-?\d+", word):
        options.viewer, options.puts_new_last = word[2:], incremental
    elif re.fullmatch(r"TA\d{1,18}", word):
        options.added = int(word[2:])
    elif sized and sized[1] == "QJ":
        options.flags.add("QJ")
        options.joggle = min(float(sized[2]), 1e308)
    elif sized and sized[1] == "A":
        options.cosine = min(options.cosine, float(sized[2]))
    elif sized:
        options.distance = max(options.distance, float(sized[2]))
    elif re.fullmatch(r"Q[tcixs]{2,}", word):
        for letter in word[1:]:
            _take("Q" + letter, incremental, options)
    elif word not in _NEEDLESS and not _OUTPUT.fullmatch(word):
        raise _unsupported(word)


@lru_cache
def parse(text: str | bytes | None, incremental: bool) -> Options:
    words = _words_of(text, incremental)
    options = Options()
    for word in words:
        _take(word, incremental, options)
    return options


@lru_cache
def parse_for_duals(text: str | bytes | None, incremental: bool, own: str) -> Options:
    """For the classes that neither merge facets nor choose any. ``own`` words join the flags."""
    words = _words_of(text, incremental)
    options = Options(flags=set(words) & set(own.split()))
    for word in set(words) - options.flags:
        if re.match(r"QG|TA|QbB|[CEA]-?[.0-9]*[1-9]", word):
            raise _unsupported(word)
        _take(word, incremental, options)
    return options
