"""Label the lines of a reply by the earlier messages of its thread.

A line is TORN if an earlier message has it on one line with the end of the line above. It is SOUND
if the first message that has the end of the line above goes on otherwise, or if its writer left it
unquoted and it is in no message before theirs.
"""

import email.parser
import re
from collections.abc import Iterable, Iterator
from typing import NamedTuple

from archives import first_text

TORN, SOUND, UNKNOWN = 'T', 'S', '?'
MARKS = re.compile(r'(?:[ \t]*>)*')
# Archives and mailers mangle all else.
WORD = re.compile(r'[A-Za-z0-9]+')
NEAR_WORDS = 5
# Logs and attributions repeat themselves, so it takes more words to be sure of a place.
FAR_WORDS = 16
OPENING_WORDS = 3
FRAGMENT_WORDS = 3
END_OF_QUOTE = '\v'  # the line end between a quoted line and an unquoted one
LONGEST_TEAR = 12


class Reply(NamedTuple):
    source: str
    lines: list[str]
    labels: str


class Mail(NamedTuple):
    earlier: list[str]  # the ids of the messages that it answers, oldest first
    lines: list[str]
    is_flowed: bool


class Spelt(NamedTuple):
    """The words of a text, each followed by one character."""
    with_breaks: str
    flat: str  # has spaces for the line ends too


def depth_of(line: str) -> int:
    marks = MARKS.match(line)
    return marks.group().count('>') if marks else 0


def spell(line: str) -> str:
    return ''.join(word + ' ' for word in WORD.findall(line))


def read_mails(raw_messages: Iterable[bytes]) -> dict[str, Mail]:
    mails = {}
    for raw in raw_messages:
        header = email.parser.BytesHeaderParser().parsebytes(raw)
        own, earlier = (re.findall(r'<[^>]+>', ' '.join(str(header[name]) for name in names))
                        for names in (['Message-ID'], ['References', 'In-Reply-To']))
        try:
            text = first_text(raw).replace('\r\n', '\n').replace('\0', ' ')
        except StopIteration:
            continue
        if own:
            mails[own[0]] = Mail(earlier, text.split('\n'), b'format=flowed' in raw.lower())
    return mails


def ancestors(mail: Mail, mails: dict[str, Mail]) -> list[Mail]:
    """Oldest first. Some archives keep only the id of a message's parent."""
    found: dict[str, Mail] = {}
    waiting = list(mail.earlier)
    while waiting:
        if (name := waiting.pop()) in mails and name not in found and mails[name] is not mail:
            found[name] = mails[name]
            waiting = mails[name].earlier + waiting
    return list(reversed(found.values()))


def spell_text(lines: list[str]) -> Spelt:
    worded = [(depth_of(line), words[:-1]) for line in lines if (words := spell(line))]
    depths_below = [depth for depth, _ in worded[1:]] + [1]
    with_breaks = ' ' + ''.join(words + (END_OF_QUOTE if depth > below == 0 else '\n')
                                for (depth, words), below in zip(worded, depths_below))
    return Spelt(with_breaks, with_breaks.replace('\n', ' ').replace(END_OF_QUOTE, ' '))


def label_line(above: list[str], line: str, earlier: list[Spelt]) -> str:
    """ABOVE are the last words above LINE."""
    words = WORD.findall(line)[:OPENING_WORDS]
    opening = spell(' '.join(words))
    near, far = (' ' + spell(' '.join(above[-count:])) for count in (NEAR_WORDS, FAR_WORDS))
    if words and any(near + words[0] in text.with_breaks and near + opening in text.flat
                     for text in earlier):
        return TORN
    first = next((text for text in earlier if far in text.flat), None)
    if first is None:
        # A fragment may be torn from a message that the archive lacks.
        return SOUND if depth_of(line) == 0 and len(line.split()) > FRAGMENT_WORDS else UNKNOWN
    if first.with_breaks[first.flat.find(far) + len(far) - 1] == END_OF_QUOTE:
        return SOUND if len(line.split()) > FRAGMENT_WORDS else UNKNOWN
    # A line that stands in that same text is a quote too, perhaps a torn one.
    as_quote = ' ' + opening if len(words) == OPENING_WORDS else far + opening
    return UNKNOWN if words and as_quote in first.flat else SOUND


def label_lines(lines: list[str], earlier: list[Spelt]) -> str:
    depths = [depth_of(line) for line in lines]
    labels = UNKNOWN
    for i in range(1, len(lines)):
        above: list[str] = []
        if depths[i] < max(depths[max(i - LONGEST_TEAR, 0):i]) and lines[i].strip('> \t'):
            above = WORD.findall(' '.join(lines[max(i - 3, 0):i]))
        labels += label_line(above, lines[i], earlier) if len(above) >= NEAR_WORDS else UNKNOWN
    return labels


def has_fall(lines: list[str]) -> bool:
    """Whether some words stand right below more deeply quoted ones."""
    return any(depth_of(above) > depth_of(line) and above.strip('> \t') and line.strip('> \t')
               for above, line in zip(lines, lines[1:]))


def label_replies(source: str, raw_messages: Iterable[bytes]) -> Iterator[Reply]:
    mails = read_mails(raw_messages)
    for mail in mails.values():
        if not mail.is_flowed and has_fall(mail.lines) and (earlier := ancestors(mail, mails)):
            texts = [spell_text(ancestor.lines) for ancestor in earlier]
            yield Reply(source, mail.lines, label_lines(mail.lines, texts))
