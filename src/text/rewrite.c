#include "text/rewrite.h"

#include "base/bounds.h"
#include "text/judge/judge.h"
#include "text/read/scanner.h"
#include "text/set/looks.h"

typedef struct {
    const MjStyle *style;
    MjTypesetter *typesetter;
    MjBlock *proof; /* a result, as a second run would read it */
    GString *scratch;
    GArray *verdicts;
    GString *out;
} Writer;

/* In flowed text a final space would join a kept line to the next. After a stray CR it stays,
 * or that would become part of the line end. */
static void
keep_line(const MjStyle *style, const MjLine *line, GString *out)
{
    if (style->shape != MJ_SHAPE_FLOWED || line->text.len == 0 ||
        mj_span_last(line->text) == '\r') {
        mj_span_append(out, line->whole);
        return;
    }
    mj_span_append(out, mj_span_between(line->whole.data, mj_span_end(line->text)));
    mj_span_append(out, mj_line_ending(line));
}

static MjSpan
text_of(MjParagraph paragraph)
{
    return mj_span_between(paragraph.first->line.whole.data,
                           mj_span_end(paragraph.last->line.whole));
}

/* Where neither a blank line nor a marker follows, only a short last line shows the end. */
static MjLastLine
choose_last_line(const MjStyle *style, MjParagraph paragraph)
{
    const MjRow *next = paragraph.last + 1;

    if (style->last_line == MJ_LAST_LINE_AUTO && next < mj_block_end(paragraph.block) &&
        !next->marker.is_sure)
        return MJ_LAST_LINE_NATURAL;
    return style->last_line;
}

/* Appends the paragraph, set, and returns NULL; or returns why it is better left. */
static const char *
try_to_set(const Writer *writer, MjParagraph paragraph, GString *out)
{
    const MjBlock *block = paragraph.block;

    if (paragraph.first == paragraph.last && paragraph.first->columns <= writer->style->width)
        return "one line, fits";
    /* Setting it would put the rest of its last line further from where that belongs. */
    if (block->context.torn && paragraph.last + 1 == mj_block_end(block) &&
        !mj_row_is_closed(paragraph.last))
        return "torn quote";
    return mj_typeset(writer->typesetter, paragraph, choose_last_line(writer->style, paragraph),
                      out)
               ? NULL
               : "no safe break";
}

/* Writes a block that has been judged. */
static void
write_block(const Writer *writer, const MjBlock *block, GArray *verdicts, GString *out)
{
    for (const MjRow *row = block->rows; row < mj_block_end(block);) {
        const MjParagraph paragraph = mj_paragraph_at(block, row);
        const bool is_layout = row->role == MJ_ROLE_LAYOUT;
        const char *obstacle = is_layout ? NULL : try_to_set(writer, paragraph, out);
        MjVerdict verdict = { text_of(paragraph), !is_layout && obstacle == NULL, obstacle };

        if (verdicts != NULL && is_layout)
            verdict.reason = mj_why_layout(block, row);
        else if (verdicts != NULL && verdict.is_set)
            verdict.reason = mj_is_list_item(paragraph) ? "list item" : "prose";
        mj_note_verdict(verdicts, verdict);
        for (; row <= paragraph.last; row++) {
            if (!verdict.is_set)
                keep_line(writer->style, &row->line, out);
        }
    }
}

static bool
is_one_paragraph(const MjBlock *block)
{
    return mj_paragraph_at(block, block->rows).last + 1 == mj_block_end(block);
}

/* The judge may read set text wrongly: a short line above a link now looks meant. */
static bool
is_set_already(const Writer *writer, const MjBlock *block)
{
    const MjParagraph all = { block, block->rows, mj_block_end(block) - 1 };
    GString *scratch = g_string_truncate(writer->scratch, 0);

    return (!is_one_paragraph(block) &&
            mj_typeset(writer->typesetter, all, writer->style->last_line, scratch) &&
            mj_span_equal(mj_span_of_string(scratch), block->text)) ||
           mj_looks_set(writer->typesetter, block, scratch);
}

static bool
is_done(const Writer *writer, MjSpan text, MjContext context)
{
    writer->proof->context = context;
    mj_block_read(writer->proof, text, writer->style->is_shown);
    mj_judge(writer->proof, writer->style->force);
    write_block(writer, writer->proof, NULL, g_string_truncate(writer->scratch, 0));
    return mj_span_equal(mj_span_of_string(writer->scratch), text) ||
           is_set_already(writer, writer->proof);
}

/* Returns why RESULT is not to replace BLOCK, or NULL. */
static const char *
find_objection(const Writer *writer, const MjBlock *block, MjSpan result)
{
    if (mj_span_equal(result, block->text) || is_set_already(writer, block))
        return "already set";
    /* A paragraph's lines follow from its words, so such a result is done. */
    if (is_one_paragraph(block) && !(block->traits & MJ_WORD_SPACELESS) &&
        writer->style->shape != MJ_SHAPE_FLOWED)
        return NULL;
    return is_done(writer, result, block->context) ? NULL : "would misread";
}

static void
rewrite_block(const Writer *writer, MjBlock *block)
{
    GArray *verdicts = writer->verdicts;
    const size_t noted = verdicts != NULL ? verdicts->len : 0;
    const size_t from = writer->out->len;

    mj_judge(block, writer->style->force);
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
keep_region(const Writer *writer, const MjStretch *stretch)
{
    const MjLine line = mj_line_take(&(MjSpan){ stretch->text.data, stretch->text.len });
    const MjRegion region = stretch->region;
    const bool is_foreign =
        region == MJ_REGION_QUOTE || region == MJ_REGION_FORWARDED || region == MJ_REGION_DIFF;

    if (region == MJ_REGION_ARMOUR || mj_is_signature_separator(&line) ||
        (is_foreign && writer->style->is_draft))
        mj_span_append(writer->out, line.whole);
    else
        keep_line(writer->style, &line, writer->out);
    mj_note_verdict(writer->verdicts, (MjVerdict){ line.whole, false, mj_region_name(region) });
}

GString *
mj_rewrite(MjSpan text, const MjStyle *style, GArray *verdicts, GError **error)
{
    g_autoptr(GString) out = g_string_sized_new(text.len + text.len / 8);
    g_autoptr(GString) scratch = g_string_new(NULL);
    g_auto(MjTypesetter) typesetter = mj_typesetter_open(style);
    g_auto(MjBlock) proof = { 0 };
    g_auto(MjScanner) scanner = { 0 };
    const Writer writer = { style, &typesetter, &proof, scratch, verdicts, out };

    for (mj_scanner_open(&scanner, text, style); mj_scanner_has_more(&scanner);) {
        MjStretch stretch;

        if (!mj_scanner_take(&scanner, &stretch, error))
            return NULL;
        if (stretch.block != NULL)
            rewrite_block(&writer, stretch.block);
        else
            keep_region(&writer, &stretch);
        mj_span_append(out, stretch.blanks);
        mj_note_verdict(verdicts,
                        (MjVerdict){ stretch.blanks, false, mj_region_name(MJ_REGION_BLANK) });
        if (!mj_check_growth(text.len, out->len, error))
            return NULL;
    }
    return g_steal_pointer(&out);
}
