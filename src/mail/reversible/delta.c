#include "mail/reversible/delta.h"

#include <zstd.h>

#include "base/bounds.h"
#include "mail/encoding/base64.h"
#include "mail/head.h"
#include "mail/reversible/in_store.h"

G_DEFINE_AUTOPTR_CLEANUP_FUNC(ZSTD_CCtx, ZSTD_freeCCtx)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(ZSTD_DCtx, ZSTD_freeDCtx)

enum {
    /* Finding the best matches is slow, and pays only in a text that could fit the field. */
    THOROUGH_LEVEL = 16,
    THOROUGH_BYTES = MJ_MIB,
    QUICK_LEVEL = 3,
    WINDOW_LOG = 27,
};

/* The place of each part: 0 for the outermost, and else the number of the line of the body at
 * which its head starts. That number survives every store, and does not depend on which parts a
 * release would set. */
static size_t *
find_places(const MjMessage *message)
{
    size_t *places = g_new0(size_t, message->parts->len);
    const char *counted = mj_message_part(message, 0)->body.data;

    for (size_t i = 1, line = 1; i < message->parts->len; i++) {
        const MjSpan head = mj_message_part(message, i)->head;

        if (head.len > 0 && head.data >= counted) {
            places[i] = line += mj_span_count(mj_span_between(counted, head.data), '\n');
            counted = head.data;
        }
    }
    return places;
}

static void
append_text(GString *out, const MjPart *part, const char *newline)
{
    g_autoptr(GString) decoded =
        part->transfer == MJ_TRANSFER_BASE64 ? mj_base64_decode(part->body, NULL) : NULL;

    if (decoded != NULL)
        mj_span_append(out, mj_span_of_string(decoded));
    else
        mj_append_with_newline(out, mj_without_final_breaks(part->body), newline);
}

/* The new texts, and then a copy with single spaces only, which is closer to the old prose. */
static GString *
make_prefix(const GArray *deltas, const char *newline)
{
    GString *prefix = g_string_new(NULL);

    for (size_t i = 0; i < deltas->len; i++) {
        const MjPart *part = g_array_index(deltas, MjDelta, i).part;

        if (part->role == MJ_PART_TEXT)
            append_text(prefix, part, newline);
    }
    for (size_t i = 0, len = prefix->len; i < len; i++) {
        if (!mj_is_one_of(prefix->str[i], " \r\n"))
            g_string_append_c(prefix, prefix->str[i]);
        else if (prefix->str[prefix->len - 1] != ' ')
            g_string_append_c(prefix, ' ');
    }
    return prefix;
}

static void
write_item(GString *out, MjSpan item)
{
    g_string_append_printf(out, "%zu:", item.len);
    mj_span_append(out, item);
}

static void
write_delta(GString *out, const MjDelta *delta)
{
    write_item(out, delta->written_fields);
    write_item(out, delta->old_fields);
    if (delta->is_decoded)
        g_string_append(out, "b:");
    else
        g_string_append_printf(out, "%zu:", delta->final_breaks);
    write_item(out, delta->old_body);
}

static GBytes *
compress(const GString *data, const GString *prefix, GError **error)
{
    const size_t room = (size_t)MJ_MAX_ORIGINAL_KIB * MJ_KIB;
    const bool is_large = prefix->len > THOROUGH_BYTES;
    g_autoptr(ZSTD_CCtx) context = ZSTD_createCCtx();
    g_autofree char *packed = g_malloc(room);

    ZSTD_CCtx_setParameter(context, ZSTD_c_compressionLevel,
                           is_large ? QUICK_LEVEL : THOROUGH_LEVEL);
    ZSTD_CCtx_setParameter(context, ZSTD_c_enableLongDistanceMatching, is_large);
    ZSTD_CCtx_setParameter(context, ZSTD_c_windowLog, WINDOW_LOG);
    ZSTD_CCtx_setParameter(context, ZSTD_c_checksumFlag, 1);
    ZSTD_CCtx_refPrefix(context, prefix->str, prefix->len);

    const size_t len = ZSTD_compress2(context, packed, room, data->str, data->len);

    /* Compressing fails only for lack of room. */
    return mj_original_check_size(ZSTD_isError(len) ? SIZE_MAX : len, error)
               ? g_bytes_new(packed, len)
               : NULL;
}

bool
mj_pack_deltas(MjOriginal *original, const MjMessage *written, const GArray *deltas, GError **error)
{
    g_autofree size_t *places = find_places(written);
    g_autoptr(GString) prefix = make_prefix(deltas, original->newline);
    g_autoptr(GString) data = g_string_new(NULL);

    original->places = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0; i < deltas->len; i++) {
        const MjDelta *delta = &g_array_index(deltas, MjDelta, i);

        g_array_append_val(original->places, places[delta->part - mj_message_part(written, 0)]);
        write_delta(data, delta);
    }
    original->packed = compress(data, prefix, error);
    return original->packed != NULL;
}

