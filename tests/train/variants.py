"""More samples for nothing: labelled prose stays prose when it is wrapped or spelt anew."""

import random
import re
from collections.abc import Callable

from sample import CONTINUES, LAYOUT, STARTS, Sample, split_quote

WEIGHT = 0.15
MARKER = re.compile(r'(?:[-*+•]|\(?\w{1,2}[.)]) +')
CIPHER = str.maketrans('aeiouybcdfghklmnprstvwBCDFGHKLMNPRSTVWI',
                       'eiouaikgtvdrplnmbzjksfKGTVDRPLNMBZJKSFE')
FORMS = ['# {}', '// {}', '+{}', '+\t{}', '"{} "', '$ {}', 'me@pier:~$ {}', 'Mar  3 09:14:07 {}',
         'main.c:12: {}', 'note = "{}";', 'stop(); // {}', 'moor(a, pier); // {}',
         'i = 0; /* {} */', 'a, b = 1, 2  # {}']

BULLETS = ['- ', '* ', 'o ', '• ', '{}) ', '{})', '{}. ', '2.{} ', '({}) ']

Setter = Callable[[list[str], int, random.Random], list[str]]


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


def set_again(lines: list[str], setter: Setter, width: int, dice: random.Random) -> list[str]:
    quote, text = split_quote(lines[0])
    lead = lines[0][:len(lines[0]) - len(text.lstrip())]
    marker = MARKER.match(text.lstrip())
    sign = marker.group() if marker else ''
    words = [word for line in lines for word in split_quote(line)[1].split()][bool(sign):]
    if not words:
        return lines
    first, *rest = setter(words, max(width - len(lead + sign), 20), dice)
    return [lead + sign + first] + [lead + ' ' * len(sign) + line for line in rest]


def vary(sample: Sample, setter: Setter, width: int, dice: random.Random) -> Sample:
    lines, labels = list(sample.lines), list(sample.labels)
    is_foreign = dice.random() < 0.2
    for span in reversed(sample.paragraphs()):
        new = set_again(lines[span.start:span.stop], setter, width, dice)
        lines[span.start:span.stop] = [x.translate(CIPHER) for x in new] if is_foreign else new
        labels[span.start:span.stop] = STARTS + CONTINUES * (len(new) - 1)
    return sample._replace(lines=lines, labels=''.join(labels), weight=sample.weight * WEIGHT)


def tabulated(lines: list[str], dice: random.Random) -> list[str]:
    cut = dice.randint(1, 4)
    cells = [(' '.join(line.split()[:cut]), ' '.join(line.split()[cut:])) for line in lines]
    width = max(len(left) for left, _ in cells) + dice.randint(2, 5)
    has_tabs = dice.random() < 0.4
    return [(left + '\t' if has_tabs else left.ljust(width)) + right for left, right in cells]


def disguise(sample: Sample, dice: random.Random) -> list[Sample]:
    """The words of a paragraph are layout in a table, a comment, a hunk, a log or a string."""
    spans = [span for span in sample.paragraphs() if len(span) > 2]
    if not spans:
        return []
    lines = [' '.join(split_quote(sample.lines[i])[1].split()) for i in dice.choice(spans)][:-1]
    form = dice.choice(FORMS + ['table'] * 4 + ['centred'])
    if form == 'table':
        lines = tabulated(lines[:4], dice)
    elif form == 'centred':
        lines = [' '.join(line.split()[:dice.randint(5, 10)]).center(76) for line in lines[:3]]
    else:
        lines = [form.format(line) for line in lines[:dice.randint(1 + (form[0] in '+"'), 3)]]
    return [Sample(sample.source, sample.name, lines, LAYOUT * len(lines), 2 * WEIGHT)]


def itemise(sample: Sample, dice: random.Random) -> list[Sample]:
    """The items of a list need be no whole sentences."""
    spans = [span for span in sample.paragraphs() if len(span) > 2]
    if not spans or dice.random() < 0.5:
        return []
    words = [word for i in dice.choice(spans) for word in split_quote(sample.lines[i])[1].split()]
    items = [' '.join(item) for item in fill(words, 110, lambda: dice.randint(0, 50))][:4]
    bullet = dice.choice(BULLETS)
    lines = [bullet.format(number) + item.rstrip('.,') for number, item in enumerate(items, 1)]
    return [Sample(sample.source, sample.name, lines, STARTS * len(lines), 2 * WEIGHT)]


def variants(sample: Sample) -> list[Sample]:
    """One in five is in a cipher, which stands for a language that the lexicon lacks."""
    dice = random.Random(sample.name)
    widths = [dice.randint(20, 50), dice.randint(50, 80), 60, 72, 72]
    return [vary(sample, dice.choice([wrapped, balanced]), dice.choice(widths + [9999]), dice),
            vary(sample, dice.choice([justified, edited]), dice.choice(widths), dice),
            *disguise(sample, dice), *itemise(sample, dice)]
