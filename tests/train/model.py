"""Learn the weights of text/judge/weights.h: a conditional random field over the rows of each
block, whose scores come from a network with one hidden layer."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from chain import Array, expect
from rows import Rows, read_features

IS_PROSE, ABOVE_IS_PROSE, BELOW_IS_PROSE, CONTINUES, RUNS_ON = range(5)
QUESTIONS = 5
PATTERNS = 43
SCALE = 100

EPOCHS = 120
CHAINS, CHAIN_ROWS = 128, 24  # of one step
RATE = 0.01
PENALTY = 10.0  # on the square of each weight
DROPOUT = 0.2  # the share of the features that each chain goes without
LARGEST_SCORE = 18  # the exponentials of larger ones would overflow
JOINING_DOUBT = 0.95  # taken off the score for joining two rows


class Weights(NamedTuple):
    of_feature: Array
    of_pattern: Array  # by pattern, then by question
    change: Array  # one number


def draw_chains(rows: Rows, dice: np.random.Generator) -> Iterator[tuple[NDArray[np.intp], Array]]:
    """For each step, runs of rows with one more at each end, and what each inner row is to count
    for. Weighty rows are drawn more often, and count for less each time."""
    count, window = len(rows.weight), np.ones(CHAIN_ROWS)
    chance = np.convolve(np.sqrt(rows.weight), window)[CHAIN_ROWS - 1:]
    chance /= chance.sum()
    worth = (rows.weight / (CHAINS * np.convolve(chance, window)[:count])).astype(np.float32)
    for starts in dice.choice(count, (count_steps(rows), CHAINS), p=chance):
        indices = (starts + np.arange(-1, CHAIN_ROWS + 1)[:, None]) % count
        yield indices, worth[indices[1:-1]]


def count_steps(rows: Rows) -> int:
    return EPOCHS * len(rows.weight) // (CHAINS * CHAIN_ROWS)


def role_odds(scores: Array, has_above: Array) -> Array:
    """From each row's answers to the questions, to the odds of each role for the inner rows."""
    above, own, below = scores[:-2], scores[1:-1], scores[2:]
    prose = (own[..., IS_PROSE] + has_above[1:-1] * above[..., BELOW_IS_PROSE] +
             has_above[2:] * below[..., ABOVE_IS_PROSE])
    continues = own[..., CONTINUES] + above[..., RUNS_ON]
    roles = np.stack([0 * prose, prose, prose + continues], 1)
    return np.asarray(np.exp(np.clip(roles, -LARGEST_SCORE, LARGEST_SCORE)))


def score_slopes(role_slopes: Array, has_above: Array) -> Array:
    """The way back through role_odds()."""
    prose, continues = role_slopes[:, 1] + role_slopes[:, 2], role_slopes[:, 2]
    slopes = np.zeros((*has_above.shape, QUESTIONS), np.float32)
    above, own, below = slopes[:-2], slopes[1:-1], slopes[2:]
    own[..., IS_PROSE], own[..., CONTINUES], above[..., RUNS_ON] = prose, continues, continues
    above[..., BELOW_IS_PROSE] = has_above[1:-1] * prose
    below[..., ABOVE_IS_PROSE] = has_above[2:] * prose
    return slopes.reshape(-1, QUESTIONS)


def gradient(weights: Weights, values: Array, rows: Rows, indices: NDArray[np.intp],
             worth: Array) -> Weights:
    """Of the loss: minus the logarithm of the chance that all the roles are right."""
    has_above = (~rows.opens[indices]).astype(np.float32)
    sums = values @ weights.of_feature
    patterns = np.maximum(sums[:, QUESTIONS:], 0)
    scores = sums[:, :QUESTIONS] + patterns @ weights.of_pattern
    odds = role_odds(scores.reshape(*indices.shape, -1), has_above)
    change = np.exp(-weights.change * has_above[1:-1])
    (any_roles, any_changes), (roles, changes) = (
        expect(odds * allowed[indices[1:-1]].transpose(0, 2, 1), change)
        for allowed in (rows.possible, rows.right))
    # A chain that starts within a block knows nothing of the row above it.
    worth[0] *= 1 - has_above[1]
    slopes = score_slopes((any_roles - roles) * worth[:, None], has_above)
    pattern_slopes = (slopes @ weights.of_pattern.T) * (patterns > 0)
    sum_slopes = np.hstack([slopes, pattern_slopes])
    return Weights(values.T @ sum_slopes + 2 * PENALTY * weights.of_feature,
                   patterns.T @ slopes + 2 * PENALTY * weights.of_pattern,
                   np.sum((changes - any_changes) * worth * has_above[1:-1]).reshape(1))


class Adam:
    """Kingma and Ba's way down a noisy gradient."""

    def __init__(self, weights: Weights) -> None:
        self.weights, self.steps = weights, 0
        self.means = [0 * array for array in weights]
        self.squares = [0 * array for array in weights]

    def step(self, slopes: Weights, rate: float) -> None:
        self.steps += 1
        for array, slope, mean, square in zip(self.weights, slopes, self.means, self.squares):
            mean += 0.1 * (slope - mean)
            square += 0.01 * (slope ** 2 - square)
            array -= rate * mean / (np.sqrt(square / (1 - 0.99 ** self.steps)) + 1e-6)


def fit(rows: Rows, seed: int = 0) -> Weights:
    dice = np.random.default_rng(seed)
    most = np.array(list(read_features().values()), np.float32)
    units = np.minimum(2 / most, 1)  # in these, all features have about the same range
    weights = Weights(0.08 * dice.standard_normal((len(most), QUESTIONS + PATTERNS), np.float32),
                      0.3 * dice.standard_normal((PATTERNS, QUESTIONS), np.float32),
                      np.full(1, 2, np.float32))
    descent = Adam(weights)
    for indices, worth in draw_chains(rows, dice):
        is_kept = dice.random((CHAINS, len(most)), np.float32) > DROPOUT
        factors = is_kept * units / np.float32(1 - DROPOUT)
        factors[:, 0] = 1  # any_row is the bias
        values = (rows.values[indices] * factors).reshape(-1, len(most))
        descent.step(gradient(weights, values, rows, indices, worth),
                     RATE * (1 - descent.steps / count_steps(rows)))
    of_feature = weights.of_feature * units[:, None]
    of_feature[0, CONTINUES] -= JOINING_DOUBT
    return weights._replace(of_feature=of_feature)
