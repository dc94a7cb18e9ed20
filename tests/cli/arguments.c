#include "cli/table.h"
#include "support/support.h"

START_TEST(reads_the_settings)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_arguments("-qw60 --last-line=natural --max-gap 4 --force --flowed keep --mbox "
                             "--charset koi8-r --box 3x20",
                             &options, NULL));
    ck_assert(options.settings.style.width == 60 && options.settings.style.max_gap == 4 &&
              options.settings.style.force);
    ck_assert(options.settings.style.last_line == MJ_LAST_LINE_NATURAL &&
              options.settings.keep_flowed);
    ck_assert(options.form == MJ_FORM_MBOX && options.quiet && options.action == MJ_ACTION_BOX);
    ck_assert(options.box.lines == 3 && options.box.columns == 20);
    ck_assert_str_eq(options.settings.charset, "koi8-r");
}
END_TEST

static const struct {
    const char *words, *message;
} mistakes[] = {
    { "--wide", "unknown option --wide" },
    { "--re", "ambiguous option --re" },
    { "--s=2", "ambiguous option --s=2" },
    { "-x", "unknown option -x" },
    { "-w", "--width needs a value" },
    { "--force=1", "--force takes no value" },
    { "--no-force=1", "--no-force takes no value" },
    { "--no-s", "ambiguous option --no-s" },
    { "--no-check", "unknown option --no-check" },
    { "--no-width", "unknown option --no-width" },
    { "--config x --no-config", "--config and --no-config" },
    { "-w 0", "--width: '0'" },
    { "-w 999", "from 1 to 998" },
    { "-w 7x", "'7x'" },
    { "--max-gap -1", "--max-gap: '-1'" },
    { "--last-line full", "auto, justify or natural" },
    { "--flowed yes", "fix or keep" },
    { "--charset martian", "--charset: 'martian'" },
    { "--box 3", "--box: '3'" },
    { "--box 101x5", "100x1000" },
    { "--contest x", "justify or box" },
    { "--strict --ragged", "--strict and --ragged" },
    { "--text --mbox", "--text and --mbox" },
    { "-i --explain x", "--in-place and --explain" },
    { "-i", "needs a FILE" },
    { "--quotes drop", "set, minimal or keep" },
    { "--reversible --mend", "--mend and --reversible" },
    { "--tidy", "--tidy goes only with --display" },
    { "--tidy --display --summary", "--tidy and --summary" },
    { "--tidy --draft", "--tidy goes only with --display" },
    { "--tidy --display -i x", "--tidy and --in-place" },
    { "--sentence-gap 3", "1 or 2" },
    { "--keep '['", "--keep: '[' is not a regular expression" },
    { "--keep \xFF", "in UTF-8" },
    { "--jobs 0", "--jobs: '0'" },
    { "--restore --reversible", "--restore and --reversible" },
    { "--restore --box x60", "--restore and --box" },
    { "--restore --contest box", "--restore and --contest" },
    { "--restore --text", "--restore and --text" },
    { "--draft --restore", "--restore and --draft" },
    { "--restore --display", "--restore and --display" },
    { "--reversible --draft", "--reversible and --draft" },
    { "--reversible --display", "--reversible and --display" },
    { "--reversible --text --box x60", "--reversible and --box" },
    { "--reversible --contest box", "--reversible and --contest" },
};

START_TEST(names_the_mistake)
{
    g_autoptr(GError) error = NULL;
    g_auto(MjOptions) options = { 0 };

    ck_assert(!read_arguments(mistakes[_i].words, &options, &error));
    assert_error(error, MJ_ERROR_USAGE, mistakes[_i].message);
}
END_TEST

static const char *const restorings[] = {
    "--restore",         "--restore --message", "--restore --mbox -i x",
    "--restore --check", "--restore --diff",    "--restore --explain",
};

START_TEST(restores_messages_with_any_report)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_arguments(restorings[_i], &options, NULL) && options.restore);
}
END_TEST

static const struct {
    const char *words, *columns;
    size_t width;
} windows[] = {
    { "--display", "50", 50 },
    { "--display", "200", 72 },
    { "--display -w 40", "50", 40 },
    { "--text", "50", 72 },
};

