#include "mail/encoding/quoted_printable.h"

#include "base/error.h"
#include "base/quote.h"
#include "mail/frame.h"

enum { MAX_LINE = 76, ESCAPE_LENGTH = 3, HEX = 16 };

static bool
is_escape(MjSpan text)
{
    return mj_span_at(text, 0) == '=' && g_ascii_isxdigit(mj_span_at(text, 1)) &&
           g_ascii_isxdigit(mj_span_at(text, 2));
}

/* Returns false if a stray `=` is one that decoders disagree on. */
static bool
decode_escapes(MjSpan text, GString *out)
{
    bool certain = true;

    for (const char *sign; text.len > 0 && (sign = memchr(text.data, '=', text.len)) != NULL;) {
        mj_span_append(out, mj_span_between(text.data, sign));
        text = mj_span_between(sign, mj_span_end(text));
        if (is_escape(text)) {
            g_string_append_c(
                out, (char)(g_ascii_xdigit_value(sign[1]) * HEX + g_ascii_xdigit_value(sign[2])));
            text = mj_span_skip(text, ESCAPE_LENGTH);
        } else {
            g_string_append_c(out, '=');
            text = mj_span_skip(text, 1);
            certain &= mj_span_trim(text).len > 0 && !mj_is_one_of(text.data[0], "=\r");
        }
    }
    mj_span_append(out, text);
    return certain;
}

/* In ">From " after a soft break, the `>` is the writer's or else a mailbox's. */
static bool
may_be_escaped_by_mailbox(MjSpan line)
{
    return mj_span_at(line, 0) == '>' && mj_is_from_line(line);
}

/* Decodes up to the next hard line break, and moves WIRE past it. Returns false if readers could
 * decode that line in more than one way. */
static bool
decode_line(MjSpan *wire, GString *out)
{
    bool certain = true;

    while (wire->len > 0) {
        const MjSpan line = mj_span_take_line(wire);
        const MjSpan text = mj_span_chomp(line);
        const bool soft = mj_span_last(text) == '=';

        certain &= decode_escapes(mj_span_head(text, text.len - soft), out);
        if (!soft) {
            mj_span_append(out, mj_span_skip(line, text.len));
            break;
        }
        certain &= !mj_span_ends(text, "==") && !may_be_escaped_by_mailbox(*wire);
    }
    return certain;
}

GString *
mj_quoted_printable_decode(MjSpan wire)
{
    GString *out = g_string_sized_new(wire.len);

    while (wire.len > 0)
        decode_line(&wire, out);
    return out;
}

/* TEXT is what is left of its line. */
static bool
needs_escape(MjSpan text, size_t column)
{
    const char byte = text.data[0];

    if (column == 0 && (mj_is_from_line(text) || mj_span_starts(text, "--")))
        return true;
    return mj_is_blank(byte) ? text.len == 1 : byte == '=' || !g_ascii_isgraph(byte);
}

/* A hard break decodes to whichever line end the message is stored with, and an escaped one to
 * itself. So new lines end in the way that the old ones did. */
typedef struct {
    const char *newline;  /* of the wire */
    const char *escaped;  /* the line end that most old lines had escaped, or NULL */
    bool cr_before_break; /* old lines end in =0D and a hard break */
    bool is_binary;       /* as UTF-16 is, in which the byte 0A need not end a line */
    size_t hard_breaks;
} LineEnds;

static LineEnds
study_line_ends(MjSpan old_wire, const char *newline, MjSpan bytes)
{
    g_autoptr(GString) decoded = mj_quoted_printable_decode(old_wire);
    const MjSpan text = mj_span_of_string(decoded);
    LineEnds ends = { newline, .is_binary = mj_span_has_byte(bytes, '\0') };

    for (MjSpan rest = old_wire; rest.len > 0;) {
        const MjSpan line = mj_span_take_line(&rest);
        const MjSpan content = mj_span_chomp(line);

        if (line.data == old_wire.data && content.len < line.len)
            ends.newline = mj_span_ends(line, "\r\n") ? "\r\n" : "\n";
        ends.hard_breaks += content.len < line.len && mj_span_last(content) != '=';
        ends.cr_before_break |= content.len < line.len && mj_span_ends(content, "=0D");
    }
    if (mj_span_count(text, '\n') > 2 * ends.hard_breaks)
        ends.escaped = mj_span_ends(mj_span_first_line(text), "\r\n") ? "\r\n" : "\n";
    return ends;
}

