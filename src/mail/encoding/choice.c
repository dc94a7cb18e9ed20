#include "mail/encoding/choice.h"

#include "base/ascii.h"
#include "base/bounds.h"
#include "mail/encoding/guess.h"
#include "mail/encoding/labels.h"

#define IN_DOUBT "the charset cannot be guessed; give --charset"

enum { BYTES_PER_STRAY_CONTROL = 20 };

static bool
is_ascii(MjSpan bytes)
{
    return mj_ascii_length(bytes) == bytes.len;
}

/* No label means US-ASCII (RFC 2045, 5.2). Bare text has a label only from --charset, which holds.
 */
static const char *
certain_label(const MjPart *part, MjSpan bytes)
{
    if (part->transfer == MJ_TRANSFER_NONE)
        return part->charset;
    if (part->charset == NULL || mj_is_latin_1_label(part->charset))
        return "us-ascii";
    return !is_ascii(bytes) && mj_is_utf8(bytes) ? "utf-8" : part->charset;
}

bool
mj_decode_if_certain(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error)
{
    return mj_charset_decode(decoded, bytes, certain_label(part, bytes), error);
}

static bool
is_8_bit_text(MjSpan bytes)
{
    size_t controls = 0;

    /* Broken UTF-16 stays: with one space more or less, a second run would take it for sound. */
    if (mj_span_starts(bytes, "\xFE\xFF") || mj_span_starts(bytes, "\xFF\xFE"))
        return false;
    for (size_t i = 0; i < bytes.len; i++)
        controls += g_ascii_iscntrl(bytes.data[i]) && !g_ascii_isspace(bytes.data[i]);
    return !is_ascii(bytes) && !mj_span_has_byte(bytes, '\0') &&
           controls * BYTES_PER_STRAY_CONTROL <= bytes.len;
}

static bool
decode_uncertain(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error)
{
    if (mj_is_latin_1_label(part->charset) && mj_could_be_latin_1(bytes))
        return mj_charset_decode(decoded, bytes, part->charset, error);
    if (part->fallback_charset != NULL)
        return mj_charset_decode(decoded, bytes, part->fallback_charset, error);

    g_autofree char *guess = mj_guess_charset(bytes);

    decoded->is_guessed = guess != NULL && !mj_is_visual_label(guess) &&
                          mj_charset_decode(decoded, bytes, guess, NULL);
    return decoded->is_guessed || MJ_FAIL(error, MJ_ERROR_UNDECODABLE, IN_DOUBT);
}

static bool
decode(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error)
{
    g_autoptr(GError) failure = NULL;

    if (mj_decode_if_certain(decoded, bytes, part, &failure))
        return true;
    if (failure->code == MJ_ERROR_UNDECODABLE && is_8_bit_text(bytes))
        return decode_uncertain(decoded, bytes, part, error);
    g_propagate_error(error, g_steal_pointer(&failure));
    return false;
}

bool
mj_decode_part(MjDecoded *decoded, MjSpan bytes, const MjPart *part, GError **error)
{
    return decode(decoded, bytes, part, error) &&
           (!decoded->is_visual || is_ascii(bytes) ||
            MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                    "the text is Hebrew in visual order, which other line breaks would scramble"));
}

bool
mj_check_same_guess(const MjDecoded *old, MjSpan old_bytes, MjSpan bytes, const MjPart *part,
                    GError **error)
{
    g_auto(MjDecoded) new = { 0 };

    return !old->is_guessed || mj_guesses_alike(old_bytes, bytes) ||
           !mj_decode_part(&new, bytes, part, NULL) || g_strcmp0(old->charset, new.charset) == 0 ||
           MJ_FAIL(error, MJ_ERROR_UNDECODABLE, IN_DOUBT);
}
