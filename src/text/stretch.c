#include "text/stretch.h"

#include "text/classify.h"
#include "text/settled.h"
#include "text/verify.h"

MjFormatter
mj_formatter_open(const MjStyle *style, GArray *verdicts, GString *out)
{
    return (MjFormatter){ mj_typesetter_new(style), mj_block_new(), mj_block_new(),
                          g_string_new(NULL),       verdicts,       out };
}

void
mj_formatter_clear(MjFormatter *formatter)
{
    mj_typesetter_free(formatter->typesetter);
    mj_block_free(formatter->block);
    mj_block_free(formatter->proof);
    mj_string_clear(&formatter->scratch);
}

static void
note(const MjFormatter *formatter, MjSpan lines, MjReason reason)
{
    const MjVerdict verdict = { lines, reason };
    GArray *verdicts = formatter->verdicts;

    if (verdicts == NULL)
        return;
    if (verdicts->len > 0 && g_array_index(verdicts, MjVerdict, verdicts->len - 1).reason == reason)
        g_array_index(verdicts, MjVerdict, verdicts->len - 1).lines.len += lines.len;
    else
        g_array_append_val(verdicts, verdict);
}

/* In flowed text a final space would join a kept line to the next. After a stray CR it stays,
 * or that would become part of the line end. */
static void
keep_line(const MjStyle *style, const MjLine *line, GString *out)
{
    if (style->shape != MJ_SHAPE_FLOWED || mj_span_last(line->text) == '\r') {
        mj_span_append(out, line->whole);
        return;
    }
    mj_span_append(out, mj_span_between(line->whole.data, mj_span_end(line->text)));
    mj_span_append(out, mj_line_ending(line));
}

/* Classifies BLOCK and writes it to OUT. Each row is left with the reason for its fate. */
static void
set_paragraphs(MjTypesetter *typesetter, MjBlock *block, GString *out)
{
    mj_classify(block, &typesetter->style);
    for (size_t first = 0; first < block->row_count;) {
        const MjParagraph paragraph = mj_paragraph_at(block, first);
        const MjReason kind = block->rows[first].reason;
        const MjReason fate =
            mj_reason_is_settable(kind) ? mj_typeset(typesetter, paragraph, out) : kind;

        for (; first < paragraph.end; first++) {
            if (fate != MJ_REASON_PROSE) {
                block->rows[first].reason = fate;
                keep_line(&typesetter->style, &block->rows[first].line, out);
            }
        }
    }
}

/* A block that was one paragraph is settled now, if its first two lines still show its margins
 * and no word stands alone at its head. Flowed text is never sure to be: a line that is merely kept
 * loses its soft break. */
static bool
is_surely_settled(const MjFormatter *formatter, MjSpan result)
{
    const MjBlock *block = formatter->block;
    const MjLine head = mj_line_take(&result);

    return mj_paragraph_at(block, 0).end == block->row_count &&
           mj_reason_is_settable(block->rows[0].reason) && !block->has_spaceless &&
           result.len > 0 && mj_span_has_byte(head.text, ' ') &&
           formatter->typesetter->style.shape != MJ_SHAPE_FLOWED;
}

/* Elsewhere a kept line can come to look like part of its neighbour, so the result is read once
 * more. */
static bool
reads_back(const MjFormatter *formatter, MjSpan result)
{
    const MjBlock *block = formatter->block;

    if (is_surely_settled(formatter, result))
        return true;
    mj_block_read(formatter->proof, result, block->context);
    set_paragraphs(formatter->typesetter, formatter->proof,
                   g_string_truncate(formatter->scratch, 0));
    return mj_span_equal(mj_span_of_string(formatter->scratch), result) ||
           mj_block_is_settled(formatter->typesetter, formatter->proof, formatter->scratch);
}

static bool
format_block(const MjFormatter *formatter, const MjStretch *stretch, GError **error)
{
    MjBlock *block = formatter->block;
    const size_t from = formatter->out->len;
    MjReason overruled = MJ_REASON_PROSE;

    mj_block_read(block, stretch->text, stretch->context);
    set_paragraphs(formatter->typesetter, block, formatter->out);

    const MjSpan result = mj_span_skip(mj_span_of_string(formatter->out), from);

    if (mj_span_equal(result, block->text) ||
        mj_block_is_settled(formatter->typesetter, block, formatter->scratch))
        overruled = MJ_REASON_ALREADY_SET;
    else if (!reads_back(formatter, result))
        overruled = MJ_REASON_UNSTABLE;
    else if (!mj_verify(block->text, result, error))
        return false;
    if (overruled != MJ_REASON_PROSE)
        mj_span_append(g_string_truncate(formatter->out, from), block->text);
    for (const MjRow *row = block->rows; row < block->rows + block->row_count; row++)
        note(formatter, row->line.whole,
             mj_reason_is_settable(row->reason) && overruled != MJ_REASON_PROSE ? overruled
                                                                                : row->reason);
    return true;
}

static void
keep_stretch(const MjFormatter *formatter, const MjStretch *stretch)
{
    MjSpan rest = stretch->text;
    const MjLine line = mj_line_take(&rest);

    if (stretch->reason == MJ_REASON_ARMOUR || line.text.len == 0 ||
        mj_is_signature_separator(&line))
        mj_span_append(formatter->out, line.whole);
    else
        keep_line(&formatter->typesetter->style, &line, formatter->out);
    note(formatter, line.whole, stretch->reason);
}

bool
mj_format_stretch(const MjFormatter *formatter, const MjStretch *stretch, GError **error)
{
    if (stretch->reason == MJ_REASON_PROSE)
        return format_block(formatter, stretch, error);
    keep_stretch(formatter, stretch);
    return true;
}
