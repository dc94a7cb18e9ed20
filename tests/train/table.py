"""Weights as the product takes them: in whole numbers, for weights.c or for observe.c."""

import sys

import numpy as np
from numpy.typing import NDArray

from chain import Array
from model import QUESTIONS, SCALE, Weights
from rows import JUDGE, read_features

PER_LINE = 15
QUESTION_NAMES = ['IS_PROSE', 'ABOVE_IS_PROSE', 'BELOW_IS_PROSE', 'CONTINUES', 'RUNS_ON']
TEMPLATE = '''/* Written by ./dev train. A feature's first line is its worth for each question. */
#include "text/judge/weights.h"

/* clang-format off */
static const MjWeights weights = {{
    .change = {change},
    .of_feature = {{
{features}    }},
    .of_pattern = {{
{patterns}    }},
}};
/* clang-format on */

const MjWeights *
mj_weights(void)
{{
    return &weights;
}}
'''


def whole(array: Array) -> NDArray[np.int64]:
    return np.asarray(np.rint(SCALE * array), np.int64)


def as_argument(weights: Weights) -> str:
    arrays = weights.change, weights.of_feature, weights.of_pattern.T
    return ' '.join(str(number) for array in arrays for number in whole(array).ravel())


def entry(name: str, head: NDArray[np.int64], rest: NDArray[np.int64]) -> str:
    def listed(numbers: NDArray[np.int64]) -> str:
        return ''.join(f'{number:5},' for number in numbers)

    lines = [(f'        [{name}] = {{'.ljust(66) + listed(head)).rstrip()]
    lines += [' ' * 10 + listed(rest[i:i + PER_LINE]) for i in range(0, len(rest), PER_LINE)]
    return '\n'.join(lines) + ' },\n'


def write(weights: Weights) -> None:
    features, of_feature = read_features(), whole(weights.of_feature)
    if (np.array(list(features.values())) @ abs(of_feature)).max() > np.iinfo(np.int16).max:
        sys.exit('train: a sum of these weights could overflow')
    (JUDGE / 'weights.c').write_text(TEMPLATE.format(
        change=whole(weights.change)[0],
        features=''.join(entry(f'MJ_FEATURE_{name}', row[:QUESTIONS], row[QUESTIONS:])
                         for name, row in zip(features, of_feature)),
        patterns=''.join(entry(f'MJ_{name}', 0 * row[:QUESTIONS], row)
                         for name, row in zip(QUESTION_NAMES, whole(weights.of_pattern.T)))))
