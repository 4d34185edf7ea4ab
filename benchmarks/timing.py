"""Time whole processes in turn, and beside a released aimsgb if there is one. compare.py says what to time."""
import os
import shutil
import statistics
import subprocess
import sys
import time
from collections.abc import Iterator
from dataclasses import dataclass, field, replace
from pathlib import Path


@dataclass(frozen=True)
class Run:
    """One process to time."""

    command: list[str]
    # A file or a folder that it makes, which is deleted first.
    product: str | None = None
    # Where its standard output goes.
    output: str = os.devnull
    # Whether earlier writes must reach the disk first.
    flushes: bool = False

    def seconds(self) -> float:
        """The wall time of the process, started without a shell or a fork of this interpreter."""
        self.prepare()
        streams = [
            (os.POSIX_SPAWN_OPEN, 1, self.output, os.O_WRONLY | os.O_CREAT | os.O_TRUNC, 0o644),
            (os.POSIX_SPAWN_OPEN, 2, os.devnull, os.O_WRONLY, 0),
        ]
        start = time.perf_counter()
        process = os.posix_spawnp(self.command[0], self.command, os.environ, file_actions=streams)
        _, status = os.waitpid(process, 0)
        if status != 0:
            sys.exit(f"failed: {' '.join(self.command)}")
        return time.perf_counter() - start

    def succeeds(self) -> bool:
        self.prepare()
        return subprocess.run(self.command, stdout=subprocess.DEVNULL, stderr=subprocess.DEVNULL).returncode == 0

    def prepare(self) -> None:
        if self.product and os.path.isdir(self.product):
            shutil.rmtree(self.product)
        elif self.product:
            Path(self.product).unlink(missing_ok=True)
        if self.flushes:
            os.sync()

    def arguments(self) -> str:
        """The command after the program's name, with no folders."""
        return " ".join(os.path.basename(word) for word in self.command[1:])


def fresh(command: list[str], product: str, output: str = os.devnull) -> Run:
    """A command whose product does not exist yet, with no earlier writes still on their way to the disk."""
    return Run(command, product, output, flushes=True)


@dataclass
class Timer:
    """Takes medians, and keeps a row for each run of aimsgb to say how it compares with the released one."""

    aimsgb: str
    released: str | None
    rows: list[str] = field(default_factory=list)

    def medians(self, count: int, *runs: Run) -> list[float]:
        """The runs take turns, so that a slow spell of the machine falls on all alike."""
        twins = [self.released_twin(run) for run in runs]
        times: list[list[float]] = [[] for _ in runs]
        released_times: list[list[float]] = [[] for _ in runs]
        for _ in range(count):
            for index, (run, twin) in enumerate(zip(runs, twins)):
                # The release goes first, so that the products left behind are those of today's program.
                if twin:
                    released_times[index].append(twin.seconds())
                times[index].append(run.seconds())

        medians = [statistics.median(of_run) for of_run in times]
        for run, median, of_twin in zip(runs, medians, released_times):
            if run.command[0] == self.aimsgb:
                self.rows.append(comparison_row(run, median, of_twin))
        return medians

    def released_twin(self, run: Run) -> Run | None:
        """The same work for the released program, unless it is a peer's work or the release refuses it."""
        if self.released is None or run.command[0] != self.aimsgb:
            return None
        twin = replace(run, command=[self.released, *run.command[1:]])
        return twin if twin.succeeds() else None

    def comparison(self) -> Iterator[str]:
        """The lines of a Markdown table; none if there is no released program."""
        if self.released:
            yield from ["", "| Command | Now | Released | Now over released |", "|---|---|---|---|", *self.rows]


def comparison_row(run: Run, median: float, released_times: list[float]) -> str:
    redirection = "" if run.output == os.devnull else f" > {run.output}"
    start = f"| `{run.arguments()}{redirection}` | {median * 1e3:,.1f} ms"
    if not released_times:
        return f"{start} | refused | |"
    released = statistics.median(released_times)
    return f"{start} | {released * 1e3:,.1f} ms | **{median / released:.2f}** |"
