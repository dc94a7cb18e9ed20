"""The ways in which mailers and people wrap words into lines."""

import random
import re
from collections.abc import Callable

UNWRAPPED = 9999  # as a width

Wrapper = Callable[[list[str], int, random.Random], list[str]]


def fill(words: list[str], width: int, slack: Callable[[], int]) -> list[list[str]]:
    lines = [[words[0]]]
    room = width - slack() - len(words[0])
    for word in words[1:]:
        room -= 1 + len(word)
        if room < 0:
            lines.append([])
            room = width - slack() - len(word)
        lines[-1].append(word)
    return lines


def wrapped(words: list[str], width: int, dice: random.Random) -> list[str]:
    return [' '.join(line) for line in fill(words, width, lambda: 0)]


def balanced(words: list[str], width: int, dice: random.Random) -> list[str]:
    return [' '.join(line) for line in fill(words, width, lambda: dice.choice([0, 0, 2, 5]))]


def combed(words: list[str], width: int, dice: random.Random) -> list[str]:
    """Wrapped, and then each line once more by a mailer with a narrower margin."""
    wide = fill(words, width + dice.choice([2, 4, 8, 20, 45]), lambda: 0)
    return [part for line in wide for part in wrapped(line, width, dice)]


def pad(words: list[str], width: int) -> str:
    gaps = len(words) - 1
    spaces = width - sum(map(len, words))
    if gaps == 0 or not gaps <= spaces <= 3 * gaps:
        return ' '.join(words)
    return words[0] + ''.join(' ' * ((spaces + i) // gaps) + word
                              for i, word in enumerate(words[1:]))


def justified(words: list[str], width: int, dice: random.Random) -> list[str]:
    *lines, last = fill(words, width, lambda: dice.choice([0, 0, 0, 2, 5, 12]))
    is_filled = lines and dice.random() < 0.3
    return [pad(line, width) for line in lines] + [pad(last, width if is_filled else 0)]


def edited(words: list[str], width: int, dice: random.Random) -> list[str]:
    """Justified, and then a word is cut or added."""
    lines = justified(words, width, dice)
    number = dice.randrange(len(lines))
    if found := list(re.finditer(r'(?<= )\w+ +', lines[number])):
        word = dice.choice(found)
        new = dice.choice(['', f'{dice.choice(words)} {word.group()}'])
        lines[number] = lines[number][:word.start()] + new + lines[number][word.end():]
    return lines


def converted(words: list[str], width: int, dice: random.Random) -> list[str]:
    """From HTML: never wrapped, and with the spaces of the source's indents left in."""
    gaps = [1] * 30 + [2, 2, 2, 3, 5] if len(words) > 30 else [1] * 9 + [2]
    return [''.join(word + ' ' * dice.choice(gaps) for word in words).rstrip()]
