#include "pipeline.h"

#include "base/error.h"
#include "mail/amend.h"
#include "mail/content.h"
#include "mail/frame.h"
#include "mail/splice.h"
#include "report/diff.h"
#include "report/explain.h"
#include "survey.h"
#include "text/flowed.h"
#include "text/reflow.h"

typedef struct {
    MjOutcome *outcome;
    const MjOptions *options;
    MjReport report;
} Job;

void
mj_outcome_clear(MjOutcome *outcome)
{
    g_clear_pointer(&outcome->pieces, g_array_unref);
    g_clear_pointer(&outcome->message, mj_message_free);
    g_clear_error(&outcome->warning);
    mj_string_clear(&outcome->report);
}

GString *
mj_outcome_join(const MjOutcome *outcome)
{
    return mj_join(outcome->pieces);
}

static MjSource
source_of(const MjPart *part, MjForm form)
{
    if (part->flowed)
        return part->delsp ? MJ_SOURCE_FLOWED_DELSP : MJ_SOURCE_FLOWED;
    if (part->transfer != MJ_TRANSFER_NONE)
        return MJ_SOURCE_FIXED;
    return form == MJ_FORM_DRAFT ? MJ_SOURCE_DRAFT : MJ_SOURCE_BARE;
}

static bool
preview_text(const Job *job, const MjPart *part, MjSpan text, GError **error)
{
    size_t widest = 0;
    g_autoptr(GString) joined =
        part->flowed ? mj_unflow(text, (MjUnflow){ .delsp = part->delsp }, &widest) : NULL;

    return mj_preview(joined != NULL ? mj_span_of_string(joined) : text, &job->options->style,
                      job->options->box, &job->outcome->previewed, job->report.out, error);
}

static bool
set_text(const Job *job, MjPart *part, const MjContent *content, GError **error)
{
    const MjAction action = job->options->action;
    const MjSpan text = content->decoded.text;
    g_autoptr(GArray) verdicts =
        action == MJ_ACTION_EXPLAIN ? g_array_new(FALSE, FALSE, sizeof(MjVerdict)) : NULL;
    g_auto(MjReflow) reflow = { 0 };
    MjStyle style = job->options->style;

    style.crlf = content->crlf;
    if (!mj_reflow(&reflow, text, source_of(part, job->options->form), &style, verdicts, error))
        return false;
    if (action == MJ_ACTION_EXPLAIN)
        mj_explain_text(&job->report, verdicts);
    if (reflow.result == NULL)
        return true;
    if (action == MJ_ACTION_DIFF)
        mj_diff(&job->report, text, mj_span_of_string(reflow.result));
    part->new_flowed = style.shape == MJ_SHAPE_FLOWED;
    return mj_content_replace(content, part, g_steal_pointer(&reflow.result), error);
}

static bool
treat_part(const Job *job, MjPart *part, GError **error)
{
    g_auto(MjContent) content = { 0 };

    if (part->role == MJ_PART_BROKEN)
        return MJ_FAIL(error, MJ_ERROR_UNDECODABLE, "a part is broken");
    if (part->role != MJ_PART_TEXT || part->body.len == 0) {
        if (job->options->action == MJ_ACTION_EXPLAIN)
            mj_explain_part(&job->report, part->role);
        return true;
    }
    if (!mj_content_read(&content, part, error))
        return false;
    if (job->options->action == MJ_ACTION_BOX)
        return preview_text(job, part, content.decoded.text, error);
    return set_text(job, part, &content, error);
}

/* Takes FAILURE over. */
static void
pass_over(const Job *job, GError *failure)
{
    if (job->options->action == MJ_ACTION_EXPLAIN)
        mj_explain_failure(&job->report, failure);
    if (job->outcome->warning == NULL)
        job->outcome->warning = failure;
    else
        g_error_free(failure);
}

static void
treat_message(Job *job, MjSpan input)
{
    MjMessage *message = job->outcome->message = mj_message_new(input);
    GError *failure = NULL;

    if (!mj_survey(message, job->options, &failure))
        pass_over(job, g_steal_pointer(&failure));
    for (size_t i = 0; i < message->parts->len; i++) {
        MjPart *part = mj_message_part(message, i);
        const size_t reported = job->report.out->len;

        job->report.part_number = message->parts->len > 1 ? i + 1 : 0;
        job->report.part_type = part->type;
        if (!treat_part(job, part, &failure)) {
            g_string_truncate(job->report.out, reported);
            pass_over(job, g_steal_pointer(&failure));
        }
        job->outcome->changed |= part->new_body != NULL;
    }
    mj_amend_heads(message);
}

/* An editor can save a whole message, head and all, as UTF-16 or with CR for line ends. */
static bool
is_resaved(MjSpan input, const MjOptions *options, MjDecoded *decoded)
{
    const bool looks_so = mj_span_has_byte(mj_span_head(input, sizeof(gunichar)), '\0') ||
                          (!mj_span_has_byte(input, '\n') && mj_span_has_byte(input, '\r'));

    return looks_so && options->form != MJ_FORM_TEXT &&
           mj_charset_decode(decoded, input, NULL, NULL) && mj_is_message(decoded->text);
}

/* Puts the output back into the form that the input was saved in. */
static void
resave(const Job *job, const MjDecoded *decoded, MjSpan input)
{
    MjOutcome *outcome = job->outcome;
    GError *failure = NULL;
    g_autoptr(GString) bytes = mj_charset_encode(decoded, mj_outcome_join(outcome), &failure);

    if (bytes == NULL) {
        pass_over(job, failure);
        outcome->changed = false;
    }
    mj_span_append(outcome->report, bytes != NULL ? mj_span_of_string(bytes) : input);
    g_clear_pointer(&outcome->pieces, g_array_unref);
}

void
mj_pipeline_run(MjOutcome *outcome, MjSpan input, const char *name, const MjOptions *options)
{
    Job job = { outcome,
                options,
                { .out = g_string_new(NULL), .name = name, .colour = options->colour } };
    g_auto(MjDecoded) decoded = { 0 };
    const bool resaved = is_resaved(input, options, &decoded);

    outcome->report = job.report.out;
    treat_message(&job, resaved ? decoded.text : input);
    if (mj_action_writes_text(options->action))
        outcome->pieces = mj_splice(outcome->message);
    if (mj_action_writes_text(options->action) && resaved)
        resave(&job, &decoded, input);
    if (outcome->pieces == NULL) {
        const MjSpan report = mj_span_of_string(outcome->report);

        outcome->pieces =
            g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(MjSpan)), &report, 1);
    }
}
