#include "text/read/forward.h"

#include "base/field.h"
#include "text/read/key.h"
#include "text/read/word.h"
#include "text/unicode.h"

enum {
    MIN_FIELDS = 3,
    MAX_HEADER_LINES = 8,
    MAX_WRAPPED_HEADER_LINES = 16,
    MAX_ATTRIBUTION_LINES = 3,
    MAX_ATTRIBUTION_BYTES = 240,
    MIN_WRAP_COLUMNS = 60,
    /* With fewer signs it may be part of a signature, as `Knuth wrote in 1974:` is. */
    MIN_SIGNS = 2,
    MIN_WRAPPED_SIGNS = 3,
};

/* A year and a day, or the three short numbers of `3/4/26`. */
static bool
has_date(MjSpan text)
{
    bool has_year = false;
    bool has_day = false;

    for (size_t digits; text.len > 0; text = mj_span_skip(text, MAX(digits, 1))) {
        digits = mj_span_digits(text);

        const MjSpan numbers =
            mj_span_head(text, mj_span_run(mj_span_head(text, strlen("12/31/99")), "0123456789/"));

        has_year |= mj_is_year(mj_span_head(text, digits)) ||
                    (digits > 0 && mj_span_count(numbers, '/') == 2);
        has_day |= digits == 1 || digits == 2;
    }
    return has_year && has_day;
}

/* Whether the fields from FIRST on, within REACH lines, are those of a header. With MAY_WRAP, other
 * lines may lie between them. */
static bool
is_header(const MjLine *first, size_t reach, bool may_wrap)
{
    size_t fields = 0;
    bool is_dated = false;

    for (const MjLine *line = first;
         reach-- > 0 && line->depth == first->depth && line->text.len > 0; line++) {
        if (mj_starts_with_key(line->text)) {
            fields++;
            is_dated |= mj_has_clock_time(line->text) && has_date(line->text);
        } else if (!may_wrap || line == first) {
            break;
        }
    }
    return fields >= MIN_FIELDS && is_dated;
}

bool
mj_starts_header_block(const MjLine *first)
{
    return is_header(first, MAX_HEADER_LINES, false);
}

bool
mj_starts_wrapped_header(const MjLine *first)
{
    return is_header(first, MAX_WRAPPED_HEADER_LINES, true);
}

static bool
says_wrote(MjSpan text)
{
    while (text.len > 0) {
        MjWord word;

        mj_words_read(&word, mj_span_first_word(text), 0, false);
        if (word.traits & MJ_WORD_WROTE)
            return true;
        text = mj_span_trim(mj_span_skip(text, word.text.len));
    }
    return false;
}

static int
count_attribution_signs(MjSpan text)
{
    const MjSpan bracket = mj_span_find(text, "<");
    const bool has_address = mj_span_has_byte(bracket, '>') && !mj_span_has(bracket, "://");

    return has_address + has_date(text) + mj_has_clock_time(text) + says_wrote(text);
}

/* Whether a mailer may have broken LINE because the next word did not fit. */
static bool
is_wrapped(const MjLine *line)
{
    return line[1].depth == line->depth && line[1].text.len > 0 &&
           mj_text_width(line->text) + mj_text_width(mj_span_first_word(line[1].text)) >=
               MIN_WRAP_COLUMNS;
}

size_t
mj_attribution_length(const MjLine *first)
{
    size_t count = 1;
    size_t bytes = first->text.len;

    for (const MjLine *line = first; !mj_char_is_among(mj_last_char(line->text), ":", "：");
         line++) {
        if (count++ == MAX_ATTRIBUTION_LINES || !is_wrapped(line))
            return 0;
        bytes += line[1].text.len;
    }
    if (bytes > MAX_ATTRIBUTION_BYTES)
        return 0;

    g_autoptr(GString) joined = g_string_new(NULL);

    for (size_t i = 0; i < count; i++)
        mj_span_append(i > 0 ? g_string_append_c(joined, ' ') : joined, first[i].text);
    return count_attribution_signs(mj_span_of_string(joined)) >=
                   (count > 1 ? MIN_WRAPPED_SIGNS : MIN_SIGNS)
               ? count
               : 0;
}

static bool
is_dashed_title(MjSpan text)
{
    const MjSpan title = mj_span_skip(text, mj_span_run(text, "- "));

    return mj_span_starts(text, "---") && mj_span_ends(title, "---") &&
           !mj_span_starts(title, "BEGIN ");
}

bool
mj_starts_forward(const MjLine *title)
{
    /* aerc writes this one line, and the message right below it. */
    if (mj_span_starts(title->text, "Forwarded message from "))
        return mj_attribution_length(title) == 1;
    if (!is_dashed_title(title->text))
        return false;
    if (mj_span_has(title->text, "Forwarded") || mj_span_has_byte(title->text, '@'))
        return true;

    const MjLine *line = title + 1;

    if (line->text.len == 0)
        line = mj_line_below(line);
    return mj_starts_with_key(line->text) && mj_starts_with_key(line[1].text);
}

bool
mj_is_mutt_title(const MjLine *line)
{
    return is_dashed_title(line->text) && mj_span_starts(line->text, "----- ") &&
           mj_span_ends(line->text, " -----");
}
