#include "store/maildir/name.h"

#include <inttypes.h>

#define STORED_SIZE ",S="
#define SENT_SIZE ",W="
#define CHANGES ",J="

enum { DECIMAL = 10 };

MjSizes
mj_measure_message(const MjSpan *spans, size_t count)
{
    MjSizes sizes = { 0 };
    char previous = '\0';

    for (const MjSpan *span = spans; span < spans + count; span++) {
        sizes.stored += span->len;
        for (size_t at = 0; at < span->len; previous = span->data[at++])
            sizes.sent += span->data[at] == '\n' && previous != '\r' ? 2 : 1;
    }
    return sizes;
}

/* Whether TEXT is a delimiter, "2," and only letters. The delimiter may be several bytes of UTF-8:
 * file servers show `:` as U+F03A. */
static bool
is_flags(MjSpan text)
{
    const size_t delimiter = (size_t)(g_utf8_next_char(text.data) - text.data);
    const MjSpan rest = mj_span_skip(text, delimiter);

    return !g_ascii_isalnum(text.data[0]) && mj_span_starts(rest, "2,") &&
           strlen("2,") + mj_span_letters(mj_span_skip(rest, strlen("2,"))) == rest.len;
}

MjSpan
mj_base_name(const char *path)
{
    const MjSpan name = mj_span_of(strrchr(path, '/') + 1);
    size_t len = 0;

    while (len < name.len && name.data[len] != ':' && !is_flags(mj_span_skip(name, len)))
        len++;
    return mj_span_head(name, len);
}

MjSpan
mj_unique_name(const char *path)
{
    const MjSpan base = mj_base_name(path);

    return mj_span_head(base, strcspn(base.data, ","));
}

/* The value of the field that starts with KEY. Its data is NULL if there is none. */
static MjSpan
find_value(const char *path, const char *key)
{
    const MjSpan field = mj_span_find(mj_base_name(path), key);
    const MjSpan rest = mj_span_skip(field, strlen(key));

    return field.len > 0 ? mj_span_head(rest, strcspn(rest.data, ",")) : (MjSpan){ 0 };
}

static bool
has_field(const char *path, const char *key)
{
    return find_value(path, key).data != NULL;
}

/* A new field goes last. */
static void
set_field(GString *path, const char *key, uint64_t number)
{
    const bool is_new = !has_field(path->str, key);
    const MjSpan old =
        is_new ? (MjSpan){ mj_span_end(mj_base_name(path->str)), 0 } : find_value(path->str, key);
    const gssize at = old.data - path->str;
    g_autofree char *text = g_strdup_printf("%s%" PRIu64, is_new ? key : "", number);

    g_string_insert(g_string_erase(path, at, (gssize)old.len), at, text);
}

bool
mj_name_states_size(const char *path)
{
    return has_field(path, STORED_SIZE) || has_field(path, SENT_SIZE);
}

char *
mj_name_with_sizes(const char *path, MjSizes sizes)
{
    GString *result = g_string_new(path);

    if (has_field(path, STORED_SIZE))
        set_field(result, STORED_SIZE, sizes.stored);
    if (has_field(path, SENT_SIZE))
        set_field(result, SENT_SIZE, sizes.sent);
    return g_string_free(result, FALSE);
}

char *
mj_name_anew(const char *path, MjSizes sizes, bool counted)
{
    g_autofree char *with_sizes = mj_name_with_sizes(path, sizes);
    GString *result = g_string_new(with_sizes);
    const char *changes = find_value(path, CHANGES).data;

    set_field(result, STORED_SIZE, sizes.stored);
    if (changes != NULL)
        set_field(result, CHANGES, g_ascii_strtoull(changes, NULL, DECIMAL) + 1);
    else if (counted || strcmp(result->str, path) == 0)
        set_field(result, CHANGES, 1);
    return g_string_free(result, FALSE);
}
