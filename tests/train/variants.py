"""More samples for nothing: labelled text keeps its label when it is wrapped or spelt anew, and
a paragraph of it can be recast."""

import random
import re
from string import ascii_letters

from casts import CASTS, Cast, as_layout
from sample import EITHER, LAYOUT, Sample, as_paragraph, split_quote
from wrappers import UNWRAPPED, Wrapper, balanced, combed, edited, justified, wrapped

WEIGHT = 0.025  # of a variant, against its sample
CIPHER_SHARE = 0.25
JARGON_SHARE = 0.35
COMB_SHARE = 0.25
CONTEXT = 10  # lines that are kept on each side of a recast paragraph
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


def words_of(lines: list[str]) -> list[str]:
    return [word for line in lines for word in split_quote(line)[1].split()]


def is_long_paragraph(lines: list[str]) -> bool:
    words = words_of(lines)
    return len(words) > 20 and words[0].isalpha()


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
    if dice.random() < COMB_SHARE:
        made.append(rewrapped(sample, combed, dice.randint(68, 78), dice))
    spans = [span for span in sample.paragraphs()
             if is_long_paragraph(sample.lines[span.start:span.stop])]
    for cast in as_layout, *dice.sample(CASTS, 3):
        if spans:
            made.append(recast(sample, dice.choice(spans), cast, dice))
    made = [enciphered(new, dice) if dice.random() < CIPHER_SHARE else new for new in made]
    return made + wrapped_layout(sample, dice)
