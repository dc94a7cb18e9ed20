"""Find the labelled messages in the public archives that sources.tsv names."""

import email
import gzip
import hashlib
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path
from typing import NamedTuple

from sample import CONTINUES, EITHER, LAYOUT, STARTS, Sample

HERE = Path(__file__).parent
EXAMPLE_WEIGHT = 8.0
WRITTEN_WEIGHT = 0.3
ENVELOPE = re.compile(rb'(?m)^From .*\d\d:\d\d:\d\d.* \d{4}.*\n(?=[!-9;-~]+:)')
LISTSERV_RULE = re.compile(rb'(?m)^={73}\r?\n(?=Date: )')


class Source(NamedTuple):
    name: str
    kind: str  # `lists` for technical lists, `inbox` for all other mail
    use: str  # `learn` or `test`
    format: str
    repository: str  # OWNER/NAME, perhaps with @REVISION
    files: str  # a pattern for the paths that hold mail


def read_table(name: str) -> list[list[str]]:
    return [row.split('\t') for row in (HERE / name).read_text().splitlines()[1:]]


def read_sources() -> list[Source]:
    return [Source(*row) for row in read_table('sources.tsv')]


def git(clone: Path, *arguments: str, feed: bytes = b'') -> bytes:
    return subprocess.run(['git', '-C', clone, *arguments], input=feed, check=True,
                          capture_output=True).stdout


def read_objects(clone: Path, names: list[bytes]) -> Iterator[bytes]:
    stream = git(clone, 'cat-file', '--batch', feed=b'\n'.join(names) + b'\n')
    start = 0
    while start < len(stream):
        end = stream.index(b'\n', start)
        size = stream[start:end].split()[-1]
        start = end + 1
        if size.isdigit():
            yield stream[start:start + int(size)]
            start += int(size) + 1


def split_file(content: bytes, format: str) -> list[bytes]:
    if content.startswith(b'\x1f\x8b'):
        content = gzip.decompress(content)
    if format == 'mbox':
        return [re.sub(rb'\n\r?\n\Z', b'\n', message) for message in ENVELOPE.split(content)[1:]]
    return LISTSERV_RULE.split(content)[1:] if format == 'listserv' else [content]


def read_clone(clone: Path, source: Source) -> Iterator[bytes]:
    """A public-inbox has one message to a commit; the other archives have all in their last."""
    revision = source.repository.partition('@')[2] or 'HEAD'
    if source.format == 'public-inbox':
        names = [commit + b':m' for commit in git(clone, 'rev-list', revision).split()]
    else:
        paths = git(clone, 'ls-tree', '-rz', '--name-only', revision).split(b'\0')
        names = [f'{revision}:'.encode() + path for path in paths
                 if re.fullmatch(source.files.encode(), path)]
    for content in read_objects(clone, names):
        yield from split_file(content, source.format)


def read_messages(archives: Path, source: Source) -> Iterator[bytes]:
    """All of them, from a folder of .eml files or else from a clone."""
    if files := sorted((archives / source.name).glob('*.eml')):
        return (file.read_bytes() for file in files)
    repository = source.repository.partition('@')[0]
    places = [archives / repository.split('/')[1], archives / repository.replace('/', '+') / 'repo']
    clone = next(filter(Path.is_dir, places), None)
    if clone is None:
        sys.exit(f'train: clone https://github.com/{repository} into {archives}')
    return read_clone(clone, source)


def find_messages(archives: Path, source: Source, wanted: set[str]) -> dict[str, bytes]:
    ids = ((hashlib.sha256(raw).hexdigest()[:12], raw) for raw in read_messages(archives, source))
    return {id: raw for id, raw in ids if id in wanted}


def first_text(raw: bytes) -> str:
    part = next(part for part in email.message_from_bytes(raw).walk()
                if part.get_content_type() == 'text/plain')
    data = part.get_payload(decode=True)
    assert isinstance(data, bytes)
    for charset in (part.get_content_charset() or 'utf-8', 'utf-8', 'cp1252'):
        try:
            return data.decode(charset)
        except (LookupError, ValueError):
            pass
    return data.decode('latin-1')


def spans(column: str) -> Iterator[range]:
    for span in re.findall(r'\d+(?:-\d+)?', column):
        ends = span.split('-')
        yield range(int(ends[0]) - 1, int(ends[-1]))


def label(name: str, raw: bytes, count: int, prose: str, either: str) -> Sample:
    lines = first_text(raw).replace('\r\n', '\n').replace('\0', ' ').split('\n')[:count]
    labels = [LAYOUT] * count
    for span in spans(either):
        labels[span.start:span.stop] = EITHER * len(span)
    for span in spans(prose):
        labels[span.start:span.stop] = STARTS + CONTINUES * (len(span) - 1)
    return Sample(name.split('/')[0], name, lines, ''.join(labels))


def read_samples(archives: Path, table: str, sources: list[Source]) -> list[Sample]:
    samples = []
    for source in sources:
        rows = {row[0].split('/')[1]: row for row in read_table(table)
                if row[0].startswith(source.name + '/')}
        messages = find_messages(archives, source, set(rows)) if rows else {}
        if missing := rows.keys() - messages.keys():
            sys.exit(f'train: {source.repository} lacks {len(missing)} of the labelled messages')
        samples += [label(message, messages[id], int(count), prose, either)
                    for id, (message, count, prose, either) in rows.items()]
    return samples


def read_texts(source: str, weight: float) -> list[Sample]:
    """In SOURCE.txt each line starts with its label, and a line of = starts a text."""
    samples = []
    for text in re.split(r'(?m)^= ', (HERE / f'{source}.txt').read_text())[1:]:
        name, *lines = text.rstrip('\n').split('\n')
        samples.append(Sample(source, name, [line[2:] for line in lines],
                              ''.join(line[:1] or LAYOUT for line in lines), weight))
    return samples


def read_model_written() -> list[Sample]:
    return read_texts('examples', EXAMPLE_WEIGHT) + read_texts('written', WRITTEN_WEIGHT)
