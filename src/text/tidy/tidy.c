#include "text/tidy/tidy.h"

#include "base/bounds.h"
#include "text/set/set.h"
#include "text/tidy/blanks.h"
#include "text/tidy/clutter.h"
#include "text/tidy/dividers.h"
#include "text/tidy/numbers.h"
#include "text/tidy/rejoin.h"
#include "text/tidy/safelink.h"
#include "text/tidy/unwrap.h"
#include "text/tidy/verbatim.h"
#include "text/tidy/wrap.h"
#include "text/verify/verify.h"

/* A broken link may be seen whole only once the links inside it are gone. */
enum { ROUNDS = 2 };

static bool
verify(const MjLines *tidied, const MjLines *wrapped, GError **error)
{
    g_autoptr(GString) before = mj_lines_write(tidied);
    g_autoptr(GString) after = mj_lines_write(wrapped);

    return mj_check_growth(before->len, after->len, error) &&
           mj_verify((MjCheckedText){ .text = mj_span_of_string(before) },
                     (MjCheckedText){ .text = mj_span_of_string(after) }, error);
}

GString *
mj_tidy_and_set(MjLines *lines, const MjStyle *style, GError **error)
{
    mj_mark_verbatim(lines, style);
    mj_decode_safelinks(lines);
    for (size_t i = 0; i < ROUNDS; i++) {
        mj_rejoin_links(lines);
        mj_remove_clutter(lines);
    }
    mj_unwrap_lines(lines);
    mj_squeeze_blank_lines(lines);
    mj_shorten_dividers(lines, mj_window_of(style));

    g_autoptr(GPtrArray) links = mj_number_links(lines, style->width);
    g_auto(MjLines) set = { 0 };
    g_auto(MjLines) wrapped = mj_lines_new(lines->count);

    if (!mj_set_lines(lines, style, &set, error))
        return NULL;
    mj_wrap_wide_lines(&set, style, &wrapped);
    if (!verify(lines, &wrapped, error))
        return NULL;
    mj_list_links(&wrapped, links, style);
    return mj_lines_write(&wrapped);
}
