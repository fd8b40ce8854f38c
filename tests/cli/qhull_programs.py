"""Runs Qhull's own programs beside the command."""

import subprocess


def rbox(source):
    return subprocess.check_output(["rbox", *source.split()])


def both_texts(taut, command, given):
    """Ours, then theirs."""
    theirs = subprocess.run(command.split(), input=given, capture_output=True, check=True)
    return taut.output(*command.split(), stdin=given), theirs.stdout.decode()


def numbers(text):
    return [[float(word) for word in line.split()] for line in text.splitlines()]
