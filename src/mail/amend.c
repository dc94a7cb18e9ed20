#include "mail/amend.h"

#include <inttypes.h>

#include "base/ascii.h"
#include "base/field.h"
#include "mail/head.h"

MjGrowth
mj_growth_between(MjSpan old, MjSpan new)
{
    return (MjGrowth){ (int64_t) new.len - (int64_t)old.len,
                       (int64_t)mj_span_count(new, '\n') - (int64_t)mj_span_count(old, '\n') };
}

static size_t
count_lines(MjSpan text)
{
    return mj_span_count(text, '\n') + (text.len > 0 && mj_span_last(text) != '\n');
}

/* BODY less the blank line that it ends in, if any. */
static MjSpan
without_separator(MjSpan body)
{
    return mj_span_last(mj_span_chomp(body)) == '\n' ? mj_span_chomp(body) : body;
}

/* The two honest ways to count a body, and the one to use if the field followed neither. */
typedef struct {
    size_t least, most, preferred;
} Count;

static void
write_count(MjSpan value, Count count, int64_t growth, GString *out)
{
    size_t number = 0;
    const bool is_number = mj_field_number(value, &number);
    const bool is_known = count.most > 0;

    if (!is_number && !is_known) {
        mj_span_append(out, value);
        return;
    }
    if (is_known && (!is_number || number < count.least || number > count.most))
        number = count.preferred;
    mj_span_append(out, mj_span_head(value, mj_span_run(value, " \t")));
    g_string_append_printf(out, "%" PRId64, MAX((int64_t)number + growth, 0));
}

/* Moves REST up to the next semicolon that is in no quoted string or comment. */
static MjSpan
take_parameter(MjSpan *rest)
{
    char closer = '\0';
    size_t len = 1;

    for (; len < rest->len && (closer != '\0' || rest->data[len] != ';'); len++) {
        const char byte = rest->data[len];

        if (closer == '\0' && (byte == '"' || byte == '('))
            closer = byte == '(' ? ')' : '"';
        else if (byte == closer)
            closer = '\0';
        else if (closer != '\0' && byte == '\\')
            len++;
    }

    const MjSpan parameter = mj_span_head(*rest, len);

    *rest = mj_span_skip(*rest, len);
    return parameter;
}

static bool
is_flow_parameter(MjSpan parameter)
{
    const MjSpan text = mj_span_skip(parameter, mj_span_run(parameter, "; \t\r\n"));
    const size_t len = mj_ascii_letters(text);

    return mj_is_one_of(mj_span_at(text, len), "=* \t") &&
           (mj_span_is_caseless(mj_span_head(text, len), "format") ||
            mj_span_is_caseless(mj_span_head(text, len), "delsp"));
}

/* The new parameter goes first, because parsers give up at a malformed one. */
static void
write_type(MjSpan value, const MjPart *part, GString *out)
{
    mj_span_append(out, take_parameter(&value));
    if (part->new_flowed)
        g_string_append_printf(out, ";%s format=flowed", mj_part_newline(part));
    while (value.len > 0) {
        const MjSpan parameter = take_parameter(&value);

        if (!is_flow_parameter(parameter))
            mj_span_append(out, parameter);
    }
}

static bool
flow_changes(const MjPart *part)
{
    return part->new_body != NULL &&
           (part->flowed != part->new_flowed || (part->flowed && part->delsp));
}

static void
write_value(MjSpan name, MjSpan value, const MjPart *part, MjGrowth growth, bool enveloped,
            GString *out)
{
    const MjSpan whole = part->body;
    const MjSpan inner = without_separator(whole);
    const MjSpan usual = enveloped ? inner : whole;

    if (mj_span_is_caseless(name, "Content-Length"))
        write_count(value, (Count){ inner.len, whole.len, usual.len }, growth.bytes, out);
    else if (mj_span_is_caseless(name, "Lines"))
        write_count(value, (Count){ count_lines(inner), count_lines(whole), count_lines(usual) },
                    growth.lines, out);
    else if (mj_span_is_caseless(name, "Content-MD5") && part->new_digest != NULL)
        g_string_append(g_string_append_c(out, ' '), part->new_digest);
    else if (mj_span_is_caseless(name, "Content-Type") && flow_changes(part))
        write_type(value, part, out);
    else
        mj_span_append(out, value);
}

GString *
mj_amend_head(const MjPart *part, MjGrowth growth, bool enveloped)
{
    GString *out = g_string_sized_new(part->head.len);

    for (MjSpan rest = part->head; rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);
        const MjSpan value = mj_field_value(field);

        if (rest.len == 0 && flow_changes(part) && !mj_head_has(part->head, "Content-Type"))
            g_string_append_printf(out, "Content-Type: text/plain; format=flowed%s",
                                   mj_part_newline(part));
        mj_span_append(out, mj_span_between(field.data, value.data));
        write_value(mj_field_name(field), value, part, growth, enveloped, out);
        mj_span_append(out, mj_span_between(mj_span_end(value), mj_span_end(field)));
    }
    return out;
}
