#include "text/tidy/safelink.h"

#include "text/tidy/edit.h"
#include "text/tidy/link.h"
#include "text/tidy/verbatim.h"

/* Each organisation that a message passes may rewrite its links again. */
enum { MAX_LAYERS = 8 };

bool
mj_is_safelink(MjSpan link)
{
    if (!mj_span_starts(link, "https://"))
        return false;

    const MjSpan rest = mj_span_skip(link, strlen("https://"));
    size_t len = 0;

    while (g_ascii_isalnum(mj_span_at(rest, len)) || mj_is_one_of(mj_span_at(rest, len), ".-"))
        len++;

    const MjSpan host = mj_span_head(rest, len);

    /* After `@` or another character, the real host would be still to come. */
    return mj_is_one_of(mj_span_at(rest, len), "/?") &&
           mj_span_ends(host, ".safelinks.protection.outlook.com");
}

/* NULL if SAFELINK names no target, or more than one. */
static char *
peel(MjSpan safelink)
{
    const MjSpan query = mj_span_find(safelink, "?");

    if (!mj_span_starts(query, "?url=") || mj_span_has(query, "&url="))
        return NULL;
    return g_uri_unescape_segment(query.data + strlen("?url="), mj_span_find(query, "&").data,
                                  NULL);
}

static char *
real_target(MjSpan safelink)
{
    g_autofree char *target = peel(safelink);

    for (size_t i = 1; i < MAX_LAYERS && target != NULL && mj_is_safelink(mj_span_of(target));
         i++) {
        g_autofree char *outer = target;

        target = peel(mj_span_of(outer));
    }
    if (target == NULL || !g_utf8_validate(target, -1, NULL) ||
        mj_target_kind(mj_span_of(target)) != MJ_TARGET_WEB || mj_is_safelink(mj_span_of(target)))
        return NULL;
    return g_steal_pointer(&target);
}

static void
decode_line(const MjLine *line, GString *out)
{
    for (MjSpan rest = line->text; rest.len > 0;) {
        const MjSpan link = mj_find_link(rest);
        g_autofree char *target =
            mj_is_safelink(link) && !mj_link_is_cut(line, link) ? real_target(link) : NULL;

        mj_span_append(out, mj_span_between(rest.data, link.data));
        mj_span_append(out, target != NULL ? mj_span_of(target) : link);
        rest = mj_span_between(mj_span_end(link), mj_span_end(rest));
    }
}

void
mj_decode_safelinks(MjLines *lines)
{
    g_autoptr(GString) text = g_string_new(NULL);

    for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
        if (mj_is_verbatim(line))
            continue;
        decode_line(line, g_string_truncate(text, 0));
        mj_reword_line(lines, line, mj_span_of_string(text));
    }
}
