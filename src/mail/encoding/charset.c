#include "mail/encoding/charset.h"

#include "base/ascii.h"
#include "base/bounds.h"
#include "base/error.h"
#include "mail/encoding/labels.h"

void
mj_decoded_clear(MjDecoded *decoded)
{
    g_free(decoded->storage);
    g_free(decoded->charset);
}

/* Returns NULL unless all of BYTES convert. */
static char *
convert(MjSpan bytes, const char *from, const char *to, MjSpan *converted)
{
    gsize len = 0;
    char *data = g_convert(bytes.data, (gssize)bytes.len, to, from, NULL, &len, NULL);

    *converted = (MjSpan){ data, len };
    return data;
}

static char *
convert_reversibly(MjSpan bytes, const char *from, const char *to, MjSpan *converted)
{
    g_autofree char *there = convert(bytes, from, to, converted);
    MjSpan again = { 0 };
    g_autofree char *back = there != NULL ? convert(*converted, to, from, &again) : NULL;

    return back != NULL && mj_span_equal(again, bytes) ? g_steal_pointer(&there) : NULL;
}

static bool
try_charset(MjDecoded *decoded, MjSpan bytes, const char *charset)
{
    MjSpan text;
    g_autofree char *storage = convert_reversibly(bytes, charset, "UTF-8", &text);

    if (storage == NULL || !mj_is_utf8(text))
        return false;
    decoded->text = text;
    decoded->storage = g_steal_pointer(&storage);
    decoded->charset = g_strdup(charset);
    return true;
}

bool
mj_is_cr_only(MjSpan text)
{
    return !mj_span_has_byte(text, '\n') && mj_span_has_byte(text, '\r');
}

static void
normalise(MjDecoded *decoded)
{
    decoded->has_bom = mj_span_starts(decoded->text, MJ_BOM);
    decoded->text = mj_span_skip(decoded->text, decoded->has_bom ? strlen(MJ_BOM) : 0);
    decoded->cr_only = mj_is_cr_only(decoded->text);
    if (decoded->cr_only) {
        char *copy = g_strdelimit(g_strndup(decoded->text.data, decoded->text.len), "\r", '\n');

        g_free(decoded->storage);
        decoded->text.data = decoded->storage = copy;
    }
}

bool
mj_charset_is_known(const char *label)
{
    const MjCandidates candidates = mj_charsets_for_label(label, mj_span_of(""));
    MjSpan converted;
    g_autofree char *data = candidates.names[0] != NULL
                                ? convert(mj_span_of(""), candidates.names[0], "UTF-8", &converted)
                                : NULL;

    return candidates.is_utf8 || data != NULL;
}

bool
mj_charset_decode(MjDecoded *decoded, MjSpan bytes, const char *label, GError **error)
{
    if (bytes.len > (size_t)MJ_MAX_TEXT_MIB * MJ_MIB)
        return MJ_FAIL(error, MJ_ERROR_LIMIT, "the text is over the limit of %d MiB",
                       MJ_MAX_TEXT_MIB);

    const MjCandidates candidates = mj_charsets_for_label(label, bytes);
    bool found = candidates.is_utf8;

    decoded->text = bytes;
    for (size_t i = 0; !found && i < G_N_ELEMENTS(candidates.names) && candidates.names[i] != NULL;
         i++)
        found = try_charset(decoded, bytes, candidates.names[i]);
    if (found) {
        decoded->is_visual = !candidates.is_utf8 && mj_is_visual_label(label);
        normalise(decoded);
        return true;
    }
    if (candidates.failure != NULL)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "%s", candidates.failure);
    if (!mj_charset_is_known(label))
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "unknown charset %.40s", label);
    return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "the text does not decode exactly as charset %.40s",
                   label);
}

GString *
mj_charset_encode(const MjDecoded *decoded, GString *text, GError **error)
{
    g_autoptr(GString) owned = text;
    MjSpan bytes;

    if (!decoded->cr_only && mj_is_cr_only(mj_span_of_string(owned))) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_UNDECODABLE, "a stray CR would become a line end");
        return NULL;
    }
    if (decoded->cr_only)
        g_strdelimit(owned->str, "\n", '\r');
    if (decoded->has_bom)
        g_string_prepend(owned, MJ_BOM);
    if (decoded->charset == NULL)
        return g_steal_pointer(&owned);

    g_autofree char *data =
        convert_reversibly(mj_span_of_string(owned), "UTF-8", decoded->charset, &bytes);

    if (data == NULL) {
        g_set_error(error, MJ_ERROR, MJ_ERROR_UNDECODABLE,
                    "the result does not encode as charset %.40s", decoded->charset);
        return NULL;
    }
    return g_string_new_len(bytes.data, (gssize)bytes.len);
}
