"""Learn the weights: a conditional random field over the rows of each block.

Its three states are the roles of text/read/block.h, and it scores them as text/judge/judge.c does.
"""

import re
import subprocess
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy import optimize, sparse

from sample import CONTINUES, EITHER, LAYOUT, STARTS, Sample

Array = NDArray[np.float64]
Indices = NDArray[np.intp]

JUDGE = Path(__file__).parents[2] / 'src/text/judge'
QUESTIONS = 5
SCALE = 100
PENALTY = 0.7  # on the square of each weight
TOLERANCE = 1e-5
JOINING_DOUBT = 0.6
SHORT = 50  # a line of prose up to this width may have gone unlabelled
HARM = 0.5  # the margin by which a wide line of layout is to be told from prose
ROLES = {LAYOUT: (1, 0, 0), STARTS: (0, 1, 0), CONTINUES: (0, 0, 1), EITHER: (1, 1, 1)}


class Rows(NamedTuple):
    values: sparse.csr_matrix
    possible: Array  # for each role, whether the hard rules allow it
    right: Array  # and whether the label does
    weight: Array
    opens: NDArray[np.bool_]  # a block
    source: NDArray[np.str_]

    def only(self, chosen: NDArray[np.bool_]) -> 'Rows':
        return Rows(*(column[chosen] for column in self))

    def without(self, sources: list[str]) -> 'Rows':
        return self.only(~np.isin(self.source, sources))


def run(observer: Path, samples: list[Sample], *arguments: str) -> bytes:
    feed = ''.join(sample.text() + '\0' for sample in samples).encode()
    return subprocess.run([observer, *arguments], input=feed, check=True,
                          capture_output=True).stdout


def feature_names() -> list[str]:
    return re.findall(r'(?m)^FEATURE\((\w+),', (JUDGE / 'features.def').read_text())


def observe(observer: Path, samples: list[Sample]) -> Rows:
    names = feature_names()
    record = np.dtype([('facts', 'i4', 6), ('values', 'i2', len(names))])
    records = np.frombuffer(run(observer, samples, 'rows'), record)
    text, line, opens, is_ruled, is_item, columns = records['facts'].T
    source = np.array([samples[i].source for i in text])
    right = np.array([ROLES[samples[i].labels[n]] for i, n in zip(text, line)], float)
    is_wordy = (records['values'][:, names.index('a_common_word')] > 0) & (source != 'examples')
    right[:, 1] += (right[:, 0] > right[:, 1]) & (columns <= SHORT) & is_wordy
    # A paragraph may go on from a line that is doubtful, and start again where a rule cuts it.
    right[1:, 2] = np.maximum(right[1:, 2], (right[:-1].sum(1) == 3) & (right[1:, 0] == 0))
    is_cut = (opens | is_item | np.roll(is_ruled, 1)) > 0
    right[is_cut, 1] = np.maximum(right[is_cut, 1], right[is_cut, 2])
    right[is_ruled > 0, 0] = 1
    possible = np.stack([np.ones(len(text)), 1 - is_ruled, (1 - is_ruled) * ~is_cut], 1)
    rows = Rows(sparse.csr_matrix(records['values']).astype(float), possible, right * possible,
                np.array([samples[i].weight for i in text]), opens > 0, source)
    block = np.cumsum(opens)
    # A block teaches nothing if all that is possible in it is right.
    return rows.only(np.isin(block, block[(rows.right != possible).any(1)]))


class Chains:
    """The blocks side by side, so that each step of an algorithm is one array operation."""

    def __init__(self, opens: NDArray[np.bool_]) -> None:
        position = np.arange(len(opens))
        depth = position - np.maximum.accumulate(np.where(opens, position, 0))
        self.steps: list[Indices] = [np.flatnonzero(depth == i) for i in range(1, depth.max() + 1)]

    def expect(self, odds: Array, change: float) -> tuple[Array, Array, Array]:
        """Each row's share of the log of the total, its roles' chances, and that of a change."""
        cost = np.exp(-change)
        moves = np.array([[1, cost, 0], [cost, 1, 1], [cost, 1, 1]])
        forward, backward, totals = odds.copy(), np.ones_like(odds), odds.sum(1)
        forward /= totals[:, None]
        for rows in self.steps:
            reached = forward[rows - 1] @ moves * odds[rows]
            totals[rows] = reached.sum(1)
            forward[rows] = reached / totals[rows, None]
        changes = np.zeros(len(odds))
        for rows in reversed(self.steps):
            ahead = odds[rows] * backward[rows] / totals[rows, None]
            backward[rows - 1] = ahead @ moves.T
            was_layout = forward[rows - 1, 0]
            changes[rows] = cost * (was_layout * ahead[:, 1] + (1 - was_layout) * ahead[:, 0])
        return np.log(totals), forward * backward, changes


def fit(rows: Rows) -> list[int]:
    """The cost of a change, and then the weights, feature by feature."""
    chains = Chains(rows.opens)
    inner = (~rows.opens)[1:]
    # In coordinates in which the features do not correlate, the search takes far fewer steps.
    overlap = (rows.values.T @ rows.values.multiply(rows.weight[:, None])).toarray()
    unmix = np.linalg.inv(np.linalg.cholesky(overlap / 40 + 2 * PENALTY * np.eye(len(overlap)))).T
    harm = np.exp(HARM * (rows.right[:, :1] > 0) * (rows.right == 0))

    def loss(flat: Array) -> tuple[float, Array]:
        weights = unmix @ flat[1:].reshape(-1, QUESTIONS)
        prose, for_above, for_below, continues, runs_on = (rows.values @ weights).T.copy()
        prose[:-1] += inner * for_above[1:]
        prose[1:] += inner * for_below[:-1]
        continues[1:] += runs_on[:-1]
        odds = np.exp(np.clip(np.stack([0 * prose, prose, prose + continues], 1), -150, 150))
        any_total, any_roles, any_changes = chains.expect(odds * rows.possible * harm, flat[0])
        total, roles, changes = chains.expect(odds * rows.right, flat[0])
        excess = (any_roles - roles) * rows.weight[:, None]
        own, joins = excess[:, 1] + excess[:, 2], excess[:, 2]
        slopes = np.stack([own, np.r_[0, inner * own[:-1]], np.r_[inner * own[1:], 0], joins,
                           np.r_[joins[1:], 0]], 1)
        gradient = unmix.T @ (rows.values.T @ slopes + 2 * PENALTY * weights)
        return (rows.weight @ (any_total - total) + PENALTY * np.sum(weights ** 2),
                np.r_[rows.weight @ (changes - any_changes), gradient.ravel()])

    start = np.zeros(1 + QUESTIONS * len(unmix))
    flat = optimize.minimize(loss, start, jac=True, method='L-BFGS-B',
                             options={'maxcor': 30, 'ftol': TOLERANCE}).x
    weights = unmix @ flat[1:].reshape(-1, QUESTIONS)
    weights[0, 3] -= JOINING_DOUBT
    return [round(SCALE * x) for x in (flat[0], *weights.ravel())]
