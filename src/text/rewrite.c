#include "text/rewrite.h"

#include "base/bounds.h"
#include "text/judge/judge.h"
#include "text/read/scanner.h"
#include "text/set/looks.h"

typedef struct {
    const MjStyle *style;
    MjTypesetter *typesetter;
    MjBlock *proof; /* a result, as a second run would read it */
    GArray *verdicts;
    GString *out;
} Writer;

void
mj_note_verdict(GArray *verdicts, MjSpan lines, bool is_set, const char *reason)
{
    if (verdicts != NULL && lines.len > 0)
        g_array_append_vals(verdicts, &(MjVerdict){ lines, is_set, reason }, 1);
}

/* In flowed text a final space would join a kept line to the next. After a stray CR it stays,
 * or that would become part of the line end. */
static void
keep_line(const MjStyle *style, const MjLine *line, GString *out)
{
    const bool may_flow =
        style->shape == MJ_SHAPE_FLOWED && line->text.len > 0 && mj_span_last(line->text) != '\r';
    const MjSpan ending = mj_line_ending(line);

    mj_span_append(
        out, mj_span_between(line->whole.data, may_flow ? mj_span_end(line->text) : ending.data));
    mj_span_append(out, ending);
}

/* Appends the paragraph, set, and returns NULL; or returns why it is better left. */
static const char *
try_to_set(const Writer *writer, MjParagraph paragraph, GString *out)
{
    const MjRow *next = paragraph.last + 1;
    const bool ends_block = next == mj_block_end(paragraph.block);
    MjLastLine last_line = writer->style->last_line;

    if (paragraph.first == paragraph.last && paragraph.first->columns <= writer->style->width)
        return "one line, fits";
    /* Setting it would put the rest of its last line further from where that belongs. */
    if (paragraph.block->context.torn && ends_block && !mj_row_is_closed(paragraph.last))
        return "torn quote";
    /* Where neither a blank line nor a marker follows, only a short last line shows the end. */
    if (last_line == MJ_LAST_LINE_AUTO && !ends_block && !next->marker.is_sure)
        last_line = MJ_LAST_LINE_NATURAL;
    return mj_typeset(writer->typesetter, paragraph, last_line, out) ? NULL : "no safe break";
}

static void
write_block(const Writer *writer, MjBlock *block, GArray *verdicts, GString *out)
{
    mj_judge(block, writer->style->force);
    for (const MjRow *row = block->rows; row < mj_block_end(block);) {
        const MjParagraph paragraph = mj_paragraph_at(block, row);
        const char *reason = row->role != MJ_ROLE_LAYOUT ? try_to_set(writer, paragraph, out) : "";
        const bool is_set = reason == NULL;

        if (verdicts != NULL && is_set)
            reason = mj_is_list_item(paragraph) ? "list item" : "prose";
        else if (verdicts != NULL && row->role == MJ_ROLE_LAYOUT)
            reason = mj_why_layout(block, row);
        mj_note_verdict(verdicts, mj_paragraph_text(paragraph), is_set, reason);
        for (; !is_set && row <= paragraph.last; row++)
            keep_line(writer->style, &row->line, out);
        row = paragraph.last + 1;
    }
}

static bool
is_done(const Writer *writer, MjSpan text, MjContext context)
{
    GString *again = g_string_truncate(writer->typesetter->scratch, 0);

    writer->proof->context = context;
    mj_block_read(writer->proof, text, writer->style->is_shown);
    write_block(writer, writer->proof, NULL, again);
    return mj_span_equal(mj_span_of_string(again), text) ||
           mj_looks_set(writer->typesetter, writer->proof);
}

/* Returns why RESULT is not to replace BLOCK, or NULL. */
static const char *
find_objection(const Writer *writer, const MjBlock *block, MjSpan result)
{
    if (mj_span_equal(result, block->text) || mj_looks_set(writer->typesetter, block))
        return "already set";
    /* The lines of a plain paragraph follow from its words, so such a result looks set. A wide gap
     * could make a bullet of a first word such as `o`. */
    if (mj_is_one_paragraph(block) && block->rows->margin == mj_block_end(block)[-1].margin &&
        (block->words->width > 1 || block->words->traits & MJ_WORD_PERSONAL) &&
        !(block->traits & MJ_WORD_SPACELESS) && writer->style->shape != MJ_SHAPE_FLOWED &&
        !writer->style->force)
        return NULL;
    return is_done(writer, result, block->context) ? NULL : "would misread";
}

static void
rewrite_block(const Writer *writer, MjBlock *block)
{
    GArray *verdicts = writer->verdicts;
    const size_t noted = verdicts != NULL ? verdicts->len : 0;
    const size_t from = writer->out->len;

    write_block(writer, block, verdicts, writer->out);

    const char *objection =
        find_objection(writer, block, mj_span_skip(mj_span_of_string(writer->out), from));

    if (objection == NULL)
        return;
    mj_span_append(g_string_truncate(writer->out, from), block->text);
    for (size_t i = noted; verdicts != NULL && i < verdicts->len; i++) {
        MjVerdict *verdict = &g_array_index(verdicts, MjVerdict, i);

        if (verdict->is_set)
            *verdict = (MjVerdict){ verdict->lines, false, objection };
    }
}

/* In a flowed draft, the soft breaks of what is quoted or forwarded are the mailer's own. */
static void
keep_region(const Writer *writer, MjRegion region, MjSpan text)
{
    const MjLine line = mj_line_take(&text);
    const bool is_foreign =
        region == MJ_REGION_QUOTE || region == MJ_REGION_FORWARDED || region == MJ_REGION_DIFF;

    if (region == MJ_REGION_ARMOUR || mj_is_signature_separator(&line) ||
        (is_foreign && writer->style->is_draft))
        mj_span_append(writer->out, line.whole);
    else
        keep_line(writer->style, &line, writer->out);
    mj_note_verdict(writer->verdicts, line.whole, false, mj_region_name(region));
}

GString *
mj_rewrite(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error)
{
    g_autoptr(GString) out = g_string_sized_new(text.len + text.len / 8);
    g_auto(MjTypesetter) typesetter = mj_typesetter_open(style);
    g_auto(MjBlock) proof = { 0 };
    g_auto(MjScanner) scanner = { 0 };
    const Writer writer = { style, &typesetter, &proof, verdicts, out };

    if (!mj_scanner_open(&scanner, text, style, error))
        return NULL;
    while (mj_scanner_has_more(&scanner)) {
        MjStretch stretch;

        if (!mj_scanner_take(&scanner, &stretch, error))
            return NULL;
        if (stretch.block != NULL)
            rewrite_block(&writer, stretch.block);
        else
            keep_region(&writer, stretch.region, stretch.text);
        mj_span_append(out, stretch.blanks);
        mj_note_verdict(verdicts, stretch.blanks, false, mj_region_name(MJ_REGION_BLANK));
        if (!mj_check_growth(text.len, out->len, error))
            return NULL;
    }
    return g_steal_pointer(&out);
}
