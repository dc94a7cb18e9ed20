#include "text/read/patch.h"

#include "base/field.h"

bool
mj_is_diff_header(MjSpan line)
{
    if (mj_span_starts(line, "@@ -") || mj_span_starts(line, "@@@ -"))
        return g_ascii_isdigit(mj_span_at(line, mj_span_run(line, "@") + strlen(" -")));
    return mj_span_starts(line, "diff --git ");
}

/* The diffs that have no hunk header: `diff -c`, plain `diff`, and a mangled unified one. */
static bool
lines_start_diff(MjSpan first, MjSpan second)
{
    if (mj_span_starts(second, "+++ "))
        return mj_span_starts(first, "--- ");
    if (mj_span_starts(second, "*** "))
        return mj_span_starts(first, "***************") && mj_span_ends(second, " ****");
    if (mj_span_starts(second, "< ") || mj_span_starts(second, "> ")) {
        const MjSpan command = mj_span_skip(first, mj_span_run(first, "0123456789,"));

        return command.len < first.len && command.len > 1 && mj_is_one_of(command.data[0], "acd") &&
               mj_span_run(mj_span_skip(command, 1), "0123456789,") == command.len - 1;
    }
    return false;
}

/* Programs read what `git request-pull` writes, line by line. */
static bool
starts_pull_request(MjSpan line)
{
    return mj_span_starts(line, "The following changes since commit ") && mj_span_last(line) == ':';
}

bool
mj_starts_diff(MjSpan text)
{
    if (!mj_is_one_of(mj_span_at(text, 0), "@d-*") && mj_span_digits(text) == 0)
        return false;

    const MjSpan line = mj_span_chomp(mj_span_take_line(&text));

    return mj_is_diff_header(line) ||
           lines_start_diff(line, mj_span_chomp(mj_span_first_line(text)));
}

/* Signed-off-by: and its kin. */
static bool
is_trailer(MjSpan line)
{
    const MjSpan name = mj_field_name(line);

    return mj_span_ends(name, "-by") || mj_span_is(name, "Fixes") || mj_span_is(name, "Change-Id");
}

bool
mj_is_patch(MjSpan text, bool is_draft)
{
    bool has_commit_message = !is_draft;

    while (text.len > 0) {
        if (has_commit_message && mj_starts_diff(text))
            return true;

        const MjSpan line = mj_span_chomp(mj_span_take_line(&text));

        if (starts_pull_request(line))
            return true;
        has_commit_message = has_commit_message || mj_span_is(line, "---") || is_trailer(line);
    }
    return false;
}
