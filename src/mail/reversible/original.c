#include "mail/reversible/original.h"

#include "base/bounds.h"
#include "mail/encoding/base64.h"
#include "mail/head.h"

enum { VERSION = 1, FOLDED_COLUMNS = 78 };

/* The items of the field's value, which stand between semicolons. */
enum { ITEM_VERSION, ITEM_NEWLINE, ITEM_CHECKSUM, ITEM_ESCAPES, ITEM_PLACES, ITEM_PACKED, ITEMS };

void
mj_original_clear(MjOriginal *original)
{
    g_free(original->checksum);
    g_free(original->escapes);
    g_clear_pointer(&original->places, g_array_unref);
    g_clear_pointer(&original->packed, g_bytes_unref);
}

bool
mj_original_check_size(size_t bytes, GError **error)
{
    return bytes <= (size_t)MJ_MAX_ORIGINAL_KIB * MJ_KIB ||
           MJ_FAIL(error, MJ_ERROR_LIMIT,
                   "its " MJ_ORIGINAL_FIELD " field would be over the limit of %d KiB",
                   MJ_MAX_ORIGINAL_KIB);
}

static bool
read_places(MjOriginal *original, const char *list)
{
    g_auto(GStrv) numbers = g_strsplit(list, ",", -1);

    original->places = g_array_new(FALSE, FALSE, sizeof(size_t));
    for (size_t i = 0, place = 0; numbers[i] != NULL; i++) {
        if (!mj_field_number(mj_span_of(numbers[i]), &place))
            return false;
        g_array_append_val(original->places, place);
    }
    return original->places->len > 0;
}

static bool
read_items(MjOriginal *original, char **items)
{
    const bool crlf = strcmp(items[ITEM_NEWLINE], "crlf") == 0;
    const MjSpan escapes = mj_span_of(items[ITEM_ESCAPES]);
    GString *packed = mj_base64_decode(mj_span_of(items[ITEM_PACKED]), NULL);

    original->newline = crlf ? "\r\n" : "\n";
    original->checksum = g_strdup(items[ITEM_CHECKSUM]);
    original->escapes = g_strdup(escapes.data);
    original->packed = packed != NULL ? g_string_free_to_bytes(packed) : NULL;
    return (crlf || strcmp(items[ITEM_NEWLINE], "lf") == 0) &&
           mj_span_digits(escapes) == escapes.len && read_places(original, items[ITEM_PLACES]) &&
           packed != NULL;
}

bool
mj_original_read(MjOriginal *original, MjSpan value, GError **error)
{
    /* Twice the limit leaves room for a store to fold it anew. */
    const size_t most = 2 * (size_t)MJ_MAX_ORIGINAL_KIB * MJ_KIB;
    g_autofree char *text = mj_without_white_space(mj_span_head(value, most));
    g_auto(GStrv) items = g_strsplit(text, ";", ITEMS + 1);
    size_t version = 0;

    if (items[0] != NULL && mj_field_number(mj_span_of(items[ITEM_VERSION]), &version) &&
        version > VERSION)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE,
                       "its " MJ_ORIGINAL_FIELD " field is of version %zu, for a later mailjust",
                       version);
    return (version == VERSION && value.len <= most && g_strv_length(items) == ITEMS &&
            read_items(original, items)) ||
           MJ_FAIL(error, MJ_ERROR_UNDECODABLE, MJ_DAMAGED);
}

static GString *
write_items(const MjOriginal *original)
{
    gsize len = 0;
    const guchar *packed = g_bytes_get_data(original->packed, &len);
    g_autofree char *digits = g_base64_encode(packed, len);
    GString *out = g_string_new(NULL);

    g_string_printf(out, MJ_ORIGINAL_FIELD ": %d;%s;%s;%s", VERSION,
                    original->newline[0] == '\r' ? "crlf" : "lf", original->checksum,
                    original->escapes);
    for (size_t i = 0; i < original->places->len; i++)
        g_string_append_printf(out, "%c%zu", i == 0 ? ';' : ',',
                               g_array_index(original->places, size_t, i));
    return g_string_append(g_string_append_c(out, ';'), digits);
}

GString *
mj_original_write(const MjOriginal *original, GError **error)
{
    g_autoptr(GString) line = write_items(original);
    g_autoptr(GString) field = g_string_new(NULL);

    for (MjSpan rest = mj_span_of_string(line); rest.len > 0;) {
        const MjSpan fold = mj_span_head(rest, FOLDED_COLUMNS - 1);

        g_string_append(field, field->len > 0 ? " " : "");
        mj_span_append(field, fold);
        g_string_append(field, original->newline);
        rest = mj_span_skip(rest, fold.len);
    }
    return mj_original_check_size(field->len, error) ? g_steal_pointer(&field) : NULL;
}
