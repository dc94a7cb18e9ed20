#include "mail/subject.h"

/* Re:, AW:, SV: and so on, but not Fw: or Fwd:, which pass the patch along. */
static bool
ends_in_reply_prefix(MjSpan text)
{
    static const char *const prefixes[] = { "re", "aw", "sv", "antw", "odp", "res", "r" };
    size_t start = text.len;

    while (start > 0 && g_ascii_isalpha(text.data[start - 1]))
        start--;
    for (size_t i = 0; i < G_N_ELEMENTS(prefixes); i++) {
        if (mj_span_is_caseless(mj_span_skip(text, start), prefixes[i]))
            return true;
    }
    return false;
}

/* SUBJECT from the word PATCH on; empty unless it announces a patch. */
static MjSpan
find_announcement(MjSpan subject)
{
    const MjSpan none = mj_span_head(subject, 0);
    bool in_brackets = false;

    for (size_t i = 0; i < subject.len; i++) {
        const MjSpan rest = mj_span_skip(subject, i);

        if (rest.data[0] == '[' || rest.data[0] == ']')
            in_brackets = rest.data[0] == '[';
        else if (in_brackets && mj_span_starts_caseless(rest, "PATCH"))
            return g_ascii_isalpha(subject.data[i - 1]) ? none : rest;
        else if (rest.data[0] == ':' && ends_in_reply_prefix(mj_span_head(subject, i)))
            return none;
    }
    return none;
}

bool
mj_subject_announces_patch(MjSpan subject)
{
    return find_announcement(subject).len > 0;
}

bool
mj_subject_announces_cover_letter(MjSpan subject)
{
    const MjSpan rest = find_announcement(subject);
    MjSpan tags = mj_span_between(rest.data, mj_span_find(rest, "]").data);

    while ((tags = mj_span_skip(mj_span_find(tags, " 0"), 1)).len > 0) {
        const MjSpan total = mj_span_skip(tags, mj_span_run(tags, "0"));

        if (mj_span_at(total, 0) == '/' && g_ascii_isdigit(mj_span_at(total, 1)))
            return true;
    }
    return false;
}
