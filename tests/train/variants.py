"""More samples for nothing: labelled text keeps its label when it is wrapped or spelt anew, and
its words can be cast as lists, sign-offs, tables and logs."""

import random
import re
from collections.abc import Callable
from string import ascii_letters

from sample import CONTINUES, EITHER, LAYOUT, STARTS, Sample, split_quote
from wrappers import Wrapper, balanced, converted, edited, fill, justified, wrapped

WEIGHT = 0.05  # of a variant, against its sample
CIPHER_SHARE = 0.25
JARGON_SHARE = 0.35
CONTEXT = 10  # lines that are kept on each side of a recast paragraph
UNWRAPPED = 9999
MARKER = re.compile(r'(?:[-*+•]|\(?\w{1,2}[.)]) +')
SHORT_PHRASE = re.compile(r"[> ]*(?:[A-Za-z']+\b[,.!]? *){1,6}")  # a greeting or a name

# A cipher stands for a language that the lexicon lacks: in Latin letters without and with accents,
# in Cyrillic, and in a script that has no capitals.
LATIN = 'ekgtivdrojplnmubqzjsafkxih'
ALPHABETS = [LATIN, LATIN, 'ákčtivdrojplnmubqzjsafkxýh', 'обсдефгчийклмнапщрштувжхыз',
             'אבגדהוזחטיכלמנסעפצקרשתךםןף']
CIPHERS = [str.maketrans(ascii_letters, letters + letters.upper()) for letters in ALPHABETS]
LONE_WORD = re.compile(r"(?<!\S)[A-Za-z']{2,}(?=[,.:!?]?(?!\S))")

JARGON = '''max_gap flush_queue() src/pier/gate.c /etc/ferry.conf v4.2 B210 DNS GateKeeper --all 100
    2.5 x86_64 pier.log (i.e. `tide` -> n=3 https://example.org/ferries/winter (see #412
    office@example.org 12:30 $14.19 ($9.99 / + & U.S. 01/07/26 5-7 20%'''.split()
DISGUISES = ['# {}', '// {}', '+{}', '+\t{}', '"{} "', '$ {}', 'me@pier:~$ {}',
             'Mar  3 09:14:07 {}', 'main.c:12: {}', 'note = "{}";', 'stop(); // {}',
             'moor(a, pier); // {}', 'Subject: {}', 'robin> {}', 'i = 0; /* {} */',
             'a, b = 1, 2  # {}', '    print("{}", today)', 'log.warn("{}");']
BULLETS = ['- ', '- ', '* ', 'o ', '• ', '{}) ', '{})', '{}. ', '2.{} ', '({}) ', '✅ ', '=> ',
           '*', '.\t', '  - ', '·       ']
NAMES = ['Sam', 'Robin', 'Jo Sample', 'Tom and Priya', 'Kit', 'A. Specimen', 'The Harbour Office']
CLOSINGS = ['Thanks for', 'Thanks again,', 'With best wishes and', 'Many thanks',
            'Kind regards and', 'Hope that', 'Looking forward to']

Labelled = tuple[list[str], str]  # lines, and a label for each
Cast = Callable[[list[str], random.Random], Labelled]


def words_of(lines: list[str]) -> list[str]:
    return [word for line in lines for word in split_quote(line)[1].split()]


def sentences_of(words: list[str]) -> list[str]:
    """Each with its capital and its stop."""
    text = ' '.join(words).rstrip('.,:;') + '.'
    return [part[0].upper() + part[1:] for part in re.split(r'(?<=[a-z][.?!]) (?=[A-Z])', text)]


def is_long_paragraph(lines: list[str]) -> bool:
    words = words_of(lines)
    return len(words) > 20 and words[0].isalpha()


def as_paragraph(lines: list[str]) -> str:
    return STARTS + CONTINUES * (len(lines) - 1)


def with_jargon(words: list[str], dice: random.Random) -> list[str]:
    """Technical prose has names and figures where other prose has its longer words."""
    share = dice.choice([0.2, 0.3, 0.5])
    return words[:2] + [dice.choice(JARGON) if len(word) > 4 and word.isalpha()
                        and dice.random() < share else word for word in words[2:]]


