#include "text/mend/stable.h"

#include "text/mend/mend.h"
#include "text/set/set.h"

enum { MAX_TRIES = 4 };

/* Holds each of LINES that one of the TEARS, or a line next to it, was made from. Both arrays are
 * in the order of the input. */
static void
hold_sources(MjLines *lines, const GArray *tears)
{
    MjLine *line = lines->all;

    for (size_t i = 0; i < tears->len; i++) {
        const MjTear *tear = &g_array_index(tears, MjTear, i);
        const MjLine *last = mj_is_past_end(tear->line + 1) ? tear->line : tear->line + 1;

        while (line->source.data < tear->anchor->source.data)
            line++;
        for (; !mj_is_past_end(line) && line->source.data < mj_span_end(last->source); line++)
            line->is_held = true;
        line--;
    }
}

bool
mj_set_mended_lines(MjLines *lines, const MjStyle *style, MjLines *out, GError **error)
{
    for (int tries = 1; mj_set_lines(lines, style, out, error); tries++) {
        g_autoptr(GArray) tears = mj_find_tears(out, style);

        if (tears->len == 0 || tries == MAX_TRIES)
            return true;
        hold_sources(lines, tears);
        mj_lines_clear(out);
    }
    return false;
}
