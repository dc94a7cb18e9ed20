#include "fuzz/targets.h"

#include "base/ascii.h"
#include "base/bounds.h"
#include "cli/contest.h"
#include "cli/outcome.h"
#include "engine/survey.h"
#include "fuzz/unflow.h"
#include "mail/content.h"
#include "mail/frame.h"
#include "mail/reversible/restore.h"
#include "support/promises.h"
#include "support/short_cut.h"

static MjOptions
options_for(MjSpan input, MjForm form)
{
    static const size_t widths[] = { 72, 40, 20, 60, 9, 100, 31 };
    static const MjShape shapes[] = {
        MJ_SHAPE_JUSTIFIED, MJ_SHAPE_JUSTIFIED, MJ_SHAPE_STRICT, MJ_SHAPE_RAGGED, MJ_SHAPE_FLOWED,
    };
    MjOptions options = mj_options_default();

    options.form = form;
    options.settings.style.width = widths[input.len % G_N_ELEMENTS(widths)];
    options.settings.style.shape = shapes[input.len % G_N_ELEMENTS(shapes)];
    options.settings.style.last_line = input.len % 3;
    options.settings.style.force = input.len % 11 == 0;
    options.settings.style.minimal = input.len % 17 < 2;
    options.box = (MjBox){ 1 + input.len % 13, options.settings.style.width };
    return options;
}

static GString *
run_once(MjSpan input, const MjOptions *options)
{
    g_auto(MjOutcome) outcome = { 0 };

    mj_outcome_make(&outcome, input, "input", options);
    g_assert_false(g_error_matches(outcome.warning, MJ_ERROR, MJ_ERROR_HARM));
    return mj_outcome_join(&outcome);
}

/* As a reader sees them, without space-stuffing or soft breaks. */
static bool
say_the_same(const MjPart *old, MjSpan before, const MjPart *new, MjSpan after)
{
    g_autoptr(GString) first = unflow(before, old);
    g_autoptr(GString) second = unflow(after, new);

    return has_same_words(mj_span_of_string(first), mj_span_of_string(second));
}

static void
compare_parts(const MjPart *old, MjPart new)
{
    g_auto(MjContent) before = { 0 };
    g_auto(MjContent) after = { 0 };

    g_assert_true(old->role == new.role);
    if (old->role == MJ_PART_CONTAINER ||
        (mj_span_equal(old->body, new.body) && old->flowed == new.flowed))
        return;
    g_assert_true(old->role == MJ_PART_TEXT);
    g_assert_true(mj_content_read(&before, old, NULL) && mj_content_open(&after, &new, NULL));
    /* Other line breaks can leave the guess at a charset in doubt. */
    g_assert_true(
        mj_charset_decode(&after.decoded, after.bytes,
                          before.decoded.charset != NULL ? before.decoded.charset : "utf-8", NULL));
    g_assert_true(say_the_same(old, before.decoded.text, &new, after.decoded.text));
}

static MjMessage *
survey(MjSpan bytes, const MjOptions *options)
{
    MjMessage *message = mj_message_new(bytes);

    mj_survey(message, &(MjRequest){ .form = options->form, .settings = options->settings }, NULL);
    return message;
}

static void
compare_messages(MjSpan input, MjSpan output, const MjOptions *options)
{
    g_autoptr(MjMessage) old = survey(input, options);
    g_autoptr(MjMessage) new = survey(output, options);

    g_assert_cmpuint(old->parts->len, ==, new->parts->len);
    for (size_t i = 0; i < old->parts->len; i++)
        compare_parts(mj_message_part(old, i), *mj_message_part(new, i));
}

static size_t
head_length(MjSpan bytes, const MjOptions *options)
{
    g_autoptr(MjMessage) message = survey(bytes, options);

    return message->parts->len > 0 ? (size_t)(mj_message_part(message, 0)->body.data - bytes.data)
                                   : bytes.len;
}

/* Once its lines are joined, text can look like a header, which is then only left alone. */
static bool
gains_a_head(MjSpan input, MjSpan output, const MjOptions *options)
{
    const bool is_message = options->form == MJ_FORM_MESSAGE ||
                            (options->form == MJ_FORM_RECOGNISED && mj_is_message(input));

    return !is_message && head_length(output, options) > head_length(input, options);
}

static void
check_way_back(MjSpan input, MjOptions options)
{
    options.settings.reversible = true;

    g_autoptr(GString) set = run_once(input, &options);
    g_autoptr(GString) again = run_once(mj_span_of_string(set), &options);

    options.restore = true;

    g_autoptr(GString) restored = run_once(mj_span_of_string(set), &options);

    g_assert_true(g_string_equal(set, again));
    g_assert_true(mj_span_equal(mj_span_of_string(restored), input));
}

static void
check_promises(MjSpan input, MjForm form)
{
    static const MjAction reports[] = { MJ_ACTION_DIFF, MJ_ACTION_EXPLAIN, MJ_ACTION_BOX };
    MjOptions options = options_for(input, form);
    g_autoptr(GString) first = run_once(input, &options);
    g_autoptr(GString) second = run_once(mj_span_of_string(first), &options);

    g_assert_true(g_string_equal(first, second));
    g_assert_true((first->len == 0) == (input.len == 0));
    g_assert_cmpuint(first->len, <=, MJ_MAX_GROWTH * input.len + MJ_MAX_LINE_BYTES);
    /* Such a message is set from its original, for which fuzz_restore() answers. */
    if (mj_is_reversible(input))
        return;
    if (form == MJ_FORM_MESSAGE)
        check_way_back(input, options);
    if (gains_a_head(input, mj_span_of_string(first), &options))
        options.form = MJ_FORM_TEXT;
    compare_messages(input, mj_span_of_string(first), &options);

    if (form == MJ_FORM_TEXT && mj_is_utf8(input))
        g_assert_true(short_cut_holds(input, &options.settings.style));

    options.action = reports[input.len / 3 % G_N_ELEMENTS(reports)];
    g_string_free(run_once(input, &options), TRUE);
}

void
fuzz_message(MjSpan input)
{
    check_promises(input, input.len % 2 == 0 ? MJ_FORM_MESSAGE : MJ_FORM_RECOGNISED);
}

void
fuzz_text(MjSpan input)
{
    static const MjForm forms[] = { MJ_FORM_TEXT, MJ_FORM_DRAFT, MJ_FORM_TEXT, MJ_FORM_DISPLAY };

    check_promises(input, forms[input.len % G_N_ELEMENTS(forms)]);
}

void
fuzz_flowed(MjSpan input)
{
    g_autoptr(GString) message = g_string_new("Content-Type: text/plain; format=flowed");

    g_string_append(message, input.len / 2 % 2 == 0 ? "\n\n" : "; delsp=yes\n\n");
    mj_span_append(message, input);
    check_promises(mj_span_of_string(message), MJ_FORM_MESSAGE);
}

static void
check_contest(GString *(*solve)(MjSpan input, GError **error), MjSpan input)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(GString) answer = solve(input, &error);

    g_assert_true((answer == NULL) == (error != NULL));
    g_assert_true(answer != NULL || g_str_has_prefix(error->message, "line "));
}

void
fuzz_contest(MjSpan input)
{
    check_contest(mj_contest_justify, input);
    check_contest(mj_contest_box, input);
}
