"""Other forms for the words of a paragraph: lists, sign-offs, tables, logs and the like."""

import random
import re
from collections.abc import Callable

from sample import LAYOUT, STARTS, as_paragraph
from wrappers import UNWRAPPED, converted, fill, wrapped

DISGUISES = ['# {}', '// {}', '+{}', '+\t{}', '"{} "', '$ {}', 'me@pier:~$ {}',
             'Mar  3 09:14:07 {}', 'main.c:12: {}', 'note = "{}";', 'stop(); // {}',
             'moor(a, pier); // {}', 'Subject: {}', 'robin> {}', 'i = 0; /* {} */',
             'a, b = 1, 2  # {}', '    print("{}", today)', 'log.warn("{}");']
BULLETS = ['- ', '- ', '* ', 'o ', '• ', '{}) ', '{})', '{}. ', '2.{} ', '({}) ', '✅ ', '=> ',
           '*', '.\t', '  - ', '·       ', '  + ']
NAMES = ['Sam', 'Robin', 'Jo Sample', 'Tom and Priya', 'Kit', 'A. Specimen', 'The Harbour Office']
RECIPIENTS = ['{} {}/HQ/{}@EXAMPLE,', '{} {}/Corp/Example@{},', '{}, {};', "'{} {}';",
              '{} {} <{}@example.org>,', '"{}, {}" <{}@example.org>;']
ATTRIBUTIONS = ['On Mon, 5 Jan 2026, {} wrote:', 'On 2026-01-05 09:14, {} wrote:',
                'On January 5, 2026, {} <office@example.org> wrote:', 'Am 05.01.2026 schrieb {}:']
CLOSINGS = ['Thanks for', 'Thanks again,', 'With best wishes and', 'Many thanks',
            'Kind regards and', 'Hope that', 'Looking forward to']
FIRST_IDEOGRAPH = 0x4E00
WIDE_STOPS = {'.': '。', ',': '，', '?': '？', '!': '！'}

Labelled = tuple[list[str], str]  # lines, and a label for each
Cast = Callable[[list[str], random.Random], Labelled]


def sentences_of(words: list[str]) -> list[str]:
    """Each with its capital and its stop."""
    text = ' '.join(words).rstrip('.,:;') + '.'
    return [part[0].upper() + part[1:] for part in re.split(r'(?<=[a-z][.?!]) (?=[A-Z])', text)]


def tabulated(lines: list[str], dice: random.Random) -> list[str]:
    cut = dice.randint(1, 4)
    cells = [(' '.join(line.split()[:cut]), ' '.join(line.split()[cut:])) for line in lines]
    width = max(len(left) for left, _ in cells) + dice.randint(2, 5)
    has_tabs = dice.random() < 0.4
    return [(left + '\t' if has_tabs else left.ljust(width)) + right for left, right in cells]


def as_layout(words: list[str], dice: random.Random) -> Labelled:
    """The words of a paragraph are layout in a table, a comment, a log or a string."""
    lines = wrapped(words, dice.randint(60, 78), dice)[:-1] or [' '.join(words)]
    form = dice.choice(DISGUISES + ['table'] * 4 + ['centred'])
    if form == 'table':
        lines = tabulated(lines[:4], dice)
    elif form == 'centred':
        lines = [' '.join(line.split()[:dice.randint(5, 10)]).center(76) for line in lines[:3]]
    else:
        lines = [form.format(line) for line in lines[:dice.randint(1 + (form[0] in '+"'), 3)]]
    return lines, LAYOUT * len(lines)


def as_hunk(words: list[str], dice: random.Random) -> Labelled:
    """A reviewer quotes a few lines of a patch to a document."""
    marks = dice.choice(['-+', '--+', '--++', '  +', ' +', ' -+ ', '++', '+++ ', ' ++'])
    text = wrapped(words * 3, dice.randint(60, 78), dice)
    lines = ['> ' + mark + line for mark, line in zip(marks, text)]
    return lines, LAYOUT * len(lines)


def as_list(words: list[str], dice: random.Random) -> Labelled:
    """The items need be no whole sentences, and a sentence may follow the last one directly."""
    items = fill(words, 110, lambda: dice.randint(0, 50))[:4]
    bullet, width = dice.choice(BULLETS), dice.choice([72, 76, UNWRAPPED, UNWRAPPED])
    hang = dice.choice(['', ' ' * len(bullet.format(1))])
    paragraphs = []
    for number, item in enumerate(items, 1):
        item[-1] = item[-1].rstrip('.,') or 'x'
        first, *rest = wrapped(item, width - len(bullet), dice)
        paragraphs.append([bullet.format(number) + first] + [hang + line for line in rest])
    if len(items) > 1 and dice.random() < 0.5:
        paragraphs.append(wrapped(sentences_of(words)[0].split(), width, dice))
    return sum(paragraphs, []), ''.join(map(as_paragraph, paragraphs))


