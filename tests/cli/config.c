#include "cli/table.h"
#include "support/support.h"

/* With the command line WORDS on top. OPTIONS may have been used before. */
static bool
read_config(const char *text, const char *words, MjOptions *options, GError **error)
{
    g_autofree char *arguments = with_config(text, words);

    mj_options_clear(options);
    return read_arguments(arguments, options, error);
}

static const char *const spellings[] = {
    "[mailjust]\nwidth=60\nragged=true\nforce=false\n",
    "# no group\n\n  width = 60  \nragged = true",
    "\xEF\xBB\xBF[mailjust]\r\nwidth=60\r\nragged=true\r\n",
    "width=60\nragged=1\nforce=0\n",
    "width=60\nragged=yes\nforce=no\n",
    "width=60\nragged=On\nforce=OFF\n",
    "width=50\nstrict=true\n[other]\nwidth=60\nragged=true\nragged=false\n",
    "[draft]\nwidth=50\nforce=true\n[Display]\nwidth=60\n[mailjust]\nragged=true\n",
};

START_TEST(reads_settings)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config(spellings[_i], "", &options, NULL));
    ck_assert(options.settings.style.width == 60 &&
              options.settings.style.shape == MJ_SHAPE_RAGGED);
    ck_assert(!options.settings.style.force);
}
END_TEST

START_TEST(reads_sentence_gap_and_quotes)
{
    const char *text = "sentence-gap = 2\nquotes = keep\n";
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config(text, "", &options, NULL));
    ck_assert(options.settings.style.wide_sentences &&
              options.settings.style.quotes == MJ_QUOTES_KEEP);
    ck_assert(read_config(text, "--sentence-gap 1 --quotes set", &options, NULL));
    ck_assert(!options.settings.style.wide_sentences &&
              options.settings.style.quotes == MJ_QUOTES_SET);
}
END_TEST

#define GROUPS                                                                                     \
    "[display]\nwidth=50\nragged=no\n[draft]\nstrict=yes\n[mailjust]\nwidth=60\nragged=yes\n"

static const struct {
    const char *text, *words;
    size_t width;
    MjShape shape;
} groups[] = {
    { GROUPS, "", 60, MJ_SHAPE_RAGGED },
    { GROUPS, "--text", 60, MJ_SHAPE_RAGGED },
    { GROUPS, "--display", 50, MJ_SHAPE_JUSTIFIED },
    { GROUPS, "--draft", 60, MJ_SHAPE_STRICT },
    { GROUPS, "--display -w 40 --strict", 40, MJ_SHAPE_STRICT },
    { "ragged=yes\n[display]\nstrict=no\n", "--display", 72, MJ_SHAPE_RAGGED },
    { "\xEF\xBB\xBF[draft] \r\nwidth=50\r\n", "--message", 72, MJ_SHAPE_JUSTIFIED },
};

START_TEST(a_group_overrides_in_its_mode)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config(groups[_i].text, groups[_i].words, &options, NULL));
    ck_assert_uint_eq(options.settings.style.width, groups[_i].width);
    ck_assert_int_eq(options.settings.style.shape, groups[_i].shape);
}
END_TEST

START_TEST(a_group_takes_flags_back)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config("force=on\nquiet=on\nquotes=keep\n[draft]\nforce=off\n", "--draft",
                          &options, NULL));
    ck_assert(!options.settings.style.force && options.quiet &&
              options.settings.style.quotes == MJ_QUOTES_KEEP);
    ck_assert(read_config("force=on\nquiet=on\n[draft]\nquiet=off\n", "--draft", &options, NULL));
    ck_assert(options.settings.style.force && !options.quiet);
}
END_TEST

static const struct {
    const char *words;
    bool reversible;
} uses[] = {
    { "", true },          { "--message", true },  { "--mbox --check", true },
    { "--text", false },   { "--draft", false },   { "--display", false },
    { "--box x9", false }, { "--restore", false }, { "--contest box", false },
};

START_TEST(reversible_is_for_rewritten_messages)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config("reversible=yes\n", uses[_i].words, &options, NULL));
    ck_assert(options.settings.reversible == uses[_i].reversible);
}
END_TEST

static const struct {
    const char *text, *words;
    bool mend, tidy;
    MjQuotes quotes;
} modes[] = {
    { "", "", false, false, MJ_QUOTES_SET },
    { "", "--display", true, false, MJ_QUOTES_SET },
    { "", "--display --no-mend --tidy", false, true, MJ_QUOTES_SET },
    { "", "--display -i x", false, false, MJ_QUOTES_SET },
    { "", "--draft", false, false, MJ_QUOTES_MINIMAL },
    { "quotes=set\nmend=yes\ntidy=yes\n", "--draft", true, false, MJ_QUOTES_SET },
    { "mend=no\ntidy=yes\n", "--display", false, true, MJ_QUOTES_SET },
    { "tidy=yes\n", "--display --summary", true, false, MJ_QUOTES_SET },
    { "tidy=yes\n", "--mbox", false, false, MJ_QUOTES_SET },
    { "[display]\ntidy=yes\n", "--display -i x", false, false, MJ_QUOTES_SET },
};

