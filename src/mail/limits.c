#include "mail/limits.h"

#include "base/bounds.h"
#include "base/error.h"
#include "base/field.h"
#include "mail/head.h"

/* Moves REST past what could be header fields, and adds them and their parameters to COUNT. */
static bool
count_fields(MjSpan *rest, size_t *count, bool in_multipart, GError **error)
{
    while (!mj_head_ends_at(*rest) && !(in_multipart && mj_span_starts(*rest, "--"))) {
        const MjSpan field = mj_head_take_field(rest);
        const bool is_content = mj_is_content_field(field);

        if (is_content && field.len > MJ_MAX_CONTENT_FIELD_BYTES)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "a Content- field is over the limit of %d bytes",
                           MJ_MAX_CONTENT_FIELD_BYTES);
        *count += mj_span_has_byte(field, ':') + (is_content ? mj_span_count(field, ';') : 0);
        if (*count > MJ_MAX_HEADERS)
            return MJ_FAIL(error, MJ_ERROR_LIMIT,
                           "the message is over the limit of %d header fields", MJ_MAX_HEADERS);
    }
    return true;
}

bool
mj_check_head(MjSpan fields, GError **error)
{
    size_t count = 0;

    /* Each field and parameter takes a byte at least, so a short head needs no counting. */
    return fields.len <= MJ_MAX_HEADERS || count_fields(&fields, &count, false, error);
}

bool
mj_check_entity(MjSpan bytes, GError **error)
{
    MjSpan rest = bytes;
    size_t fields = 0;

    if (!count_fields(&rest, &fields, false, error))
        return false;
    if (!mj_head_mentions_multipart(mj_span_between(bytes.data, rest.data)))
        return true;
    /* Any line that starts with two dashes could be a boundary. Searching for dashes is quicker
     * than going by lines, since base64 has none. */
    for (size_t parts = 0; (rest = mj_span_find(rest, "--")).len > 0;) {
        if (rest.data[-1] != '\n') {
            mj_span_take_line(&rest);
            continue;
        }
        if (parts++ > MJ_MAX_PARTS)
            return MJ_FAIL(error, MJ_ERROR_LIMIT, "the message is over the limit of %d parts",
                           MJ_MAX_PARTS);
        mj_span_take_line(&rest);
        if (!count_fields(&rest, &fields, true, error))
            return false;
    }
    return true;
}

bool
mj_check_nesting(size_t depth, GError **error)
{
    return depth <= MJ_MAX_NESTING ||
           MJ_FAIL(error, MJ_ERROR_LIMIT, "the message is over the limit of %d levels of nesting",
                   MJ_MAX_NESTING);
}
