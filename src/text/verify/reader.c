#include "text/verify/reader.h"

enum { MAX_INITIALS = 4, MAX_UNSPACED_INITIALS = 3, MAX_NAME_LETTERS = 12 };

MjCheckReader
mj_check_reader_open(MjSpan text, MjTextFormat format)
{
    return (MjCheckReader){ format, text, g_string_new(NULL), .words = mj_span_of("") };
}

void
mj_check_reader_clear(MjCheckReader *reader)
{
    mj_string_clear(&reader->joined);
}

static MjSpan
skip_indent(MjSpan text)
{
    text = mj_span_skip(text, mj_span_run(text, " \t"));
    while (mj_span_starts(text, "\u00A0"))
        text = mj_span_skip(text, strlen("\u00A0") + mj_span_run(mj_span_skip(text, 2), " \t"));
    return text;
}

/* A bar is a quote mark, unless it is one of a pair around a word, as in `|x|`. */
static bool
is_bar_a_mark(MjSpan after)
{
    for (size_t i = 0; g_ascii_isgraph(mj_span_at(after, i)); i++) {
        if (after.data[i] == '|')
            return !g_ascii_isalnum(after.data[0]);
    }
    return true;
}

/* Initials or a name with `>` are a mark if they stand apart, and capitals also before a word. */
static bool
is_name_a_mark(MjSpan name, MjSpan after)
{
    const char next = mj_span_at(after, 0);

    if (after.len == 0 || skip_indent(after).len < after.len || mj_is_one_of(next, ">|\r"))
        return name.len <= MAX_INITIALS ||
               (name.len <= MAX_NAME_LETTERS && g_ascii_isupper(name.data[0]) &&
                g_ascii_islower(mj_span_last(name)));
    return name.len > 1 && name.len <= MAX_UNSPACED_INITIALS && g_ascii_isupper(name.data[0]) &&
           g_ascii_isupper(mj_span_last(name)) && !mj_is_one_of(next, "0123456789=");
}

/* 0 if TEXT starts with no quote mark. */
static size_t
mark_length(MjSpan text)
{
    const MjSpan after = mj_span_skip(text, 1);

    if (mj_span_at(text, 0) == '|')
        return is_bar_a_mark(after);
    if (mj_span_at(text, 0) == ':')
        return after.len == 0 || mj_is_one_of(after.data[0], " \t>\r");

    const MjSpan sign = mj_span_find(mj_span_head(text, MAX_NAME_LETTERS + 1), ">");
    const MjSpan name = mj_span_between(text.data, sign.data);

    if (sign.len == 0 || mj_span_letters(name) < name.len)
        return 0;
    return name.len == 0 || is_name_a_mark(name, mj_span_skip(text, name.len + 1)) ? name.len + 1
                                                                                   : 0;
}

/* What follows the quote marks and the stuffed space of a flowed line (RFC 3676, 4.1). */
static MjSpan
content_of(MjSpan line)
{
    line = mj_span_skip(line, mj_span_run(line, ">"));
    return mj_span_skip(line, mj_span_at(line, 0) == ' ');
}

static bool
can_be_joined(MjSpan line)
{
    return mj_span_trim(content_of(line)).len > 0 && !mj_span_is(content_of(line), "-- ");
}

static bool
flows(MjSpan line, MjSpan next)
{
    return mj_span_last(line) == ' ' && mj_span_run(line, ">") == mj_span_run(next, ">") &&
           can_be_joined(line) && can_be_joined(next) &&
           mark_length(mj_span_trim(content_of(line))) == 0;
}

/* The next line without its line end, and with those that it flows into. */
static MjSpan
take_line(MjCheckReader *reader)
{
    MjSpan line = mj_span_chomp(mj_span_take_line(&reader->rest));

    if (!mj_format_is_flowed(reader->format))
        return line;

    GString *joined = g_string_truncate(reader->joined, 0);

    mj_span_append(joined, line);
    while (flows(line, mj_span_chomp(mj_span_first_line(reader->rest)))) {
        line = mj_span_chomp(mj_span_take_line(&reader->rest));
        if (reader->format == MJ_FORMAT_FLOWED_DELSP)
            g_string_truncate(joined, joined->len - 1);
        mj_span_append(joined, mj_span_last(mj_span_of_string(joined)) == ' '
                                   ? skip_indent(content_of(line))
                                   : content_of(line));
    }
    return mj_span_of_string(joined);
}

bool
mj_check_reader_next(MjCheckReader *reader)
{
    while (reader->rest.len > 0) {
        MjSpan text = mj_span_trim(take_line(reader));

        reader->depth = 0;
        for (size_t mark; (mark = mark_length(text)) > 0; reader->depth++)
            text = mj_span_trim(mj_span_skip(text, mark));
        reader->words = skip_indent(text);
        if (reader->words.len > 0)
            return true;
    }
    return false;
}
