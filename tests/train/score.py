"""Score what the product made of labelled texts at 60 columns.

unharmed  texts in which no line of layout changed, final blanks aside
apart     paragraphs right below another that still start a line
set       paragraphs with a line that was too wide, and that have neither that nor a stub now
"""

import re
import unicodedata
from collections.abc import Iterator
from itertools import accumulate

from sample import LAYOUT, Sample, split_quote

WIDTH = 60
FIGURES = ('unharmed', 'apart', 'set')


def ink(line: str) -> int:
    return len(re.sub(r'[\s>|:]', '', split_quote(line)[1]))


def columns(line: str) -> int:
    return sum(0 if unicodedata.category(c) in ('Mn', 'Cf') else
               1 + (unicodedata.east_asian_width(c) in 'WF') for c in line.rstrip())


def is_too_wide(line: str) -> bool:
    return columns(line) > WIDTH and len(split_quote(line)[1].split()) >= 4


def is_stub(line: str, below: str) -> bool:
    with_next = columns(line) + 1 + columns(split_quote(below)[1].split()[0])
    return 2 * columns(line) < WIDTH and with_next < WIDTH - 10 and line[-1] not in '.?!:;)"'


def trials(sample: Sample, output: str) -> Iterator[tuple[str, list[int]]]:
    """Each trial's figure, and the lines at which it failed. Lines pair up by the ink above."""
    old = [0, *accumulate(map(ink, sample.lines))]
    lines = [line.rstrip() for line in output.split('\n') if ink(line)]
    new = dict(zip([0, *accumulate(map(ink, lines))], lines))
    yield 'unharmed', [i for i, line in enumerate(sample.lines) if sample.labels[i] == LAYOUT
                       and ink(line) and new.get(old[i]) != line.rstrip()]
    ends = {span.stop for span in sample.paragraphs()}
    for span in sample.paragraphs():
        if span.start in ends:
            yield 'apart', [] if old[span.start] in new else [span.start]
        if any(is_too_wide(sample.lines[i]) for i in span):
            own = [line for at, line in new.items() if old[span.start] <= at < old[span.stop]]
            failed = any(map(is_too_wide, own)) or any(map(is_stub, own, own[1:]))
            yield 'set', list(span) if failed else []


def summary(samples: list[Sample], outputs: list[str]) -> str:
    results = [trial for pair in zip(samples, outputs) for trial in trials(*pair)]
    passed = {figure: [not lines for name, lines in results if name == figure]
              for figure in FIGURES}
    return ', '.join(f'{figure} {100 * sum(own) / max(len(own), 1):.1f}% of {len(own)}'
                     for figure, own in passed.items())
