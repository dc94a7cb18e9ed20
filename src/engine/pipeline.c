#include "engine/pipeline.h"

#include "base/error.h"
#include "engine/survey.h"
#include "mail/amend.h"
#include "mail/content.h"
#include "mail/frame.h"
#include "mail/reversible/record.h"
#include "mail/reversible/restore.h"
#include "mail/splice.h"
#include "report/compare.h"
#include "report/diff.h"
#include "report/explain.h"
#include "text/text.h"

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
    mj_string_clear(&outcome->restored);
    mj_string_clear(&outcome->rewritten);
    mj_string_clear(&outcome->report);
}

GString *
mj_outcome_join(const MjOutcome *outcome)
{
    return mj_join(outcome->pieces);
}

static MjSource
source_of(const MjPart *part)
{
    if (part->flowed)
        return part->delsp ? MJ_SOURCE_FLOWED_DELSP : MJ_SOURCE_FLOWED;
    return part->transfer != MJ_TRANSFER_NONE ? MJ_SOURCE_FIXED : MJ_SOURCE_BARE;
}

static bool
set_text(const Job *job, MjPart *part, const MjContent *content, GError **error)
{
    const MjAction action = job->options->action;
    const MjSpan text = content->decoded.text;
    g_autoptr(GArray) verdicts =
        action == MJ_ACTION_EXPLAIN ? g_array_new(FALSE, FALSE, sizeof(MjVerdict)) : NULL;
    g_auto(MjSetText) set = { 0 };
    MjStyle style = job->options->style;

    style.crlf = content->crlf;
    style.is_draft = job->options->form == MJ_FORM_DRAFT;
    style.is_shown = job->options->form == MJ_FORM_DISPLAY;
    if (!mj_set_text(&set, text, source_of(part), &style, verdicts, error))
        return false;
    if (action == MJ_ACTION_EXPLAIN)
        mj_explain_text(&job->report, verdicts);
    if (set.result == NULL)
        return true;
    if (action == MJ_ACTION_DIFF)
        mj_diff(&job->report, text, mj_span_of_string(set.result));
    part->new_flowed = style.shape == MJ_SHAPE_FLOWED;
    return mj_content_replace(content, job->outcome->message, part, g_steal_pointer(&set.result),
                              error);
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
        return mj_preview(content.decoded.text, source_of(part), &job->options->style,
                          job->options->box, &job->outcome->previewed, job->report.out, error);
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
set_message(Job *job, MjSpan input)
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

/* Takes back all changes, and takes FAILURE over as the reason. */
static void
leave_message(Job *job, GError *failure)
{
    job->outcome->changed = false;
    job->report.part_number = 0;
    job->report.part_type = NULL;
    if (job->options->action == MJ_ACTION_DIFF)
        g_string_truncate(job->report.out, 0);
    g_clear_error(&job->outcome->warning);
    pass_over(job, failure);
}

static void
explain_message(const Job *job, const char *finding)
{
    g_autofree char *line = g_strconcat(job->report.name, ": ", finding, NULL);

    if (job->options->action == MJ_ACTION_EXPLAIN)
        mj_report_line(&job->report, MJ_TINT_BOLD, "", mj_span_of(line));
}

static void
set_reversibly(Job *job, MjSpan input)
{
    MjOutcome *outcome = job->outcome;
    GError *failure = NULL;

    set_message(job, input);
    if (!outcome->changed)
        return;
    outcome->rewritten = mj_record(outcome->message, job->options->form == MJ_FORM_MBOX, &failure);
    if (outcome->rewritten == NULL) {
        g_prefix_error(&failure, "left unchanged, since it cannot be made reversible: ");
        leave_message(job, failure);
    } else {
        explain_message(job, "made reversible");
    }
}

static bool
restore(Job *job, MjSpan input)
{
    const size_t length = mj_message_length(input, job->options->form);
    MjOutcome *outcome = job->outcome;
    GError *failure = NULL;

    outcome->restored =
        mj_restore(mj_span_head(input, length), job->options->form == MJ_FORM_MBOX, &failure);
    if (outcome->restored == NULL) {
        g_prefix_error(&failure, "cannot be restored: ");
        leave_message(job, failure);
        outcome->refused = job->options->restore;
        return false;
    }
    mj_span_append(outcome->restored, mj_span_skip(input, length));
    explain_message(job, job->options->restore ? "restored" : "restored, and set anew");
    return true;
}

/* What is reversible stays so, asked or not: setting it as it stands would spoil its field. */
static void
restore_first(Job *job, MjSpan input)
{
    MjOutcome *outcome = job->outcome;

    if (!restore(job, input))
        return;
    if (!job->options->restore)
        set_reversibly(job, mj_span_of_string(outcome->restored));
    if (!outcome->changed && outcome->warning == NULL)
        outcome->rewritten = g_steal_pointer(&outcome->restored);
    outcome->changed = outcome->rewritten != NULL &&
                       !mj_is_same_rewriting(input, mj_span_of_string(outcome->rewritten));
    if (job->options->action == MJ_ACTION_DIFF)
        g_string_truncate(job->report.out, 0);
    if (job->options->action == MJ_ACTION_DIFF && outcome->changed)
        mj_compare_messages(job->report, input, mj_span_of_string(outcome->rewritten));
}

static void
treat_input(Job *job, MjSpan input)
{
    const MjOptions *options = job->options;
    const bool previews = options->action == MJ_ACTION_BOX;
    GError *failure = NULL;

    if (!previews && mj_is_reversible(input) && mj_takes_as_message(input, options->form))
        restore_first(job, input);
    else if (options->restore)
        explain_message(job, "nothing to restore");
    else if (options->reversible)
        set_reversibly(job, input);
    else
        set_message(job, input);
    if (options->restore &&
        !mj_check_one_message(input, mj_message_length(input, options->form), &failure))
        pass_over(job, failure);
}

/* An editor can save a whole message, head and all, as UTF-16 or with CR for line ends. */
static bool
is_resaved(MjSpan input, const MjOptions *options, MjDecoded *decoded)
{
    const bool looks_so =
        mj_span_has_byte(mj_span_head(input, sizeof(gunichar)), '\0') || mj_is_cr_only(input);

    return looks_so && options->form != MJ_FORM_TEXT &&
           mj_charset_decode(decoded, input, NULL, NULL) && mj_is_message(decoded->text);
}

static GArray *
one_piece(MjSpan bytes)
{
    return g_array_append_vals(g_array_new(FALSE, FALSE, sizeof(MjSpan)), &bytes, 1);
}

static GArray *
changed_pieces(const MjOutcome *outcome)
{
    return outcome->rewritten != NULL ? one_piece(mj_span_of_string(outcome->rewritten))
                                      : mj_splice(outcome->message);
}

/* Puts the output back into the form that the input was saved in. */
static void
resave(Job *job, const MjDecoded *decoded)
{
    g_autoptr(GArray) pieces = changed_pieces(job->outcome);
    GError *failure = NULL;
    GString *bytes = mj_charset_encode(decoded, mj_join(pieces), &failure);

    mj_string_clear(&job->outcome->rewritten);
    job->outcome->rewritten = bytes;
    if (bytes == NULL)
        leave_message(job, failure);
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
    treat_input(&job, resaved ? decoded.text : input);
    if (outcome->changed && resaved)
        resave(&job, &decoded);
    if (!mj_action_writes_text(options->action))
        outcome->pieces = one_piece(mj_span_of_string(outcome->report));
    else
        outcome->pieces = outcome->changed ? changed_pieces(outcome) : one_piece(input);
}