def as_indented(words: list[str], dice: random.Random) -> Labelled:
    """Paragraphs that only an indented first line sets apart."""
    indent = ' ' * dice.choice([1, 1, 2, 3, 4, 5, 8, 12])
    width = dice.choice([66, 72, 76, UNWRAPPED])
    sentences = sentences_of(words)
    parts = [sentences, sentences[:2], sentences[1:] or sentences]
    paragraphs = [wrapped([indent + own[0]] + own[1:], width, dice)
                  for own in (' '.join(part).split() for part in parts)]
    return sum(paragraphs, []), ''.join(map(as_paragraph, paragraphs))


def as_converted(words: list[str], dice: random.Random) -> Labelled:
    """Converting HTML also leaves an indent, and runs a heading into its paragraph."""
    heading = dice.choice(['', '', ' '.join(words[-3:]).title().rstrip('.') + '     '])
    text = converted(words * dice.choice([1, 2]), UNWRAPPED, dice)[0]
    return [' ' * dice.choice([0, 1, 2, 4, 12]) + heading * (len(text) > 200) + text], STARTS


def as_sign_off(words: list[str], dice: random.Random) -> Labelled:
    """A name stays under its closing phrase, however long that is."""
    plain = [word for word in words if word.isalpha() and word.islower()]
    phrase = ' '.join([dice.choice(CLOSINGS), *plain[:dice.randint(2, 9)]]) + ','
    above = wrapped(words, 72, dice) if words[-1][-1] in '.?!' and dice.random() < 0.5 else []
    labels = (as_paragraph(above) if above else '') + LAYOUT * 2
    return above + [phrase, dice.choice(NAMES)], labels


def as_greeted(words: list[str], dice: random.Random) -> Labelled:
    """In many languages the sentence after a greeting starts with a small letter."""
    greeting = ' '.join([words[-2].title(), words[-3]][:dice.randint(1, 2)]).strip('.,:;') + ','
    text = wrapped([words[0].lower()] + words[1:], dice.choice([72, 76, UNWRAPPED]), dice)
    return [greeting] + text, LAYOUT + as_paragraph(text)


def as_entries(words: list[str], dice: random.Random) -> Labelled:
    """Names or titles, one to a line."""
    form = dice.choice([str.title, str.title, str.upper])
    nouns = [form(word) for word in words if word.isalpha() and len(word) > 3] or NAMES
    comma, longest = dice.choice(['', '', ',']), dice.choice([2, 2, 7])
    lines = [dice.choice(nouns) + comma + ' ' +
             ' '.join(dice.choices(nouns, k=dice.randint(1, longest)))
             for _ in range(dice.randint(2, 7))]
    return lines, LAYOUT * len(lines)


def as_recipients(words: list[str], dice: random.Random) -> Labelled:
    """The wrapped field of a forwarded header."""
    names = [word.title() for word in words if word.isalpha() and len(word) > 3] or NAMES
    form = dice.choice(RECIPIENTS)
    field = ' '.join(form.format(*dice.choices(names, k=3)) for _ in range(dice.randint(3, 14)))
    lines = wrapped([dice.choice(['To:', 'Cc:', 'cc:']), *field[:-1].split()], 76, dice)
    return lines, LAYOUT * len(lines)


def as_attribution(words: list[str], dice: random.Random) -> Labelled:
    """The name of a list or a firm can be a whole phrase."""
    name = ' '.join([word for word in words if word.isalpha()][:dice.randint(2, 9)])
    return [dice.choice(ATTRIBUTIONS).format(dice.choice([name, name.title()]))], LAYOUT


def as_heading(words: list[str], dice: random.Random) -> Labelled:
    """Underlined, or in title case above its link."""
    title = ' '.join(words[:dice.randint(4, 14)]).rstrip('.,:;')
    if dice.random() < 0.5:
        return [title, dice.choice('-=~') * len(title)], LAYOUT * 2
    return [title.title(), 'https://example.org/news/2555'], LAYOUT * 2


def in_ideographs(word: str) -> str:
    letters = ''.join(chr(FIRST_IDEOGRAPH + ord(c)) for c in word[::3] if c.isascii())
    return letters + WIDE_STOPS.get(word[-1], '')


def as_spaceless(words: list[str], dice: random.Random) -> Labelled:
    """Two paragraphs of a script without spaces: each a line, or cut at any character."""
    width = dice.choice([dice.randint(28, 39), UNWRAPPED])
    texts = [''.join(map(in_ideographs, ' '.join(sentences_of(own)).split()))
             for own in (words * 2, words)]
    paragraphs = [[text[i:i + width] for i in range(0, len(text), width)] for text in texts]
    return sum(paragraphs, []), ''.join(map(as_paragraph, paragraphs))


CASTS = [as_list, as_list, as_hunk, as_indented, as_converted, as_sign_off, as_greeted, as_entries,
         as_recipients, as_attribution, as_heading, as_spaceless]
