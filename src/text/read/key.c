#include "text/read/key.h"

#include "base/quote.h"

enum { MAX_KEY_WORDS = 3, MAX_KEY_BYTES = 40 };

/* Outlook sets its keys in bold, which comes out as *From:* */
static bool
can_follow_key(MjSpan rest)
{
    return rest.len == 0 || mj_indent_length(rest) > 0 || rest.data[0] == '*';
}

MjSpan
mj_key_of(MjSpan text)
{
    const MjSpan start = mj_span_head(text, MAX_KEY_BYTES);
    const MjSpan colon = mj_span_find(start, ":");
    const MjSpan wide_colon = mj_span_find(start, "：");
    const MjSpan key = mj_span_between(text.data, MIN(colon.data, wide_colon.data));
    const bool wide_colon_is_first = wide_colon.data < colon.data;
    const bool is_key =
        wide_colon_is_first || (colon.len > 0 && can_follow_key(mj_span_skip(text, key.len + 1)));

    return mj_span_head(
        key, is_key && mj_span_count(mj_span_trim(key), ' ') < MAX_KEY_WORDS ? key.len : 0);
}
