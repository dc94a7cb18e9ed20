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

/* Signed-off-by: and its kin. */
static bool
is_trailer(MjSpan line)
{
    const MjSpan name = mj_field_name(line);

    return mj_span_ends(name, "-by") || mj_span_is(name, "Fixes") || mj_span_is(name, "Change-Id");
}

bool
mj_is_patch(const MjLines *lines, bool is_draft)
{
    bool has_commit_message = !is_draft;

    for (const MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        const MjSpan bare = mj_span_chomp(line->whole);

        if ((has_commit_message && mj_starts_diff(line)) || starts_pull_request(bare))
            return true;
        has_commit_message = has_commit_message || mj_span_is(bare, "---") || is_trailer(bare);
    }
    return false;
}
