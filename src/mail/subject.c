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

bool
mj_subject_announces_patch(MjSpan subject)
{
    bool in_brackets = false;

    for (size_t i = 0; i < subject.len; i++) {
        const MjSpan rest = mj_span_skip(subject, i);

        if (rest.data[0] == '[' || rest.data[0] == ']')
            in_brackets = rest.data[0] == '[';
        else if (in_brackets && mj_span_starts_caseless(rest, "PATCH"))
            return !g_ascii_isalpha(subject.data[i - 1]);
        else if (rest.data[0] == ':' && ends_in_reply_prefix(mj_span_head(subject, i)))
            return false;
    }
    return false;
}
