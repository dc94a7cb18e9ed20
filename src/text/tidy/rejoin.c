#include "text/tidy/rejoin.h"

#include "base/bounds.h"
#include "text/tidy/edit.h"
#include "text/tidy/link.h"
#include "text/tidy/safelink.h"
#include "text/unicode.h"

enum { MAX_LINES_OF_LINK = 8 };

/* The end of TEXT, as long as the longest line of mail. Looking no further keeps the time linear.
 */
static MjSpan
ending_of(const GString *text)
{
    const MjSpan all = mj_span_of_string(text);

    if (all.len <= MJ_MAX_LINE_BYTES)
        return all;
    return mj_span_between(g_utf8_prev_char(mj_span_end(all) - MJ_MAX_LINE_BYTES + 1),
                           mj_span_end(all));
}

/* Appends the next line's TEXT to LINK, unless the break cannot have been inside one. */
static bool
continue_link(GString *link, MjSpan text)
{
    const MjSpan so_far = mj_span_of_string(link);
    const MjSpan second_word = mj_span_skip(mj_span_find(so_far, " "), 1);

    if (mj_starts_with_spelt_at(text) ||
        (mj_starts_with_spelt_at(second_word) && !mj_span_has_byte(second_word, ' ')))
        g_string_append_c(link, ' ');
    else if (g_unichar_isalnum(mj_last_char(so_far)) && g_unichar_isalnum(mj_first_char(text)))
        return false;
    mj_span_append(link, text);
    return true;
}

/* If TEXT, which ends with that of LINE, stops inside a link, appends the lines that the link goes
 * on in. Returns how many those are. */
static size_t
join_broken_link(GString *text, const MjLine *line)
{
    const MjSpan start = mj_open_bracket(ending_of(text));
    g_autoptr(GString) link = g_string_new_len(start.data, (gssize)start.len);

    for (size_t count = 1; start.len > 0 && count < MAX_LINES_OF_LINK; count++, line++) {
        if (!mj_can_join_below(line) || !continue_link(link, line[1].text))
            return 0;

        const MjSpan target = mj_bracketed(mj_span_of_string(link));
        const MjTargetKind kind = mj_target_kind(target);

        if (target.len == 0)
            continue;
        if (kind == MJ_TARGET_NONE || kind == MJ_TARGET_PICTURE || mj_is_safelink(target))
            return 0;
        mj_span_append(text, mj_span_skip(mj_span_of_string(link), start.len));
        return count;
    }
    return 0;
}

/* Likewise if the first link of the line below repeats a text that starts in this one. */
static size_t
join_parted_link(GString *text, const MjLine *line)
{
    if (!mj_can_join_below(line))
        return 0;

    const MjSpan below = line[1].text;
    const MjSpan link = mj_span_find(below, "<");
    const MjSpan target = mj_bracketed(link);
    const MjSpan before = mj_span_between(below.data, link.data);

    if (mj_target_kind(target) == MJ_TARGET_NONE || mj_repeats_text(before, target))
        return 0;

    g_autoptr(GString) both = g_string_new(NULL);

    mj_span_append(both, ending_of(text));
    mj_span_append(g_string_append_c(both, ' '), before);
    if (!mj_repeats_text(mj_span_of_string(both), target))
        return 0;
    mj_span_append(g_string_append_c(text, ' '), below);
    return 1;
}

static const MjLine *
join_from(GString *text, const MjLine *first, G_GNUC_UNUSED void *unused)
{
    const MjLine *last = first;

    for (size_t count = 1; count > 0; last += count) {
        count = join_broken_link(text, last);
        if (count == 0)
            count = join_parted_link(text, last);
    }
    return last;
}

void
mj_rejoin_links(MjLines *lines)
{
    mj_join_lines(lines, join_from, NULL);
}