def wrap_again(lines: list[str], wrapper: Wrapper, width: int, dice: random.Random) -> list[str]:
    text = split_quote(lines[0])[1].lstrip()
    lead = lines[0][:len(lines[0]) - len(text)]
    marker = MARKER.match(text)
    sign = marker.group() if marker else ''
    words = words_of(lines)[bool(sign):]
    if not words:
        return lines
    if dice.random() < JARGON_SHARE:
        words = with_jargon(words, dice)
    first, *rest = wrapper(words, max(width - len(lead + sign), 20), dice)
    return [lead + sign + first] + [lead + ' ' * len(sign) + line for line in rest]


def rewrapped(sample: Sample, wrapper: Wrapper, width: int, dice: random.Random) -> Sample:
    lines, labels = list(sample.lines), list(sample.labels)
    for span in reversed(sample.paragraphs()):
        new = wrap_again(lines[span.start:span.stop], wrapper, width, dice)
        lines[span.start:span.stop], labels[span.start:span.stop] = new, as_paragraph(new)
    return sample._replace(lines=lines, labels=''.join(labels), weight=sample.weight * WEIGHT)


def enciphered(sample: Sample, dice: random.Random) -> Sample:
    """Its prose and its greetings; programs and their output stay English."""
    cipher = dice.choice(CIPHERS)
    return sample._replace(lines=[
        LONE_WORD.sub(lambda word: word[0].translate(cipher), line)
        if label != LAYOUT or SHORT_PHRASE.fullmatch(line) else line
        for line, label in zip(sample.lines, sample.labels)])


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


CASTS = [as_list, as_list, as_hunk, as_indented, as_converted, as_sign_off, as_greeted, as_entries]


def recast(sample: Sample, span: range, cast: Cast, dice: random.Random) -> Sample:
    """The paragraph in another form. What is around it stays, or its lack would give it away."""
    quote = split_quote(sample.lines[span.start])[0]
    lines, labels = cast(words_of(sample.lines[span.start:span.stop]), dice)
    above = sample.lines[max(span.start - CONTEXT, 0):span.start] + ['']
    below = [''] + sample.lines[span.stop:span.stop + CONTEXT]
    return sample._replace(lines=above + [quote + ' ' * bool(quote) + x for x in lines] + below,
                           labels=EITHER * len(above) + labels + EITHER * len(below),
                           weight=1.5 * WEIGHT)


def wrapped_layout(sample: Sample, dice: random.Random) -> list[Sample]:
    """A mailer wraps the long lines of a log as it does those of prose."""
    lines, labels = [], ''
    for line, label in zip(sample.lines, sample.labels):
        is_long = 80 < len(line) < 400 and label == LAYOUT and line[0].isalnum()
        new = wrapped(line.split(), 76, dice) if is_long else [line]
        lines += new
        labels += label * len(new)
    is_changed = len(lines) > len(sample.lines)
    return [sample._replace(lines=lines, labels=labels, weight=WEIGHT)] if is_changed else []


def variants(sample: Sample) -> list[Sample]:
    dice = random.Random(sample.name)
    widths = [dice.randint(20, 50), dice.randint(50, 80), 60, 72, 72]
    ways = [([wrapped, balanced], widths + [UNWRAPPED]), ([justified, edited], widths)]
    made = [rewrapped(sample, dice.choice(wrappers), dice.choice(own_widths), dice)
            for wrappers, own_widths in ways]
    spans = [span for span in sample.paragraphs()
             if is_long_paragraph(sample.lines[span.start:span.stop])]
    for cast in as_layout, *dice.sample(CASTS, 2):
        if spans:
            made.append(recast(sample, dice.choice(spans), cast, dice))
    made = [enciphered(new, dice) if dice.random() < CIPHER_SHARE else new for new in made]
    return made + wrapped_layout(sample, dice)
