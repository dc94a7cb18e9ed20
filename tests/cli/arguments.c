#include "support/support.h"

START_TEST(reads_the_settings)
{
    MjOptions options;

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
    { "--quotes drop", "set or keep" },
    { "--sentence-gap 3", "1 or 2" },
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
    MjOptions options;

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
    MjOptions options;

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
    MjOptions options;

    g_setenv("COLUMNS", windows[_i].columns, TRUE);
    ck_assert(read_arguments(windows[_i].words, &options, NULL));
    ck_assert_uint_eq(options.settings.style.width, windows[_i].width);
}
END_TEST

void
arguments_tests(TCase *tests)
{
    tcase_add_test(tests, reads_the_settings);
    add_table(tests, names_the_mistake, mistakes);
    add_table(tests, restores_messages_with_any_report, restorings);
    add_table(tests, follows_a_narrow_window, windows);
}