static bool
takes_hard_break(MjSpan line, const LineEnds *ends)
{
    const MjSpan ending = mj_span_skip(line, mj_span_chomp(line).len);

    if (ends->is_binary || (ends->escaped != NULL && mj_span_is(ending, ends->escaped)))
        return false;
    return mj_span_is(ending, ends->newline) ||
           (ends->cr_before_break && mj_span_ends(ending, ends->newline));
}

static void
append_soft_break(GString *out, const char *newline)
{
    g_string_append(g_string_append_c(out, '='), newline);
}

static void
encode_line(MjSpan line, const LineEnds *ends, GString *out)
{
    static const char digits[] = "0123456789ABCDEF";
    const char *newline = ends->newline;
    const bool hard_break = takes_hard_break(line, ends);
    MjSpan text = mj_span_head(line, line.len - (hard_break ? strlen(newline) : 0));

    for (size_t column = 0; text.len > 0;) {
        const unsigned char byte = (unsigned char)text.data[0];
        const size_t length = needs_escape(text, column) ? ESCAPE_LENGTH : 1;
        const char escape[] = { '=', digits[byte / HEX], digits[byte % HEX] };
        const size_t room_for_soft_break = text.len > 1 || !hard_break ? 1 : 0;

        if (column + length + room_for_soft_break > MAX_LINE) {
            append_soft_break(out, newline);
            column = 0;
            continue;
        }
        mj_span_append(out, (MjSpan){ length == 1 ? text.data : escape, length });
        column += length;
        text = mj_span_skip(text, 1);
    }
    if (hard_break)
        g_string_append(out, newline);
    else if (mj_span_last(line) == '\n')
        append_soft_break(out, newline);
}

/* The line of the old wire that the encoder is to meet next. */
typedef struct {
    MjSpan rest;
    MjSpan spelling;
    GString *decoded;
    bool certain;
} OldLine;

static void
advance(OldLine *old)
{
    const char *start = old->rest.data;

    old->certain = decode_line(&old->rest, g_string_truncate(old->decoded, 0));
    old->spelling = mj_span_between(start, old->rest.data);
}

/* Copies the old spelling of each line that is unchanged, and encodes the others. Both texts have
 * the same words, so where they differ, the one that has used fewer bytes of words moves on. */
static bool
encode_lines(OldLine *old, MjSpan bytes, const LineEnds *ends, GString *out)
{
    int64_t old_is_ahead_by = 0;

    for (advance(old); bytes.len > 0 || old->spelling.len > 0;) {
        const MjSpan decoded = mj_span_of_string(old->decoded);
        const bool has_old = old->spelling.len > 0;

        if (has_old && mj_span_equal(mj_span_head(bytes, decoded.len), decoded) &&
            (mj_span_last(decoded) == '\n' || decoded.len == bytes.len)) {
            mj_span_append(out, old->spelling);
            bytes = mj_span_skip(bytes, decoded.len);
            advance(old);
        } else if (has_old && (old_is_ahead_by <= 0 || bytes.len == 0)) {
            if (!old->certain)
                return false;
            old_is_ahead_by += mj_count_word_bytes(decoded);
            advance(old);
        } else {
            const MjSpan line = mj_span_take_line(&bytes);

            old_is_ahead_by -= mj_count_word_bytes(line);
            encode_line(line, ends, out);
        }
    }
    return true;
}

GString *
mj_quoted_printable_encode(MjSpan bytes, MjSpan old_wire, const char *newline, GError **error)
{
    g_autoptr(GString) out = g_string_sized_new(bytes.len + bytes.len / 4);
    g_autoptr(GString) decoded = g_string_new(NULL);
    OldLine old = { .rest = old_wire, .decoded = decoded };
    const LineEnds ends = study_line_ends(old_wire, newline, bytes);

    if ((ends.is_binary && ends.hard_breaks > 0) || !encode_lines(&old, bytes, &ends, out)) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_UNDECODABLE,
                    "the quoted-printable text is malformed");
        return NULL;
    }
    if (mj_span_last(old_wire) == '\n' && mj_span_last(mj_span_of_string(out)) != '\n')
        append_soft_break(out, ends.newline);
    return g_steal_pointer(&out);
}