START_TEST(each_mode_has_its_defaults)
{
    g_auto(MjOptions) options = { 0 };
    const MjStyle *style = &options.settings.style;

    ck_assert(read_config(modes[_i].text, modes[_i].words, &options, NULL));
    ck_assert(style->mend == modes[_i].mend && style->tidy == modes[_i].tidy);
    ck_assert_int_eq(style->quotes, modes[_i].quotes);
}
END_TEST

START_TEST(says_that_reversible_overrules_mend)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config("reversible=yes\n", "--mend", &options, NULL));
    ck_assert(options.settings.reversible && options.warnings->len == 1);
    ck_assert(read_config("reversible=yes\nmend=yes\n", "", &options, NULL));
    ck_assert(options.settings.reversible && options.warnings->len == 0);
}
END_TEST

static const struct {
    const char *text, *message;
} mistakes[] = {
    { "# one\nwidht=60\n", ":2: unknown key 'widht'" },
    { "[mailjust]\n\nwidth=wide\n", ":3: width: 'wide' is not a number" },
    { "ragged=perhaps\n", ":1: ragged: 'perhaps' is not true or false" },
    { "ragged\n", ":1: 'ragged' is not key=value" },
    { "[draft]\nwidth=0\n", ":2: width: '0' is not a number" },
    { "[from a]\nskip=perhaps\n", ":2: skip: 'perhaps' is not true or false" },
    { "[to a]\nkeep = a(\n", ":2: keep: 'a(' is not a regular expression" },
    { "keep =\n", ":1: keep: '' is not a regular expression" },
    { "no-force=yes\n", ":1: unknown key 'no-force'" },
};

START_TEST(names_the_line_and_the_key)
{
    g_autoptr(GError) error = NULL;
    g_auto(MjOptions) options = { 0 };

    ck_assert(!read_config(mistakes[_i].text, "", &options, &error));
    assert_error(error, MJ_ERROR_CONFIG, mistakes[_i].message);
}
END_TEST

static const char *const command_line_keys[] = {
    "message", "text", "mbox",    "draft",   "display", "in-place",  "check", "diff",    "summary",
    "explain", "box",  "contest", "restore", "config",  "no-config", "help",  "version",
};

START_TEST(holds_only_settings)
{
    g_autofree char *text = g_strconcat(command_line_keys[_i], " = yes\n", NULL);
    g_auto(MjOptions) options = { 0 };
    g_autoptr(GError) error = NULL;

    ck_assert(!read_config(text, "", &options, &error));
    assert_error(error, MJ_ERROR_CONFIG, "this belongs on the command line");
}
END_TEST

static bool
have_same_settings(const MjOptions *a, const MjOptions *b, const MjOptionSpec *flag)
{
    return a->settings.style.shape == b->settings.style.shape &&
           (flag->field == 0 ||
            G_STRUCT_MEMBER(bool, a, flag->field) == G_STRUCT_MEMBER(bool, b, flag->field));
}

START_TEST(each_flag_can_be_taken_back)
{
    const MjOptions defaults = mj_options_default();
    g_auto(MjOptions) options = { 0 };

    for (const MjOptionSpec *option = mj_option_table(); option->name != NULL; option++) {
        const char *form = strcmp(option->name, "tidy") == 0 ? "--display" : "";
        g_autofree char *text = g_strconcat(option->name, " = yes\n", NULL);
        g_autofree char *words = g_strconcat(form, " --no-", option->name, NULL);

        if (!mj_option_can_be_negated(option))
            continue;
        ck_assert(read_config(text, form, &options, NULL));
        ck_assert_msg(!have_same_settings(&options, &defaults, option), "%s", text);
        ck_assert(read_config(text, words, &options, NULL));
        ck_assert_msg(have_same_settings(&options, &defaults, option), "%s", words);
    }
}
END_TEST

static const struct {
    const char *header;
    size_t warnings;
} headers[] = {
    { "[mailjust]", 0 },    { "[display]", 0 }, { "[draft]", 0 },     { "[from a]", 0 },
    { "[to a b]", 0 },      { "[list a]", 0 },  { "[dispaly]", 1 },   { "[Draft]", 1 },
    { "[from]", 1 },        { "[from  ]", 1 },  { "[fromage a]", 1 }, { "[cc a]", 1 },
    { "[a]\n[b]\n[a]", 2 },
};

START_TEST(warns_of_unknown_groups)
{
    g_auto(MjOptions) options = { 0 };

    ck_assert(read_config(headers[_i].header, "", &options, NULL));
    ck_assert_uint_eq(options.warnings->len, headers[_i].warnings);
}
END_TEST

void
config_tests(TCase *tests)
{
    add_table(tests, reads_settings, spellings);
    tcase_add_test(tests, reads_sentence_gap_and_quotes);
    add_table(tests, a_group_overrides_in_its_mode, groups);
    tcase_add_test(tests, a_group_takes_flags_back);
    add_table(tests, reversible_is_for_rewritten_messages, uses);
    add_table(tests, each_mode_has_its_defaults, modes);
    tcase_add_test(tests, says_that_reversible_overrules_mend);
    add_table(tests, holds_only_settings, command_line_keys);
    tcase_add_test(tests, each_flag_can_be_taken_back);
    add_table(tests, warns_of_unknown_groups, headers);
    add_table(tests, names_the_line_and_the_key, mistakes);
}