/* Gives DELTAS an element for each of WANTED, with its part and no more. */
static bool
find_parts(GArray *deltas, const GArray *wanted, const MjMessage *written)
{
    g_autofree size_t *places = find_places(written);

    for (size_t i = 0; i < written->parts->len && deltas->len < wanted->len; i++) {
        const MjDelta delta = { .part = mj_message_part(written, i) };

        if (mj_part_is_open(delta.part) && (i == 0 || places[i] > 0) &&
            places[i] == g_array_index(wanted, size_t, deltas->len))
            g_array_append_val(deltas, delta);
    }
    return deltas->len == wanted->len;
}

/* Moves REST past a number and its colon. */
static bool
take_number(MjSpan *rest, size_t *number)
{
    const MjSpan digits = mj_span_head(*rest, mj_span_digits(*rest));
    const bool has_colon = mj_span_at(*rest, digits.len) == ':';

    *rest = mj_span_skip(*rest, digits.len + 1);
    return has_colon && mj_field_number(digits, number);
}

static bool
take_item(MjSpan *rest, MjSpan *item)
{
    size_t len = 0;

    if (!take_number(rest, &len) || len > rest->len)
        return false;
    *item = mj_span_head(*rest, len);
    *rest = mj_span_skip(*rest, len);
    return true;
}

static bool
take_delta(MjSpan *rest, MjDelta *delta)
{
    if (!take_item(rest, &delta->written_fields) || !take_item(rest, &delta->old_fields))
        return false;
    delta->is_decoded = mj_span_starts(*rest, "b:");
    if (delta->is_decoded)
        *rest = mj_span_skip(*rest, strlen("b:"));
    return (delta->is_decoded || take_number(rest, &delta->final_breaks)) &&
           take_item(rest, &delta->old_body);
}

static bool
read_deltas(GArray *deltas, MjSpan data)
{
    for (size_t i = 0; i < deltas->len; i++) {
        if (!take_delta(&data, &g_array_index(deltas, MjDelta, i)))
            return false;
    }
    return data.len == 0;
}

/* The frame has to state its size, so nothing is unpacked before the limit is checked. */
static bool
decompress(GBytes *bytes, const GString *prefix, MjMessage *owner, MjSpan *data, GError **error)
{
    gsize len = 0;
    const char *packed = g_bytes_get_data(bytes, &len);
    const unsigned long long size = ZSTD_getFrameContentSize(packed, len);
    const size_t most = MJ_MAX_GROWTH * owner->bytes.len + (size_t)MJ_SPARE_UNPACKED_KIB * MJ_KIB;

    if (size == ZSTD_CONTENTSIZE_ERROR || size == ZSTD_CONTENTSIZE_UNKNOWN || size == 0)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, MJ_DAMAGED);
    if (size > MIN(most, (size_t)MJ_MAX_MESSAGE_MIB * MJ_MIB))
        return MJ_FAIL(error, MJ_ERROR_LIMIT,
                       "its " MJ_ORIGINAL_FIELD " field would unpack to %llu bytes, over the limit",
                       size);

    g_autoptr(ZSTD_DCtx) context = ZSTD_createDCtx();
    g_autofree char *unpacked = g_malloc((size_t)size);

    ZSTD_DCtx_refPrefix(context, prefix->str, prefix->len);
    if (ZSTD_decompressDCtx(context, unpacked, (size_t)size, packed, len) != size)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, MJ_DAMAGED);
    *data = mj_message_keep_span(owner, (MjSpan){ unpacked, (size_t)size });
    return true;
}

static bool
unpack(GArray *deltas, const MjOriginal *original, MjMessage *written, GError **error)
{
    if (!find_parts(deltas, original->places, written))
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                       "it lacks a part that its " MJ_ORIGINAL_FIELD " field names");

    g_autoptr(GString) prefix = make_prefix(deltas, original->newline);
    MjSpan data = { 0 };

    return decompress(original->packed, prefix, written, &data, error) &&
           (read_deltas(deltas, data) || MJ_FAIL(error, MJ_ERROR_UNDECODABLE, MJ_DAMAGED));
}

GArray *
mj_unpack_deltas(const MjOriginal *original, MjMessage *written, GError **error)
{
    g_autoptr(GArray) deltas = g_array_new(FALSE, FALSE, sizeof(MjDelta));

    return unpack(deltas, original, written, error) ? g_steal_pointer(&deltas) : NULL;
}
