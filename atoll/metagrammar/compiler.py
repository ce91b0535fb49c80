"""Compiling a metagrammar: each valued class gives a family, and processes share the classes."""

from __future__ import annotations

import signal
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from fnmatch import fnmatchcase
from math import ceil
from pathlib import PurePath

from atoll.errors import Finding, Place
from atoll.grammar import Family, Grammar, Payload
from atoll.metagrammar.dead_ends import dead_classes
from atoll.metagrammar.family import FamilyCompiler, Harvest, Task
from atoll.metagrammar.reader import read_metagrammar
from atoll.metagrammar.syntax import Class, Metagrammar, Name
from atoll.options import Options
from atoll.source import Source
from atoll.xmgnodes import share_categories

_WORTH_A_PROCESS = 200
"""Descriptions that take about as long as starting a process does."""


def compile_metagrammar(source: Source, options: Options) -> Grammar:
    """The trees of the classes that a metagrammar values, and of those in `options.values`."""
    metagrammar = read_metagrammar(source)
    compiler = FamilyCompiler(metagrammar)
    values = [*metagrammar.values, *(Name(name, Place(source.name)) for name in options.values)]
    for value in values:
        compiler.hierarchy.check_value(value)
    names = _wanted(list(dict.fromkeys(value.text for value in values)), options.families)
    sizes = {name: compiler.expander.estimate(name) for name in names}

    grammar = Grammar(PurePath(source.name).stem, classes=compiler.hierarchy.outline())
    grammar.payloads = tuple(Payload("mg-declaration", rider.text) for rider in metagrammar.riders)
    grammar.notes += compiler.checker.check_text()
    if not values:
        message = "no class is valued, so there are no trees; add 'value CLASS' or use --value"
        grammar.notes.append(Finding("no-value", "warning", message, Place(source.name)))
    harvests = _harvests(metagrammar, compiler, sizes, options)
    for name, harvest in harvests.items():
        owner = metagrammar.classes[name]
        grammar.families.append(_family(owner, harvest, metagrammar.remarks.get(name, "")))
        grammar.notes += sorted(harvest.notes, key=str)
        if not harvest.trees:
            grammar.notes.append(harvest.dead_ends.no_tree(owner))
    if not options.families:
        grammar.notes += dead_classes(grammar, [harvest.dead_ends for harvest in harvests.values()])
    grammar.notes = list(dict.fromkeys(grammar.notes))
    _name_trees(grammar.families)
    share_categories(grammar.trees)
    return grammar


def _wanted(names: list[str], globs: Sequence[str]) -> list[str]:
    """Only the families that will be kept are compiled."""
    return [name for name in names if any(fnmatchcase(name, glob) for glob in globs)] or names


def _harvests(
    metagrammar: Metagrammar, compiler: FamilyCompiler, sizes: dict[str, int], options: Options
) -> dict[str, Harvest]:
    jobs = max(1, min(options.jobs, sum(sizes.values()) // _WORTH_A_PROCESS))
    tasks = _tasks(sizes, jobs)
    harvests = {name: Harvest() for name in sizes}
    with _workers(metagrammar, compiler, tasks, jobs) as results:
        done = zip(tasks, results, strict=True)
        for task, harvest in _with_progress(done, sizes) if options.progress else done:
            harvests[task.name].add(harvest)
    return harvests


def _tasks(sizes: dict[str, int], jobs: int) -> list[Task]:
    """The largest classes first, each in shares if it is more than one process's due."""
    due = sum(sizes.values()) / jobs
    shares = {name: ceil(sizes[name] / due) for name in sorted(sizes, key=lambda n: -sizes[n])}
    return [Task(name, share, count) for name, count in shares.items() for share in range(count)]


@contextmanager
def _workers(
    metagrammar: Metagrammar, compiler: FamilyCompiler, tasks: list[Task], jobs: int
) -> Iterator[Iterator[Harvest]]:
    """The results of the tasks, in their order."""
    if jobs == 1:
        yield map(compiler.harvest, tasks)
        return
    from concurrent.futures import ProcessPoolExecutor

    pool = ProcessPoolExecutor(jobs, initializer=_start_worker, initargs=(metagrammar,))
    try:
        yield pool.map(_work, tasks)
    finally:
        pool.shutdown(cancel_futures=True)


_worker: list[FamilyCompiler] = []


def _start_worker(metagrammar: Metagrammar) -> None:
    # On Ctrl-C the workers end quietly, and the first process speaks for all.
    signal.signal(signal.SIGINT, signal.SIG_DFL)
    _worker.append(FamilyCompiler(metagrammar))


def _work(task: Task) -> Harvest:
    return _worker[0].harvest(task)


def _with_progress(
    done: Iterable[tuple[Task, Harvest]], sizes: dict[str, int]
) -> Iterator[tuple[Task, Harvest]]:
    from rich.console import Console
    from rich.progress import Progress

    with Progress(console=Console(stderr=True), transient=True) as progress:
        bar = progress.add_task("Compiling", total=sum(sizes.values()))
        trees = 0
        for task, harvest in done:
            trees += sum(map(len, harvest.trees.values()))
            advance = sizes[task.name] / task.shares
            progress.update(bar, advance=advance, description=f"Compiling: {trees:,} trees")
            yield task, harvest


def _family(owner: Class, harvest: Harvest, remark: str) -> Family:
    trees = [tree for number in sorted(harvest.trees) for tree in harvest.trees[number]]
    for tree in trees:
        tree.place = owner.place
    return Family(owner.name, trees, desc=remark, place=owner.place)


def _name_trees(families: list[Family]) -> None:
    """XMG's names: the family, and a number that runs on from the last family to the first."""
    trees = [(family, tree) for family in reversed(families) for tree in family.trees]
    for number, (family, tree) in enumerate(trees):
        tree.name = f"{family.name}_{number}"
