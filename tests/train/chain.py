"""The chance of each role at each row, given the rows above and below it.

This is the forward-backward algorithm, for the scores that text/judge/judge.c finds the best path
by. Arrays are indexed by row, perhaps by role, and last by chain: many chains go at each step.
"""

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float32]


def expect(odds: Array, change: Array) -> tuple[Array, Array]:
    """CHANGE is the factor for going from layout to prose or back above each row. Returns the
    chance of each role (layout, starts, continues), and that of a change."""
    roles, ahead = np.empty_like(odds), np.empty_like(odds)
    above_layout = np.empty_like(change)
    layout = np.full_like(change[0], 0.5)
    for row, factor in enumerate(change):
        above_layout[row], prose = layout, 1 - layout
        reached = np.stack([layout + factor * prose, factor * layout + prose, prose]) * odds[row]
        total = reached.sum(0)
        roles[row], ahead[row] = reached / total, odds[row] / total
        layout = roles[row, 0]
    from_layout = from_prose = np.ones_like(layout)
    for row in reversed(range(len(odds))):
        rest = np.stack([from_layout, from_prose, from_prose])
        roles[row] *= rest
        ahead[row] *= rest
        from_layout = ahead[row, 0] + change[row] * ahead[row, 1]
        from_prose = change[row] * ahead[row, 0] + ahead[row, 1] + ahead[row, 2]
    return roles, change * (above_layout * ahead[:, 1] + (1 - above_layout) * ahead[:, 0])
