#include "text/read/marker.h"

#include "text/line.h"
#include "text/spaceless.h"

enum {
    MAX_DIGITS = 3,
    MAX_NUMERAL_LETTERS = 5,
    MAX_SIGN_BYTES = 12,
    MAX_PICTURE_PARTS = 10,
    ZERO_WIDTH_JOINER = 0x200D,
    IDEOGRAPHIC_SPACE = 0x3000,
    /* One list may have a different picture for each item. */
    PICTURE_FAMILY = 0x2605,
};

static bool
is_in(gunichar c, gunichar first, gunichar last)
{
    return c >= first && c <= last;
}

/* An arrow, a shape, a dingbat or an emoji, but no piece of a frame. */
static bool
is_picture(gunichar c)
{
    return is_in(c, U'←', U'⇿') || is_in(c, U'⌚', U'⏿') || is_in(c, U'■', U'➿') ||
           is_in(c, U'⬀', U'⯿') || is_in(c, U'🀀', U'🫿');
}

static bool
is_flag_letter(gunichar c)
{
    return is_in(c, U'🇦', U'🇿');
}

/* Whether C is part of the same emoji as the character BEFORE it. */
static bool
extends_picture(gunichar before, gunichar c)
{
    return g_unichar_ismark(c) || g_unichar_type(c) == G_UNICODE_MODIFIER_SYMBOL ||
           c == ZERO_WIDTH_JOINER || before == ZERO_WIDTH_JOINER ||
           (is_flag_letter(before) && is_flag_letter(c));
}

static MjSpan
first_picture(MjSpan text)
{
    gunichar before = mj_first_char(text);
    MjSpan rest = mj_without_first_char(text);

    for (int i = 0; i < MAX_PICTURE_PARTS && mj_first_char(rest) > G_MAXINT8 &&
                    extends_picture(before, mj_first_char(rest));
         i++) {
        before = mj_first_char(rest);
        rest = mj_without_first_char(rest);
    }
    return mj_span_between(text.data, rest.data);
}

/* Word's bullets come out as the letters of its symbol fonts, in the private use area, or as `.`
 * or `?` where the charset lacks them. */
static MjMarker
read_bullet(MjSpan text)
{
    const gunichar c = mj_first_char(text);
    const MjSpan sign = mj_span_between(text.data, mj_without_first_char(text).data);
    const GUnicodeType type = c > G_MAXINT8 ? g_unichar_type(c) : G_UNICODE_CONTROL;

    if (mj_span_starts(text, "=>") || mj_span_starts(text, "->"))
        return (MjMarker){ mj_span_head(text, 2), .family = '>', .is_sure = true };
    if (type == G_UNICODE_OTHER_NUMBER)
        return (MjMarker){ sign, .family = '0', .is_sure = c > G_MAXUINT8 };
    if (is_picture(c))
        return (MjMarker){ first_picture(text), .family = PICTURE_FAMILY, .is_sure = true };
    if (mj_char_is_among(c, "-*+", "•·‣⁃∙–—・※") || type == G_UNICODE_PRIVATE_USE)
        return (MjMarker){ sign, .family = c, .is_sure = true };
    if (mj_char_is_among(c, "o.?", "§Øü\uFFFD"))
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

/* 1. (a) iv) 2.1 3.- b.. 二、 */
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
    if (mj_span_starts(rest, ".)") || mj_span_starts(rest, ".. ") ||
        (is_number && mj_span_starts(rest, ".-")))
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

/* `1)text`, `-text` and `*text`, but not `e.g.`, `2.5x`, `3-way`, `*stress*` or `★★★`. */
static bool
needs_no_gap(MjSpan sign, MjSpan rest)
{
    const gunichar last = mj_last_char(sign);
    const gunichar next = mj_first_char(rest);

    if (last > G_MAXINT8)
        return !g_unichar_isalpha(last) && !mj_char_is_among(last, "", "§–—\uFFFD") &&
               (last == IDEOGRAPHIC_SPACE || !is_picture(next));
    return g_unichar_isalpha(next) &&
           (last == ')' || mj_span_is(sign, "-") || (last == '.' && mj_span_digits(sign) > 0) ||
            (last == '*' && !mj_span_has_byte(rest, '*')));
}

static MjSpan
skip_full_width_spaces(MjSpan text)
{
    while (mj_first_char(text) == IDEOGRAPHIC_SPACE)
        text = mj_without_first_char(text);
    return text;
}

/* Japanese sets full-width spaces around a bullet. They count as part of the sign, so that the item
 * hangs under its text. */
static MjMarker
read_spaced_sign(MjSpan text)
{
    MjMarker marker = read_sign(skip_full_width_spaces(text));
    const MjSpan rest = mj_span_between(mj_span_end(marker.sign), mj_span_end(text));

    if (marker.sign.len > 0)
        marker.sign = mj_span_between(text.data, skip_full_width_spaces(rest).data);
    return marker;
}

MjMarker
mj_marker_read(MjSpan text)
{
    MjMarker marker = read_spaced_sign(text);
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
