#include "text/read/marker.h"

#include "text/line.h"
#include "text/spaceless.h"

enum { MAX_DIGITS = 3, MAX_NUMERAL_LETTERS = 5, MAX_SIGN_BYTES = 12 };

/* Word's bullets come out as the letters of its symbol fonts, or in the private use area. */
static MjMarker
read_bullet(MjSpan text)
{
    const gunichar c = mj_first_char(text);
    const MjSpan sign = mj_span_between(text.data, mj_without_first_char(text).data);
    const GUnicodeType type = c > G_MAXINT8 ? g_unichar_type(c) : G_UNICODE_CONTROL;

    if (type == G_UNICODE_OTHER_NUMBER)
        return (MjMarker){ sign, .family = '0', .is_sure = c > G_MAXUINT8 };
    if (mj_char_is_among(c, "-*+", "•·◦‣⁃▪▫●○■□◆◇►▶➢➤✓✔–—・※") || type == G_UNICODE_PRIVATE_USE)
        return (MjMarker){ sign, .family = c, .is_sure = true };
    if (mj_char_is_among(c, "o", "§Øü"))
        return (MjMarker){ sign, .family = c };
    return (MjMarker){ .sign = mj_span_head(text, 0) };
}

static bool
is_numeral(gunichar c)
{
    return c <= G_MAXINT8 ? g_ascii_isdigit((char)c)
                          : g_unichar_isdigit(c) || mj_char_is_among(c, "", "一二三四五六七八九十");
}

static bool
is_letter(gunichar c)
{
    return c <= G_MAXINT8 ? g_ascii_isalpha(c) : g_unichar_isalpha(c) && !mj_is_spaceless(c);
}

/* Moves TEXT past a number, a Roman numeral or one letter. False if there is none. */
static bool
skip_ordinal(MjSpan *text)
{
    const gunichar first = mj_first_char(*text);

    if (is_numeral(first)) {
        for (int i = 0; i < MAX_DIGITS && is_numeral(mj_first_char(*text)); i++)
            *text = mj_without_first_char(*text);
        return true;
    }

    const size_t roman = mj_span_run(*text, "ivx") + mj_span_run(*text, "IVX");

    *text = roman > 0 ? mj_span_skip(*text, MIN(roman, MAX_NUMERAL_LETTERS))
                      : mj_without_first_char(*text);
    return first == '#' || is_letter(first);
}

/* 1. (a) iv) 2.1 3.- 二、 */
static MjMarker
read_ordinal(MjSpan text)
{
    const bool opens = mj_char_is_among(mj_first_char(text), "(", "（");
    MjSpan rest = opens ? mj_without_first_char(text) : text;
    const bool is_number = is_numeral(mj_first_char(rest));
    MjMarker marker = { .sign = mj_span_head(text, 0), .is_sure = true };

    if (!skip_ordinal(&rest))
        return marker;
    while (is_number && mj_span_at(rest, 0) == '.' && g_ascii_isdigit(mj_span_at(rest, 1))) {
        rest = mj_span_skip(rest, 1 + mj_span_digits(mj_span_skip(rest, 1)));
        marker.is_sure = false;
    }
    if (mj_span_starts(rest, ".)") || (is_number && mj_span_starts(rest, ".-")))
        rest = mj_span_skip(rest, 1);

    const gunichar closer = mj_first_char(rest);
    const bool closes =
        mj_char_is_among(closer, ")", "）") ||
        (!opens && (closer == '.' || (is_number && mj_char_is_among(closer, "-/", "、．"))));

    if (closes)
        marker.sign = mj_span_between(text.data, mj_without_first_char(rest).data);
    else if (!marker.is_sure && !opens)
        marker.sign = mj_span_between(text.data, rest.data);
    marker.family = 2 * (closes ? closer : ' ') + is_number + G_MAXUINT16;
    return marker;
}

static MjMarker
read_sign(MjSpan text)
{
    const MjMarker ordinal = read_ordinal(text);

    return ordinal.sign.len > 0 && ordinal.sign.len <= MAX_SIGN_BYTES ? ordinal : read_bullet(text);
}

/* `1)text` and `-text`, but not `e.g.`, `2.5x`, `3-way` or `*stress*`. */
static bool
needs_no_gap(MjSpan sign, MjSpan rest)
{
    const gunichar last = mj_last_char(sign);

    if (last > G_MAXINT8)
        return !g_unichar_isalpha(last) && !mj_char_is_among(last, "", "§–—");
    return g_unichar_isalpha(mj_first_char(rest)) &&
           (last == ')' || mj_span_is(sign, "-") || (last == '.' && mj_span_digits(sign) > 0));
}

MjMarker
mj_marker_read(MjSpan text)
{
    MjMarker marker = read_sign(text);
    const MjSpan rest = mj_span_skip(text, marker.sign.len);

    marker.gap = mj_span_head(rest, mj_indent_length(rest));
    if (marker.sign.len == 0 || marker.gap.len == rest.len ||
        (marker.gap.len == 0 && !needs_no_gap(marker.sign, rest)))
        return (MjMarker){ mj_span_head(text, 0), mj_span_head(text, 0), 0, false };
    if (marker.gap.len == 0)
        marker.is_sure &= mj_last_char(marker.sign) > G_MAXINT8;
    else if (marker.gap.len > 2 || marker.gap.data[0] == '\t')
        marker.is_sure |= !is_numeral(mj_first_char(text));
    return marker;
}

bool
mj_is_marker(MjSpan word)
{
    const MjMarker marker = read_sign(word);

    return marker.is_sure && marker.sign.len == word.len;
}
