"""train.py BUILD_DIR ARCHIVES: score the judge on lists left out, then write its weights."""

import os
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

# Sums that several threads share come out in no fixed order.
os.environ['OPENBLAS_NUM_THREADS'] = '1'

import archives  # noqa: E402
import model  # noqa: E402
import score  # noqa: E402
from sample import Sample  # noqa: E402
from variants import variants  # noqa: E402

FOLDS = 5
TABLE = model.JUDGE / 'weights.c'
TEMPLATE = '''/* Written by ./dev train. */
#include "text/judge/weights.h"

/* clang-format off */
#define ROW(name, prose, above, below, continues, runs_on)                                         \\
    .worth[MJ_IS_PROSE][MJ_FEATURE_##name] = (prose),                                              \\
    .worth[MJ_ABOVE_IS_PROSE][MJ_FEATURE_##name] = (above),                                        \\
    .worth[MJ_BELOW_IS_PROSE][MJ_FEATURE_##name] = (below),                                        \\
    .worth[MJ_CONTINUES][MJ_FEATURE_##name] = (continues),                                         \\
    .worth[MJ_RUNS_ON][MJ_FEATURE_##name] = (runs_on)

static const MjWeights weights = {{
    .change = {change},
{rows}}};
/* clang-format on */

const MjWeights *
mj_weights(void)
{{
    return &weights;
}}
'''


def write_table(weights: list[int]) -> None:
    change, *numbers = weights
    rows = ''
    for i, name in enumerate(model.feature_names()):
        worth = ','.join(f'{n:5}' for n in numbers[i * model.QUESTIONS:(i + 1) * model.QUESTIONS])
        rows += f'    ROW({name + ",":22}{worth}),\n'
    TABLE.write_text(TEMPLATE.format(change=change, rows=rows))


def set_texts(observer: Path, samples: list[Sample], weights: list[int]) -> list[str]:
    output = model.run(observer, samples, 'set', ' '.join(map(str, weights)))
    return output.decode().split('\0')[:-1]


def train(observer: Path, folder: Path) -> None:
    bodies = archives.read_samples(folder, 'bodies.tsv')
    samples = bodies + archives.read_samples(folder, 'excerpts.tsv') + archives.read_examples()
    rows = model.observe(observer, samples + [new for old in samples for new in variants(old)])
    lists = sorted({body.source for body in bodies})
    folds = [lists[i::FOLDS] for i in range(FOLDS)]
    with ProcessPoolExecutor(2) as pool:
        weights, *fitted = pool.map(model.fit, [rows, *map(rows.without, folds)])
    tried, outputs = [], []
    for fold, fold_weights in zip(folds, fitted):
        left_out = [body for body in bodies if body.source in fold]
        tried += left_out
        outputs += set_texts(observer, left_out, fold_weights)
    print('lists left out:', score.summary(tried, outputs))
    write_table(weights)


if __name__ == '__main__':
    if len(sys.argv) != 3:
        sys.exit('usage: ./dev train ARCHIVES')
    train(Path(sys.argv[1]).resolve() / 'tests/train/observe', Path(sys.argv[2]))
