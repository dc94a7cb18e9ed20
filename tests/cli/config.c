#include "cli/config.h"
#include "support/support.h"

static bool
read_config(const char *text, MjOptions *options, GError **error)
{
    g_autofree char *path = g_strdup_printf("/dev/fd/%d", open_bytes(mj_span_of(text)));

    *options = mj_options_default();
    return mj_config_read(path, options, error);
}

static const char *const spellings[] = {
    "[mailjust]\nwidth=60\nragged=true\nforce=false\n",
    "# no group\n\n  width = 60  \nragged = true",
    "\xEF\xBB\xBF[mailjust]\r\nwidth=60\r\nragged=true\r\n",
};

START_TEST(reads_settings)
{
    MjOptions options;

    ck_assert(read_config(spellings[_i], &options, NULL));
    ck_assert(options.style.width == 60 && options.style.shape == MJ_SHAPE_RAGGED);
    ck_assert(!options.style.force);
}
END_TEST

static const struct {
    const char *text, *message;
} mistakes[] = {
    { "# one\nwidht=60\n", ":2: unknown key 'widht'" },
    { "[mailjust]\n\nwidth=wide\n", ":3: width: 'wide' is not a number" },
    { "ragged=perhaps\n", ":1: ragged: 'perhaps' is not true or false" },
    { "ragged\n", ":1: 'ragged' is not key=value" },
    { "check=true\n", ":1: check: this belongs on the command line" },
};

START_TEST(names_the_line_and_the_key)
{
    g_autoptr(GError) error = NULL;
    MjOptions options;

    ck_assert(!read_config(mistakes[_i].text, &options, &error));
    assert_error(error, MJ_ERROR_CONFIG, mistakes[_i].message);
}
END_TEST

void
config_tests(TCase *tests)
{
    add_table(tests, reads_settings, spellings);
    add_table(tests, names_the_line_and_the_key, mistakes);
}
