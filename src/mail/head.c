#include "mail/head.h"

#include "base/field.h"

enum { MAX_DIGITS = 18, DECIMAL = 10 };

MjHead
mj_head_read(MjSpan bytes)
{
    MjHead head = { .body = bytes, .is_sound = true };

    for (; head.body.len > 0; head.line_count++) {
        const MjSpan line = mj_span_chomp(mj_span_take_line(&head.body));

        if (line.len == 0)
            break;
        if (mj_is_blank(line.data[0]) ? head.line_count == 0 : mj_field_name(line).len == 0)
            head.is_sound = false;
        if (head.first_content == NULL && mj_is_content_field(line))
            head.first_content = line.data;
    }
    head.fields = mj_span_between(bytes.data, head.body.data);
    /* Some parsers end a field at a NUL. */
    head.is_sound &= !mj_span_has_byte(head.fields, '\0');
    return head;
}

MjSpan
mj_head_take_field(MjSpan *rest)
{
    const char *start = rest->data;

    do
        mj_span_take_line(rest);
    while (mj_is_blank(mj_span_at(*rest, 0)));
    return mj_span_between(start, rest->data);
}

MjSpan
mj_field_value(MjSpan field)
{
    return mj_span_skip(mj_span_chomp(field), mj_field_name(field).len + 1);
}

bool
mj_head_ends_at(MjSpan rest)
{
    return rest.len == 0 || mj_span_starts(rest, "\n") || mj_span_starts(rest, "\r\n");
}

static MjSpan
find_field(MjSpan fields, const char *name)
{
    const size_t len = strlen(name);

    while (!mj_head_ends_at(fields)) {
        const MjSpan field = mj_head_take_field(&fields);

        if (mj_span_at(field, len) == ':' && mj_span_starts_caseless(field, name))
            return field;
    }
    return mj_span_head(fields, 0);
}

bool
mj_head_has(MjSpan fields, const char *name)
{
    return find_field(fields, name).len > 0;
}

MjSpan
mj_head_find(MjSpan fields, const char *name)
{
    return mj_field_value(find_field(fields, name));
}

GString *
mj_head_of_content(MjSpan fields)
{
    GString *head = g_string_new(NULL);

    while (fields.len > 0) {
        const MjSpan field = mj_head_take_field(&fields);

        if (mj_is_content_field(field))
            mj_span_append(head, field);
    }
    return g_string_append_c(head, '\n');
}

bool
mj_head_mentions_multipart(MjSpan fields)
{
    for (; fields.len > 0; fields = mj_span_skip(fields, 1)) {
        if (mj_span_starts_caseless(fields, "multipart"))
            return true;
    }
    return false;
}

bool
mj_field_number(MjSpan value, size_t *number)
{
    const MjSpan digits = mj_span_trim(value);

    if (digits.len == 0 || digits.len > MAX_DIGITS || mj_span_digits(digits) != digits.len)
        return false;
    *number = 0;
    for (size_t i = 0; i < digits.len; i++)
        *number = *number * DECIMAL + (size_t)g_ascii_digit_value(digits.data[i]);
    return true;
}

char *
mj_without_white_space(MjSpan text)
{
    GString *out = g_string_sized_new(text.len);

    for (size_t i = 0; i < text.len; i++) {
        if (!g_ascii_isspace(text.data[i]))
            g_string_append_c(out, text.data[i]);
    }
    return g_string_free(out, FALSE);
}
