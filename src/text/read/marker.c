#include "text/read/marker.h"

#include "text/line.h"
#include "text/spaceless.h"

enum {
    MAX_DIGITS = 3,
    MAX_NUMERAL_LETTERS = 5,
    MAX_ORDINAL_BYTES = 12,
    MAX_PICTURE_PARTS = 10,
    CHARACTER_COUNT = 0x110000,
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
is_bullet_picture(gunichar c)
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
    const MjSpan bullet = mj_span_between(text.data, mj_without_first_char(text).data);
    const GUnicodeType type = c > G_MAXINT8 ? g_unichar_type(c) : G_UNICODE_CONTROL;

    if (mj_span_starts(text, "=>") || mj_span_starts(text, "->"))
        return (MjMarker){ mj_span_head(text, 2), .family = '>', .is_sure = true };
    if (type == G_UNICODE_OTHER_NUMBER)
        return (MjMarker){ bullet, .family = '0', .is_sure = c > G_MAXUINT8 };
    if (is_bullet_picture(c))
        return (MjMarker){ first_picture(text), .family = PICTURE_FAMILY, .is_sure = true };
    if (mj_char_is_among(c, "-*+", "•·‣⁃∙–—・※") || type == G_UNICODE_PRIVATE_USE)
        return (MjMarker){ bullet, .family = c, .is_sure = true };
    if (mj_char_is_among(c, "o.?", "§Øü\uFFFD"))
        return (MjMarker){ bullet, .family = c };
    return (MjMarker){ .text = mj_span_head(text, 0) };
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

/* `1.`, `1)` and `a)` belong to different lists. A bullet's family is its character, so these lie
 * beyond all characters. */
static gunichar
ordinal_family(gunichar closer, bool is_number)
{
    return (is_number ? 1U : 2U) * CHARACTER_COUNT + closer;
}

/* 1. (a) iv) 2.1 3.- b.. 二、 */
static MjMarker
read_ordinal(MjSpan text)
{
    const bool opens = mj_char_is_among(mj_first_char(text), "(", "（");
    MjSpan rest = opens ? mj_without_first_char(text) : text;
    const bool is_number = is_numeral(mj_first_char(rest));
    MjMarker marker = { .text = mj_span_head(text, 0), .is_sure = true };

    if (!skip_ordinal(&rest) || g_ascii_isalpha(mj_span_at(rest, 0)))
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
        marker.text = mj_span_between(text.data, mj_without_first_char(rest).data);
    else if (!marker.is_sure && !opens)
        marker.text = mj_span_between(text.data, rest.data);
    marker.family = ordinal_family(closes ? closer : ' ', is_number);
    return marker;
}

static MjMarker
read_ordinal_or_bullet(MjSpan text)
{
    const MjMarker ordinal = read_ordinal(text);

    return ordinal.text.len > 0 && ordinal.text.len <= MAX_ORDINAL_BYTES ? ordinal
                                                                         : read_bullet(text);
}

/* `1)text`, `-text` and `*text`, but not `e.g.`, `2.5x`, `3-way`, `*stress*` or `★★★`. */
static bool
needs_no_gap(MjSpan marker, MjSpan rest)
{
    const gunichar last = mj_last_char(marker);
    const gunichar next = mj_first_char(rest);

    if (last > G_MAXINT8)
        return !g_unichar_isalpha(last) && !mj_char_is_among(last, "", "§–—\uFFFD") &&
               (last == IDEOGRAPHIC_SPACE || !is_bullet_picture(next));
    return g_unichar_isalpha(next) &&
           (last == ')' || mj_span_is(marker, "-") || (last == '.' && mj_span_digits(marker) > 0) ||
            (last == '*' && !mj_span_has_byte(rest, '*')));
}

static MjSpan
skip_full_width_spaces(MjSpan text)
{
    while (mj_first_char(text) == IDEOGRAPHIC_SPACE)
        text = mj_without_first_char(text);
    return text;
}

/* Japanese sets full-width spaces around a bullet. They count as part of the marker, so that the
 * item hangs under its text. */
static MjMarker
read_with_full_width_spaces(MjSpan text)
{
    MjMarker marker = read_ordinal_or_bullet(skip_full_width_spaces(text));
    const MjSpan rest = mj_span_between(mj_span_end(marker.text), mj_span_end(text));

    if (marker.text.len > 0)
        marker.text = mj_span_between(text.data, skip_full_width_spaces(rest).data);
    return marker;
}

MjMarker
mj_marker_read(MjSpan text)
{
    MjMarker marker = read_with_full_width_spaces(text);
    const MjSpan rest = mj_span_skip(text, marker.text.len);

    marker.gap = mj_span_head(rest, mj_indent_length(rest));
    if (marker.text.len == 0 || marker.gap.len == rest.len ||
        (marker.gap.len == 0 && !needs_no_gap(marker.text, rest)))
        return (MjMarker){ mj_span_head(text, 0), mj_span_head(text, 0), 0, false };
    if (marker.gap.len == 0)
        marker.is_sure &= mj_last_char(marker.text) > G_MAXINT8;
    else if (marker.gap.len > 2 || marker.gap.data[0] == '\t')
        marker.is_sure |= !is_numeral(mj_first_char(text));
    return marker;
}

bool
mj_is_marker(MjSpan word)
{
    const MjMarker marker = read_ordinal_or_bullet(word);

    return marker.is_sure && marker.text.len == word.len;
}
