#include "text/read/key.h"

enum { MAX_KEY_WORDS = 3, MAX_KEY_BYTES = 40 };

MjSpan
mj_key_of(MjSpan text)
{
    const MjSpan start = mj_span_head(text, MAX_KEY_BYTES);
    const MjSpan colon = mj_span_find(start, ":");
    const MjSpan wide_colon = mj_span_find(start, "：");
    const MjSpan key = mj_span_between(text.data, MIN(colon.data, wide_colon.data));
    /* Outlook sets its keys in bold, which comes out as *From:* */
    const bool is_key = wide_colon.len > colon.len ||
                        (colon.len > 0 && (key.len + 1 == text.len ||
                                           mj_is_one_of(text.data[key.len + 1], " \t*\xC2")));

    return mj_span_head(
        key, is_key && mj_span_count(mj_span_trim(key), ' ') < MAX_KEY_WORDS ? key.len : 0);
}
