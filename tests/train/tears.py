"""Learn what the signs of a torn quote are worth: tears.py BUILD_DIR ARCHIVES"""

import re
import subprocess
import sys
from pathlib import Path
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray
from scipy.optimize import minimize
from scipy.special import expit

from archives import read_messages, read_sources
from replies import TORN, UNKNOWN, Reply, label_replies

MEND = Path(__file__).parents[2] / 'src/text/mend'
SIGNS = re.findall(r'(?m)^(?:SIGN|COUNT)\((\w+)', (MEND / 'signs.def').read_text())
# The odds that it takes to mend a line, as logarithms. An unquoted line may be the replier's own,
# but hardly if it is a fragment of the quote's sentence.
CAUTION = {'ANY': 1.9, 'IS_UNQUOTED': 1.6, 'UNQUOTED_ANSWER': 4.0, 'UNQUOTED_RUNS_THROUGH': -1.5,
           'UNQUOTED_FILLS_GAP': -2.5, 'UNQUOTED_FRAGMENT': -2.0, 'UNQUOTED_CLOSES_BRACKET': -3.0}
PENALTY = 3.3  # on the squares of the weights

Weights = NDArray[np.int_]  # a row for each sign: its worth for a first line, and for a later one


class Lines(NamedTuple):
    """The labelled lines that could be torn."""
    signs: NDArray[np.int_]
    is_first: NDArray[np.bool_]
    is_torn: NDArray[np.bool_]
    source: NDArray[np.str_]


def observe(build: Path, replies: list[Reply]) -> Lines:
    texts = ''.join('\n'.join([reply.labels, *reply.lines]) + '\0' for reply in replies)
    output = subprocess.run(build / 'tests/train/observe_tears', check=True, capture_output=True,
                            input=texts.encode(errors='replace')).stdout
    rows = np.array([line.split() for line in output.splitlines()], dtype=int)
    labels = np.array([replies[text].labels[line] for text, line in rows[:, :2]])
    rows, labels = rows[labels != UNKNOWN], labels[labels != UNKNOWN]
    return Lines(rows[:, 3:], rows[:, 2] == 1, labels == TORN,
                 np.array([replies[text].source for text in rows[:, 0]]))


def fit(lines: Lines, chosen: NDArray[np.bool_]) -> Weights:
    """Later lines are fewer, so only what sets them off from first ones is learnt for them."""
    both = np.hstack([lines.signs, lines.signs * ~lines.is_first[:, None]])[chosen].astype(float)
    side = np.where(lines.is_torn[chosen], 1, -1)
    # To raise a line wrongly is to raise those below it too.
    cost = np.where(side > 0, 1, 1 + both[:, SIGNS.index('LINES_TO_SEQUEL')])

    def loss(weights: NDArray[np.float64]) -> tuple[float, NDArray[np.float64]]:
        """That of logistic regression, and its gradient."""
        error = -side * (both @ weights)
        return (cost @ np.logaddexp(0, error) + PENALTY / 2 * weights @ weights,
                PENALTY * weights - (cost * side * expit(error)) @ both)

    best = minimize(loss, np.zeros(both.shape[1]), jac=True, method='L-BFGS-B')
    shared, extra = best.x.reshape(2, -1)
    shared = shared - [CAUTION.get(sign, 0) for sign in SIGNS]
    weights: Weights = np.rint(100 * np.stack([shared, shared + extra], axis=1)).astype(int)
    return weights


def score_left_out(lines: Lines) -> str:
    is_mended = np.zeros_like(lines.is_torn)
    for source in set(lines.source):
        own = lines.source == source
        first, later = (lines.signs[own] @ fit(lines, ~own)).T
        is_mended[own] = np.where(lines.is_first[own], first, later) > 0
    is_wrong = is_mended & ~lines.is_torn
    is_unquoted = lines.signs[:, SIGNS.index('IS_UNQUOTED')] == 1
    return (f'tears, lists left out: {is_mended[lines.is_torn].mean():.1%} of '
            f'{lines.is_torn.sum()} mended; of {(~lines.is_torn).sum()} sound lines below a quote, '
            f'{is_wrong.sum()} raised, {(is_wrong & is_unquoted).sum()} of them unquoted')


def write_weights(weights: Weights) -> None:
    rows = ''.join(f'    {f"[MJ_SIGN_{sign}]":36} = {{ {first:5}, {later:5} }},\n'
                   for sign, (first, later) in zip(SIGNS, weights))
    (MEND / 'weights.c').write_text(f'''/* Written by ./dev train. */
#include "text/mend/weights.h"

/* clang-format off */
static const MjSignWeight weights[MJ_SIGN_COUNT] = {{
{rows}}};
/* clang-format on */

const MjSignWeight *
mj_sign_weights(void)
{{
    return weights;
}}
''')


def main() -> None:
    build, archives = map(Path, sys.argv[1:])
    replies = [reply for source in read_sources() if source.kind == 'lists'
               for reply in label_replies(source.name, read_messages(archives, source))]
    lines = observe(build, replies)
    print(score_left_out(lines))
    write_weights(fit(lines, np.ones_like(lines.is_torn)))


if __name__ == '__main__':
    main()
