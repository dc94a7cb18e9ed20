#include "text/tidy/verbatim.h"

#include "base/bounds.h"
#include "text/judge/rules.h"
#include "text/judge/wording.h"
#include "text/read/patch.h"
#include "text/read/region.h"
#include "text/set/roles.h"
#include "text/tidy/kind.h"
#include "text/tidy/link.h"

enum { SURE_COMMAND_SIGNS = 2 };

const MjRow *
mj_read_alone(MjBlock *block, const MjLine *line)
{
    if (line->whole.len > (size_t)MJ_MAX_BLOCK_MIB * MJ_MIB)
        return NULL;
    mj_block_read(block, (MjLineRange){ line, 1 }, true);
    return block->rows;
}

bool
mj_has_column_gap(MjSpan text)
{
    const MjMarker marker = mj_marker_read(text);

    text = mj_span_skip(text, marker.text.len + marker.gap.len);
    return mj_span_has(text, "   ") || mj_span_has_byte(text, '\t');
}

static bool
has_cells(const MjLine *line)
{
    return mj_has_column_gap(line->text) || mj_span_has(line->text, " | ");
}

/* Fields and logs are often aligned too. */
static bool
is_table_row(const MjLine *above, const MjRow *row, const MjLine *below)
{
    return has_cells(&row->line) && (has_cells(above) || has_cells(below)) && !mj_has_key(row) &&
           !mj_starts_with_level(row);
}

/* `example.org>` is no prompt if it ends a link that was broken ABOVE. */
static bool
has_prompt(const MjLine *above, const MjRow *row)
{
    const bool may_end_link = mj_span_last(row->words->text) == '>' &&
                              (row->word_count == 1 || mj_open_bracket(above->text).len > 0);

    return mj_starts_with_prompt(row) && !may_end_link && !mj_names_attachments(row);
}

static bool
is_command(const MjRow *row)
{
    const MjWord *name = mj_opening_word(row);
    const bool names_program = name->traits & MJ_WORD_COMMAND && name->traits & MJ_WORD_LOWER;

    return mj_count_command_signs(row) >= SURE_COMMAND_SIGNS ||
           (names_program && row->tally.common == 0) || mj_span_ends(row->line.text, " \\");
}

/* `std::cerr << "The gate is open" << std::endl`: all its speech lies between double quotes. */
static bool
is_code_around_string(const MjRow *row)
{
    bool in_string = false;
    bool has_operator = false;

    for (const MjWord *word = row->words; word <= mj_row_last_word(row); word++) {
        const size_t marks = mj_span_count(word->text, '"');

        if (!in_string && marks == 0 && word->traits & MJ_WORD_COMMON && word->width > 1)
            return false;
        has_operator |= !in_string && (mj_span_is(word->text, "<<") ||
                                       mj_span_has(mj_span_skip(word->text, 1), "(\""));
        in_string ^= marks % 2 == 1;
    }
    return has_operator && mj_span_has_byte(row->line.text, '"');
}

static bool
is_code(const MjRow *row)
{
    const MjSpan text = row->line.text;
    /* A list of addresses has semicolons and brackets too, and `=` in its links. */
    const MjSpan own = mj_span_between(text.data, mj_span_find(text, "<" MJ_MAILTO).data);
    const bool assigns = !(row->words->traits & MJ_WORD_SYMBOL) &&
                         (mj_span_has_byte(own, '=') || mj_span_has(own, "<-")) &&
                         (mj_starts_with_assignment(row) || mj_span_last(text) == ';');
    const bool starts_statement = row->words->traits & MJ_WORD_KEYWORD &&
                                  row->words->traits & MJ_WORD_LOWER && row->tally.technical > 0;
    const bool ends_call = mj_span_ends(own, ");") || mj_span_ends(own, "):");

    return (mj_is_comment(row) && row->word_count > 1) || assigns ||
           mj_is_one_of(mj_span_last(text), "{}") || is_code_around_string(row) ||
           (row->tally.common == 0 &&
            (starts_statement || (ends_call && row->tally.technical > 0)));
}

static MjVerbatim
classify(MjBlock *block, const MjLine *above, const MjLine *line, const MjStyle *style)
{
    const bool in_hunk = line->in_hunk || mj_is_diff_header(line->text);

    if (mj_region_is_untouchable(line->region))
        return MJ_VERBATIM_OTHER;
    if (line->text.len == 0)
        return in_hunk && line->depth > 0 ? MJ_VERBATIM_OTHER : MJ_VERBATIM_NO;

    const MjRow *row = mj_read_alone(block, line);

    if (row == NULL)
        return MJ_VERBATIM_NO;
    if (row->traits & MJ_WORD_CONTROL || (in_hunk && mj_rule_for(row, false) != NULL) ||
        mj_matches_keep_pattern(line, style) || is_table_row(above, row, line + 1))
        return MJ_VERBATIM_OTHER;
    if (has_prompt(above, row))
        return MJ_VERBATIM_CODE;
    /* A field or a log line may mention a command, but nobody will run it from there. */
    if (mj_is_labelled(row) || mj_is_log_line(row))
        return MJ_VERBATIM_NO;
    return is_command(row) || is_code(row) ? MJ_VERBATIM_CODE : MJ_VERBATIM_NO;
}

void
mj_mark_verbatim(MjLines *lines, const MjStyle *style)
{
    g_auto(MjBlock) block = { 0 };
    const MjLine *above = &lines->all[lines->count];

    mj_find_regions(lines, style);
    for (MjLine *line = lines->all; !mj_is_past_end(line); above = line++)
        line->verbatim = classify(&block, above, line, style);
}
