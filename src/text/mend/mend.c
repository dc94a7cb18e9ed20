#include "text/mend/mend.h"

#include "text/mend/possible.h"
#include "text/mend/weights.h"
#include "text/read/region.h"

/* Mending a line can show that a line near it was torn too, by an earlier mailer. */
enum { MAX_ROUNDS = 4 };

static bool
is_torn(MjTear tear, const MjWraps *wraps)
{
    const MjSignWeight *weights = mj_sign_weights();
    const bool is_first = tear.line == tear.anchor + 1;
    int values[MJ_SIGN_COUNT];
    int worth = 0;

    mj_observe_tear(tear, wraps, values);
    for (MjSign sign = 0; sign < MJ_SIGN_COUNT; sign++)
        worth += values[sign] * (is_first ? weights[sign].first : weights[sign].later);
    return worth > 0;
}

GArray *
mj_find_tears(MjLines *lines, const MjStyle *style)
{
    GArray *tears = g_array_new(FALSE, FALSE, sizeof(MjTear));
    MjWraps wraps = { 0 };

    mj_find_regions(lines, style);
    mj_count_wraps(&wraps, lines);
    for (MjTear tear = { lines, lines->all, .line = lines->all }; !mj_is_past_end(tear.line);) {
        const bool is_found = mj_may_be_torn(tear.anchor, tear.line) && is_torn(tear, &wraps);

        if (is_found)
            g_array_append_val(tears, tear);
        mj_tear_advance(&tear, is_found);
    }
    return tears;
}

/* Gives LINE the lead of the line above it. */
static void
raise_line(MjLines *lines, MjLine *line, GString *scratch)
{
    mj_span_append(g_string_truncate(scratch, 0), mj_line_lead(line - 1));
    mj_span_append(scratch, mj_span_between(line->text.data, mj_span_end(line->whole)));
    mj_lines_edit(lines, line, mj_span_of_string(scratch));
    /* The lines of its source have too few marks to be given back. */
    line->has_soft_breaks = false;
}

void
mj_mend(MjLines *lines, const MjStyle *style)
{
    g_autoptr(GString) scratch = g_string_new(NULL);

    for (int round = 0; round < MAX_ROUNDS; round++) {
        g_autoptr(GArray) tears = mj_find_tears(lines, style);

        if (tears->len == 0)
            return;
        for (size_t i = 0; i < tears->len; i++)
            lines->all[g_array_index(tears, MjTear, i).line - lines->all].is_mended = true;
        /* What an earlier round mended rises again with the line that it goes on from. */
        for (MjLine *line = lines->all; !mj_is_past_end(line); line++) {
            if (line->is_mended && line->depth < line[-1].depth)
                raise_line(lines, line, scratch);
        }
    }
}
