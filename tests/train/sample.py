"""A text with a label for each line."""

import re
from typing import NamedTuple

LAYOUT, STARTS, CONTINUES, EITHER = '.', 'P', '+', '?'
QUOTE = re.compile(r'(?:[ \t]*(?:[A-Za-z]{0,4}>|\||(?:[A-Za-z]{5,12}>|:)(?= |$)))*')


class Sample(NamedTuple):
    source: str  # the list that it comes from
    name: str
    lines: list[str]
    labels: str
    weight: float = 1.0

    def text(self) -> str:
        return ''.join(line + '\n' for line in self.lines)

    def paragraphs(self) -> list[range]:
        return [range(*found.span()) for found in re.finditer(r'P\+*', self.labels)]


def split_quote(line: str) -> tuple[str, str]:
    """The quote marks, and what follows them."""
    marks = QUOTE.match(line)
    end = marks.end() if marks else 0
    return line[:end], line[end:]


def as_paragraph(lines: list[str]) -> str:
    """The labels of LINES, if they are one."""
    return STARTS + CONTINUES * (len(lines) - 1)
