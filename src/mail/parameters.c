#include "mail/parameters.h"

/* The length of the quoted string or comment that TEXT starts with, or 0. Comments nest. If it
 * is never closed, the result is more than the length of TEXT. */
static size_t
enclosed_length(MjSpan text)
{
    const bool is_comment = mj_span_at(text, 0) == '(';
    size_t depth = is_comment || mj_span_at(text, 0) == '"';

    for (size_t i = 1; depth > 0 && i < text.len; i++) {
        if (text.data[i] == '\\')
            i++;
        else if (is_comment && text.data[i] == '(')
            depth++;
        else if (text.data[i] == (is_comment ? ')' : '"') && --depth == 0)
            return i + 1;
    }
    return depth > 0 ? text.len + 1 : 0;
}

char *
mj_without_comments(MjSpan value)
{
    GString *out = g_string_sized_new(value.len);

    while (value.len > 0) {
        const size_t len = MAX(enclosed_length(value), 1);
        const bool is_comment = value.data[0] == '(' && len <= value.len;

        mj_span_append(out, is_comment ? mj_span_of(" ") : mj_span_head(value, len));
        value = mj_span_skip(value, len);
    }
    return g_string_free(out, FALSE);
}

bool
mj_hides_parameter(MjSpan value)
{
    for (size_t len; (len = MAX(enclosed_length(value), 1)) <= value.len;)
        value = mj_span_skip(value, len);
    return mj_span_has_byte(value, ';');
}

/* Moves REST up to the next semicolon that is in no quoted string or comment. */
static MjSpan
take_parameter(MjSpan *rest)
{
    const char *start = rest->data;

    do
        *rest = mj_span_skip(*rest, MAX(enclosed_length(*rest), 1));
    while (rest->len > 0 && rest->data[0] != ';');
    return mj_span_between(start, rest->data);
}

static bool
is_flow_parameter(MjSpan parameter)
{
    g_autofree char *bare = mj_without_comments(parameter);
    const MjSpan text = mj_span_of(bare + strspn(bare, "; \t\r\n"));
    const MjSpan name = mj_span_head(text, mj_span_letters(text));

    return mj_is_one_of(mj_span_at(text, name.len), "=* \t\r\n") &&
           (mj_span_is_caseless(name, "format") || mj_span_is_caseless(name, "delsp"));
}

/* The new parameter goes first, because parsers give up at a malformed one. */
void
mj_replace_flow_parameters(MjSpan value, const char *first, GString *out)
{
    mj_span_append(out, take_parameter(&value));
    g_string_append(out, first);
    while (value.len > 0) {
        const MjSpan parameter = take_parameter(&value);

        if (!is_flow_parameter(parameter))
            mj_span_append(out, parameter);
    }
}
