#include "mail/amend.h"

#include <inttypes.h>

#include "base/field.h"
#include "mail/frame.h"
#include "mail/head.h"
#include "mail/parameters.h"

MjGrowth
mj_growth_between(MjSpan old, MjSpan new)
{
    return (MjGrowth){ (int64_t) new.len - (int64_t)old.len,
                       (int64_t)mj_span_count(new, '\n') - (int64_t)mj_span_count(old, '\n') };
}

bool
mj_is_count_field(MjSpan field)
{
    return mj_span_starts_caseless(field, "Content-Length:") ||
           mj_span_starts_caseless(field, "Lines:");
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

/* What Content-Length or Lines may say of the old body, and how much the body grew. */
typedef struct {
    size_t least, most; /* without a mailbox's blank line, and with it; 0 if the body is unknown */
    size_t preferred;   /* for a field that said something else */
    int64_t growth;
} Count;

typedef struct {
    Count bytes, lines;
} Counts;

/* The body is counted once for the whole head, which may repeat a field any number of times. */
static Counts
count_body(const MjPart *part, MjGrowth growth, bool enveloped)
{
    const MjSpan whole = part->body;
    const MjSpan inner = without_separator(whole);
    const MjSpan usual = enveloped ? inner : whole;
    Counts counts = { .bytes = { inner.len, whole.len, usual.len, growth.bytes } };

    if (mj_head_has(part->head, "Lines"))
        counts.lines =
            (Count){ count_lines(inner), count_lines(whole), count_lines(usual), growth.lines };
    return counts;
}

static void
write_count(MjSpan value, Count count, GString *out)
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
    g_string_append_printf(out, "%" PRId64, MAX((int64_t)number + count.growth, 0));
}

static void
write_type(MjSpan value, const MjPart *part, GString *out)
{
    g_autofree char *flowed = g_strconcat(";", mj_part_newline(part), " format=flowed", NULL);

    mj_replace_flow_parameters(value, part->new_flowed ? flowed : "", out);
}

static bool
flow_changes(const MjPart *part)
{
    return part->new_body != NULL &&
           (part->flowed != part->new_flowed || (part->flowed && part->delsp));
}

/* FIELD is one that describes the body. */
static void
write_field(MjSpan field, const MjPart *part, const Counts *counts, GString *out)
{
    const MjSpan name = mj_field_name(field);
    const MjSpan value = mj_field_value(field);

    mj_span_append(out, mj_span_between(field.data, value.data));
    if (mj_span_is_caseless(name, "Content-Length"))
        write_count(value, counts->bytes, out);
    else if (mj_span_is_caseless(name, "Lines"))
        write_count(value, counts->lines, out);
    else if (mj_span_is_caseless(name, "Content-MD5") && part->new_digest != NULL)
        g_string_append(g_string_append_c(out, ' '), part->new_digest);
    else if (mj_span_is_caseless(name, "Content-Type") && flow_changes(part))
        write_type(value, part, out);
    else
        mj_span_append(out, value);
    mj_span_append(out, mj_span_between(mj_span_end(value), mj_span_end(field)));
}

/* RFC 2045, 4: without MIME-Version a reader may ignore a message's Content-Type. */
static void
add_missing_fields(const MjPart *part, GString *out)
{
    if (mj_part_is_message(part) && !mj_head_has(part->head, "MIME-Version"))
        g_string_append_printf(out, "MIME-Version: 1.0%s", mj_part_newline(part));
    if (!mj_head_has(part->head, "Content-Type"))
        g_string_append_printf(out, "Content-Type: text/plain; format=flowed%s",
                               mj_part_newline(part));
}

GString *
mj_amend_head(const MjPart *part, MjGrowth growth, bool enveloped)
{
    const Counts counts = count_body(part, growth, enveloped);
    GString *out = g_string_sized_new(part->head.len);

    for (MjSpan rest = part->head; rest.len > 0;) {
        const MjSpan field = mj_head_take_field(&rest);

        if (rest.len == 0 && flow_changes(part) && part->new_flowed)
            add_missing_fields(part, out);
        if (mj_is_content_field(field) || mj_is_count_field(field))
            write_field(field, part, &counts, out);
        else
            mj_span_append(out, field);
    }
    return out;
}

typedef struct {
    MjGrowth growth;
    bool holds_changed_part;
} Change;

static void
add_growth(MjGrowth *total, MjGrowth more)
{
    total->bytes += more.bytes;
    total->lines += more.lines;
}

/* From the last part to the first, so that a container learns what its parts gained. */
void
mj_amend_heads(MjMessage *message)
{
    g_autofree Change *changes = g_new0(Change, message->parts->len);

    for (size_t i = message->parts->len; i-- > 0;) {
        MjPart *part = mj_message_part(message, i);
        Change *change = &changes[i];

        if (part->head.len == 0 || (part->new_body == NULL && !change->holds_changed_part))
            continue;
        if (part->new_body != NULL)
            change->growth = mj_growth_between(part->body, mj_span_of_string(part->new_body));
        part->new_head =
            mj_amend_head(part, change->growth, i == 0 && mj_envelope(message->bytes).len > 0);
        if (part->parent != MJ_NO_PARENT) {
            Change *above = &changes[part->parent];

            above->holds_changed_part = true;
            add_growth(&above->growth, change->growth);
            add_growth(&above->growth,
                       mj_growth_between(part->head, mj_span_of_string(part->new_head)));
        }
    }
}