START_TEST(follows_a_narrow_window)
{
    g_autofree char *text = repeat(PROSE, 4);
    g_autofree char *arguments = g_strdup_printf("-w %zu", windows[_i].width);
    g_autofree char *expected = run(arguments, g_strdelimit(text, "\n", ' '));

    g_setenv("COLUMNS", windows[_i].columns, TRUE);
    assert_output(windows[_i].words, text, expected);
}
END_TEST

static const struct {
    const char *words;
    MjShape shape;
    MjAction action;
} pairs[] = {
    { "--ragged --soft-breaks --check --diff", MJ_SHAPE_FLOWED, MJ_ACTION_DIFF },
    { "--soft-breaks --ragged --diff --check", MJ_SHAPE_FLOWED, MJ_ACTION_DIFF },
    { "--ragged --no-ragged", MJ_SHAPE_JUSTIFIED, MJ_ACTION_FORMAT },
    { "--no-ragged --ragged", MJ_SHAPE_RAGGED, MJ_ACTION_FORMAT },
    { "--strict --no-strict --ragged", MJ_SHAPE_RAGGED, MJ_ACTION_FORMAT },
    { "--ragged --no-strict", MJ_SHAPE_RAGGED, MJ_ACTION_FORMAT },
    { "--no-reversible --box x9 -w wide -w 9", MJ_SHAPE_JUSTIFIED, MJ_ACTION_BOX },
};

START_TEST(settles_options_that_meet)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_arguments(pairs[_i].words, &options, NULL));
    ck_assert_int_eq(options.settings.style.shape, pairs[_i].shape);
    ck_assert_int_eq(options.action, pairs[_i].action);
}
END_TEST

START_TEST(rows_name_only_options)
{
    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++) {
        for (const char *const *name = option->excludes; name != NULL && *name != NULL; name++)
            ck_assert_msg(mj_option_named(*name) != NULL, "%s excludes %s", option->name, *name);
        ck_assert(option->includes == NULL || mj_option_named(option->includes) != NULL);
    }
}
END_TEST

/* The long options of each release. */
static const char *const releases[] = {
    "width last-line max-gap strict ragged soft-breaks force flowed charset quiet message text "
    "mbox draft display in-place check diff explain box contest config no-config help version",

    "width last-line max-gap sentence-gap strict ragged soft-breaks force quotes flowed charset "
    "reversible jobs quiet message text mbox draft display in-place check diff explain box contest "
    "restore config no-config help version",
};

static size_t
count_starting_with(char **names, const char *start)
{
    size_t count = 0;

    for (; *names != NULL; names++)
        count += g_str_has_prefix(*names, start);
    return count;
}

/* A value too many or too few is reported under the option's full name. */
static void
assert_abbreviates(const char *start, const char *name)
{
    const bool is_flag = mj_option_named(name)->value == NULL;
    g_autofree char *words = g_strconcat("--", start, is_flag ? "=" : "", NULL);
    g_autofree char *message = g_strconcat("--", name, is_flag ? " takes no" : " needs a", NULL);
    g_auto(MjOptions) options = { 0 };
    g_autoptr(GError) error = NULL;

    ck_assert(!read_arguments(words, &options, &error));
    assert_error(error, MJ_ERROR_USAGE, message);
}

/* If this fails for a new option, give the old one's row the abbreviation. */
START_TEST(released_abbreviations_keep_their_meaning)
{
    g_auto(GStrv) names = g_strsplit(releases[_i], " ", -1);

    for (char **name = names; *name != NULL; name++) {
        for (size_t len = 1; len <= strlen(*name); len++) {
            g_autofree char *start = g_strndup(*name, len);

            if (count_starting_with(names, start) == 1)
                assert_abbreviates(start, *name);
        }
    }
}
END_TEST

void
arguments_tests(TCase *tests)
{
    tcase_add_test(tests, reads_the_settings);
    add_table(tests, names_the_mistake, mistakes);
    add_table(tests, restores_messages_with_any_report, restorings);
    add_table(tests, settles_options_that_meet, pairs);
    tcase_add_test(tests, rows_name_only_options);
    add_table(tests, released_abbreviations_keep_their_meaning, releases);
    add_table(tests, follows_a_narrow_window, windows);
}
