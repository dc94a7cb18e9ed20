"""Find the labelled messages in the lists' public archives."""

import email
import gzip
import hashlib
import re
import subprocess
import sys
from collections.abc import Iterator
from pathlib import Path

from sample import CONTINUES, EITHER, LAYOUT, STARTS, Sample

HERE = Path(__file__).parent
EXAMPLE_WEIGHT = 3.0
ENVELOPE = re.compile(rb'(?m)^From .*\d\d:\d\d:\d\d.* \d{4}.*\n(?=[!-9;-~]+:)')


def read_table(name: str) -> list[list[str]]:
    return [row.split('\t') for row in (HERE / name).read_text().splitlines()[1:]]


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


def read_clone(clone: Path, files: str) -> Iterator[bytes]:
    """A public-inbox has one message to a commit; the other archives hold mailboxes."""
    if files == '-':
        commits = git(clone, 'rev-list', 'HEAD').split()
        yield from read_objects(clone, [commit + b':m' for commit in commits])
        return
    paths = git(clone, 'ls-tree', '-rz', '--name-only', 'HEAD').split(b'\0')
    wanted = [b'HEAD:' + path for path in paths if re.fullmatch(files.encode(), path)]
    for mailbox in read_objects(clone, wanted):
        if mailbox.startswith(b'\x1f\x8b'):
            mailbox = gzip.decompress(mailbox)
        for message in ENVELOPE.split(mailbox)[1:]:
            yield re.sub(rb'\n\r?\n\Z', b'\n', message)


def find_messages(archives: Path, name: str, repository: str, files: str,
                  wanted: set[str]) -> dict[str, bytes]:
    """By their ids, from a folder of ID.eml files or else from a clone."""
    if any((archives / name).glob('*.eml')):
        return {id: (archives / name / f'{id}.eml').read_bytes() for id in wanted}
    places = [archives / repository.split('/')[1], archives / repository.replace('/', '+') / 'repo']
    clone = next(filter(Path.is_dir, places), None)
    if clone is None:
        sys.exit(f'train: clone https://github.com/{repository} into {archives}')
    ids = ((hashlib.sha256(raw).hexdigest()[:12], raw) for raw in read_clone(clone, files))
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


def read_samples(archives: Path, table: str) -> list[Sample]:
    samples = []
    for name, repository, files in read_table('lists.tsv'):
        rows = {row[0].split('/')[1]: row for row in read_table(table)
                if row[0].startswith(name + '/')}
        messages = find_messages(archives, name, repository, files, set(rows))
        if missing := rows.keys() - messages.keys():
            sys.exit(f'train: {repository} lacks {len(missing)} of the labelled messages')
        samples += [label(message, messages[id], int(count), prose, either)
                    for id, (message, count, prose, either) in rows.items()]
    return samples


def read_examples() -> list[Sample]:
    """In examples.txt each line starts with its label, and a line of = starts a text."""
    samples = []
    for text in re.split(r'(?m)^= ', (HERE / 'examples.txt').read_text())[1:]:
        name, *lines = text.rstrip('\n').split('\n')
        samples.append(Sample('examples', name, [line[2:] for line in lines],
                              ''.join(line[:1] or LAYOUT for line in lines), EXAMPLE_WEIGHT))
    return samples
