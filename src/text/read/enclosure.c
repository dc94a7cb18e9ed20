#include "text/read/enclosure.h"

enum { FENCE_MARKS = 3, MAX_FENCE_TILDES = 5, MODE_DIGITS = 3 };

/* `begin 644 name` */
static bool
opens_uuencode(MjSpan text)
{
    if (!mj_span_starts(text, "begin "))
        return false;

    const MjSpan mode = mj_span_skip(text, strlen("begin "));
    const size_t digits = mj_span_run(mode, "01234567");

    return digits >= MODE_DIGITS && digits <= MODE_DIGITS + 1 && mj_span_at(mode, digits) == ' ';
}

/* The `X` of the `-----END X-----` that closes what TEXT begins. */
static MjSpan
closing_label(MjSpan text)
{
    const MjSpan label = mj_span_skip(text, strlen("-----BEGIN "));

    return mj_span_starts(label, "PGP SIGNED MESSAGE")
               ? mj_span_of("PGP SIGNATURE")
               : mj_span_between(label.data, mj_span_find(label, "--").data);
}

/* RFC 4880, 6.2, PEM and uuencode. */
static bool
opens_armour(MjSpan text)
{
    return mj_span_starts(text, "-----BEGIN ") || opens_uuencode(text);
}

bool
mj_holds_armour(const MjLines *lines)
{
    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (opens_armour(line->text))
            return true;
    }
    return false;
}

/* `{code}` or `{code:java}`, with nothing else on the line. */
static inline bool
is_lone_tag(MjSpan text, const char *opening)
{
    return mj_span_starts(text, opening) && mj_span_last(text) == '}' &&
           mj_span_count(text, '{') == 1;
}

/* The closer of the fence that TEXT opens, in Markdown or a bug tracker's markup, or NULL. A long
 * row of tildes is a rule, not a fence. */
static const char *
fence_closer(MjSpan text)
{
    const size_t ticks = mj_span_run(text, "`");
    const size_t tildes = mj_span_run(text, "~");

    if (ticks >= FENCE_MARKS && !mj_span_has_byte(mj_span_skip(text, ticks), '`'))
        return "```";
    if (tildes >= FENCE_MARKS && tildes <= MAX_FENCE_TILDES &&
        !mj_span_has_byte(mj_span_skip(text, tildes), '~'))
        return "~~~";
    if (is_lone_tag(text, "{code"))
        return "{code";
    return is_lone_tag(text, "{noformat") ? "{noformat" : NULL;
}

/* Whether LINE lies in the enclosure. One that a quote cut short ends with the quote. Words may
 * follow the closer, since people go on writing right after it. */
static bool
goes_on(MjEnclosure *enclosure, const MjLine *line)
{
    if (enclosure->closer == NULL)
        return false;

    const bool inside = line->depth >= enclosure->depth || line->text.len == 0;
    const MjSpan label = mj_span_skip(line->text, strlen(enclosure->closer));
    const bool closes =
        line->depth == enclosure->depth && mj_line_indent(line).len <= enclosure->indent &&
        mj_span_equal(mj_span_head(label, enclosure->label.len), enclosure->label) &&
        mj_span_starts(line->text, enclosure->closer) &&
        mj_span_run(line->text, "`~") >= enclosure->shortest;

    if (closes || !inside)
        enclosure->closer = NULL;
    return inside;
}

bool
mj_step_armour(MjEnclosure *armour, const MjLine *line)
{
    if (goes_on(armour, line))
        return true;
    if (!opens_armour(line->text))
        return false;

    const size_t indent = MAX(mj_line_indent(line).len, line->depth > 0);

    *armour = opens_uuencode(line->text)
                  ? (MjEnclosure){ "end", mj_span_of(""), line->depth, indent, 0 }
                  : (MjEnclosure){ "-----END ", closing_label(line->text), line->depth, indent, 0 };
    return true;
}

bool
mj_step_fence(MjEnclosure *fence, const MjLine *line)
{
    if (goes_on(fence, line))
        return true;

    const char *closer = fence_closer(line->text);

    if (closer == NULL)
        return false;
    *fence = (MjEnclosure){ closer, mj_span_of(""), line->depth, SIZE_MAX,
                            mj_span_run(line->text, "`") + mj_span_run(line->text, "~") };
    return true;
}
