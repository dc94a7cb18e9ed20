"""train.py BUILD_DIR ARCHIVES: score the judge on sources left out, then write its weights."""

import os
import sys
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

# Sums that several threads share come out in no fixed order.
os.environ['OPENBLAS_NUM_THREADS'] = '1'

import archives  # noqa: E402
import model  # noqa: E402
import rows  # noqa: E402
import score  # noqa: E402
import table  # noqa: E402
from sample import Sample  # noqa: E402
from variants import variants  # noqa: E402

FOLDS = 5


def set_texts(observer: Path, samples: list[Sample], weights: model.Weights) -> dict[str, str]:
    """What the product makes of each sample, by its name."""
    output = rows.run(observer, samples, 'set', table.as_argument(weights))
    return {sample.name: text for sample, text in zip(samples, output.decode().split('\0'))}


def report(title: str, names: list[str], samples: list[Sample], outputs: dict[str, str]) -> None:
    chosen = [sample for sample in samples if sample.source in names]
    print(f'{title}:', score.summary(chosen, [outputs[sample.name] for sample in chosen]))


def train(observer: Path, folder: Path) -> model.Weights:
    sources = [source for source in archives.read_sources() if source.use == 'learn']
    bodies = archives.read_samples(folder, 'bodies.tsv', sources)
    samples = (bodies + archives.read_samples(folder, 'excerpts.tsv', sources) +
               archives.read_model_written())
    seen = rows.observe(observer, samples + [new for old in samples for new in variants(old)])
    folds = [[source.name for source in sources[i::FOLDS]] for i in range(FOLDS)]
    with ProcessPoolExecutor(2) as pool:
        weights, *fitted = pool.map(model.fit, [seen, *map(seen.without, folds)])
    outputs: dict[str, str] = {}
    for fold, fold_weights in zip(folds, fitted):
        outputs |= set_texts(observer, [b for b in bodies if b.source in fold], fold_weights)
    for kind in 'lists', 'inbox':
        report(f'{kind} left out', [s.name for s in sources if s.kind == kind], bodies, outputs)
    return weights


def test(observer: Path, folder: Path, weights: model.Weights) -> None:
    sources = [source for source in archives.read_sources() if source.use == 'test']
    bodies = archives.read_samples(folder, 'bodies.tsv', sources)
    report('test sources', [s.name for s in sources], bodies, set_texts(observer, bodies, weights))


def main(build: Path, folder: Path) -> None:
    observer = build.resolve() / 'tests/train/observe'
    weights = train(observer, folder)
    table.write(weights)
    if os.environ.get('MAILJUST_TRAIN_TEST'):
        test(observer, folder, weights)


if __name__ == '__main__':
    if len(sys.argv) != 3:
        sys.exit('usage: ./dev train ARCHIVES')
    main(Path(sys.argv[1]), Path(sys.argv[2]))
