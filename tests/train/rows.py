"""What the product observes of each row of the samples, and which roles would be right for it."""

import re
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chain import Array
from sample import CONTINUES, EITHER, LAYOUT, STARTS, Sample

JUDGE = Path(__file__).parents[2] / 'src/text/judge'
SHORT = 50  # a line of prose up to this width may have gone unlabelled
ROLES = {LAYOUT: (1, 0, 0), STARTS: (0, 1, 0), CONTINUES: (0, 0, 1), EITHER: (1, 1, 1)}

# By how much, in the logarithm of the odds, the right role is to beat a wrong one.
HARM_MARGIN = 1.6  # layout that is taken for prose
JOIN_MARGIN = 0.7  # a paragraph that is run into the one above
STOP_MARGIN = 1.2  # more for that between two sentences, where a needless break shows least
EXAMPLE_MARGIN = 1.5  # any fault in an example, on top of these
LONE_LINE_CREDIT = 0.5  # for keeping a short line of prose, which would not change anyway
HOPELESS = 1e-12  # keeps a chain's total above zero where labels and rules disagree

Flags = NDArray[np.bool_]


class Rows(NamedTuple):
    values: NDArray[np.int8]  # of each feature
    possible: Array  # for each role, zero if a hard rule forbids it, and more the worse it would be
    right: Array  # for each role, how far the label allows it
    weight: Array
    opens: Flags  # a block
    source: NDArray[np.str_]

    def only(self, chosen: Flags) -> 'Rows':
        return Rows(*(np.compress(chosen, np.asarray(column), 0) for column in self))

    def without(self, sources: list[str]) -> 'Rows':
        return self.only(~np.isin(self.source, sources))


def run(observer: Path, samples: list[Sample], *arguments: str) -> bytes:
    feed = ''.join(sample.text() + '\0' for sample in samples).encode()
    return subprocess.run([observer, *arguments], input=feed, check=True,
                          capture_output=True).stdout


def read_features() -> dict[str, int]:
    """The name of each, and its greatest value."""
    found = re.findall(r'(?m)^\w*FEATURE\((\w+), (\d+),', (JUDGE / 'features.def').read_text())
    return {name: int(most) for name, most in found}


def right_roles(labels: list[str], may_be_prose: Flags, is_cut: Flags, is_ruled: Flags) -> Flags:
    right = np.array([ROLES[label] for label in labels], bool)
    is_doubtful = right.all(1)
    right[:, 1] |= right[:, 0] & may_be_prose
    # A paragraph may go on from a line that is doubtful, and start again where a rule cuts it.
    right[1:, 2] |= is_doubtful[:-1] & ~right[1:, 0]
    right[:, 1] |= is_cut & right[:, 2]
    right[:, 0] |= is_ruled
    return right


def margins(right: Flags, starts_sentence: Flags, is_example: Flags) -> Array:
    margin = np.where(right[:, :1], HARM_MARGIN, [0, 0, JOIN_MARGIN])
    margin[:, 2] += STOP_MARGIN * starts_sentence
    return np.asarray(~right * (margin + EXAMPLE_MARGIN * is_example[:, None]), np.float32)


def observe(observer: Path, samples: list[Sample]) -> Rows:
    names = list(read_features())
    record = np.dtype([('facts', 'i4', 6), ('values', 'i2', len(names))])
    records = np.frombuffer(run(observer, samples, 'rows'), record)

    def has(feature: str) -> Flags:
        return records['values'][:, names.index(feature)] > 0

    text, line, opens, is_ruled, is_item, columns = records['facts'].T
    opens, is_ruled = opens > 0, is_ruled > 0
    source = np.array([sample.source for sample in samples])[text]
    weight = np.array([sample.weight for sample in samples], np.float32)[text]
    labels = [samples[i].labels[n] for i, n in zip(text, line)]
    is_short = (columns <= SHORT) & (source != 'examples')
    is_cut = opens | (is_item > 0) | np.roll(is_ruled, 1)
    possible = np.stack([np.ones_like(opens), ~is_ruled, ~is_ruled & ~is_cut], 1)
    right = right_roles(labels, is_short & has('a_common_word'), is_cut, is_ruled) & possible
    credit = np.maximum(right, HOPELESS).astype(np.float32)
    is_last = np.roll(labels, -1) != CONTINUES
    credit[is_short & is_last & (np.array(labels) == STARTS) & ~is_ruled, 0] = LONE_LINE_CREDIT
    # A link that ends a paragraph may as well keep the line that it has to itself.
    credit[is_last & has('one_word') & has('ends_link'), 0] = 1
    starts_sentence = has('above_closed') & ~has('starts_lower')
    margin = margins(right, starts_sentence, (source == 'examples') & (weight > 1))
    rows = Rows(records['values'].astype(np.int8), possible * np.exp(margin), credit, weight, opens,
                source)
    block = np.cumsum(opens)
    # A block teaches nothing if all that is possible in it is right.
    return rows.only(np.isin(block, block[(right != possible).any(1)]))
