#include "text/read/patch.h"

#include "base/field.h"

bool
mj_is_diff_header(MjSpan text)
{
    if (mj_span_starts(text, "@@ -") || mj_span_starts(text, "@@@ -"))
        return g_ascii_isdigit(mj_span_at(text, mj_span_run(text, "@") + strlen(" -")));
    return mj_span_starts(text, "diff --git ");
}

/* `3,5c4`, as plain `diff` starts a hunk. */
static bool
is_ed_command(MjSpan line)
{
    const MjSpan command = mj_span_skip(line, mj_span_run(line, "0123456789,"));

    return g_ascii_isdigit(mj_span_at(line, 0)) && command.len > 1 &&
           mj_is_one_of(command.data[0], "acd") &&
           mj_span_run(mj_span_skip(command, 1), "0123456789,") == command.len - 1;
}

/* The diffs that have no hunk header: `diff -c`, plain `diff`, and a mangled unified one. */
static bool
lines_start_diff(MjSpan first, MjSpan second)
{
    if (mj_span_starts(second, "+++ "))
        return mj_span_starts(first, "--- ");
    if (mj_span_starts(second, "*** "))
        return mj_span_starts(first, "***************") && mj_span_ends(second, " ****");
    return (mj_span_starts(second, "< ") || mj_span_starts(second, "> ")) && is_ed_command(first);
}

/* Programs read what `git request-pull` writes, line by line. */
static bool
starts_pull_request(MjSpan line)
{
    return mj_span_starts(line, "The following changes since commit ") && mj_span_last(line) == ':';
}

bool
mj_starts_diff(const MjLine *line)
{
    const MjSpan first = mj_span_chomp(line->whole);

    return mj_is_diff_header(first) ||
           lines_start_diff(first, mj_span_chomp(mj_line_below(line)->whole));
}

bool
mj_starts_shortlog(const MjLine *line)
{
    MjSpan name = line->text;

    if (mj_line_lead(line).len > 0 || !mj_span_ends(name, "):"))
        return false;
    name.len -= strlen("):");
    while (g_ascii_isdigit(mj_span_last(name)))
        name.len--;
    return name.len + strlen("):") < line->text.len && mj_span_ends(name, " (") &&
           mj_span_starts(line[1].whole, "  ");
}

bool
mj_is_diffstat(const MjLine *line)
{
    const MjSpan text = line->text;

    if (!mj_span_is(mj_line_lead(line), " "))
        return false;

    const MjSpan size = mj_span_trim(mj_span_skip(mj_span_find(text, " | "), strlen(" | ")));
    const MjSpan total = mj_span_skip(text, mj_span_digits(text));

    return (size.len > 0 && mj_span_run(size, "0123456789 +-") == size.len) ||
           mj_span_starts(size, "Bin") || mj_span_starts(total, " file changed") ||
           mj_span_starts(total, " files changed") || mj_span_starts(text, "create mode ") ||
           mj_span_starts(text, "delete mode ") || mj_span_starts(text, "mode change ") ||
           (mj_span_starts(text, "rename ") && mj_span_ends(text, "%)"));
}

bool
mj_is_trailer_key(MjSpan key)
{
    static const char *const keys[] = { "Cc", "Change-Id", "Closes", "Fixes", "Link" };

    for (size_t i = 0; i < G_N_ELEMENTS(keys); i++) {
        if (mj_span_is_caseless(key, keys[i]))
            return true;
    }
    return mj_span_ends(key, "-by") || mj_span_ends(key, "-By");
}

/* Ordinary mail has `Cc:` and `Link:` too. */
static bool
shows_commit_message(MjSpan line)
{
    const MjSpan key = mj_field_name(line);

    return mj_span_is(line, "---") || (mj_is_trailer_key(key) && !mj_span_is_caseless(key, "Cc") &&
                                       !mj_span_is_caseless(key, "Link"));
}

bool
mj_is_patch(const MjLines *lines, bool is_draft)
{
    bool has_commit_message = !is_draft;

    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        const MjSpan bare = mj_span_chomp(line->whole);

        if ((has_commit_message && mj_starts_diff(line)) || starts_pull_request(bare))
            return true;
        has_commit_message = has_commit_message || shows_commit_message(bare);
    }
    return false;
}
